#include <string.h>

#include "core/arrays.h"
#include "core/numbers.h"
#include "solvers/leading/active-set.h"
#include "solvers/leading/divide.h"
#include "solvers/leading/ties.h"
#include "solvers/solver.h"

/* Algorithm 3. */
static void
swap_sides(const PtPart *part, const double *x, double *swapped)
{
    int count = part->graph->n_nodes;
    double share = pt_params_get(&part->solve->params, "swap-share"), left[2] = {0, 0};
    g_autofree int *order = PT_NEW(int, count);

    for (int node = 0; node < count; node++)
        left[x[node] > 0] += share;
    pt_random_permutation(&part->solve->random, order, count);
    for (int i = 0; i < count; i++) {
        int node = order[i];
        swapped[node] = (left[x[node] > 0]-- >= 0.5) == (x[node] > 0) ? -1 : 1;
    }
}

static void
descend(const PtPart *part, double *x)
{
    pt_active_set_descend(part, x);
    if (!pt_params_get_int(&part->solve->params, "break-ties") || pt_solve_should_stop(part->solve))
        return;

    int n_moved = pt_break_ties(part, x);
    if (n_moved == 0)
        return;
    pt_part_show(part, PT_DETAIL_PHASE, _("Break ties"), x,
                 ngettext("A threshold among the equal values moves %'d node to the lighter side",
                          "A threshold among the equal values moves %'d nodes to the lighter side",
                          n_moved),
                 n_moved);
    pt_active_set_descend(part, x);
}

/* Algorithm 2, Partition & Swap. */
static void
descend_and_swap(const PtPart *part, double *x)
{
    int n_swaps = pt_params_get_int(&part->solve->params, "swaps");
    g_autofree double *trial = PT_NEW0(double, part->graph->n_nodes);
    PtPart quiet = *part;

    quiet.narrated = FALSE;
    descend(part, x);

    double best = n_swaps > 0 ? pt_best_threshold(part, x, NULL).gain : 0;
    for (int swap = 1; swap <= n_swaps && !pt_solve_should_stop(part->solve); swap++) {
        swap_sides(part, x, trial);
        descend(&quiet, trial);

        double gain = pt_best_threshold(part, trial, NULL).gain;
        if (gain > best)
            memcpy(x, trial, sizeof(double) * part->graph->n_nodes);
        pt_part_show(part, PT_DETAIL_PHASE, _("Swap"), x,
                     gain > best ? _("Swap %d is accepted: its split gains %s, against %s")
                                 : _("Swap %d is rejected: its split gains %s, against %s"),
                     swap, pt_format_score(gain).text, pt_format_score(best).text);
        best = MAX(best, gain);
        pt_solve_progress(part->solve, part->narrated ? (double)swap / n_swaps : 0,
                          part->narrated ? best : part->solve->objective);
    }
}

static gboolean
split(const PtPart *part, double *x, GError **error)
{
    return pt_best_of_restarts(part, descend_and_swap, x, error);
}

static gboolean
solve_fast_atvo(PtSolve *solve, GError **error)
{
    return pt_divide(solve, split, error);
}

const PtSolver pt_solver_fast_atvo = {
    .id = "fast-atvo",
    .name = N_("FAST-ATVO"),
    .summary = N_("Pushes a value for each node to one of two bounds, so as to maximise the total "
                  "variation that equals modularity there."),
    .idea = N_("Over a box, the total variation of modularity is highest at the corner that is the "
               "best split. A gradient method climbs a smooth version, and leaves alone the values "
               "that are already held at a bound."),
    .watch = N_("The active set grows until nearly every value is at a bound. A swap shakes the "
                "split, and is kept only if it leads to a better one."),
    .citation =
        "A. Cristofari, F. Rinaldi and F. Tudisco, “Total variation based community detection "
        "using a nonlinear optimization approach”, SIAM Journal on Applied Mathematics, 2020",
    .objective = PT_OBJECTIVE_MODULARITY,
    .has_hierarchy = TRUE,
    .params =
        (const PtParamSpec *const[]){
            &pt_param_parts,
            &pt_param_vector_start,
            &(const PtParamSpec){"swaps", N_("Swaps"),
                                 N_("Rounds of swapping nodes between the sides and descending "
                                    "again. More is better and slower."),
                                 PT_PARAM_INT, .maximum = 100000, .usual_maximum = 50},
            &(const PtParamSpec){
                "swap-share", N_("Swapped share"),
                N_("Of each side. Nearer a half, less of the last split survives."), PT_PARAM_REAL,
                .initial = 0.75, .maximum = 1, .usual_maximum = 1, .only_if = "swaps!=0"},
            &pt_param_resolution,
            &(const PtParamSpec){
                "p", N_("Power p"),
                N_("Smooths the total variation. Nearer 1 is more exact, and harder to optimise."),
                PT_PARAM_REAL, .initial = 1.4, .minimum = 1.01, .maximum = 3, .usual_minimum = 1.05,
                .usual_maximum = 2, .advanced = TRUE},
            &(const PtParamSpec){"lower", N_("Lower bound"),
                                 N_("Of the box, −a. A wider box takes relatively shorter steps."),
                                 PT_PARAM_REAL, .initial = -1, .minimum = -100, .maximum = -0.01,
                                 .advanced = TRUE},
            &(const PtParamSpec){"upper", N_("Upper bound"),
                                 N_("Of the box, b. A wider box takes relatively shorter steps."),
                                 PT_PARAM_REAL, .initial = 1, .minimum = 0.01, .maximum = 100,
                                 .advanced = TRUE},
            &(const PtParamSpec){
                "tolerance", N_("Tolerance"),
                N_("The descent ends when no value wants to move further. Lower is slower."),
                PT_PARAM_REAL, .initial = 0.1, .minimum = 1e-6, .maximum = 10, .advanced = TRUE},
            &(const PtParamSpec){"break-ties", N_("Break ties"),
                                 N_("Also tries thresholds among the values at a bound, nearest "
                                    "the other side first. It frees a boundary that is stuck."),
                                 PT_PARAM_BOOL, .initial = 1, .maximum = 1, .advanced = TRUE},
            &(const PtParamSpec){"iterations", N_("Iterations"),
                                 N_("The most steps in one descent."), PT_PARAM_INT,
                                 .initial = 20000, .minimum = 1, .maximum = 1e9, .advanced = TRUE},
            &(const PtParamSpec){PT_RESTARTS_SPEC, .initial = 1, .advanced = TRUE},
            NULL,
        },
    .solve = solve_fast_atvo,
};
