/* A multilevel split: Leiden's communities are dealt to two sides, and then single nodes move. */
#include <string.h>

#include "core/arrays.h"
#include "solvers/leading/divide.h"
#include "solvers/multilevel/frame.h"
#include "solvers/solver.h"

#define MAX_SWEEPS 100

/* Gives each node in @order the side, −1 or 1, that suits it best, until none changes. One that has
 * no side yet is 0. Returns xᵀBx. */
static double
settle_sides(const PtPart *part, const PtGraph *graph, const int *order, double *sides)
{
    double imbalance = 0, agreement = 0;
    gboolean moved = TRUE;

    for (int node = 0; node < graph->n_nodes; node++)
        imbalance += sides[node] * graph->degrees[node];
    for (int sweep = 0;
         moved && sweep < MAX_SWEEPS && (sweep == 0 || !pt_solve_should_stop(part->solve));
         sweep++) {
        moved = FALSE;
        agreement = 0;
        for (int i = 0; i < graph->n_nodes; i++) {
            int node = order[i];
            double links = 0, degree = graph->degrees[node];

            imbalance -= sides[node] * degree;
            for (int arc = graph->offsets[node]; arc < graph->offsets[node + 1]; arc++)
                links += pt_graph_weight(graph, arc) * sides[graph->neighbours[arc]];

            double pull = links - part->penalty * degree * imbalance;
            if (sides[node] == 0 || pull * sides[node] < -1e-10 * degree) {
                sides[node] = pull < 0 ? -1 : 1;
                moved = TRUE;
            }
            imbalance += sides[node] * degree;
            agreement += sides[node] * links;
        }
    }
    return agreement - part->penalty * imbalance * imbalance;
}

static int *
find_communities(const PtPart *part)
{
    PtSolve *solve = part->solve;
    PtParams params = pt_params_new(pt_solver_find("leiden", NULL)->params);

    pt_params_set(&params, "resolution", part->penalty * part->graph->volume);

    g_auto(PtSolve) inner = pt_solve_new(part->graph, &params, pt_random_next(&solve->random));
    inner.cancellable = solve->cancellable;
    inner.deadline = solve->deadline;
    inner.threads = solve->threads;
    pt_multilevel_solve(&inner, (PtMultilevelMethod){.refines = TRUE});
    if (pt_part_wants(part, PT_DETAIL_PHASE))
        pt_solve_report(
            solve,
            pt_solve_new_step(solve, PT_DETAIL_PHASE, _("Group"), inner.labels, inner.objective),
            _("Leiden finds small communities, which are to stay whole at first"));
    return g_steal_pointer(&inner.labels);
}

static gboolean
split(const PtPart *part, double *x, GError **error)
{
    int count = part->graph->n_nodes, n_deals = pt_params_get_int(&part->solve->params, "restarts");
    g_autofree int *groups = find_communities(part);

    if (pt_solve_should_stop(part->solve))
        return TRUE;

    int n_groups = pt_ints_renumber(groups, count);
    g_autoptr(PtGraph) coarse = pt_graph_contract(part->graph, groups, n_groups);
    g_autofree int *order = PT_NEW(int, count);
    g_autofree double *sides = PT_NEW0(double, n_groups);
    double best = -INFINITY;

    for (int deal = 0; deal < n_deals && (deal == 0 || !pt_solve_should_stop(part->solve));
         deal++) {
        memset(sides, 0, sizeof(double) * n_groups);
        pt_random_permutation(&part->solve->random, order, n_groups);

        double worth = settle_sides(part, coarse, order, sides);
        if (worth <= best)
            continue;
        best = worth;
        for (int node = 0; node < count; node++)
            x[node] = sides[groups[node]];
        pt_part_show(part, PT_DETAIL_PHASE, _("Deal"), x,
                     _("Deal %d puts the communities on two sides, and is the best so far"),
                     deal + 1);
    }
    pt_random_permutation(&part->solve->random, order, count);
    settle_sides(part, part->graph, order, x);
    pt_part_show(part, PT_DETAIL_PHASE, _("Move"), x,
                 _("Single nodes change sides, while that gains"));
    return TRUE;
}

static gboolean
solve_bisect(PtSolve *solve, GError **error)
{
    return pt_divide(solve, split, error);
}

const PtSolver pt_solver_bisect = {
    .id = "bisect",
    .name = N_("Multilevel split"),
    .summary = N_("Deals Leiden’s communities to two sides in many ways, keeps the best, and then "
                  "moves single nodes."),
    .idea = N_("Leiden’s communities rarely need cutting, so whole communities are put on two "
               "sides in many greedy ways. Single moves then polish the best."),
    .watch = N_("The split appears nearly whole, and only a few nodes at its border move."),
    .objective = PT_OBJECTIVE_MODULARITY,
    .has_hierarchy = TRUE,
    .params =
        (const PtParamSpec *const[]){
            &pt_param_parts, &pt_param_resolution,
            &(const PtParamSpec){PT_RESTARTS_SPEC, .initial = 50, .advanced = TRUE}, NULL},
    .solve = solve_bisect,
};
