/* What was opened: the data, what is known about its nodes, and what the reader decided. It is
 * filled in while it is loaded and does not change once it is shared. */
#pragma once

#include "core/attribute.h"
#include "core/cache.h"
#include "core/features.h"
#include "core/graph.h"
#include "core/image.h"
#include "core/markup.h"

typedef enum {
    PT_DATA_GRAPH,
    PT_DATA_PHOTOGRAPH,
    PT_DATA_FEATURES,
    PT_DATA_GLYPHS, /* features that are small grey pictures */
} PtDataKind;

typedef struct {
    char *name;     /* to show */
    char *format;   /* the reader's id */
    char *checksum; /* of the content, not the file: see pt_dataset_compute_checksum() */
    PtDataKind kind;
    int n_nodes;
    PtGraph *graph; /* for the other kinds it has no edges: a model supplies them */
    GBytes *places; /* from the file: x and y for each node as floats, y downwards; may be NULL */
    PtFeatures *features;
    PtImage *photograph; /* at full size */
    PtImage *image;      /* at the working size: its pixels are the nodes */
    PtImage *preview;    /* at a size that fills a screen */
    PtMarkup markup;
    GPtrArray *attributes; /* of PtAttribute */
    PtAttribute *truth;    /* the true classes; may be NULL */
    GPtrArray *notes;      /* of sentences */
    double load_seconds;
    PtCache *cache; /* of what has been worked out from the data */
} PtDataset;

PtDataset *pt_dataset_new(void);
PtDataset *pt_dataset_ref(PtDataset *dataset);
void pt_dataset_unref(PtDataset *dataset);

/* Takes over @graph. */
void pt_dataset_take_graph(PtDataset *dataset, PtGraph *graph);
void pt_dataset_take_features(PtDataset *dataset, PtFeatures *features);
void pt_dataset_take_photograph(PtDataset *dataset, PtImage *photograph, int working_size);
void pt_dataset_add_note(PtDataset *dataset, const char *format, ...) G_GNUC_PRINTF(2, 3);

/* Shares everything else with @dataset. */
PtDataset *pt_dataset_with_markup(const PtDataset *dataset, PtMarkup markup);

/* Keeps @count of its rows of features, chosen by @seed, under the ids that they had. */
void pt_dataset_subsample(PtDataset *dataset, int count, guint64 seed);

/* The graph on the nodes that have @label, with their ids, names and attributes. It still needs a
 * name. */
PtDataset *pt_dataset_new_part(const PtDataset *whole, const int *labels, int label);

/* By exact name, or failing that in any letter case. */
PtAttribute *pt_dataset_find_attribute(const PtDataset *dataset, const char *name);

/* As files know the node. In a photograph, that is the full-size pixel in its middle. */
const char *pt_dataset_id(const PtDataset *dataset, int node, PtIdBuffer *buffer);

/* Each node's true class, or NULL when there are none. */
const int *pt_dataset_classes(const PtDataset *dataset);

/* "34 nodes, 78 edges" */
char *pt_dataset_describe_size(const PtDataset *dataset);

/* SHA-256 over the graph, the pixels or the rows. It ignores the file's format and line order, so
 * that two datasets with one checksum give the same runs. */
char *pt_dataset_compute_checksum(const PtDataset *dataset);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(PtDataset, pt_dataset_unref)
