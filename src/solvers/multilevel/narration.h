/* The steps and captions of the multilevel solvers, kept apart from the algorithms. */
#pragma once

#include "solvers/multilevel/embedding.h"

static inline gboolean
pt_narrates(const PtLevel *level, PtDetail detail)
{
    return detail <= level->finest && pt_solve_wants(level->solve, detail);
}

/* Ask pt_narrates() before calling these three. */
void pt_narrate_move(PtLevel *level, int node);
void pt_narrate_update(PtLevel *level, const PtEmbedding *embedding, int node, int n_held);
void pt_narrate_round(PtLevel *level, const PtEmbedding *embedding, PtDetail detail, int round,
                      int n_shared);

/* These do nothing when their step is not wanted. */
void pt_narrate_start(PtLevel *level);
void pt_narrate_sweep(PtLevel *level, int sweep, int n_moved);
void pt_narrate_rounding(PtLevel *level);
void pt_narrate_settled(PtLevel *level, int n_communities);
void pt_narrate_aggregation(PtLevel *level, int n_before, gboolean refined);

/* A later iteration or restart, counted from 0, has left a better partition in the solve. */
void pt_narrate_improvement(PtSolve *solve, int restart, int iteration, double before);
