/* The paper's procedure MDS: the split of a cluster with the highest modularity density. */
#pragma once

#include "solvers/density/split-models.h"
#include "solvers/solve.h"

typedef struct {
    gboolean *side; /* for each node of the cluster */
    double density; /* of the two parts, or −INFINITY if no split is as good as the whole */
    gboolean proven;
} PtSplit;

typedef struct {
    PtSplitModel model;
    gboolean fixes_vertex;
    gboolean warm_start; /* a greedy split is the first to beat */
} PtSplitMethod;

/* Once @solve stops, it settles for a greedy split. */
gboolean pt_split_cluster(PtSolve *solve, const PtCluster *cluster, PtSplitMethod method,
                          PtSplit *split, GError **error);
