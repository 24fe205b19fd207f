/* The steps of an MBO scheme, in plain words. Each shows the labels that were last scored. */
#pragma once

#include "solvers/mbo/diffusion.h"
#include "solvers/mbo/problem.h"

typedef enum {
    PT_START_SEEDED,
    PT_START_RANDOM,
} PtStart;

void pt_narrate_mbo_start(PtProblem *problem, PtStart start, double objective);

/* The labels are still the old ones, held more or less firmly after @diffusion. */
void pt_narrate_diffusion(PtProblem *problem, const PtDiffusion *diffusion, int iteration,
                          double objective);
void pt_narrate_threshold(PtProblem *problem, int iteration, int n_moved, double objective);
void pt_narrate_better_start(PtProblem *problem, int restart, double objective);
