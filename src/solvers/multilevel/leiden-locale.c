#include "solvers/multilevel/embedding.h"
#include "solvers/multilevel/frame.h"
#include "solvers/solver.h"

/* `auto` spends about this many edge visits' worth of iterations: a fraction of a second. */
#define AUTO_BUDGET 400000

static const PtParamSpec rounds = {
    .key = "rounds",
    .label = N_("Rounds"),
    .help = N_("Updates for each node before rounding, on each level. More is better and slower."),
    .type = PT_PARAM_INT,
    .initial = 2,
    .minimum = 1,
    .maximum = 10000,
    .advanced = TRUE,
};

static gboolean
solve_leiden_locale(PtSolve *solve, GError **error)
{
    PtParams *params = &solve->params;
    double affordable = AUTO_BUDGET / (1.0 + solve->graph->n_edges + solve->graph->n_nodes);
    double iterations = pt_params_resolve(params, "iterations", CLAMP(floor(affordable), 2, 10));

    pt_params_resolve(params, "restarts", CLAMP(floor(affordable / iterations), 1, 20));
    pt_multilevel_solve(solve, (PtMultilevelMethod){
                                   .refines = TRUE,
                                   .cardinality = pt_params_get_int(params, "cardinality"),
                                   .rounds = pt_params_get_int(params, "rounds"),
                               });
    return TRUE;
}

const PtSolver pt_solver_leiden_locale = {
    .id = "leiden-locale",
    .name = N_("Leiden-Locale"),
    .summary = N_("Leiden, with nodes that may sit in several communities for a while, which "
                  "gets them out of local optima."),
    .idea = N_(
        "Moving one node at a time gets stuck where only several moves together would gain. So "
        "each node may first belong partly to several communities, which lets groups drift across "
        "together. The shares are then rounded, and Leiden’s refining and merging follow."),
    .watch = N_("Nodes turn into pies, and the slices shift from round to round. When they are "
                "rounded, modularity often jumps past where single moves would have stopped."),
    .citation = PT_LOCALE_CITATION,
    .objective = PT_OBJECTIVE_MODULARITY,
    .has_hierarchy = TRUE,
    .params =
        (const PtParamSpec *const[]){
            &pt_param_resolution,
            &pt_param_cardinality,
            &(const PtParamSpec){PT_ITERATIONS_SPEC, .initial = PT_AUTO, .advanced = TRUE},
            &(const PtParamSpec){PT_RESTARTS_SPEC, .initial = PT_AUTO, .advanced = TRUE},
            &rounds,
            NULL,
        },
    .solve = solve_leiden_locale,
};
