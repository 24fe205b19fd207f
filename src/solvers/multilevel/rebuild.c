#include "solvers/multilevel/rebuild.h"

#include <string.h>

#include "core/arrays.h"
#include "core/parallel.h"

#define MAX_SLICES 8
#define NODES_AHEAD 8
#define SORT_GRAIN 16384

/* Room for any level. Only the pages that a level fills are ever touched. */
static PtLevelGraph *
with_room(PtLevelGraph *buffer, const PtGraph *original, gboolean weighted)
{
    if (!buffer->offsets) {
        buffer->offsets = PT_NEW(int, original->n_nodes);
        buffer->degrees = PT_NEW(double, original->n_nodes);
        buffer->neighbours = PT_NEW(int, original->offsets[original->n_nodes]);
        buffer->weights = weighted ? PT_NEW(double, original->offsets[original->n_nodes]) : NULL;
        buffer->offsets[0] = 0;
    }
    return buffer;
}

/* Each slice of the groups writes its arcs where the finer graph would have them, which leaves gaps
 * to close. The result does not depend on the slices. */
typedef struct {
    const PtLevel *level;
    PtBuckets members;
    PtLevelGraph *coarse;
    int first_groups[MAX_SLICES + 1], first_arcs[MAX_SLICES + 1];
} Aggregation;

static void
aggregate_slice(int slice, int end, gpointer data)
{
    const Aggregation *aggregation = data;
    const PtLevelGraph fine = aggregation->level->graph, coarse = *aggregation->coarse;
    const int *groups = aggregation->level->groups, *starts = aggregation->members.starts;
    g_autofree double *sums = PT_NEW0(double, coarse.n_nodes);
    g_autofree int *touched = PT_NEW(int, coarse.n_nodes);
    int n_arcs = aggregation->first_arcs[slice];

    for (int group = aggregation->first_groups[slice]; group < aggregation->first_groups[end];
         group++) {
        PtTally tally = {sums, touched, 0};
        double degree = 0;

        for (int i = starts[group]; i < starts[group + 1]; i++) {
            int node = aggregation->members.members[i];

            __builtin_prefetch(
                fine.neighbours +
                fine.offsets[aggregation->members.members[MIN(i + NODES_AHEAD, fine.n_nodes - 1)]]);
            degree += fine.degrees[node];
            for (int arc = fine.offsets[node]; arc < fine.offsets[node + 1]; arc++)
                pt_tally_add(&tally, groups[fine.neighbours[arc]], pt_level_weight(&fine, arc));
        }
        for (int i = 0; i < tally.count; i++) {
            coarse.neighbours[n_arcs] = touched[i];
            coarse.weights[n_arcs] = pt_tally_take(&tally, touched[i]);
            n_arcs += touched[i] != group;
        }
        coarse.offsets[group + 1] = n_arcs;
        coarse.degrees[group] = degree;
    }
}

/* Into about equal numbers of arcs. Returns how many there are. */
static int
cut_slices(Aggregation *aggregation, int n_wanted)
{
    const PtLevelGraph *fine = &aggregation->level->graph;
    const int *starts = aggregation->members.starts, *members = aggregation->members.members;
    int n_groups = aggregation->coarse->n_nodes, n_slices = 1, n_arcs = 0;

    for (int group = 0; n_slices < n_wanted && group + 1 < n_groups; group++) {
        for (int i = starts[group]; i < starts[group + 1]; i++)
            n_arcs += fine->offsets[members[i] + 1] - fine->offsets[members[i]];
        if (n_arcs >= fine->offsets[fine->n_nodes] / n_wanted * n_slices) {
            aggregation->first_groups[n_slices] = group + 1;
            aggregation->first_arcs[n_slices++] = n_arcs;
        }
    }
    aggregation->first_groups[n_slices] = n_groups;
    return n_slices;
}

static void
close_gap(const Aggregation *aggregation, int slice)
{
    PtLevelGraph *coarse = aggregation->coarse;
    int first = aggregation->first_groups[slice], end = aggregation->first_groups[slice + 1];
    int from = aggregation->first_arcs[slice], to = coarse->offsets[first],
        count = coarse->offsets[end] - from;

    memmove(coarse->neighbours + to, coarse->neighbours + from, sizeof(int) * count);
    memmove(coarse->weights + to, coarse->weights + from, sizeof(double) * count);
    for (int group = first; group < end; group++)
        coarse->offsets[group + 1] -= from - to;
}

void
pt_level_aggregate(PtLevel *level, int n_groups)
{
    g_auto(PtBuckets) members = pt_buckets_new(level->groups, level->graph.n_nodes, n_groups);
    g_autofree int *inherited = PT_NEW(int, n_groups);
    Aggregation aggregation = {
        level, members, with_room(&level->buffers[level->depth % 2], level->solve->graph, TRUE)};

    aggregation.coarse->n_nodes = n_groups;

    int n_slices = cut_slices(&aggregation, MIN(pt_level_threads(level), MAX_SLICES));
    pt_parallel_for(n_slices, 1, n_slices, aggregate_slice, &aggregation);
    for (int slice = 1; slice < n_slices; slice++)
        close_gap(&aggregation, slice);

    for (int group = 0; group < n_groups; group++)
        inherited[group] = level->communities[members.members[members.starts[group]]];
    pt_level_project(level, level->groups, level->node_of);
    pt_ints_renumber(inherited, n_groups);
    memcpy(level->communities, inherited, sizeof(int) * n_groups);
    level->graph = *aggregation.coarse;
    level->end = n_groups;
    level->depth++;
}

/* In a random order of the communities, so that zones differ from one iteration to the next. */
static int *
order_by_community(PtLevel *level)
{
    int n_nodes = level->graph.n_nodes, n_communities = pt_ints_limit(level->communities, n_nodes);

    pt_random_permutation(&level->solve->random, level->groups, n_communities);
    for (int node = 0; node < n_nodes; node++)
        level->communities[node] = level->groups[level->communities[node]];

    g_auto(PtBuckets) buckets = pt_buckets_new(level->communities, n_nodes, n_communities);
    return g_steal_pointer(&buckets.members);
}

/* A node's new neighbours stand together, and the search goes on from the latest of them. That
 * keeps cliques and small communities close, which breadth first does not. */
static int *
order_by_search(const PtLevelGraph *graph)
{
    g_autofree guint8 *seen = PT_NEW0(guint8, graph->n_nodes);
    g_autofree int *stack = PT_NEW(int, graph->n_nodes);
    int *order = PT_NEW(int, graph->n_nodes);

    for (int count = 0, depth = 0, root = 0; count < graph->n_nodes;) {
        while (depth == 0) {
            order[count] = stack[0] = root;
            count += depth = !seen[root];
            seen[root++] = TRUE;
        }

        int node = stack[--depth];
        for (int arc = graph->offsets[node], end = graph->offsets[node + 1]; arc < end; arc++) {
            int other = graph->neighbours[arc], is_new = !seen[other];

            __builtin_prefetch(graph->neighbours + graph->offsets[other]);
            order[count] = stack[depth] = other;
            count += is_new;
            depth += is_new;
            seen[other] = TRUE;
        }
    }
    return order;
}

typedef struct {
    const PtLevel *level;
    const int *order;
} Sorting;

static void
copy_nodes(int first, int end, gpointer data)
{
    const PtLevel *level = ((Sorting *)data)->level;
    const PtLevelGraph from = level->graph, to = level->sorted;
    const int *order = ((Sorting *)data)->order, *node_of = level->node_of;

    for (int node = first; node < end; node++) {
        int start = from.offsets[order[node]], count = to.offsets[node + 1] - to.offsets[node];

        __builtin_prefetch(from.neighbours + from.offsets[order[MIN(node + NODES_AHEAD, end - 1)]]);
        for (int i = 0; i < count; i++)
            to.neighbours[to.offsets[node] + i] = node_of[from.neighbours[start + i]];
        if (from.weights)
            memcpy(to.weights + to.offsets[node], from.weights + start, sizeof(double) * count);
        to.degrees[node] = from.degrees[order[node]];
        level->groups[node] = level->communities[order[node]];
    }
}

void
pt_level_sort(PtLevel *level)
{
    if (!pt_level_is_large(level))
        return;

    const PtLevelGraph *graph = &level->graph;
    PtLevelGraph *sorted = with_room(&level->sorted, level->solve->graph, graph->weights != NULL);
    g_autofree int *order =
        level->is_inherited ? order_by_community(level) : order_by_search(graph);

    sorted->n_nodes = graph->n_nodes;
    for (int node = 0; node < graph->n_nodes; node++) {
        level->node_of[order[node]] = node;
        sorted->offsets[node + 1] =
            sorted->offsets[node] + graph->offsets[order[node] + 1] - graph->offsets[order[node]];
    }
    pt_parallel_for(graph->n_nodes, SORT_GRAIN, level->solve->threads, copy_nodes,
                    &(Sorting){level, order});
    PT_SWAP(int *, level->communities, level->groups);
    if (!level->is_inherited)
        pt_ints_identity(level->communities, graph->n_nodes);
    level->graph = *sorted;
}
