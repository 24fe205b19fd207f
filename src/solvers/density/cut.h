/* Branch and bound for the set S of a given size with the highest prize(S) − cut(S). The size is
 * dualised, so that each bound is one minimum cut. */
#pragma once

#include "solvers/solve.h"

typedef struct {
    const double *prizes; /* for each node */
    int size;
    int excluded; /* a node that must stay out, or −1 */
    double floor; /* only sets above this count */
    void (*found)(const gboolean *members, double value, gpointer data);
    gpointer data;
    gboolean lists_all; /* otherwise the floor rises to each set that is found */
    gboolean abandoned; /* @found may set it, to end the search */
} PtCutQuery;

typedef struct PtCutSearch PtCutSearch;

/* It adds to solve->branch_nodes, and stops when @solve does. Flows carry over between queries. */
PtCutSearch *pt_cut_search_new(const PtGraph *graph, PtSolve *solve);
void pt_cut_search_free(PtCutSearch *search);

/* Returns whether it ran to its end, so that no set is above the query's floor but those found. */
gboolean pt_cut_search_run(PtCutSearch *search, PtCutQuery *query);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(PtCutSearch, pt_cut_search_free)
