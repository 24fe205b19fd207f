/* What was opened: the data, what is known about its nodes, and what the reader decided. It is
 * filled in while it is loaded and does not change once it is shared. */
#pragma once

#include "core/attribute.h"
#include "core/graph.h"

typedef struct {
    char *name;     /* to show */
    char *format;   /* the reader's id */
    char *checksum; /* of the content, not the file: see pt_dataset_compute_checksum() */
    int n_nodes;
    PtGraph *graph;
    GPtrArray *attributes; /* of PtAttribute */
    PtAttribute *truth;    /* the true classes; may be NULL */
    GPtrArray *notes;      /* of sentences */
    double load_seconds;
} PtDataset;

PtDataset *pt_dataset_new(void);
PtDataset *pt_dataset_ref(PtDataset *dataset);
void pt_dataset_unref(PtDataset *dataset);

/* Takes over @graph. */
void pt_dataset_take_graph(PtDataset *dataset, PtGraph *graph);
void pt_dataset_add_note(PtDataset *dataset, const char *format, ...) G_GNUC_PRINTF(2, 3);

/* A dataset that shares everything with @dataset but has other true classes, or none. */
PtDataset *pt_dataset_with_truth(const PtDataset *dataset, PtAttribute *truth);

/* By exact name, or failing that in any letter case. */
PtAttribute *pt_dataset_find_attribute(const PtDataset *dataset, const char *name);

/* Each node's true class, or NULL when there are none. */
const int *pt_dataset_classes(const PtDataset *dataset);

/* "34 nodes, 78 edges" */
char *pt_dataset_describe_size(const PtDataset *dataset);

/* SHA-256 over ids, edges and weights. It ignores the file's format and line order, so that two
 * datasets with one checksum give the same runs. */
char *pt_dataset_compute_checksum(const PtDataset *dataset);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(PtDataset, pt_dataset_unref)
