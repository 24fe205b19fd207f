#include "solvers/common-params.h"
#include "solvers/density/search.h"
#include "solvers/solver.h"

static gboolean
solve_local(PtSolve *solve, GError **error)
{
    int n_kicks =
        (int)pt_params_resolve(&solve->params, "kicks", pt_density_usual_kicks(solve->graph));
    int restarts = pt_params_get_int(&solve->params, "restarts");

    pt_density_search(solve, n_kicks, TRUE);
    for (int restart = 2; restart <= restarts && !pt_solve_should_stop(solve); restart++) {
        double before = solve->objective;

        pt_density_search(solve, n_kicks, FALSE);
        if (solve->objective > before)
            pt_density_report(solve, PT_DETAIL_STAGE, _("Restart"),
                              _("Start %d found something better"), restart);
    }
    return TRUE;
}

const PtSolver pt_solver_density_local = {
    .id = "density-local",
    .name = N_("Density by local search"),
    .summary = N_("Moves nodes and groups to raise modularity density, and kicks the result to get "
                  "out of local optima."),
    .idea = N_("Nodes and then whole groups move while modularity density rises. A kick breaks up "
               "or merges a few communities, and is kept if the search then ends higher."),
    .watch = N_("Small dense communities survive, where modularity would merge them."),
    .citation = "For the objective: Z. Li, S. Zhang, R.-S. Wang, X.-S. Zhang and L. Chen, "
                "“Quantitative function for community detection”, Physical Review E, 2008",
    .objective = PT_OBJECTIVE_DENSITY,
    .time_limit = 300,
    .params =
        (const PtParamSpec *const[]){
            &(const PtParamSpec){"kicks", N_("Kicks"),
                                 N_("Small disturbances to try. More is better and slower."),
                                 PT_PARAM_INT, .initial = PT_AUTO, .maximum = 1e9},
            &(const PtParamSpec){PT_RESTARTS_SPEC, .initial = 1, .advanced = TRUE},
            NULL,
        },
    .solve = solve_local,
};
