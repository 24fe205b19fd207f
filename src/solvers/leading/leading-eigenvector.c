#include "solvers/leading/divide.h"
#include "solvers/solver.h"

static gboolean
solve_by_eigenvector(PtSolve *solve, GError **error)
{
    return pt_divide(solve, pt_leading_eigenvector, error);
}

const PtSolver pt_solver_leading_eigenvector = {
    .id = "leading-eigenvector",
    .name = N_("Leading eigenvector"),
    .summary = N_(
        "Splits the graph at the best threshold of the modularity matrix’s leading eigenvector."),
    .idea = N_(
        "Allowing each node any value, and not just one of two sides, turns the best split into an "
        "eigenvector of the modularity matrix. The best threshold of that vector is the split."),
    .watch = N_("Pale nodes have values near zero, and could go either way."),
    .citation = "M. E. J. Newman, “Modularity and community structure in networks”, PNAS, 2006",
    .objective = PT_OBJECTIVE_MODULARITY,
    .has_hierarchy = TRUE,
    .params = (const PtParamSpec *const[]){&pt_param_parts, &pt_param_resolution, NULL},
    .solve = solve_by_eigenvector,
};
