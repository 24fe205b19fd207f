/* Algorithm 1 of A. Costa, S. Kushnarev, L. Liberti and Z. Sun, “Divisive heuristic for modularity
 * density maximization”. */
#include <glib/gi18n.h>

#include "core/arrays.h"
#include "solvers/common-params.h"
#include "solvers/density/search.h"
#include "solvers/density/split.h"
#include "solvers/solver.h"

static void
narrate_split(PtSolve *solve, int count, int size, gboolean proven, gint64 n_branch_nodes)
{
    if (!pt_solve_wants(solve, PT_DETAIL_PHASE))
        return;

    PtStep *step =
        pt_solve_new_step(solve, PT_DETAIL_PHASE, _("Split"), solve->labels, solve->objective);
    step->divides = TRUE;
    if (proven)
        pt_solve_report(solve, step,
                        _("The best split of %d nodes is into %d and %d, as %'.0f branch-and-bound "
                          "nodes prove"),
                        count, count - size, size, (double)n_branch_nodes);
    else
        pt_solve_report(solve, step, _("With no time for a proof, %d nodes split into %d and %d"),
                        count, count - size, size);
}

/* The parts of each of the @splits are the next two clusters. */
static int
count_clusters(const GArray *splits)
{
    return 1 + 2 * (int)splits->len;
}

static gboolean
try_to_split(PtSolve *solve, const PtGraph *graph, int label, GArray *splits, GError **error)
{
    g_auto(PtCluster) cluster = pt_cluster_new(graph, solve->labels, label);
    int count = cluster.graph->n_nodes, size = 0;
    g_autofree gboolean *side = PT_NEW0(gboolean, count);
    gint64 n_before = solve->branch_nodes;
    PtSplit split = {side};
    PtSplitMethod method = {(PtSplitModel)pt_params_get_int(&solve->params, "formulation"),
                            pt_params_is(&solve->params, "symmetry", "fix-vertex"),
                            pt_params_get_int(&solve->params, "warm-start")};

    if (count < 2 || (cluster.graph->volume == 0 && cluster.mass == 0))
        return TRUE;
    if (!pt_split_cluster(solve, &cluster, method, &split, error))
        return FALSE;
    if (isinf(split.density)) {
        if (split.proven)
            pt_density_report(
                solve, PT_DETAIL_SWEEP, _("Keep"),
                _("Every split of this community of %d would lose, so it stays whole"), count);
        return TRUE;
    }

    PtFork fork = {cluster.nodes[0]};
    for (int i = 0; i < count; i++) {
        solve->labels[cluster.nodes[i]] = count_clusters(splits) + (side[i] != side[0]);
        size += side[i];
        if (side[i] != side[0])
            fork.second = cluster.nodes[i];
    }
    fork.value = solve->objective = pt_modularity_density(solve->graph, solve->labels);
    g_array_append_val(splits, fork);
    narrate_split(solve, count, size, split.proven, solve->branch_nodes - n_before);
    return TRUE;
}

static gboolean
solve_divisive(PtSolve *solve, GError **error)
{
    double scale;
    g_autoptr(PtGraph) graph = pt_graph_normalise(solve->graph, &scale);
    g_autoptr(GArray) splits = g_array_new(FALSE, FALSE, sizeof(PtFork));

    solve->branch_nodes = 0;
    pt_ints_fill(solve->labels, graph->n_nodes, 0);

    double first_objective = pt_modularity_density(solve->graph, solve->labels);
    solve->objective = first_objective;
    pt_density_report(solve, PT_DETAIL_STAGE, _("Start"), _("All nodes start in one community"));
    for (int label = 0; label < count_clusters(splits); label++) {
        if (!try_to_split(solve, graph, label, splits, error))
            return FALSE;
        pt_solve_progress(solve, 0, solve->objective);
    }
    solve->hierarchy = pt_hierarchy_from_splits(solve->labels, graph->n_nodes, first_objective,
                                                (const PtFork *)splits->data, (int)splits->len);
    return TRUE;
}

const PtSolver pt_solver_density_divisive = {
    .id = "density-divisive",
    .name = N_("Density by splitting"),
    .summary = N_("Splits each community in two in the best possible way, for as long as "
                  "modularity density does not fall."),
    .idea = N_("Starting from the whole graph, each community is split in two in the best possible "
               "way, for as long as modularity density rises."),
    .watch = N_("The tree of splits grows. Each split is optimal, but none is undone, so the whole "
                "need not be."),
    .citation = "A. Costa, S. Kushnarev, L. Liberti and Z. Sun, “Divisive heuristic for modularity "
                "density maximization”, Computers & Operations Research, 2016",
    .objective = PT_OBJECTIVE_DENSITY,
    .max_nodes = 400,
    .time_limit = 60,
    .has_hierarchy = TRUE,
    .params =
        (const PtParamSpec *const[]){
            &(const PtParamSpec){"formulation", N_("Formulation"),
                                 N_("All give optimal splits. “quadratic” goes by minimum cuts, "
                                    "and is far faster than the two linear models."),
                                 PT_PARAM_CHOICE,
                                 .choices =
                                     (const char *const[]){"quadratic", "fortet", "dual", NULL}},
            &(const PtParamSpec){"symmetry", N_("Symmetry"),
                                 N_("So as not to try each split twice: only the smaller sizes, or "
                                    "one node fixed to a side, which is slower."),
                                 PT_PARAM_CHOICE,
                                 .choices = (const char *const[]){"half", "fix-vertex", NULL}},
            &pt_param_warm_start,
            NULL,
        },
    .solve = solve_divisive,
};
