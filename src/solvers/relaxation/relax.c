#include "solvers/relaxation/relax.h"

#include <glib/gi18n.h>

#include "core/arrays.h"
#include "core/numbers.h"

const PtParamSpec pt_param_relaxation_iterations = {
    "iterations",
    N_("Iterations"),
    N_("The most steps towards the relaxation’s optimum. Fewer leave a looser bound."),
    PT_PARAM_INT,
    .initial = 20000,
    .minimum = 1,
    .maximum = 1e9,
    .advanced = TRUE,
};

const PtParamSpec pt_param_relaxation_tolerance = {
    "tolerance",
    N_("Tolerance"),
    N_("The share by which the bound may stay above the relaxation’s optimum. Lower is slower."),
    PT_PARAM_REAL,
    .initial = 3e-6,
    .minimum = 1e-12,
    .maximum = 1,
    .advanced = TRUE,
};

/* Each entry beside the two on the diagonal, so that a finished block is solid whatever its size.
 */
static guint8 *
shade_pairs(const double *matrix, int size)
{
    guint8 *pairs = PT_NEW(guint8, size * size);

    for (int i = 0; i < size; i++)
        for (int k = 0; k < size; k++)
            pairs[i * size + k] =
                (guint8)(255 *
                         CLAMP(matrix[i * size + k] /
                                   sqrt(matrix[i * size + i] * matrix[k * size + k] + DBL_MIN),
                               0, 1));
    return pairs;
}

static void
narrate(PtSolve *solve, const PtRelaxation *relaxation, int iteration)
{
    if (!pt_solve_wants(solve, PT_DETAIL_PHASE))
        return;

    PtStep *step =
        pt_solve_new_step(solve, PT_DETAIL_PHASE, _("Relax"), solve->labels, solve->objective);
    step->pairs = shade_pairs(relaxation->semidefinite, relaxation->size);
    pt_solve_report(solve, step,
                    _("Iteration %'d: no partition is above %s, and rounding the matrix gives %s"),
                    iteration, pt_format_score(solve->upper_bound).text,
                    pt_format_score(solve->objective).text);
}

gboolean
pt_relax(PtSolve *solve, PtRelaxationKind kind, double resolution, PtRoundFunc round,
         GError **error)
{
    g_autoptr(PtRelaxation) relaxation = pt_relaxation_new(solve->graph, kind, resolution);
    int max_iterations = pt_params_get_int(&solve->params, "iterations");
    double tolerance = pt_params_get(&solve->params, "tolerance");
    double least_scale = kind == PT_RELAX_MODULARITY ? 0.1 : relaxation->unit;
    gboolean done = FALSE;
    double earlier_bounds[2] = {INFINITY, INFINITY};

    for (int iteration = 1, next_look = 1; !done && !pt_solve_should_stop(solve); iteration++) {
        if (!pt_relaxation_advance(relaxation, error))
            return FALSE;
        if (iteration < MIN(next_look, max_iterations) || pt_solve_should_stop(solve))
            continue;
        next_look = iteration + 1 + iteration / 6;

        double bound = pt_relaxation_bound(relaxation);
        pt_solve_keep_bound(solve, bound);

        /* The value swings about the optimum and can meet the bound by chance, so the bound must
         * also have come to rest. */
        double slack = tolerance * MAX(fabs(solve->upper_bound), least_scale);
        done = iteration >= max_iterations ||
               solve->upper_bound - solve->objective <= 1e-3 * slack ||
               (fabs(bound - pt_relaxation_value(relaxation)) <= 3 * slack &&
                fabs(earlier_bounds[0] - bound) + fabs(earlier_bounds[1] - bound) <= 2 * slack);
        earlier_bounds[1] = earlier_bounds[0];
        earlier_bounds[0] = bound;

        if (!round(solve, relaxation->semidefinite, error))
            return FALSE;
        narrate(solve, relaxation, iteration);
        pt_solve_progress(
            solve, CLAMP(log(relaxation->residual + DBL_MIN) / log(MIN(10 * tolerance, 0.5)), 0, 1),
            solve->objective);
    }
    return pt_solve_check_bound(solve, error);
}
