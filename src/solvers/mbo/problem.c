#include "solvers/mbo/problem.h"

#include <glib/gi18n.h>
#include <string.h>

#include "core/arrays.h"
#include "core/error.h"
#include "core/scores.h"
#include "solvers/mbo/seeding.h"

/* Eigenpairs come in batches, so that nearby numbers of clusters share them. */
#define BATCH 16

/* The spectrum shows this many eigenvalues past the K-th. */
#define LOOK_AHEAD 3

/* `auto` keeps to this many eigenvectors, and to this many numbers in all of them. */
#define MAX_AUTO_VECTORS 256
#define MAX_AUTO_ENTRIES 16000000

void
pt_problem_clear(PtProblem *problem)
{
    pt_pieces_clear(&problem->pieces);
    g_free(problem->known);
    g_free(problem->core_known);
    g_clear_pointer(&problem->basis, pt_basis_unref);
    g_free(problem->labels);
    pt_cluster_sums_clear(&problem->factor);
}

static gboolean
has_param(const PtProblem *problem, const char *key)
{
    return pt_params_find(&problem->solve->params, key) >= 0;
}

/* Reveals the same share of each class, and at least one node of it. */
static gboolean
reveal_classes(PtProblem *problem, GError **error)
{
    PtSolve *solve = problem->solve;
    int n_nodes = solve->graph->n_nodes;
    double share = has_param(problem, "known") ? pt_params_get(&solve->params, "known") : 0;

    if (share <= 0)
        return TRUE;
    if (!solve->classes || pt_ints_limit(solve->classes, n_nodes) <= 0)
        return pt_fail(
            error, PT_ERROR_REFUSED,
            _("This input has no true classes to reveal. Give some, or set known to 0."));

    g_autofree int *classes = pt_ints_copy(solve->classes, n_nodes);
    int n_classes = pt_ints_renumber(classes, n_nodes);
    if (pt_params_resolve(&solve->params, "clusters", n_classes) < n_classes)
        return pt_fail(error, PT_ERROR_REFUSED,
                       _("Known labels need a cluster for each of the %'d classes. Raise clusters, "
                         "or set it to auto."),
                       n_classes);

    g_auto(PtBuckets) by_class = pt_buckets_new(classes, n_nodes, n_classes);
    problem->known = pt_ints_new(n_nodes, -1);
    for (int label = 0; label < n_classes; label++) {
        int *members = by_class.members + by_class.starts[label];
        int size = by_class.starts[label + 1] - by_class.starts[label];

        pt_random_shuffle(&solve->random, members, size);
        for (int i = 0; i < MAX(1, lround(share * size)); i++)
            problem->known[members[i]] = label;
    }
    return TRUE;
}

/* The null model is still the whole graph's, which on the core is a change of resolution. */
static PtOperator
operator_on_core(const PtProblem *problem)
{
    const PtGraph *graph = problem->pieces.graph, *core = problem->pieces.core;
    double by_volume = core->volume / graph->volume;
    double by_size = (double)core->n_nodes / graph->n_nodes;
    PtOperator op = problem->op;

    op.resolution *=
        op.null_model == PT_NULL_ERDOS_RENYI ? by_size * by_size / by_volume : by_volume;
    return op;
}

static gboolean
fetch_basis(PtProblem *problem, int count, GError **error)
{
    PtSolve *solve = problem->solve;
    g_autofree char *core_key =
        g_strdup_printf("%s core %a", solve->graph_key, problem->op.resolution);
    PtBasisRecipe recipe = {
        .graph = problem->pieces.core,
        .op = operator_on_core(problem),
        .count = (count + BATCH - 1) / BATCH * BATCH,
        .effort = &problem->effort,
        .cache = solve->cache,
        .graph_key = problem->pieces.n_minor > 0 ? core_key : solve->graph_key,
    };

    g_clear_pointer(&problem->basis, pt_basis_unref);
    problem->basis = pt_basis_get(&recipe, error);
    return problem->basis != NULL;
}

static gboolean
choose_clusters(PtProblem *problem, GError **error)
{
    PtSolve *solve = problem->solve;
    const PtPieces *pieces = &problem->pieces;
    gboolean automatic = isnan(pt_params_get(&solve->params, "clusters"));

    if (!pt_pieces_find(&problem->pieces, solve, problem->op.resolution, automatic))
        return FALSE;

    int suggested = MAX(pieces->n_natural + pieces->n_minor, 1);
    if (automatic && solve->graph->rank > 0) {
        if (!fetch_basis(problem, PT_MAX_SUGGESTED_CLUSTERS, error))
            return FALSE;
        suggested = pt_seed_count_clusters(solve->graph, problem->basis, problem->op.resolution,
                                           &problem->effort);
        if (pt_solve_should_stop(solve))
            return FALSE;
    }

    double wanted = pt_params_resolve(&solve->params, "clusters", suggested);
    problem->n_nodes = pieces->core->n_nodes;
    problem->all_clusters = (int)MIN(wanted, solve->graph->n_nodes);
    problem->n_clusters = problem->known && problem->n_nodes > 0
                              ? problem->all_clusters
                              : pt_pieces_core_clusters(pieces, problem->all_clusters);
    if (problem->known) {
        problem->core_known = PT_NEW(int, problem->n_nodes);
        for (int i = 0; i < problem->n_nodes; i++)
            problem->core_known[i] = problem->known[pieces->core_nodes[i]];
    }
    return TRUE;
}

static int
vectors_per_cluster(const PtProblem *problem)
{
    /* Known labels hold the clusters in place, so finer detail helps. */
    if (problem->known)
        return 10;

    /* On a low-rank graph more vectors cost little, and fewer clusters die out. */
    return problem->solve->graph->rank > 0 && problem->op.form != PT_FORM_LAPLACIAN ? 2 : 1;
}

static gboolean
choose_vectors(PtProblem *problem, GError **error)
{
    PtSolve *solve = problem->solve;
    int affordable = CLAMP(MAX_AUTO_ENTRIES / problem->n_nodes, BATCH, MAX_AUTO_VECTORS);
    int n_clusters = MIN(problem->n_clusters, affordable);
    int suggested = MIN(vectors_per_cluster(problem) * n_clusters, affordable);
    int wanted =
        (int)pt_params_resolve(&solve->params, "eigenvectors", MIN(suggested, problem->n_nodes));
    int n_shown = MAX(n_clusters + LOOK_AHEAD, BATCH);

    if (!fetch_basis(problem, MAX(wanted, n_shown), error))
        return FALSE;
    problem->n_vectors = MIN(wanted, problem->basis->count);

    n_shown = MIN(n_shown, problem->basis->n_values);
    if (n_shown > 0) {
        solve->spectrum = g_array_sized_new(FALSE, FALSE, sizeof(double), n_shown);
        g_array_append_vals(solve->spectrum, problem->basis->values, n_shown);
    }
    return TRUE;
}

static gboolean
prepare(PtProblem *problem, GError **error)
{
    return reveal_classes(problem, error) && !pt_solve_should_stop(problem->solve) &&
           choose_clusters(problem, error) &&
           (problem->n_nodes == 0 || choose_vectors(problem, error));
}

/* With no eigenvector to tell its nodes apart, the core is one community. */
static void
keep_core_whole(PtProblem *problem)
{
    PtParams *params = &problem->solve->params;
    g_autofree int *labels = PT_NEW0(int, problem->n_nodes);

    for (int i = 0; i < problem->n_nodes && problem->core_known; i++)
        labels[i] = MAX(problem->core_known[i], 0);
    pt_problem_keep(problem, pt_problem_score(problem, labels));

    /* Any value would do for these, and the run must name one. */
    pt_params_resolve(params, "eigenvectors", 1);
    if (has_param(problem, "time-step"))
        pt_params_resolve(params, "time-step", 1);
}

gboolean
pt_problem_solve(PtSolve *solve, PtOperator op, void (*method)(PtProblem *problem), GError **error)
{
    const PtGraph *graph = solve->graph;
    g_autoptr(GError) failure = NULL;
    g_auto(PtProblem) problem = {
        .solve = solve,
        .op = op,
        .effort = {solve->threads, solve->cancellable, solve->deadline},
        .labels = PT_NEW(int, graph->n_nodes),
    };

    if (prepare(&problem, &failure)) {
        if (problem.n_vectors > 0)
            method(&problem);
        else
            keep_core_whole(&problem);
    } else if (!pt_solve_should_stop(solve)) {
        g_propagate_error(error, g_steal_pointer(&failure));
        return FALSE;
    }

    /* Stopped before the first partition. */
    if (isnan(solve->objective) && graph->volume > 0) {
        pt_ints_fill(solve->labels, graph->n_nodes, 0);
        solve->objective = pt_modularity(graph, solve->labels, op.resolution);
    }
    return TRUE;
}

PtProblem
pt_problem_restrict(const PtProblem *problem, const int *nodes, int count)
{
    PtGraph *graph = pt_seed_shrink_graph(problem->pieces.graph, nodes, count);

    return (PtProblem){
        .solve = problem->solve,
        .op = problem->op,
        .effort = problem->effort,
        .pieces = {.graph = graph, .core = graph, .induced = graph},
        .n_nodes = count,
        .n_clusters = problem->n_clusters,
        .all_clusters = problem->all_clusters,
        .basis = pt_basis_restrict(problem->basis, nodes, count),
        .n_vectors = problem->n_vectors,
        .labels = PT_NEW(int, count),
    };
}

/* The share of all weight that lies within communities. */
static double
share_inside(PtProblem *problem)
{
    const PtGraph *graph = problem->pieces.graph;
    PtClusterSums *factor = &problem->factor;
    double inside = 0;

    if (graph->rank == 0)
        return pt_modularity(graph, problem->labels, 0);
    if (!factor->sums)
        *factor =
            pt_cluster_sums_new((PtPoints){graph->factor, graph->n_nodes, graph->rank, graph->rank},
                                NULL, problem->all_clusters);
    pt_cluster_sums_update(factor, problem->labels);
    for (gsize i = 0; i < (gsize)factor->n_labels * graph->rank; i++)
        inside += factor->sums[i] * factor->sums[i];
    return inside / graph->volume;
}

/* The share that the null model expects there. */
static double
share_expected(const PtProblem *problem)
{
    const PtGraph *graph = problem->pieces.graph;
    gboolean by_size = problem->op.null_model == PT_NULL_ERDOS_RENYI;
    g_autofree double *amounts = PT_NEW0(double, problem->all_clusters);
    double total = by_size ? graph->n_nodes : graph->volume, expected = 0;

    for (int node = 0; node < graph->n_nodes; node++)
        amounts[problem->labels[node]] += by_size ? 1 : graph->degrees[node];
    for (int label = 0; label < problem->all_clusters; label++)
        expected += amounts[label] / total * (amounts[label] / total);
    return expected;
}

double
pt_problem_score(PtProblem *problem, const int *core_labels)
{
    pt_pieces_expand(&problem->pieces, core_labels, problem->n_clusters, problem->all_clusters,
                     problem->known, problem->labels);
    return share_inside(problem) - problem->op.resolution * share_expected(problem);
}

double
pt_problem_score_afresh(PtProblem *problem, const int *core_labels)
{
    /* A low-rank graph is all core. */
    if (problem->factor.sums)
        pt_cluster_sums_anticipate(&problem->factor, core_labels);
    return pt_problem_score(problem, core_labels);
}

void
pt_problem_keep(PtProblem *problem, double objective)
{
    memcpy(problem->solve->labels, problem->labels, sizeof(int) * problem->solve->graph->n_nodes);
    problem->solve->objective = objective;
}
