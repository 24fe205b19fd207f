/* The best way to divide a graph's nodes in two. */
#pragma once

#include "core/edges.h"

/* Marks the smallest set of nodes for which the sum of their @gains, less the weight of the @edges
 * that leave the set, is highest. Gains must be finite, and weights not negative. */
guint8 *pt_minimum_cut(int n_nodes, const PtEdges *edges, const float *gains);
