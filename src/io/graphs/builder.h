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

/* For formats whose edges have named attributes: the best claim so far to be an edge's weight. */
typedef struct {
    int claim; /* 0 for none */
    double value;
} PtWeight;

/* Takes the attribute if it is the one that the options name, or else `weight` or `value`. */
gboolean pt_builder_offer_weight(PtBuilder *builder, PtWeight *weight, const char *name,
                                 const char *text, int line, GError **error);

static inline const double *
pt_weight_if_any(const PtWeight *weight)
{
    return weight->claim > 0 ? &weight->value : NULL;
}

/* A cell of an adjacency matrix. Zero is no edge, and a matrix of zeros and ones is unweighted. */
gboolean pt_builder_cell(PtBuilder *builder, int row, int column, double value, int line,
                         GError **error);

/* Adds nodes with the ids PREFIX1 … PREFIX@count, which a header announces, and returns the first
 * or −1. The count must be in proportion to the file. */
int pt_builder_add_numbered(PtBuilder *builder, const char *prefix, double count, int line,
                            GError **error);

/* The node with this id, or −1. */
int pt_builder_find_node(const PtBuilder *builder, const char *id, gsize length);

/* Where the file draws the node, with y downwards. */
void pt_builder_place(PtBuilder *builder, int node, double x, double y);

/* Nodes that edges refer to need not be declared, though that is noted. */
void pt_builder_allow_undeclared(PtBuilder *builder);

/* An empty value is no value. The attribute `label` or `name` also names the node. */
void pt_builder_attribute(PtBuilder *builder, int node, const char *name, const char *value);

/* The same for a format that declares types. */
void pt_builder_typed_attribute(PtBuilder *builder, int node, const char *name, const char *value,
                                PtAttributeType declared);

/* What the file says about itself, which tells Partita's results from the user's attributes. */
void pt_builder_remark(PtBuilder *builder, const char *text);

/* The file says that its edges have a direction. */
void pt_builder_set_directed(PtBuilder *builder);

/* Adds any node table of the options, and fills the dataset. Nodes are put in the order of their
 * ids, so line order does not matter. */
gboolean pt_builder_finish(PtBuilder *builder, GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(PtBuilder, pt_builder_free)
