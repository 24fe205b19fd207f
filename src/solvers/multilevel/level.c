#include "solvers/multilevel/level.h"

#include <string.h>

#include "core/arrays.h"

/* A large level is shuffled in blocks of this many nodes, which then share cache lines. */
#define BLOCK 256

PtLevel *
pt_level_new(PtSolve *solve)
{
    PtLevel *level = g_new0(PtLevel, 1);
    int n_nodes = solve->graph->n_nodes;

    level->solve = solve;
    level->resolution = pt_params_get(&solve->params, "resolution");
    level->penalty = solve->graph->volume > 0 ? level->resolution / solve->graph->volume : 0;
    level->finest = PT_DETAIL_MOVE;
    level->node_of = PT_NEW(int, n_nodes);
    level->communities = PT_NEW(int, n_nodes);
    level->groups = PT_NEW(int, n_nodes);
    level->volumes = PT_NEW(double, PT_LEVEL_MAX_IDS(n_nodes));
    level->sizes = PT_NEW(int, PT_LEVEL_MAX_IDS(n_nodes));
    level->unused = PT_NEW(int, PT_LEVEL_MAX_IDS(n_nodes));
    level->tally.sums = PT_NEW0(double, PT_LEVEL_MAX_IDS(n_nodes));
    level->tally.touched = PT_NEW(int, PT_LEVEL_MAX_IDS(n_nodes));
    level->queue.ring = PT_NEW(int, n_nodes);
    level->queue.waiting = PT_NEW(guint8, n_nodes);
    return level;
}

static void
clear_graph(PtLevelGraph *graph)
{
    g_free(graph->offsets);
    g_free(graph->neighbours);
    g_free(graph->weights);
    g_free(graph->degrees);
}

void
pt_level_free(PtLevel *level)
{
    clear_graph(&level->buffers[0]);
    clear_graph(&level->buffers[1]);
    clear_graph(&level->sorted);
    g_free(level->node_of);
    g_free(level->communities);
    g_free(level->groups);
    g_free(level->volumes);
    g_free(level->sizes);
    g_free(level->unused);
    g_free(level->tally.sums);
    g_free(level->tally.touched);
    g_free(level->queue.ring);
    g_free(level->queue.waiting);
    g_free(level);
}

void
pt_level_reset(PtLevel *level, const int *labels)
{
    const PtGraph *graph = level->solve->graph;

    level->is_inherited = labels != NULL;
    level->depth = level->first = 0;
    level->end = graph->n_nodes;
    level->graph = (PtLevelGraph){graph->n_nodes, graph->offsets, graph->neighbours, graph->weights,
                                  graph->degrees};
    pt_ints_identity(level->node_of, graph->n_nodes);
    memcpy(level->communities, labels ? labels : level->node_of, sizeof(int) * graph->n_nodes);
}

void
pt_level_split_disconnected(PtLevel *level)
{
    PtGraph edges_only = {.n_nodes = level->graph.n_nodes,
                          .offsets = level->graph.offsets,
                          .neighbours = level->graph.neighbours};

    pt_graph_components(&edges_only, level->communities, level->groups);
    PT_SWAP(int *, level->communities, level->groups);
}

void
pt_level_project(const PtLevel *level, const int *by_node, int *labels)
{
    int n_original = level->solve->graph->n_nodes;

    for (int node = 0; node < n_original; node++)
        labels[node] = by_node[level->node_of[node]];
}

double
pt_level_modularity(const PtLevel *level, const int *by_node)
{
    const PtLevelGraph *graph = &level->graph;
    int n_labels = pt_ints_limit(by_node, graph->n_nodes);
    g_autofree double *volumes = PT_NEW0(double, n_labels);
    double volume = level->solve->graph->volume, cut = 0, expected = 0;

    if (volume <= 0)
        return NAN;
    for (int node = 0; node < graph->n_nodes; node++) {
        volumes[by_node[node]] += graph->degrees[node];
        for (int arc = graph->offsets[node]; arc < graph->offsets[node + 1]; arc++)
            cut += (by_node[graph->neighbours[arc]] != by_node[node]) * pt_level_weight(graph, arc);
    }
    for (int label = 0; label < n_labels; label++)
        expected += volumes[label] / volume * (volumes[label] / volume);
    return 1 - cut / volume - level->resolution * expected;
}

void
pt_level_list_unused(PtLevel *level, int n_ids)
{
    level->n_unused = 0;
    for (int i = 0; i < n_ids; i++) {
        int community = level->first > 0 ? i : n_ids - 1 - i;

        level->unused[level->n_unused] = community;
        level->n_unused += level->sizes[community] == 0;
    }
}

void
pt_level_queue_some(PtLevel *level, const guint8 *chosen)
{
    PtQueue *queue = &level->queue;
    int count = level->end - level->first, block = pt_level_is_large(level) ? BLOCK : 1;
    int n_blocks = (count + block - 1) / block, n_queued = 0;
    g_autofree int *blocks = PT_NEW(int, n_blocks);

    pt_random_permutation(&level->solve->random, blocks, n_blocks);
    for (int i = 0; i < n_blocks; i++) {
        int first = level->first + blocks[i] * block, end = MIN(first + block, level->end),
            before = n_queued;

        for (int node = first; node < end; node++) {
            queue->ring[n_queued] = node;
            n_queued += queue->waiting[node] = !chosen || chosen[node];
        }
        pt_random_shuffle(&level->solve->random, queue->ring + before, n_queued - before);
    }
    *queue = (PtQueue){queue->ring, queue->waiting, count, 0, n_queued};
    memset(queue->waiting, PT_QUEUE_BARRED, level->first);
    memset(queue->waiting + level->end, PT_QUEUE_BARRED, level->graph.n_nodes - level->end);
}

void
pt_level_queue_all(PtLevel *level)
{
    pt_level_queue_some(level, NULL);
}
