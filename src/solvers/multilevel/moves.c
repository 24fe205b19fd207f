#include "solvers/multilevel/moves.h"

#include <string.h>

#include "core/arrays.h"
#include "solvers/multilevel/narration.h"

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
    level->n_unused = 0;
    for (int community = 0; community < n_nodes; community++)
        if (level->sizes[community] == 0)
            level->unused[level->n_unused++] = community;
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

    for (int arc = graph->offsets[node]; arc < graph->offsets[node + 1]; arc++)
        pt_tally_add(&tally, communities[graph->neighbours[arc]], pt_level_weight(graph, arc));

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
    pt_random_permutation(&level->solve->random, order, n_nodes);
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

int
pt_move_from_queue(PtLevel *level)
{
    const PtLevelGraph *graph = &level->graph;
    PtQueue *queue = &level->queue;

    total_communities(level);
    pt_level_queue_all(level);
    for (int sweep = 1; queue->count > 0; sweep++) {
        int n_waiting = queue->count, n_moved = 0;

        for (int i = 0; i < n_waiting; i++) {
            if (pt_level_should_stop(level, i))
                return count_communities(level);

            int node = pt_queue_pop(queue);
            if (!move_node(level, node))
                continue;
            n_moved++;
            for (int arc = graph->offsets[node]; arc < graph->offsets[node + 1]; arc++)
                if (level->communities[graph->neighbours[arc]] != level->communities[node])
                    pt_queue_push(queue, graph->neighbours[arc]);
        }
        pt_narrate_sweep(level, sweep, n_moved);
    }
    return count_communities(level);
}

/* Greedy from singletons. Only a node that is still alone may move, so groups stay connected. */
int
pt_refine(PtLevel *level)
{
    const PtLevelGraph *graph = &level->graph;
    const int *communities = level->communities;
    int *groups = level->groups, *order = level->queue.ring;
    PtTally tally = level->tally;

    pt_ints_identity(groups, graph->n_nodes);
    pt_ints_fill(level->sizes, graph->n_nodes, 1);
    memcpy(level->volumes, graph->degrees, sizeof(double) * graph->n_nodes);
    pt_random_permutation(&level->solve->random, order, graph->n_nodes);

    for (int i = 0; i < graph->n_nodes && !pt_level_should_stop(level, i); i++) {
        int node = order[i];
        double degree = graph->degrees[node];

        if (level->sizes[node] > 1)
            continue;
        tally.count = 0;
        for (int arc = graph->offsets[node]; arc < graph->offsets[node + 1]; arc++)
            if (communities[graph->neighbours[arc]] == communities[node])
                pt_tally_add(&tally, groups[graph->neighbours[arc]], pt_level_weight(graph, arc));

        int target = take_best(&tally, level->volumes, level->penalty * degree,
                               -PT_LEVEL_TOLERANCE * degree);
        if (target >= 0) {
            groups[node] = target;
            level->volumes[target] += degree;
            level->sizes[target]++;
        }
    }
    return pt_ints_renumber(groups, graph->n_nodes);
}

int
pt_group_by_community(PtLevel *level)
{
    memcpy(level->groups, level->communities, sizeof(int) * level->graph.n_nodes);
    return pt_ints_renumber(level->groups, level->graph.n_nodes);
}
