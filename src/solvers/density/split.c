#include "solvers/density/split.h"

#include <string.h>

#include "core/arrays.h"
#include "solvers/density/cut.h"
#include "solvers/density/glpk.h"

#define N_GREEDY_STARTS 8

/* On weights that have been normalised. */
#define TOLERANCE 1e-8

typedef struct {
    const PtCluster *cluster;
    PtSplit *split;
    gboolean *side;
    double floor; /* what the next split must beat */
} Contest;

static void
offer_side(const gboolean *side, double unused, gpointer data)
{
    Contest *contest = data;
    const PtGraph *graph = contest->cluster->graph;
    double mass = 0, cut = 0;
    int size = 0;

    for (int node = 0; node < graph->n_nodes; node++) {
        size += side[node];
        mass += side[node] ? contest->cluster->masses[node] : 0;
        for (int arc = graph->offsets[node]; side[node] && arc < graph->offsets[node + 1]; arc++)
            cut += side[graph->neighbours[arc]] ? 0 : pt_graph_weight(graph, arc);
    }
    if (size == 0 || size == graph->n_nodes ||
        pt_split_density(contest->cluster, size, mass, cut) <= contest->floor)
        return;
    memcpy(contest->split->side, side, sizeof(gboolean) * graph->n_nodes);
    contest->split->density = pt_split_density(contest->cluster, size, mass, cut);
    contest->floor = contest->split->density + TOLERANCE;
}

/* Grows a side from @seed, always by the node that leaves the best split, and offers the best. */
static void
grow_greedily(Contest *contest, int seed)
{
    const PtCluster *cluster = contest->cluster;
    const PtGraph *graph = cluster->graph;
    int count = graph->n_nodes, best_size = 0;
    g_autofree double *extra_cut = PT_NEW0(double, count);
    g_autofree int *ranks = pt_ints_new(count, count);
    double mass = 0, cut = 0, best = -INFINITY;

    for (int node = 0; node < count; node++)
        extra_cut[node] = graph->degrees[node] - 2 * pt_graph_loop(graph, node);
    for (int size = 1, next = seed; size <= count - 2; size++) {
        double next_density = -INFINITY;

        ranks[next] = size;
        mass += cluster->masses[next];
        cut += extra_cut[next];
        for (int arc = graph->offsets[next]; arc < graph->offsets[next + 1]; arc++)
            extra_cut[graph->neighbours[arc]] -= 2 * pt_graph_weight(graph, arc);
        if (size >= 2 && pt_split_density(cluster, size, mass, cut) > best) {
            best = pt_split_density(cluster, size, mass, cut);
            best_size = size;
        }
        for (int node = 0; node < count; node++) {
            double density = pt_split_density(cluster, size + 1, mass + cluster->masses[node],
                                              cut + extra_cut[node]);

            if (ranks[node] == count && density > next_density) {
                next_density = density;
                next = node;
            }
        }
    }
    for (int node = 0; node < count; node++)
        contest->side[node] = ranks[node] <= best_size;
    offer_side(contest->side, 0, contest);
}

static void
offer_greedy_splits(Contest *contest)
{
    int count = contest->cluster->graph->n_nodes;

    for (int start = 0; start < MIN(count, N_GREEDY_STARTS); start++)
        grow_greedily(contest, start * count / MIN(count, N_GREEDY_STARTS));
}

/* The paper's models leave these out. They can gain where there are weights, loops or isolated
 * nodes. */
static void
offer_single_nodes(Contest *contest)
{
    int count = contest->cluster->graph->n_nodes;

    for (int alone = 0; alone < count; alone++) {
        for (int node = 0; node < count; node++)
            contest->side[node] = node == alone;
        offer_side(contest->side, 0, contest);
    }
}

static gboolean
search_by_cuts(Contest *contest, PtCutSearch *search, int size, gboolean fixes_vertex)
{
    const PtCluster *cluster = contest->cluster;
    int count = cluster->graph->n_nodes;
    g_autofree double *prizes = PT_NEW(double, count);

    for (int node = 0; node < count; node++)
        prizes[node] = (count - 2 * size) * cluster->masses[node] / (2 * count);
    return pt_cut_search_run(
        search,
        &(PtCutQuery){prizes, size, fixes_vertex ? cluster->heaviest : -1,
                      size * ((count - size) * contest->floor - cluster->mass) / (2 * count),
                      offer_side, contest});
}

static void
offer_solution(const double *values, gpointer data)
{
    Contest *contest = data;

    for (int node = 0; node < contest->cluster->graph->n_nodes; node++)
        contest->side[node] = values[node] > 0.5;
    offer_side(contest->side, 0, contest);
}

gboolean
pt_split_cluster(PtSolve *solve, const PtCluster *cluster, PtSplitMethod method, PtSplit *split,
                 GError **error)
{
    int count = cluster->graph->n_nodes;
    g_autofree gboolean *side = PT_NEW0(gboolean, count);
    g_autoptr(PtCutSearch) search = pt_cut_search_new(cluster->graph, solve);

    /* The paper also takes a split that only equals the whole. */
    Contest contest = {cluster, split, side, cluster->mass / count - TOLERANCE};

    split->density = -INFINITY;
    split->proven = TRUE;
    if (method.warm_start)
        offer_greedy_splits(&contest);
    for (int size = 2; size <= (method.fixes_vertex ? count - 2 : count / 2) && split->proven;
         size++) {
        g_autoptr(PtProgramme) programme =
            method.model == PT_SPLIT_QUADRATIC
                ? NULL
                : pt_split_programme(cluster, method.model, size, method.fixes_vertex);
        PtMip mip = {programme, contest.floor, offer_solution, NULL, &contest};

        if (programme && !pt_glpk_solve_mip(&mip, solve, error))
            return FALSE;
        split->proven =
            programme ? mip.completed : search_by_cuts(&contest, search, size, method.fixes_vertex);
    }
    if (!method.warm_start && !split->proven)
        offer_greedy_splits(&contest);
    offer_single_nodes(&contest);
    return TRUE;
}
