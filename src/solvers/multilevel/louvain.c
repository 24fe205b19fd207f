#include "solvers/multilevel/frame.h"
#include "solvers/solver.h"

static gboolean
solve_louvain(PtSolve *solve, GError **error)
{
    pt_multilevel_solve(solve, (PtMultilevelMethod){.refines = FALSE});
    return TRUE;
}

const PtSolver pt_solver_louvain = {
    .id = "louvain",
    .name = N_("Louvain"),
    .summary = N_("Moves nodes one by one to their best community, merges each community into "
                  "one node, and repeats."),
    .idea = N_("Nodes move to the neighbouring community that raises modularity most. Each "
               "community then becomes one node of a smaller graph, and it all repeats."),
    .watch = N_("Once nodes have merged they move only together, so an early mistake lasts."),
    .citation = "V. D. Blondel, J.-L. Guillaume, R. Lambiotte and E. Lefebvre, “Fast unfolding of "
                "communities in large networks”, Journal of Statistical Mechanics, 2008",
    .objective = PT_OBJECTIVE_MODULARITY,
    .has_hierarchy = TRUE,
    .params =
        (const PtParamSpec *const[]){
            &pt_param_resolution,
            &(const PtParamSpec){PT_ITERATIONS_SPEC, .initial = 1, .advanced = TRUE},
            &(const PtParamSpec){PT_RESTARTS_SPEC, .initial = 1, .advanced = TRUE},
            NULL,
        },
    .solve = solve_louvain,
};
