/* The steps and captions of the multilevel solvers, kept apart from the algorithms. */
#pragma once

#include "solvers/multilevel/level.h"

static inline gboolean
pt_narrates(const PtLevel *level, PtDetail detail)
{
    return detail <= level->finest && pt_solve_wants(level->solve, detail);
}

/* A step that shows the level's partition @by_node on the original nodes. */
PtStep *pt_narration_new_step(const PtLevel *level, PtDetail detail, const char *phase,
                              const int *by_node);

/* Names one of the level's nodes by its best-connected member, on which @step then focuses. */
char *pt_narration_introduce(const PtLevel *level, PtStep *step, int node);

/* Ask pt_narrates() before calling it. */
void pt_narrate_move(PtLevel *level, int node);

/* These do nothing when their step is not wanted. */
void pt_narrate_start(PtLevel *level);
void pt_narrate_sweep(PtLevel *level, int sweep, int n_moved);
void pt_narrate_rounding(PtLevel *level);
void pt_narrate_settled(PtLevel *level, int n_communities);
void pt_narrate_aggregation(PtLevel *level, int n_before, gboolean refined);

/* A later iteration or restart, counted from 0, has left a better partition in the solve. */
void pt_narrate_improvement(PtSolve *solve, int restart, int iteration, double before);
