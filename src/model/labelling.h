/* Classes for a graph's nodes, where each node pays for its class and each edge between two classes
 * costs its weight. */
#pragma once

#include "core/edges.h"

typedef struct {
    int n_nodes;
    const PtEdges *edges;
    int *labels;
    float *paid; /* by each node for its class */
} PtLabelling;

/* The α-expansion of Boykov, Veksler and Zabih (2001): moves the set of nodes into class @label
 * that lowers the total most, and returns its size. A node whose cost is INFINITY stays. With two
 * classes, one expansion of each gives the lowest total. */
int pt_labelling_expand(PtLabelling *labelling, int label, const float *costs);

/* Numbers the connected pieces of the classes in @pieces, and returns how many there are. */
int pt_find_graph_pieces(int n_nodes, const PtEdges *edges, const int *labels, int *pieces);

/* Each connected piece of a class that holds no @anchored node joins the piece with which it has
 * the most edges, of those that do or have joined one. */
void pt_absorb_pieces(int n_nodes, const PtEdges *edges, const guint8 *anchored, int *labels);
