#include "solvers/mbo/scheme.h"
#include "solvers/solver.h"

static gboolean
solve_boyd(PtSolve *solve, GError **error)
{
    PtOperator op = {
        .form = PT_FORM_BOYD,
        .normalisation = (PtNormalisation)pt_params_get_int(&solve->params, "operator"),
        .resolution = pt_params_get(&solve->params, "resolution"),
    };

    return pt_mbo_solve(solve, op, error);
}

const PtSolver pt_solver_mbo_boyd = {
    .id = "mbo-boyd",
    .name = N_("Boyd's MBO"),
    .summary = N_("An MBO scheme from a convex form of modularity: diffusion, with a penalty on "
                  "large clusters."),
    .idea = N_("Modularity is written as a balanced cut, which is convex but for the demand that "
               "each node has one colour. Diffusion solves the convex part, and a threshold "
               "restores that demand."),
    .watch = N_(
        "Borders blur and snap back, as in the other MBO schemes. Compare its rounds with theirs."),
    .citation = "Z. M. Boyd, E. Bae, X.-C. Tai and A. L. Bertozzi, “Simplified energy landscape "
                "for modularity using total variation”, SIAM Journal on Applied Mathematics, 2018",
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
    .solve = solve_boyd,
};
