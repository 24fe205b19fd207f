#include "engine/runs/bounds.h"

#include <glib/gi18n.h>

/* After strokes or pins, the objective is plain modularity. */
static double
resolution_of(const PtRun *run)
{
    return pt_params_find(&run->resolved, "resolution") >= 0 && !pt_run_is_overruled(run)
               ? pt_params_get(&run->resolved, "resolution")
               : 1;
}

static gboolean
bounds(const PtRun *other, const PtRun *run)
{
    return other->bound_clusters == 0 && pt_run_has_usual_null_model(run) &&
           other->request.solver->objective == run->request.solver->objective &&
           resolution_of(other) == resolution_of(run) &&
           g_str_equal(other->data.checksum, run->data.checksum) &&
           other->request.model == run->request.model &&
           pt_params_equal(&other->resolved_model, &run->resolved_model);
}

double
pt_best_bound(const PtRun *run, const GPtrArray *others)
{
    double bound = NAN;

    for (guint i = 0; i < others->len; i++)
        if (bounds(others->pdata[i], run))
            bound = fmin(bound, ((PtRun *)others->pdata[i])->upper_bound);
    return run->bound_clusters > 0 && !isnan(bound) ? bound : fmin(bound, run->upper_bound);
}

char *
pt_describe_gap(const PtRun *run, double bound)
{
    double gap = pt_gap(run->objective, bound);
    int count = bound == run->upper_bound ? run->bound_clusters : 0;

    /* Rounded up, so that it stays true. */
    double percent = ceil(1000 * gap) / 10;

    if (isnan(gap))
        return NULL;
    if (gap == 0)
        return count > 0 ? g_strdup_printf(ngettext("Proven optimal for %d community",
                                                    "Proven optimal for %d communities", count),
                                           count)
                         : g_strdup(_("Proven optimal"));
    if (isinf(gap))
        return g_strdup_printf(_("At most %.4g below the best possible"), bound - run->objective);
    if (count > 0)
        return g_strdup_printf(
            ngettext("At most %.1f%% below the best possible with %d community",
                     "At most %.1f%% below the best possible with %d communities", count),
            percent, count);
    return g_strdup_printf(_("At most %.1f%% below the best possible"), percent);
}

PtRequest
pt_request_for_bound(const PtRun *run)
{
    gboolean merges = pt_params_find(&run->resolved_model, "parts") >= 0;
    int n_nodes = merges ? MIN(run->data.n_nodes, pt_params_get_int(&run->resolved_model, "parts"))
                         : run->data.n_nodes;
    PtRequest request = pt_request_new(pt_solver_for_bound(run->request.solver->objective, n_nodes),
                                       run->data.kind);

    request.model = run->request.model;
    request.model_params = run->resolved_model;
    request.model_params.unrecorded = 0;
    if (pt_params_find(&request.params, "resolution") >= 0)
        pt_params_set(&request.params, "resolution", resolution_of(run));
    return request;
}
