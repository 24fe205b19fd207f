/* Results and graphs as text in the formats that other tools read. */
#pragma once

#include "core/dataset.h"
#include "core/memberships.h"
#include "core/partition.h"

/* "node,community", for a photograph at full size. */
GString *pt_partition_to_csv(const PtDataset *dataset, const PtPartition *partition);

/* "node,community,share", with a row for each community that a node is partly in. */
GString *pt_memberships_to_csv(const PtDataset *dataset, const PtMemberships *memberships);

/* "node,class", for the nodes that have a value. */
GString *pt_attribute_to_csv(const PtDataset *dataset, const PtAttribute *attribute);

/* With @as_csv, a header and a row for each isolated node; otherwise bare pairs. */
GString *pt_graph_to_edge_list(const PtGraph *graph, gboolean as_csv);

/* Pajek's partition: a community for each node in order, counted from 1. */
GString *pt_partition_to_clu(const PtPartition *partition);

/* A graph to write with its nodes' attributes, and with what has been found out about them. */
typedef struct {
    const PtDataset *dataset;
    const PtGraph *graph;         /* the edges between the dataset's nodes */
    const PtPartition *partition; /* for GML it may be NULL, as may the rest */
    const guint32 *colours;       /* 0xrrggbb for each node */
    float (*points)[2];           /* about a unit apart, with y downwards */
} PtAnnotated;

GString *pt_write_gml(const PtAnnotated *annotated);
GString *pt_write_graphml(const PtAnnotated *annotated);
GString *pt_write_gexf(const PtAnnotated *annotated);

/* What the three share. Other tools expect nodes tens of units apart. */
#define PT_DRAWING_SCALE 60

/* Each edge once, loops included. @weight is NULL throughout for an unweighted graph. */
typedef void (*PtEdgeFunc)(int from, int to, const char *weight, gpointer data);
void pt_for_each_edge(const PtGraph *graph, PtEdgeFunc func, gpointer data);
