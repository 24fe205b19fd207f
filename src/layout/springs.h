/* A connected graph as masses that repel and springs that attract, at ever coarser scales. */
#pragma once

#include "layout/positions.h"

typedef struct PtSprings PtSprings;

struct PtSprings {
    PtGraph *graph; /* its weights are the springs' strengths */
    float *masses;
    PtSprings *coarser; /* NULL for the coarsest */
    int *parents;       /* each node's node in the coarser graph */
};

/* Edges within a dense neighbourhood get stronger springs, which draws communities apart without
 * knowing them. */
PtSprings *pt_springs_new(const PtGraph *graph);
void pt_springs_free(PtSprings *springs);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(PtSprings, pt_springs_free)
