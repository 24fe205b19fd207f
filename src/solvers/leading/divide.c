#include "solvers/leading/divide.h"

#include <string.h>

#include "core/arrays.h"
#include "core/scores.h"

const PtParamSpec pt_param_parts = {
    "clusters",
    N_("Clusters"),
    N_("The most communities. Splitting stops sooner if modularity would fall, and auto sets no "
       "other limit."),
    PT_PARAM_INT,
    .initial = 2,
    .minimum = 1,
    .maximum = 1e9,
    .usual_minimum = 2,
    .usual_maximum = 20,
    .allows_auto = TRUE,
};

const PtParamSpec pt_param_vector_start = {
    "start",
    N_("Start"),
    N_("The leading eigenvector usually leads to a better split than random values do."),
    PT_PARAM_CHOICE,
    .choices = (const char *const[]){"eigenvector", "random", NULL},
};

/* A community's nodes stand together in one array, its best split's first side first. */
typedef struct {
    int start, count, n_first;
    double gain;
} Candidate;

typedef struct {
    PtSolve *solve;
    PtSplitFunc split;
    int *nodes, *index_of;
    GArray *candidates; /* of those that gain, best last */
    PtFork *splits;     /* those that were made */
} Division;

static gboolean
examine(Division *division, int start, int count, GError **error)
{
    if (count < 2 || pt_solve_should_stop(division->solve))
        return TRUE;

    g_autofree int *nodes = pt_ints_copy(division->nodes + start, count);
    g_auto(PtPart) part = pt_part_new(division->solve, nodes, count, division->index_of);
    g_autofree double *x = PT_NEW0(double, count);
    if (part.graph->volume > 0 && !division->split(&part, x, error))
        return FALSE;

    PtThreshold threshold = pt_best_threshold(&part, x, NULL);
    Candidate candidate = {start, count, 0, threshold.gain};
    guint place = division->candidates->len;

    for (int side = 0, filled = 0; side < 2; side++) {
        candidate.n_first = filled;
        for (int i = 0; i < count; i++)
            if ((x[i] > threshold.value) == side)
                division->nodes[start + filled++] = nodes[i];
    }
    while (place > 0 &&
           g_array_index(division->candidates, Candidate, place - 1).gain >= candidate.gain)
        place--;
    if (candidate.gain > 0)
        g_array_insert_val(division->candidates, place, candidate);
    return TRUE;
}

static void
apply(Division *division, Candidate candidate, int label)
{
    PtSolve *solve = division->solve;
    PtDetail detail = label < 32 ? PT_DETAIL_PHASE : PT_DETAIL_SWEEP;

    for (int i = candidate.n_first; i < candidate.count; i++)
        solve->labels[division->nodes[candidate.start + i]] = label;
    solve->objective += candidate.gain;
    division->splits[label - 1] =
        (PtFork){division->nodes[candidate.start],
                 division->nodes[candidate.start + candidate.n_first], solve->objective};
    pt_solve_progress(solve, 0, solve->objective);
    if (!pt_solve_wants(solve, detail))
        return;

    PtStep *step = pt_solve_new_step(solve, detail, _("Split"), solve->labels, solve->objective);
    step->divides = TRUE;
    pt_solve_report(solve, step, _("The best threshold splits %'d nodes into %'d and %'d"),
                    candidate.count, candidate.n_first, candidate.count - candidate.n_first);
}

gboolean
pt_divide(PtSolve *solve, PtSplitFunc split, GError **error)
{
    int n_nodes = solve->graph->n_nodes, count = 1;
    int limit = (int)fmin(pt_params_get(&solve->params, "clusters"), n_nodes);
    double resolution = pt_params_get(&solve->params, "resolution");
    g_autofree int *nodes = pt_ints_copy(solve->labels, n_nodes);
    g_autofree int *index_of = pt_ints_new(n_nodes, -1);
    g_autoptr(GArray) candidates = g_array_new(FALSE, FALSE, sizeof(Candidate));
    g_autofree PtFork *splits = PT_NEW(PtFork, limit);
    Division division = {solve, split, nodes, index_of, candidates, splits};

    pt_ints_fill(solve->labels, n_nodes, 0);

    double first_objective = pt_modularity(solve->graph, solve->labels, resolution);
    solve->objective = first_objective;
    if (pt_solve_wants(solve, PT_DETAIL_STAGE))
        pt_solve_report(
            solve,
            pt_solve_new_step(solve, PT_DETAIL_STAGE, _("Start"), solve->labels, solve->objective),
            _("All nodes start in one community"));
    if (limit > 1 && solve->graph->volume > 0 && !examine(&division, 0, n_nodes, error))
        return FALSE;
    while (count < limit && candidates->len > 0) {
        Candidate best = g_array_index(candidates, Candidate, candidates->len - 1);

        g_array_set_size(candidates, candidates->len - 1);
        apply(&division, best, count++);
        if (count < limit &&
            (!examine(&division, best.start, best.n_first, error) ||
             !examine(&division, best.start + best.n_first, best.count - best.n_first, error)))
            return FALSE;
    }
    pt_params_resolve(&solve->params, "clusters", count);
    solve->objective = pt_modularity(solve->graph, solve->labels, resolution);
    solve->hierarchy =
        pt_hierarchy_from_splits(solve->labels, n_nodes, first_objective, splits, count - 1);
    return TRUE;
}

gboolean
pt_best_of_restarts(const PtPart *part, void (*improve)(const PtPart *part, double *x), double *x,
                    GError **error)
{
    int restarts = pt_params_get_int(&part->solve->params, "restarts");
    g_autofree double *trial = PT_NEW0(double, part->graph->n_nodes);
    PtPart current = *part;
    double best = -1;

    for (int restart = 0; restart < restarts && !pt_solve_should_stop(part->solve); restart++) {
        if (!pt_starting_vector(&current, restart, trial, error))
            return FALSE;
        improve(&current, trial);
        current.narrated = FALSE;

        double gain = pt_best_threshold(part, trial, NULL).gain;
        if (gain <= best)
            continue;
        best = gain;
        memcpy(x, trial, sizeof(double) * part->graph->n_nodes);
        if (restart > 0)
            pt_part_show(part, PT_DETAIL_PHASE, _("Restart"), x,
                         _("Start %d found something better"), restart + 1);
    }
    return TRUE;
}
