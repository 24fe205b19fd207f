/* The state that Louvain, Leiden and Locale work on: a graph whose nodes are groups of the
 * original nodes, a partition of it, and the scratch space of the inner loops. */
#pragma once

#include "solvers/scratch.h"
#include "solvers/solve.h"

/* A level's edges. Weight inside a node counts in its degree but is not an arc. */
typedef struct {
    int n_nodes;
    int *offsets, *neighbours;
    double *weights; /* NULL when all are 1 */
    double *degrees;
} PtLevelGraph;

typedef struct {
    PtSolve *solve;
    double resolution;
    double penalty;  /* γ/2m */
    PtDetail finest; /* of the steps worth showing just now */

    int depth; /* 0 on the original graph */
    PtLevelGraph graph;
    int *node_of; /* for each original node */

    int *communities; /* by node; below graph.n_nodes */
    int *groups;      /* by node: what the next level's nodes will be */
    double *volumes;  /* by community, or by group while refining */
    int *sizes;       /* likewise */
    int *unused;      /* a stack of empty communities */
    int n_unused;

    PtTally tally;
    PtQueue queue;
    PtLevelGraph buffers[2]; /* alternate levels' storage */
} PtLevel;

/* Community ids stay below this, even in an embedding, where a node holds several. */
#define PT_LEVEL_MAX_IDS(n_nodes) (2 * (n_nodes))

/* A gain below this share of the node's degree is rounding error. */
#define PT_LEVEL_TOLERANCE 1e-11

PtLevel *pt_level_new(PtSolve *solve);
void pt_level_free(PtLevel *level);

/* Goes back to the original graph, partitioned by @labels, or with every node alone for NULL. */
void pt_level_reset(PtLevel *level, const int *labels);

/* Makes each of the @n_groups groups a node, which stays in its members' community. */
void pt_level_aggregate(PtLevel *level, int n_groups);

/* Makes each connected part of a community a community, which never lowers modularity. */
void pt_level_split_disconnected(PtLevel *level);

/* Spreads @by_node, a label for each of this level's nodes, over the original nodes. */
void pt_level_project(const PtLevel *level, const int *by_node, int *labels);

/* Of the original graph, when this level's nodes are labelled @by_node. */
double pt_level_modularity(const PtLevel *level, const int *by_node);

/* Queues every node, in random order. */
void pt_level_queue_all(PtLevel *level);

static inline double
pt_level_weight(const PtLevelGraph *graph, int arc)
{
    return graph->weights ? graph->weights[arc] : 1.0;
}

/* Asks only now and then, for loops that call it once for each node. */
static inline gboolean
pt_level_should_stop(PtLevel *level, gint64 n_visits)
{
    return n_visits % 1024 == 0 && pt_solve_should_stop(level->solve);
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC(PtLevel, pt_level_free)
