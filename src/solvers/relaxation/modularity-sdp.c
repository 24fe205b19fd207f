#include "solvers/common-params.h"
#include "solvers/multilevel/moves.h"
#include "solvers/relaxation/relax.h"
#include "solvers/relaxation/rounding.h"
#include "solvers/solver.h"

static gboolean
round_and_polish(PtSolve *solve, const double *matrix, GError **error)
{
    double resolution = pt_params_get(&solve->params, "resolution");
    g_autofree int *order = pt_linkage_order(matrix, solve->graph->n_nodes);
    g_autofree int *labels =
        pt_cut_order(solve->graph, order, (PtCutting){PT_OBJECTIVE_MODULARITY, resolution});
    g_autoptr(PtLevel) level = pt_level_new(solve);

    level->finest = PT_DETAIL_STAGE;
    pt_level_reset(level, labels);
    pt_level_queue_all(level);
    pt_move_from_queue(level);
    pt_solve_keep_best(solve, level->communities,
                       pt_modularity(solve->graph, level->communities, resolution));
    return TRUE;
}

static gboolean
solve_sdp(PtSolve *solve, GError **error)
{
    double resolution = pt_params_get(&solve->params, "resolution");

    if (solve->graph->volume <= 0)
        return TRUE;
    solve->objective = pt_modularity(solve->graph, solve->labels, resolution);
    pt_solve_keep_bound(solve, 1);
    return pt_relax(solve, PT_RELAX_MODULARITY, resolution, round_and_polish, error);
}

const PtSolver pt_solver_modularity_sdp = {
    .id = "modularity-sdp",
    .name = N_("Modularity bound"),
    .summary = N_("Solves a semidefinite relaxation, which proves how high modularity can be, and "
                  "rounds it to a partition."),
    .idea = N_("A matrix that says which nodes are together is relaxed to any non-negative, "
               "positive semidefinite one. No partition can beat the best such matrix."),
    .watch = N_("The bound falls towards the partition. In the matrix view, blocks form."),
    .citation = "P.-W. Wang and J. Z. Kolter, “Community detection using fast low-cardinality "
                "semidefinite programming”, NeurIPS, 2020, equation 12",
    .objective = PT_OBJECTIVE_MODULARITY,
    .max_nodes = PT_MAX_NODES_TO_RELAX,
    .time_limit = 60,
    .gives_bound = TRUE,
    .params = (const PtParamSpec *const[]){&pt_param_resolution, &pt_param_relaxation_iterations,
                                           &pt_param_relaxation_tolerance, NULL},
    .solve = solve_sdp,
};
