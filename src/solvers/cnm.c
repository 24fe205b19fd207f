/* Clauset, Newman and Moore's greedy merging. A merge lowers the gain of most pairs that it
 * touches, so those stay in the heap as they are, and are put right only when they come to its top.
 */
#include "core/arrays.h"
#include "core/heap.h"
#include "solvers/common-params.h"
#include "solvers/solver.h"

#define N_COARSE_STEPS 60

typedef struct {
    int ends[2];
    double weight; /* 0 once it is merged away */
} Pair;

typedef struct {
    PtSolve *solve;
    double penalty; /* γ/2m */
    Pair *pairs;
    GHashTable **neighbours; /* by community: from each neighbour, plus 1, to its Pair */
    double *volumes;
    int *parents, *sizes;
    GArray *heap;
} Merging;

static PtHeapEntry
entry_of(const Merging *merging, int index)
{
    const Pair *pair = &merging->pairs[index];

    return (PtHeapEntry){pair->weight - merging->penalty * merging->volumes[pair->ends[0]] *
                                            merging->volumes[pair->ends[1]],
                         index};
}

/* Its item is −1 if there is none. */
static PtHeapEntry
best_pair(Merging *merging)
{
    GArray *heap = merging->heap;

    while (heap->len > 0) {
        PtHeapEntry top = g_array_index(heap, PtHeapEntry, 0), now = entry_of(merging, top.item);

        if (merging->pairs[top.item].weight > 0 && now.key == top.key)
            return top;
        if (merging->pairs[top.item].weight == 0 || now.key > top.key)
            pt_heap_pop(heap);
        else
            pt_heap_replace_top(heap, now);
    }
    return (PtHeapEntry){-INFINITY, -1};
}

static void
link_ends(Merging *merging, Pair *pair)
{
    for (int end = 0; end < 2; end++)
        g_hash_table_insert(merging->neighbours[pair->ends[end]],
                            GINT_TO_POINTER(pair->ends[1 - end] + 1), pair);
}

/* The community with fewer neighbours hands them over. */
static void
merge(Merging *merging, Pair *merged)
{
    gboolean first_stays = g_hash_table_size(merging->neighbours[merged->ends[0]]) >=
                           g_hash_table_size(merging->neighbours[merged->ends[1]]);
    int kept = merged->ends[!first_stays], gone = merged->ends[first_stays];
    g_autoptr(GHashTable) handed = g_steal_pointer(&merging->neighbours[gone]);
    GHashTableIter others;
    gpointer key, value;

    merging->parents[gone] = kept;
    merging->sizes[kept] += merging->sizes[gone];
    merging->volumes[kept] += merging->volumes[gone];
    for (g_hash_table_iter_init(&others, handed); g_hash_table_iter_next(&others, &key, &value);) {
        Pair *pair = value, *twin = g_hash_table_lookup(merging->neighbours[kept], key);

        g_hash_table_remove(merging->neighbours[GPOINTER_TO_INT(key) - 1],
                            GINT_TO_POINTER(gone + 1));
        if (twin) {
            twin->weight += pair->weight;
            pair->weight = 0;
            pt_heap_push(merging->heap, entry_of(merging, (int)(twin - merging->pairs)));
        } else if (pair != merged) {
            pair->ends[pair->ends[1] == gone] = kept;
            link_ends(merging, pair);
        }
    }
    merged->weight = 0;
}

static void
write_labels(Merging *merging)
{
    int *parents = merging->parents;

    for (int node = 0; node < merging->solve->graph->n_nodes; node++) {
        int root = node;

        for (; parents[root] != root; root = parents[root])
            parents[root] = parents[parents[root]];
        merging->solve->labels[node] = root;
    }
}

static void
narrate(Merging *merging, int n_merges, int size, int other_size)
{
    PtSolve *solve = merging->solve;
    int n_nodes = solve->graph->n_nodes;
    PtDetail detail =
        n_merges % (n_nodes / N_COARSE_STEPS + 1) == 0 ? PT_DETAIL_SWEEP : PT_DETAIL_MOVE;

    if (!pt_solve_wants(solve, detail))
        return;
    write_labels(merging);
    pt_solve_report(solve,
                    pt_solve_new_step(solve, detail, _("Merge"), solve->labels, solve->objective),
                    _("Merge %'d joins communities of %'d and %'d, which leaves %'d"), n_merges,
                    size, other_size, n_nodes - n_merges);
}

static void
list_pairs(Merging *merging)
{
    const PtGraph *graph = merging->solve->graph;

    for (int node = 0; node < graph->n_nodes; node++)
        merging->neighbours[node] = g_hash_table_new(NULL, NULL);
    for (int node = 0, count = 0;
         node < graph->n_nodes && !(node % 4096 == 0 && pt_solve_should_stop(merging->solve));
         node++) {
        for (int arc = graph->offsets[node]; arc < graph->offsets[node + 1]; arc++) {
            if (graph->neighbours[arc] < node)
                continue;
            merging->pairs[count] =
                (Pair){{node, graph->neighbours[arc]}, pt_graph_weight(graph, arc)};
            link_ends(merging, &merging->pairs[count]);
            pt_heap_push(merging->heap, entry_of(merging, count++));
        }
    }
}

static gboolean
solve_cnm(PtSolve *solve, GError **error)
{
    const PtGraph *graph = solve->graph;
    double resolution = pt_params_get(&solve->params, "resolution"),
           wanted = pt_params_get(&solve->params, "clusters");
    g_autofree Pair *pairs = PT_NEW(Pair, graph->n_edges);
    g_autofree GHashTable **neighbours = PT_NEW0(GHashTable *, graph->n_nodes);
    g_autofree double *volumes = g_memdup2(graph->degrees, sizeof(double) * graph->n_nodes);
    g_autofree int *parents = pt_ints_copy(solve->labels, graph->n_nodes);
    g_autofree int *sizes = pt_ints_new(graph->n_nodes, 1);
    g_autofree int *alone = pt_ints_copy(solve->labels, graph->n_nodes);
    g_autofree PtFork *merges = PT_NEW(PtFork, graph->n_nodes);
    g_autoptr(GArray) heap = pt_heap_new();
    Merging merging = {
        solve, resolution / graph->volume, pairs, neighbours, volumes, parents, sizes, heap};
    double first_objective = pt_modularity(graph, alone, resolution);
    int n_merges = 0;

    solve->objective = first_objective;
    if (pt_solve_wants(solve, PT_DETAIL_STAGE))
        pt_solve_report(
            solve,
            pt_solve_new_step(solve, PT_DETAIL_STAGE, _("Start"), solve->labels, solve->objective),
            _("Every node starts as a community of its own"));
    list_pairs(&merging);
    while (!pt_solve_should_stop(solve)) {
        PtHeapEntry best = best_pair(&merging);

        if (best.item < 0 || (isnan(wanted) ? best.key <= 0 : graph->n_nodes - n_merges <= wanted))
            break;

        int first = pairs[best.item].ends[0], second = pairs[best.item].ends[1];
        int first_size = sizes[first], second_size = sizes[second];
        merge(&merging, &pairs[best.item]);
        solve->objective += 2 * best.key / graph->volume;
        merges[n_merges] = (PtFork){first, second, solve->objective};
        narrate(&merging, ++n_merges, first_size, second_size);
        if (n_merges % 256 == 0)
            pt_solve_progress(solve, (double)n_merges / graph->n_nodes, solve->objective);
    }
    for (int node = 0; node < graph->n_nodes; node++)
        g_clear_pointer(&neighbours[node], g_hash_table_unref);
    write_labels(&merging);
    pt_params_resolve(&solve->params, "clusters", MAX(graph->n_nodes - n_merges, 1));
    solve->objective = pt_modularity(graph, solve->labels, resolution);
    solve->hierarchy =
        pt_hierarchy_from_merges(alone, graph->n_nodes, first_objective, merges, n_merges);
    return TRUE;
}

const PtSolver pt_solver_cnm = {
    .id = "cnm",
    .name = N_("Greedy merging"),
    .summary = N_("Merges the two communities that raise modularity most, again and again."),
    .idea = N_("Every node starts alone, and the two communities whose union raises modularity "
               "most are merged, until no union gains."),
    .watch = N_("A few communities swallow their neighbours one by one. No merge is ever undone."),
    .citation = "A. Clauset, M. E. J. Newman and C. Moore, “Finding community structure in very "
                "large networks”, Physical Review E, 2004",
    .objective = PT_OBJECTIVE_MODULARITY,
    .has_hierarchy = TRUE,
    .params =
        (const PtParamSpec *const[]){
            &pt_param_resolution,
            &(const PtParamSpec){
                "clusters", N_("Clusters"),
                N_("Merging stops at this many, or with auto when modularity would fall."),
                PT_PARAM_INT, .initial = PT_AUTO, .minimum = 1, .maximum = 1e9, .usual_minimum = 2,
                .usual_maximum = 20},
            NULL,
        },
    .solve = solve_cnm,
};
