/* Collects what a reader finds and applies the rules that all formats share: ids are text,
 * direction is dropped, repeats merge, and each such decision becomes a note. */
#pragma once

#include "io/read.h"

typedef struct PtBuilder PtBuilder;

PtBuilder *pt_builder_new(const PtSource *source, const PtReadOptions *options, PtDataset *dataset);
void pt_builder_free(PtBuilder *builder);

/* The node with this id, which is added when it is new. */
int pt_builder_node(PtBuilder *builder, const char *id, gsize length);

/* For formats that list their nodes: a node may be declared once, and every node must be by the
 * end. Returns −1 with @error set on the second time. */
int pt_builder_declare_node(PtBuilder *builder, const char *id, gsize length, int line,
                            GError **error);

/* In such formats, the end of an edge. */
int pt_builder_refer_to_node(PtBuilder *builder, const char *id, gsize length, int line);

/* @weight is NULL where the file gives none. */
gboolean pt_builder_edge(PtBuilder *builder, int from, int to, const double *weight, int line,
                         GError **error);

/* An empty value is no value. The attribute `label` or `name` also names the node. */
void pt_builder_attribute(PtBuilder *builder, int node, const char *name, const char *value);

/* The file says that its edges have a direction. */
void pt_builder_set_directed(PtBuilder *builder);

/* Fills the dataset. Nodes are put in the order of their ids, so line order does not matter. */
gboolean pt_builder_finish(PtBuilder *builder, GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(PtBuilder, pt_builder_free)
