/* The state that Louvain, Leiden and Locale work on: a graph whose nodes are groups of the
 * original nodes, a partition of it, and the scratch space of the inner loops. */
#pragma once

#include "solvers/scratch.h"
#include "solvers/solve.h"

typedef struct {
    gboolean refines; /* Leiden's queue and refinement, or else Louvain's sweeps */
    int cardinality;  /* above 1, a Locale embedding comes before the moves on each level */
    int rounds;
} PtMultilevelMethod;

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

    gboolean is_inherited; /* it began from a partition, not from every node alone */
    int depth;             /* 0 on the original graph */
    PtLevelGraph graph;
    int *node_of;   /* for each original node */
    int first, end; /* the nodes that may move: all, except in a zone */

    int *communities; /* by node; below graph.n_nodes */
    int *groups;      /* by node: what the next level's nodes will be */
    double *volumes;  /* by community, or by group while refining */
    int *sizes;       /* likewise */
    int *unused;      /* a stack of empty communities */
    int n_unused;

    PtTally tally;
    PtQueue queue;
    PtLevelGraph buffers[2]; /* alternate levels' storage */
    PtLevelGraph sorted;     /* the original graph's, in another order */
} PtLevel;

/* Community ids stay below this, even in an embedding, where a node holds several. */
#define PT_LEVEL_MAX_IDS(n_nodes) (2 * (n_nodes))

/* A gain below this share of the node's degree is rounding error. */
#define PT_LEVEL_TOLERANCE 1e-11

PtLevel *pt_level_new(PtSolve *solve);
void pt_level_free(PtLevel *level);

/* Goes back to the original graph, partitioned by @labels, or with every node alone for NULL. */
void pt_level_reset(PtLevel *level, const int *labels);

/* Makes each connected part of a community a community, which never lowers modularity. */
void pt_level_split_disconnected(PtLevel *level);

/* Spreads @by_node, a label for each of this level's nodes, over the original nodes. */
void pt_level_project(const PtLevel *level, const int *by_node, int *labels);

/* Of the original graph, when this level's nodes are labelled @by_node. */
double pt_level_modularity(const PtLevel *level, const int *by_node);

/* Stacks the ids below @n_ids whose size is 0. Zones start from different ones. */
void pt_level_list_unused(PtLevel *level, int n_ids);

/* These queue the nodes that may move, in random order: all, or those that are @chosen. */
void pt_level_queue_all(PtLevel *level);
void pt_level_queue_some(PtLevel *level, const guint8 *chosen);

/* Whether it outgrows a processor's own caches, so that order and threads are worth their cost.
 * They take a little modularity from a first iteration, so that one waits for a larger graph. */
static inline gboolean
pt_level_is_large(const PtLevel *level)
{
    return (level->is_inherited || level->solve->graph->n_edges >= 300000) &&
           level->graph.n_nodes >= 4000 && level->graph.offsets[level->graph.n_nodes] >= 200000;
}

static inline int
pt_level_threads(const PtLevel *level)
{
    return pt_level_is_large(level) ? level->solve->threads : 1;
}

static inline double
pt_level_weight(const PtLevelGraph *graph, int arc)
{
    return graph->weights ? graph->weights[arc] : 1.0;
}

/* The next queued node. Meanwhile it fetches the arcs of those that follow. */
static inline int
pt_level_pop(PtLevel *level)
{
    const PtQueue *queue = &level->queue;

    if (queue->count > 8 && queue->head + 8 < queue->size) {
        const int *next = queue->ring + queue->head;

        __builtin_prefetch(level->graph.offsets + next[8]);
        __builtin_prefetch(level->graph.degrees + next[8]);
        __builtin_prefetch(level->graph.neighbours + level->graph.offsets[next[4]]);
    }
    return pt_queue_pop(&level->queue);
}

/* Asks only now and then, for loops that call it once for each node. */
static inline gboolean
pt_level_should_stop(PtLevel *level, gint64 n_visits)
{
    return n_visits % 1024 == 0 && pt_solve_should_stop(level->solve);
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC(PtLevel, pt_level_free)
