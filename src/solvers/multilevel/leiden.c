#include "solvers/multilevel/frame.h"
#include "solvers/solver.h"

static gboolean
solve_leiden(PtSolve *solve, GError **error)
{
    pt_multilevel_solve(solve, (PtMultilevelMethod){.refines = TRUE});
    return TRUE;
}

const PtSolver pt_solver_leiden = {
    .id = "leiden",
    .name = N_("Leiden"),
    .summary = N_("Like Louvain, but merges only connected parts of communities, so that parts "
                  "can still change sides."),
    .idea = N_("Nodes move to the neighbouring community that raises modularity most. Each "
               "community is then refined into connected groups, which become the nodes of a "
               "smaller graph, and it all repeats."),
    .watch = N_("Single moves build small communities quickly. After each refinement whole groups "
                "move as one."),
    .citation = "V. A. Traag, L. Waltman and N. J. van Eck, “From Louvain to Leiden: guaranteeing "
                "well-connected communities”, Scientific Reports, 2019",
    .objective = PT_OBJECTIVE_MODULARITY,
    .has_hierarchy = TRUE,
    .params =
        (const PtParamSpec *const[]){
            &pt_param_resolution,
            &(const PtParamSpec){PT_ITERATIONS_SPEC, .initial = 2},
            &(const PtParamSpec){PT_RESTARTS_SPEC, .initial = 1, .advanced = TRUE},
            NULL,
        },
    .solve = solve_leiden,
};
