#include "solvers/solve.h"

#include <glib/gi18n.h>
#include <string.h>

#include "core/arrays.h"
#include "core/error.h"
#include "core/numbers.h"

/* As a share of the objective, or of its unit if that is larger. */
#define ROUNDING_ERROR 1e-10

static const char *const status_ids[] = {"finished", "time-limit", "cancelled"};

PtSolve
pt_solve_new(const PtGraph *graph, const PtParams *params, guint64 seed)
{
    PtSolve solve = {
        .graph = graph,
        .params = *params,
        .random = pt_random_new(seed),
        .graph_key = "",
        .threads = 1,
        .started = pt_now(),
        .deadline = INFINITY,
        .labels = PT_NEW(int, graph->n_nodes),
        .objective = NAN,
        .upper_bound = NAN,
        .unit = 1,
        .refuted_bound = NAN,
        .branch_nodes = -1,
    };

    pt_ints_identity(solve.labels, graph->n_nodes);
    return solve;
}

void
pt_solve_clear(PtSolve *solve)
{
    g_clear_pointer(&solve->labels, g_free);
    g_clear_pointer(&solve->memberships, pt_memberships_unref);
    g_clear_pointer(&solve->spectrum, g_array_unref);
    g_clear_pointer(&solve->hierarchy, pt_hierarchy_unref);
}

gboolean
pt_solve_should_stop(PtSolve *solve)
{
    if (solve->status != PT_STATUS_FINISHED || !isnan(solve->refuted_bound))
        return TRUE;
    if (g_cancellable_is_cancelled(solve->cancellable))
        solve->status = PT_STATUS_CANCELLED;
    else if (isfinite(solve->deadline) && pt_now() >= solve->deadline)
        solve->status = PT_STATUS_TIME_LIMIT;
    return solve->status != PT_STATUS_FINISHED;
}

void
pt_solve_progress(PtSolve *solve, double fraction, double objective)
{
    if (solve->observer.progress)
        solve->observer.progress(fraction, objective, solve->observer.data);
}

static void
compare_bound(PtSolve *solve)
{
    double shortfall = solve->objective - solve->upper_bound;

    if (shortfall > ROUNDING_ERROR * MAX(fabs(solve->objective), solve->unit)) {
        solve->refuted_bound = solve->upper_bound;
        solve->upper_bound = NAN;
    } else if (shortfall > 0) {
        solve->upper_bound = solve->objective;
    }
}

gboolean
pt_solve_keep_best(PtSolve *solve, const int *labels, double objective)
{
    if (objective <= solve->objective + 1e-13 * fabs(solve->objective))
        return FALSE;
    memmove(solve->labels, labels, sizeof(int) * solve->graph->n_nodes);
    solve->objective = objective;
    compare_bound(solve);
    return TRUE;
}

void
pt_solve_keep_bound(PtSolve *solve, double bound)
{
    if (!isfinite(bound) || !isnan(solve->refuted_bound))
        return;
    solve->upper_bound = fmin(bound, solve->upper_bound);
    compare_bound(solve);
}

gboolean
pt_solve_check_bound(const PtSolve *solve, GError **error)
{
    if (isnan(solve->refuted_bound))
        return TRUE;
    return pt_fail(
        error, PT_ERROR_NUMERIC,
        _("The computation broke down: its upper bound of %s is below a partition that scores %s"),
        pt_format_exact(solve->refuted_bound).text, pt_format_exact(solve->objective).text);
}

PtStep *
pt_solve_new_step(const PtSolve *solve, PtDetail detail, const char *phase, const int *labels,
                  double objective)
{
    PtStep *step = pt_step_new(detail, phase, solve->graph->n_nodes);

    memcpy(step->labels, labels, sizeof(int) * step->n_nodes);
    step->objective = objective;
    step->bound = solve->upper_bound;
    return step;
}

void
pt_solve_report(PtSolve *solve, PtStep *step, const char *format, ...)
{
    va_list arguments;

    va_start(arguments, format);
    step->caption = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    step->seconds = pt_now() - solve->started;
    solve->observer.finest = solve->observer.take_step(step, solve->observer.data);
}

const char *
pt_status_id(PtStatus status)
{
    return status_ids[status];
}

PtStatus
pt_status_from_id(const char *id)
{
    for (gsize i = 0; i < G_N_ELEMENTS(status_ids); i++)
        if (g_strcmp0(status_ids[i], id) == 0)
            return (PtStatus)i;
    return PT_STATUS_CANCELLED;
}
