/* The heuristic search for modularity density, which the other density solvers start from too. */
#pragma once

#include "solvers/solve.h"

/* Scores @labels and keeps them if they are the best so far. Says whether they are. */
gboolean pt_density_offer(PtSolve *solve, const int *labels);

/* Reports the best partition so far as a step, if one of that @detail is wanted. */
void pt_density_report(PtSolve *solve, PtDetail detail, const char *phase, const char *format, ...)
    G_GNUC_PRINTF(4, 5);

/* Moves nodes, then ever larger groups, until neither gains. */
void pt_density_descend(PtSolve *solve, int *labels, gboolean narrated);

/* Descends from single nodes, tries @n_kicks disturbances, and offers the result. */
void pt_density_search(PtSolve *solve, int n_kicks, gboolean narrated);

/* As many kicks as a graph of this size deserves. */
int pt_density_usual_kicks(const PtGraph *graph);

/* Gives the solve its unit, and a first bound: the sum over the nodes of the most that each could
 * add to any community. */
void pt_density_start_bound(PtSolve *solve);

/* For a search that has run to its end and found nothing above @best. The partition is proven
 * optimal only if it does score that, within @tolerance. Otherwise @best is just a bound. */
void pt_density_conclude(PtSolve *solve, double best, double tolerance);
