#include "solvers/mbo/scheme.h"
#include "solvers/solver.h"

static gboolean
solve_hu(PtSolve *solve, GError **error)
{
    PtOperator op = {
        .form = PT_FORM_HU,
        .normalisation = (PtNormalisation)pt_params_get_int(&solve->params, "operator"),
        .resolution = pt_params_get(&solve->params, "resolution"),
    };

    return pt_mbo_solve(solve, op, error);
}

const PtSolver pt_solver_mbo_hu = {
    .id = "mbo-hu",
    .name = N_("Hu's MBO"),
    .summary = N_("The first MBO scheme for modularity: diffusion, with a force that drives each "
                  "colour away from its mean."),
    .idea = N_("Modularity is written as total variation less a term that rewards balance. "
               "Diffusion lowers the first while a force raises the second, and then nodes take "
               "their strongest colour."),
    .watch = N_(
        "Borders blur and snap back, as in the other MBO schemes. Clusters can vanish on the way."),
    .citation = "H. Hu, T. Laurent, M. A. Porter and A. L. Bertozzi, “A method based on total "
                "variation for network modularity optimization using the MBO scheme”, SIAM Journal "
                "on Applied Mathematics, 2013",
    .objective = PT_OBJECTIVE_MODULARITY,
    .takes_low_rank = TRUE,
    .params =
        (const PtParamSpec *const[]){
            &pt_param_clusters,
            &pt_param_resolution,
            &pt_param_normalisation,
            PT_MBO_PARAMS,
            &pt_param_smooth,
            NULL,
        },
    .solve = solve_hu,
};
