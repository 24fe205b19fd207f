#include "solvers/multilevel/moves.h"

#include <string.h>

#include "core/arrays.h"
#include "core/parallel.h"
#include "solvers/multilevel/narration.h"

#define REFINE_GRAIN 2048

static void
total_communities(PtLevel *level)
{
    int n_nodes = level->graph.n_nodes;

    memset(level->volumes, 0, sizeof(double) * n_nodes);
    memset(level->sizes, 0, sizeof(int) * n_nodes);
    for (int node = 0; node < n_nodes; node++) {
        level->volumes[level->communities[node]] += level->graph.degrees[node];
        level->sizes[level->communities[node]]++;
    }
    pt_level_list_unused(level, n_nodes);
}

/* Lists a community once for each arc to it. Not weeding out repeats lets the cache misses overlap,
 * and does no harm: take_best() finds a repeat's sum already taken. */
static inline void
tally_arcs(const PtLevel *level, int node, PtTally *tally)
{
    const PtLevelGraph *graph = &level->graph;
    int first = graph->offsets[node];

    tally->count = graph->offsets[node + 1] - first;
    for (int i = 0; i < tally->count; i++) {
        int community = tally->touched[i] = level->communities[graph->neighbours[first + i]];

        __builtin_prefetch(tally->sums + community);
        __builtin_prefetch(level->volumes + community);
    }
    for (int i = 0; i < tally->count; i++)
        tally->sums[tally->touched[i]] += pt_level_weight(graph, first + i);
}

/* Empties @tally, and returns its community with the highest gain above @to_beat, or −1. */
static inline int
take_best(PtTally *tally, const double *volumes, double cost, double to_beat)
{
    int best = -1;

    for (int i = 0; i < tally->count; i++) {
        int community = tally->touched[i];
        double gain = pt_tally_take(tally, community) - cost * volumes[community];

        best = gain > to_beat ? community : best;
        to_beat = MAX(gain, to_beat);
    }
    return best;
}

/* Moves @node to the community where it adds most to modularity. Returns whether it moved. */
static inline gboolean
move_node(PtLevel *level, int node)
{
    const PtLevelGraph *graph = &level->graph;
    PtTally tally = {level->tally.sums, level->tally.touched, 0};
    int *communities = level->communities, home = communities[node];
    double degree = graph->degrees[node], cost = level->penalty * degree;
    double margin = PT_LEVEL_TOLERANCE * (1 + level->resolution) * degree;

    tally_arcs(level, node, &tally);

    /* The home's volume still includes the node, so the home cannot beat its own gain. */
    double staying = tally.sums[home] - cost * (level->volumes[home] - degree);
    int target = take_best(&tally, level->volumes, cost, MAX(staying, 0) + margin);

    if (target < 0) {
        if (staying >= -margin || level->sizes[home] == 1)
            return FALSE;
        target = level->unused[--level->n_unused];
    }
    communities[node] = target;
    level->volumes[target] += degree;
    level->sizes[target]++;
    level->volumes[home] -= degree;
    if (--level->sizes[home] == 0) {
        level->volumes[home] = 0;
        level->unused[level->n_unused++] = home;
    }
    if (pt_narrates(level, PT_DETAIL_MOVE))
        pt_narrate_move(level, node);
    return TRUE;
}

static int
count_communities(const PtLevel *level)
{
    return level->graph.n_nodes - level->n_unused;
}

int
pt_move_in_sweeps(PtLevel *level)
{
    int n_nodes = level->graph.n_nodes, *order = level->queue.ring;

    total_communities(level);
    pt_level_queue_all(level);
    for (int sweep = 1, n_moved = 1; n_moved > 0; sweep++) {
        n_moved = 0;
        for (int i = 0; i < n_nodes; i++) {
            if (pt_level_should_stop(level, i))
                return count_communities(level);
            n_moved += move_node(level, order[i]);
        }
        pt_narrate_sweep(level, sweep, n_moved);
    }
    return count_communities(level);
}

/* Looks at the nodes that are waiting now, and returns how many moved, or −1 if told to stop. */
static int
sweep_queue(PtLevel *level)
{
    const PtLevelGraph *graph = &level->graph;
    int n_waiting = level->queue.count, n_moved = 0;

    for (int i = 0; i < n_waiting; i++) {
        if (pt_level_should_stop(level, i))
            return -1;

        int node = pt_level_pop(level);
        if (!move_node(level, node))
            continue;
        n_moved++;
        for (int arc = graph->offsets[node]; arc < graph->offsets[node + 1]; arc++)
            if (level->communities[graph->neighbours[arc]] != level->communities[node])
                pt_queue_push(&level->queue, graph->neighbours[arc]);
    }
    return n_moved;
}

void
pt_move_once(PtLevel *level)
{
    total_communities(level);
    sweep_queue(level);
}

int
pt_move_from_queue(PtLevel *level)
{
    total_communities(level);
    for (int sweep = 1, n_moved; level->queue.count > 0 && (n_moved = sweep_queue(level)) >= 0;
         sweep++)
        pt_narrate_sweep(level, sweep, n_moved);
    return count_communities(level);
}

typedef struct {
    PtLevel *level;
    PtBuckets members; /* by community */
    int n_communities;
    guint64 seed;
} Refinement;

/* Greedy from singletons. Only a node that is still alone may move, so groups stay connected. */
static void
refine_community(const PtLevel *level, const int *members, int count, PtTally tally)
{
    const PtLevelGraph graph = level->graph;
    const int *communities = level->communities;
    int *groups = level->groups;

    for (int i = 0; i < count; i++) {
        int node = members[i], community = communities[node];
        double degree = graph.degrees[node];

        __builtin_prefetch(graph.neighbours + graph.offsets[members[MIN(i + 3, count - 1)]]);
        if (level->sizes[node] > 1)
            continue;
        tally.count = 0;
        for (int arc = graph.offsets[node], end = graph.offsets[node + 1]; arc < end; arc++) {
            tally.touched[tally.count] = arc;
            tally.count += communities[graph.neighbours[arc]] == community;
        }
        for (int j = 0; j < tally.count; j++) {
            int arc = tally.touched[j];

            tally.touched[j] = groups[graph.neighbours[arc]];
            tally.sums[tally.touched[j]] += pt_level_weight(&graph, arc);
        }

        int target = take_best(&tally, level->volumes, level->penalty * degree,
                               -PT_LEVEL_TOLERANCE * degree);
        if (target >= 0) {
            groups[node] = target;
            level->volumes[target] += degree;
            level->sizes[target]++;
        }
    }
}

/* Those whose first member is at one of these places. A community touches only its own nodes' part
 * of each array, so threads can share them. */
static void
refine_communities(int first, int end, gpointer data)
{
    const Refinement *refinement = data;
    const PtLevel *level = refinement->level;
    const int *starts = refinement->members.starts;
    PtSolve watch = *level->solve;
    int low = 0;

    for (int high = refinement->n_communities; low < high;) {
        int middle = (low + high) / 2;

        if (starts[middle] < first)
            low = middle + 1;
        else
            high = middle;
    }
    for (int community = low; starts[community] < end; community++) {
        int *members = refinement->members.members + starts[community],
            count = starts[community + 1] - starts[community];
        PtRandom random = pt_random_new(refinement->seed + community);

        if (count > 100 && pt_solve_should_stop(&watch))
            break;
        pt_random_shuffle(&random, members, count);
        refine_community(level, members, count,
                         (PtTally){level->tally.sums, level->tally.touched + starts[community]});
    }
}

/* Groups are numbered community by community, which keeps the next level's neighbours close. */
int
pt_refine(PtLevel *level)
{
    int n_nodes = level->graph.n_nodes, n_communities = pt_ints_limit(level->communities, n_nodes),
        n_groups = 0;
    g_auto(PtBuckets) members = pt_buckets_new(level->communities, n_nodes, n_communities);
    int *numbers = level->unused;

    pt_ints_identity(level->groups, n_nodes);
    pt_ints_fill(level->sizes, n_nodes, 1);
    memcpy(level->volumes, level->graph.degrees, sizeof(double) * n_nodes);
    pt_parallel_for(
        n_nodes, REFINE_GRAIN, pt_level_threads(level), refine_communities,
        &(Refinement){level, members, n_communities, pt_random_next(&level->solve->random)});
    for (int i = 0; i < n_nodes; i++) {
        numbers[members.members[i]] = n_groups;
        n_groups += level->groups[members.members[i]] == members.members[i];
    }
    for (int node = 0; node < n_nodes; node++)
        level->groups[node] = numbers[level->groups[node]];
    return n_groups;
}

int
pt_group_by_community(PtLevel *level)
{
    memcpy(level->groups, level->communities, sizeof(int) * level->graph.n_nodes);
    return pt_ints_renumber(level->groups, level->graph.n_nodes);
}
