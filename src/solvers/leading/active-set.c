#include "solvers/leading/active-set.h"

#include <glib/gi18n.h>
#include <string.h>

#include "core/arrays.h"
#include "solvers/leading/variation.h"

/* The paper's section 4.1. */
#define CONTROL_PERIOD 20 /* Z */
#define MEMORY 100        /* M */
#define FIRST_RADIUS 1e20 /* Δ₀ */
#define SHRINKING 0.99    /* β */
#define BACKTRACKING 0.5  /* δ */
#define SUFFICIENT 1e-3   /* γ */
#define LEAST_CURVATURE 1e-10
#define MOST_CURVATURE 1e10

#define MAX_BACKTRACKS 40

typedef struct {
    const PtPart *part;
    PtVariation *variation;
    int count;
    double value; /* f at x */

    int *free, n_free; /* N, with the working set W at its front */
    int n_working, wanted_working;
    double *starts, *slopes;        /* x and the gradient on W, before the step */
    double *last_x, *last_gradient; /* everywhere, one iteration ago */

    double history[MEMORY + 1]; /* of f at the checks */
    int n_checks, since_check, n_steps;
    double *best_x, best_value;
    double radius;
} Descent;

static double
project(const Descent *descent, double value)
{
    return CLAMP(value, descent->variation->lower, descent->variation->upper);
}

/* Equation 8. Puts the worst violator first, and returns its violation. */
static double
estimate_free_set(Descent *descent)
{
    const double *x = descent->variation->x, *gradient = descent->variation->gradient;
    double lower = descent->variation->lower, upper = descent->variation->upper, worst = 0;
    int n_free = 0, worst_place = 0;

    for (int node = 0; node < descent->count; node++) {
        descent->free[n_free] = node;
        n_free += !(((x[node] == lower) & (gradient[node] >= 0)) |
                    ((x[node] == upper) & (gradient[node] <= 0)));
    }
    for (int i = 0; i < n_free; i++) {
        int node = descent->free[i];
        double violation = fabs(x[node] - project(descent, x[node] - gradient[node]));

        worst_place = violation > worst ? i : worst_place;
        worst = MAX(worst, violation);
    }
    descent->n_free = n_free;
    PT_SWAP(int, descent->free[0], descent->free[worst_place]);
    return worst;
}

static void
choose_working_set(Descent *descent)
{
    int most = (int)CLAMP(0.03 * descent->count, 10, 1000);

    descent->n_working = MIN(descent->wanted_working, descent->n_free);
    descent->wanted_working = MIN(2 * descent->wanted_working, most);
    for (int i = 0; i < descent->n_working; i++) {
        int other =
            i == 0 ? 0 : i + pt_random_below(&descent->part->solve->random, descent->n_free - i);

        PT_SWAP(int, descent->free[i], descent->free[other]);
        descent->starts[i] = descent->variation->x[descent->free[i]];
        descent->slopes[i] = descent->variation->gradient[descent->free[i]];
    }
}

/* 1/μ of equation 15. Without positive curvature to go by, it asks for a line search. */
static double
spectral_step(const Descent *descent, gboolean *needs_search)
{
    double ss = 0, sy = 0, yy = 0, xx = 0, gg = 0;

    for (int i = 0; i < descent->n_working; i++) {
        double s = descent->starts[i] - descent->last_x[descent->free[i]],
               y = descent->slopes[i] - descent->last_gradient[descent->free[i]];

        ss += s * s;
        sy += s * y;
        yy += y * y;
        xx += descent->starts[i] * descent->starts[i];
        gg += descent->slopes[i] * descent->slopes[i];
    }
    *needs_search = descent->n_steps < 2 || sy <= 0;
    if (*needs_search)
        return CLAMP(sqrt(xx / gg), 1, 1 / LEAST_CURVATURE);
    return 1 / CLAMP(sy / ss < MOST_CURVATURE ? sy / ss : yy / sy, LEAST_CURVATURE, MOST_CURVATURE);
}

static double
displacement(const Descent *descent, double step)
{
    double sum = 0;

    for (int i = 0; i < descent->n_working; i++)
        sum += pow(project(descent, descent->starts[i] - step * descent->slopes[i]) -
                       descent->starts[i],
                   2);
    return sqrt(sum);
}

/* Returns the change in f that the gradient promises. */
static double
move(Descent *descent, double step)
{
    double promised = 0;

    for (int i = 0; i < descent->n_working; i++) {
        double value = project(descent, descent->starts[i] - step * descent->slopes[i]);

        promised += descent->slopes[i] * (value - descent->starts[i]);
        pt_variation_set(descent->variation, descent->free[i], value);
    }
    descent->value = pt_variation_update(descent->variation);
    return promised;
}

static double
reference_value(const Descent *descent)
{
    double highest = -INFINITY;

    for (int i = 0; i < MIN(descent->n_checks, MEMORY + 1); i++)
        highest = MAX(highest, descent->history[i]);
    return highest;
}

static void
return_to_best(Descent *descent)
{
    for (int node = 0; node < descent->count; node++)
        pt_variation_set(descent->variation, node, descent->best_x[node]);
    descent->value = pt_variation_update(descent->variation);
}

/* Steps 3 to 9. If f is no lower than its reference, the descent starts afresh from its best point.
 */
static gboolean
check_function(Descent *descent)
{
    descent->since_check = 0;
    if (descent->n_checks > 0 && descent->value >= reference_value(descent)) {
        return_to_best(descent);
        descent->wanted_working = 2;
        descent->n_steps = 0;
        return FALSE;
    }
    descent->history[descent->n_checks++ % (MEMORY + 1)] = descent->value;
    if (descent->value < descent->best_value) {
        descent->best_value = descent->value;
        memcpy(descent->best_x, descent->variation->x, sizeof(double) * descent->count);
    }
    return TRUE;
}

/* Steps 10 to 23. */
static void
take_step(Descent *descent)
{
    gboolean needs_search;

    choose_working_set(descent);

    double step = spectral_step(descent, &needs_search);
    gboolean takes_unit_step = !needs_search && displacement(descent, step) <= descent->radius;
    if (!takes_unit_step && descent->since_check > 0 && !check_function(descent))
        return;

    memcpy(descent->last_x, descent->variation->x, sizeof(double) * descent->count);
    memcpy(descent->last_gradient, descent->variation->gradient, sizeof(double) * descent->count);
    descent->radius *= takes_unit_step ? SHRINKING : 1;
    for (int i = 0; i < MAX_BACKTRACKS; i++) {
        double promised = move(descent, step);

        if (takes_unit_step || descent->value <= reference_value(descent) + SUFFICIENT * promised)
            break;
        step *= BACKTRACKING;
    }
    descent->n_steps++;
    descent->since_check++;
}

static void
iterate(Descent *descent)
{
    const PtPart *part = descent->part;
    int max_iterations = pt_params_get_int(&part->solve->params, "iterations");
    double tolerance = pt_params_get(&part->solve->params, "tolerance");

    for (int iteration = 0, next_shown = 0;; iteration++) {
        if (descent->since_check >= CONTROL_PERIOD || descent->n_checks == 0)
            check_function(descent);

        gboolean done = estimate_free_set(descent) <= tolerance || iteration >= max_iterations ||
                        pt_solve_should_stop(part->solve);
        if (done || iteration >= next_shown) {
            next_shown = iteration + 1 + iteration / 5;
            pt_part_show(
                part, done || iteration == 0 ? PT_DETAIL_PHASE : PT_DETAIL_SWEEP, _("Descend"),
                descent->variation->x,
                _("Iteration %'d: %'d of the %'d values are in the active set, held at a bound"),
                iteration, descent->count - descent->n_free, descent->count);
        }
        if (done)
            break;
        take_step(descent);
    }
    if (descent->best_value < descent->value)
        return_to_best(descent);
}

void
pt_active_set_descend(const PtPart *part, double *x)
{
    const PtParams *params = &part->solve->params;
    int count = part->graph->n_nodes;
    double lower = pt_params_get(params, "lower"), upper = pt_params_get(params, "upper");

    for (int node = 0; node < count; node++)
        x[node] = x[node] > 0 ? upper : lower;

    g_autoptr(PtVariation) variation =
        pt_variation_new(part, pt_params_get(params, "p"), lower, upper, x);
    g_autofree int *free_nodes = PT_NEW0(int, count);
    g_autofree double *arrays = PT_NEW0(double, 5 * (gsize)count);
    Descent descent = {
        part,
        variation,
        count,
        pt_variation_update(variation),
        free_nodes,
        .wanted_working = 2,
        .starts = arrays,
        .slopes = arrays + count,
        .last_x = arrays + 2L * count,
        .last_gradient = arrays + 3L * count,
        .best_x = arrays + 4L * count,
        .best_value = INFINITY,
        .radius = FIRST_RADIUS,
    };

    iterate(&descent);
    memcpy(x, variation->x, sizeof(double) * count);
}
