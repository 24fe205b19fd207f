#include "solvers/solver.h"

#include <glib/gi18n.h>

#include "core/error.h"

extern const PtSolver pt_solver_leiden_locale, pt_solver_locale, pt_solver_leiden,
    pt_solver_louvain, pt_solver_mmbo, pt_solver_mbo_hu, pt_solver_mbo_boyd, pt_solver_spectral,
    pt_solver_modularity_sdp, pt_solver_density_local, pt_solver_density_divisive,
    pt_solver_density_exact, pt_solver_density_dnn, pt_solver_density_milp, pt_solver_cnm,
    pt_solver_leading_eigenvector, pt_solver_ratiodca, pt_solver_fast_atvo, pt_solver_bisect,
    pt_solver_regions;

static const PtSolver *const solvers[] = {
    &pt_solver_leiden_locale,
    &pt_solver_locale,
    &pt_solver_leiden,
    &pt_solver_louvain,
    &pt_solver_cnm,
    &pt_solver_mmbo,
    &pt_solver_mbo_hu,
    &pt_solver_mbo_boyd,
    &pt_solver_spectral,
    &pt_solver_leading_eigenvector,
    &pt_solver_ratiodca,
    &pt_solver_fast_atvo,
    &pt_solver_bisect,
    &pt_solver_modularity_sdp,
    &pt_solver_density_local,
    &pt_solver_density_divisive,
    &pt_solver_density_exact,
    &pt_solver_density_dnn,
    &pt_solver_density_milp,
    &pt_solver_regions,
    NULL,
};

const PtSolver *const *
pt_solvers(void)
{
    return solvers;
}

const PtSolver *
pt_solver_find(const char *id, GError **error)
{
    g_autoptr(GString) known = g_string_new(NULL);

    for (int i = 0; solvers[i]; i++) {
        if (g_str_equal(solvers[i]->id, id))
            return solvers[i];
        g_string_append_printf(known, "%s%s", i > 0 ? ", " : "", solvers[i]->id);
    }
    pt_fail(error, PT_ERROR_USAGE, _("Unknown solver “%s”. Choose from: %s"), id, known->str);
    return NULL;
}

const PtSolver *
pt_solver_default(void)
{
    return &pt_solver_leiden_locale;
}

const PtSolver *
pt_solver_for_bound(PtObjective objective, int n_nodes)
{
    const PtSolver *chosen = NULL;

    for (int i = 0; solvers[i] && !(chosen && n_nodes <= chosen->max_nodes); i++)
        if (solvers[i]->gives_bound && solvers[i]->objective == objective)
            chosen = solvers[i];
    return chosen;
}

gboolean
pt_solver_accepts(const PtSolver *solver, const PtGraph *graph, GError **error)
{
    if (graph->rank > 0 && !solver->takes_low_rank)
        return pt_fail(error, PT_ERROR_REFUSED,
                       _("%s needs a sparse graph, and the dense model joins every pair of nodes. "
                         "Choose another model, or try %s."),
                       solver->id, pt_solver_mmbo.id);
    if (solver->max_nodes > 0 && graph->n_nodes > solver->max_nodes)
        return pt_fail(error, PT_ERROR_REFUSED,
                       _("%s takes up to %'d nodes, and this input has %'d. Try %s."), solver->id,
                       solver->max_nodes, graph->n_nodes,
                       (solver->objective == PT_OBJECTIVE_DENSITY ? &pt_solver_density_local
                                                                  : pt_solver_default())
                           ->id);
    return TRUE;
}
