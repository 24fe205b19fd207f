#pragma once

#include "core/dataset.h"

/* Leaves one edge for each pair of nodes, and notes in @dataset what that took. Repeated and
 * reverse edges merge to weight 1, or by sum when @weighted, except that a list with every edge
 * both ways at equal weights is read once. */
void pt_merge_edges(PtEdges *edges, int n_nodes, gboolean weighted, gboolean drop_loops,
                    PtDataset *dataset);
