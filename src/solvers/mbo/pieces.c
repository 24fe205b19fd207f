#include "solvers/mbo/pieces.h"

#include <string.h>

#include "core/arrays.h"
#include "solvers/solver.h"

/* Of the graph's volume. */
#define SMALL_SHARE 0.01

typedef struct {
    PtSolve *solve;
    double resolution;
} LeidenRecipe;

/* With a seed of its own, so that every run on a graph can share it. */
static gpointer
run_leiden(gpointer data, GError **error)
{
    const LeidenRecipe *recipe = data;
    const PtSolver *leiden = pt_solver_find("leiden", NULL);
    PtParams params = pt_params_new(leiden->params);
    int n_nodes = recipe->solve->graph->n_nodes;

    pt_params_set(&params, "resolution", recipe->resolution);

    g_auto(PtSolve) quick = pt_solve_new(recipe->solve->graph, &params, 1);
    quick.cancellable = recipe->solve->cancellable;
    quick.deadline = recipe->solve->deadline;
    if (!leiden->solve(&quick, error) || quick.status != PT_STATUS_FINISHED)
        return NULL;
    pt_ints_renumber(quick.labels, n_nodes);
    return g_bytes_new_take(g_steal_pointer(&quick.labels), sizeof(int) * n_nodes);
}

static gsize
count_bytes(gconstpointer labels)
{
    return g_bytes_get_size((GBytes *)labels);
}

static GBytes *
get_leiden_labels(PtSolve *solve, double resolution)
{
    static const PtCacheKind kind = {run_leiden, (GBoxedCopyFunc)g_bytes_ref,
                                     (GDestroyNotify)g_bytes_unref, count_bytes};
    g_autofree char *key = g_strdup_printf("%s leiden %a", solve->graph_key, resolution);

    return pt_cache_get(solve->cache, &kind, key, &(LeidenRecipe){solve, resolution},
                        solve->cancellable, NULL);
}

static gboolean
is_small(const PtGraph *graph, double volume)
{
    return volume <= SMALL_SHARE * graph->volume;
}

/* Leiden's communities are connected, so each lies within one component. */
static void
set_minor_aside(PtPieces *pieces, const int *components, int n_components, const double *volumes,
                const int *communities)
{
    const PtGraph *graph = pieces->graph;
    int n_communities = pt_ints_limit(communities, graph->n_nodes);
    g_autofree int *homes = pt_ints_new(n_communities, 0);
    g_autofree int *n_parts = pt_ints_new(n_components, 0);
    g_autofree int *ranks = pt_ints_new(n_components, -1);
    g_autofree int *lightest_first = pt_order_by(volumes, n_components);

    for (int node = 0; node < graph->n_nodes; node++)
        homes[communities[node]] = components[node];
    for (int community = 0; community < n_communities; community++)
        n_parts[homes[community]]++;

    pieces->minor_volumes = PT_NEW(double, n_components);
    for (int i = n_components - 1; i >= 0; i--) {
        int component = lightest_first[i];

        if (n_parts[component] <= 1 && is_small(graph, volumes[component])) {
            ranks[component] = pieces->n_minor;
            pieces->minor_volumes[pieces->n_minor++] = volumes[component];
        } else {
            pieces->n_natural += MAX(n_parts[component], 1);
        }
    }
    pieces->minor_of = PT_NEW(int, graph->n_nodes);
    for (int node = 0; node < graph->n_nodes; node++)
        pieces->minor_of[node] = ranks[components[node]];
}

static void
induce_core(PtPieces *pieces)
{
    g_autofree int *index_of = pt_ints_new(pieces->graph->n_nodes, -1);
    int count = 0;

    for (int node = 0; node < pieces->graph->n_nodes; node++) {
        if (pieces->minor_of[node] < 0) {
            index_of[node] = count;
            pieces->core_nodes[count++] = node;
        }
    }
    pieces->core = pieces->induced =
        pt_graph_induce(pieces->graph, pieces->core_nodes, count, index_of);
}

gboolean
pt_pieces_find(PtPieces *pieces, PtSolve *solve, double resolution, gboolean wants_natural)
{
    const PtGraph *graph = solve->graph;

    *pieces = (PtPieces){.graph = graph, .core = graph, .core_nodes = PT_NEW(int, graph->n_nodes)};
    pt_ints_identity(pieces->core_nodes, graph->n_nodes);
    if (graph->rank > 0 || graph->n_nodes == 0)
        return TRUE;

    g_autofree int *components = PT_NEW(int, graph->n_nodes);
    int n_components = pt_graph_components(graph, NULL, components);
    g_autofree double *volumes = PT_NEW0(double, n_components);
    gboolean needs_leiden = wants_natural;

    for (int node = 0; node < graph->n_nodes; node++)
        volumes[components[node]] += graph->degrees[node];
    for (int component = 0; component < n_components; component++)
        needs_leiden |= is_small(graph, volumes[component]);
    if (!needs_leiden)
        return TRUE;

    g_autoptr(GBytes) communities = get_leiden_labels(solve, resolution);
    if (!communities)
        return FALSE;
    set_minor_aside(pieces, components, n_components, volumes, g_bytes_get_data(communities, NULL));
    if (pieces->n_minor > 0)
        induce_core(pieces);
    return TRUE;
}

void
pt_pieces_clear(PtPieces *pieces)
{
    g_clear_pointer(&pieces->induced, pt_graph_unref);
    g_clear_pointer(&pieces->core_nodes, g_free);
    g_clear_pointer(&pieces->minor_of, g_free);
    g_clear_pointer(&pieces->minor_volumes, g_free);
}

int
pt_pieces_core_clusters(const PtPieces *pieces, int n_clusters)
{
    int claimed = MAX(n_clusters - pieces->n_minor, MIN(n_clusters, pieces->n_natural));

    return MIN(claimed, pieces->core->n_nodes);
}

static int
find_lightest(const double *volumes, int count)
{
    int lightest = 0;

    for (int i = 1; i < count; i++)
        if (volumes[i] < volumes[lightest])
            lightest = i;
    return lightest;
}

void
pt_pieces_expand(const PtPieces *pieces, const int *core_labels, int n_core_clusters,
                 int n_clusters, const int *known, int *labels)
{
    int n_nodes = pieces->graph->n_nodes, n_spare = n_clusters - n_core_clusters;

    if (pieces->n_minor == 0) {
        memcpy(labels, core_labels, sizeof(int) * n_nodes);
        return;
    }

    g_autofree double *volumes = PT_NEW0(double, n_core_clusters);
    g_autofree int *homes = pt_ints_new(pieces->n_minor, -1);

    for (int i = 0; i < pieces->core->n_nodes; i++) {
        labels[pieces->core_nodes[i]] = core_labels[i];
        volumes[core_labels[i]] += pieces->core->degrees[i];
    }
    for (int node = 0; node < n_nodes && known; node++)
        if (pieces->minor_of[node] >= 0 && known[node] >= 0)
            homes[pieces->minor_of[node]] = known[node];
    for (int minor = 0; minor < pieces->n_minor; minor++) {
        if (homes[minor] < 0 && n_spare > 0) {
            homes[minor] = n_core_clusters + minor % n_spare;
        } else if (homes[minor] < 0) {
            homes[minor] = find_lightest(volumes, n_core_clusters);
            volumes[homes[minor]] += pieces->minor_volumes[minor];
        }
    }
    for (int node = 0; node < n_nodes; node++)
        if (pieces->minor_of[node] >= 0)
            labels[node] = known && known[node] >= 0 ? known[node] : homes[pieces->minor_of[node]];
}
