/* The attributes and places of nodes, while a file is being read. */
#pragma once

#include "io/read.h"

typedef struct PtNodeData PtNodeData;

PtNodeData *pt_node_data_new(const PtSource *source);
void pt_node_data_free(PtNodeData *data);

/* A later value replaces an earlier one. */
void pt_node_data_set(PtNodeData *data, int node, const char *name, const char *value,
                      PtAttributeType declared);
void pt_node_data_place(PtNodeData *data, int node, double x, double y);

/* Takes the names of Partita's own results from @remark, if it is the one that lists them. */
void pt_node_data_read_remark(PtNodeData *data, const char *remark);

/* Gives the dataset, which has its graph, its attributes, names and places. @rank has each node's
 * final number. */
gboolean pt_node_data_finish(PtNodeData *data, const int *rank, PtDataset *dataset, GError **error);
