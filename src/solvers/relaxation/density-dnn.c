/* Y. Izunaga, T. Matsui and Y. Yamamoto, “A doubly nonnegative relaxation for modularity density
 * maximization”, with ADMM in place of an interior-point method. */
#include <glib/gi18n.h>

#include "solvers/density/search.h"
#include "solvers/relaxation/relax.h"
#include "solvers/relaxation/rounding.h"
#include "solvers/solver.h"

/* The paper's Algorithm DP. Only the last matrix counts, even if an earlier one rounded better. */
static gboolean
round_by_spectrum(PtSolve *solve, const double *matrix, GError **error)
{
    g_autofree int *order = pt_spectral_order(matrix, solve->graph->n_nodes, error);
    g_autofree int *labels =
        order ? pt_cut_order(solve->graph, order, (PtCutting){PT_OBJECTIVE_DENSITY}) : NULL;

    if (!labels)
        return FALSE;
    solve->objective = NAN;
    return pt_density_offer(solve, labels);
}

static gboolean
round_by_linkage(PtSolve *solve, const double *matrix, GError **error)
{
    g_autofree int *order = pt_linkage_order(matrix, solve->graph->n_nodes);
    g_autofree int *labels = pt_cut_order(solve->graph, order, (PtCutting){PT_OBJECTIVE_DENSITY});

    pt_density_descend(solve, labels, FALSE);
    pt_density_offer(solve, labels);
    return TRUE;
}

static gboolean
solve_dnn(PtSolve *solve, GError **error)
{
    pt_density_offer(solve, solve->labels);
    pt_density_start_bound(solve);
    if (solve->graph->n_edges == 0)
        return pt_solve_check_bound(solve, error);
    return pt_relax(solve,
                    pt_params_get_int(&solve->params, "strengthen") ? PT_RELAX_DENSITY_STRENGTHENED
                                                                    : PT_RELAX_DENSITY,
                    1,
                    pt_params_is(&solve->params, "rounding", "spectral") ? round_by_spectrum
                                                                         : round_by_linkage,
                    error);
}

const PtSolver pt_solver_density_dnn = {
    .id = "density-dnn",
    .name = N_("Density bound"),
    .summary = N_("Solves a doubly nonnegative relaxation, which proves how high modularity "
                  "density can be, and rounds it to a partition."),
    .idea =
        N_("Modularity density is linear in a matrix that has a block for each community. Relaxing "
           "that matrix gives an upper bound, and ordering its rows gives a partition."),
    .watch = N_("In the matrix view, blocks form. The sharper they are, the nearer the bound is to "
                "the partition."),
    .citation = "Y. Izunaga, T. Matsui and Y. Yamamoto, “A doubly nonnegative relaxation for "
                "modularity density maximization”, Discrete Applied Mathematics, 2020",
    .objective = PT_OBJECTIVE_DENSITY,
    .max_nodes = PT_MAX_NODES_TO_RELAX,
    .time_limit = 60,
    .gives_bound = TRUE,
    .params =
        (const PtParamSpec *const[]){
            &(const PtParamSpec){
                "strengthen", N_("Strengthen"),
                N_("Adds inequalities that give a tighter bound, and take longer."), PT_PARAM_BOOL,
                .initial = TRUE},
            &(const PtParamSpec){"rounding", N_("Rounding"),
                                 N_("How nodes are put in a row before it is cut. “spectral” is "
                                    "the paper’s way, and does worse."),
                                 PT_PARAM_CHOICE,
                                 .choices = (const char *const[]){"linkage", "spectral", NULL}},
            &pt_param_relaxation_iterations,
            &pt_param_relaxation_tolerance,
            NULL,
        },
    .solve = solve_dnn,
};
