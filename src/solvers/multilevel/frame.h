/* The loop that Louvain, Leiden and Leiden-Locale share: move, group, aggregate, and again. */
#pragma once

#include "solvers/common-params.h"
#include "solvers/multilevel/level.h"
#include "solvers/solve.h"

#define PT_ITERATIONS_SPEC                                                                         \
    .key = "iterations", .label = N_("Iterations"),                                                \
    .help = N_("Passes over all levels, each from the last result. More is better and slower."),   \
    .type = PT_PARAM_INT, .minimum = 1, .maximum = 10000

/* Reads the parameters `resolution`, `iterations` and `restarts`. The hierarchy has the groups of
 * the iteration that gave the result, under the result itself at level 0. */
void pt_multilevel_solve(PtSolve *solve, PtMultilevelMethod method);
