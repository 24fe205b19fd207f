/* The paper's procedure MDS: the split of a cluster with the highest modularity density. */
#pragma once

#include "solvers/density/split-models.h"
#include "solvers/solve.h"

typedef struct {
    gboolean *side; /* for each node of the cluster */
    double density; /* of the two parts, or −INFINITY if no split is as good as the whole */
    gboolean proven;
} PtSplit;

/* Each part has at least two nodes. Once @solve stops, it settles for a greedy split. */
gboolean pt_split_cluster(PtSolve *solve, const PtCluster *cluster, PtSplitModel model,
                          gboolean fixes_vertex, PtSplit *split, GError **error);
