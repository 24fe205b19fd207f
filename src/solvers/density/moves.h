/* Greedy moves for modularity density, which can be taken back. A community adds its mass over its
 * size, where mass is volume less twice the cut. */
#pragma once

#include "core/graph.h"
#include "solvers/scratch.h"

typedef struct {
    int node, from;
} PtPastMove;

typedef struct {
    const PtGraph *graph;
    int *node_sizes;     /* in original nodes */
    double *node_masses; /* of each node alone */

    int *labels;
    double density;
    double *masses;
    int *sizes;
    int *first, *next, *previous; /* each community's members, as a list that ends in −1 */
    int *used, *places, n_used;   /* all labels, those in use first, and where each stands */
    int sparsest;                 /* a community that gains from any newcomer, if one is known */

    PtTally tally;
    PtQueue queue;
    GArray *history; /* of PtPastMove */
} PtDensityMoves;

/* @node_sizes may be NULL for all 1. Labels must be below the number of nodes. */
PtDensityMoves *pt_density_moves_new(const PtGraph *graph, const int *node_sizes,
                                     const int *labels);
void pt_density_moves_free(PtDensityMoves *moves);

/* To community @to, or for −1 to a new one. Queues the node's neighbours. */
void pt_density_move(PtDensityMoves *moves, int node, int to);

/* Moves queued nodes while that gains, for at most @max_visits. Returns whether the queue is empty.
 */
gboolean pt_density_settle(PtDensityMoves *moves, int max_visits);

/* Merges @community with the neighbour that gains most, if any does. */
gboolean pt_density_try_merge(PtDensityMoves *moves, int community);
void pt_density_merge(PtDensityMoves *moves, int community, int into);

/* Takes back all moves in the history. */
void pt_density_undo(PtDensityMoves *moves);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(PtDensityMoves, pt_density_moves_free)
