#include "solvers/multilevel/level.h"

#include <string.h>

#include "core/arrays.h"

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

void
pt_level_free(PtLevel *level)
{
    for (int i = 0; i < 2; i++) {
        g_free(level->buffers[i].offsets);
        g_free(level->buffers[i].neighbours);
        g_free(level->buffers[i].weights);
        g_free(level->buffers[i].degrees);
    }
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

    level->depth = 0;
    level->graph = (PtLevelGraph){graph->n_nodes, graph->offsets, graph->neighbours, graph->weights,
                                  graph->degrees};
    pt_ints_identity(level->node_of, graph->n_nodes);
    memcpy(level->communities, labels ? labels : level->node_of, sizeof(int) * graph->n_nodes);
}

/* Room for any level. Only the pages that a level fills are ever touched. */
static PtLevelGraph *
spare_buffer(PtLevel *level)
{
    PtLevelGraph *buffer = &level->buffers[level->depth % 2];
    const PtGraph *original = level->solve->graph;

    if (!buffer->offsets) {
        buffer->offsets = PT_NEW(int, original->n_nodes);
        buffer->degrees = PT_NEW(double, original->n_nodes);
        buffer->neighbours = PT_NEW(int, original->offsets[original->n_nodes]);
        buffer->weights = PT_NEW(double, original->offsets[original->n_nodes]);
    }
    return buffer;
}

void
pt_level_aggregate(PtLevel *level, int n_groups)
{
    const PtLevelGraph fine = level->graph;
    const int *groups = level->groups;
    PtLevelGraph *coarse = spare_buffer(level);
    g_auto(PtBuckets) by_group = pt_buckets_new(groups, fine.n_nodes, n_groups);
    g_autofree int *inherited = PT_NEW(int, n_groups);
    PtTally tally = level->tally;
    int n_arcs = 0;

    coarse->n_nodes = n_groups;
    coarse->offsets[0] = 0;
    for (int group = 0; group < n_groups; group++) {
        double degree = 0;

        tally.count = 0;
        for (int i = by_group.starts[group]; i < by_group.starts[group + 1]; i++) {
            int node = by_group.members[i];

            degree += fine.degrees[node];
            for (int arc = fine.offsets[node]; arc < fine.offsets[node + 1]; arc++)
                pt_tally_add(&tally, groups[fine.neighbours[arc]], pt_level_weight(&fine, arc));
        }
        for (int i = 0; i < tally.count; i++) {
            int other = tally.touched[i];

            coarse->neighbours[n_arcs] = other;
            coarse->weights[n_arcs] = pt_tally_take(&tally, other);
            n_arcs += other != group;
        }
        coarse->offsets[group + 1] = n_arcs;
        coarse->degrees[group] = degree;
        inherited[group] = level->communities[by_group.members[by_group.starts[group]]];
    }

    pt_level_project(level, groups, level->node_of);
    pt_ints_renumber(inherited, n_groups);
    memcpy(level->communities, inherited, sizeof(int) * n_groups);
    level->graph = *coarse;
    level->depth++;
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
pt_level_queue_all(PtLevel *level)
{
    PtQueue *queue = &level->queue;

    queue->size = queue->count = level->graph.n_nodes;
    queue->head = 0;
    pt_random_permutation(&level->solve->random, queue->ring, queue->size);
    memset(queue->waiting, TRUE, queue->size);
}
