/* Generalised RatioDCA (Tudisco, Mercado and Hein) for TV_Q(x)/‖x‖∞. With λ that ratio and s a
 * subgradient of the null model's variation, the next x minimises ½‖x − s‖² + TV_G(x) + λ‖x‖∞. */
#include <string.h>

#include "core/arrays.h"
#include "core/numbers.h"
#include "solvers/leading/divide.h"
#include "solvers/solver.h"

#define INNER_ITERATIONS 60

/* An inexact inner solution may fail to raise λ. It is taken further this many times. */
#define MAX_RETRIES 4

#define LEAST_RISE 1e-4

/* The dual variable of one edge: a flow within its weight. */
typedef struct {
    int from, to;
    double weight, step;
    double flow, ahead;
} Link;

typedef struct {
    const PtPart *part;
    GArray *links;
    double *target; /* s */
    double *x;
    double clip;
} Inner;

/* Each edge has a step of its own, or a hub would slow them all. */
static GArray *
list_links(const PtGraph *graph)
{
    GArray *links = g_array_sized_new(FALSE, FALSE, sizeof(Link), graph->n_edges);

    for (int node = 0; node < graph->n_nodes; node++) {
        for (int arc = graph->offsets[node]; arc < graph->offsets[node + 1]; arc++) {
            int other = graph->neighbours[arc];

            if (other > node)
                g_array_append_vals(links,
                                    &(Link){node, other, pt_graph_weight(graph, arc),
                                            1.0 / (pt_graph_n_neighbours(graph, node) +
                                                   pt_graph_n_neighbours(graph, other))},
                                    1);
        }
    }
    return links;
}

/* For λ ≤ 0 the norm is concave in the objective, and is linearised too. */
static void
linearise(Inner *inner, const double *x, double ratio)
{
    const PtGraph *graph = inner->part->graph;
    g_autofree int *order = pt_order_by(x, graph->n_nodes);
    int last = order[graph->n_nodes - 1], extreme = -x[order[0]] > x[last] ? order[0] : last;
    double below = 0;

    for (int first = 0, end = 0; first < graph->n_nodes; first = end) {
        double tied = 0;

        for (; end < graph->n_nodes && x[order[end]] == x[order[first]]; end++)
            tied += graph->degrees[order[end]];
        for (int i = first; i < end; i++)
            inner->target[order[i]] = inner->part->penalty * graph->degrees[order[i]] *
                                      (2 * below + tied - graph->volume);
        below += tied;
    }
    if (ratio < 0)
        inner->target[extreme] += copysign(ratio, x[extreme]);
}

/* The norm's proximal step clips at the level that cuts off λ in all. Newton's method finds that,
 * from the last one. */
static void
clip(Inner *inner, double ratio)
{
    int count = inner->part->graph->n_nodes;
    double *x = inner->x;

    for (int round = 0, n_last = -1, n_above = 0; n_above != n_last && round < 50; round++) {
        double sum = 0;

        n_last = round > 0 ? n_above : -1;
        n_above = 0;
        for (int node = 0; node < count; node++) {
            n_above += fabs(x[node]) > inner->clip;
            sum += (fabs(x[node]) > inner->clip) * fabs(x[node]);
        }
        inner->clip = n_above > 0 ? MAX((sum - ratio) / n_above, 0) : 0;
    }
    for (int node = 0; node < count; node++)
        x[node] = CLAMP(x[node], -inner->clip, inner->clip);
}

/* FISTA on the flows, which carry over from the last call. */
static void
solve_inner(Inner *inner, double ratio, int n_iterations)
{
    Link *links = (Link *)inner->links->data, *end = links + inner->links->len;
    double *x = inner->x;

    for (Link *link = links; link < end; link++)
        link->ahead = link->flow;
    for (int iteration = 0;; iteration++) {
        double momentum = iteration / (iteration + 3.0);

        memcpy(x, inner->target, sizeof(double) * inner->part->graph->n_nodes);
        for (const Link *link = links; link < end; link++) {
            x[link->from] -= link->ahead;
            x[link->to] += link->ahead;
        }
        if (ratio > 0)
            clip(inner, ratio);
        if (iteration == n_iterations || pt_solve_should_stop(inner->part->solve))
            return;
        for (Link *link = links; link < end; link++) {
            double flow = link->ahead + link->step * (x[link->from] - x[link->to]);

            flow = CLAMP(flow, -link->weight, link->weight);
            link->ahead = flow + momentum * (flow - link->flow);
            link->flow = flow;
        }
    }
}

/* Scales @x to the unit cube, and returns λ. */
static double
normalise(const PtPart *part, double *x)
{
    double norm = 0;

    for (int node = 0; node < part->graph->n_nodes; node++)
        norm = MAX(norm, fabs(x[node]));
    for (int node = 0; norm > 0 && node < part->graph->n_nodes; node++)
        x[node] /= norm;
    return norm > 0 ? pt_total_variation(part, x) : -INFINITY;
}

static void
raise_ratio(const PtPart *part, double *x)
{
    int count = part->graph->n_nodes,
        max_iterations = pt_params_get_int(&part->solve->params, "iterations");
    g_autoptr(GArray) links = list_links(part->graph);
    g_autofree double *target = PT_NEW0(double, count);
    g_autofree double *next = PT_NEW0(double, count);
    Inner inner = {part, links, target, next};
    double ratio = normalise(part, x), volume = part->solve->graph->volume;

    for (int iteration = 1; iteration <= max_iterations && isfinite(ratio); iteration++) {
        double next_ratio = -INFINITY, enough = ratio + LEAST_RISE * fabs(ratio);

        linearise(&inner, x, ratio);
        for (int retry = 0;
             retry <= MAX_RETRIES && next_ratio <= enough && !pt_solve_should_stop(part->solve);
             retry++) {
            solve_inner(&inner, ratio, INNER_ITERATIONS * (retry + 1));
            next_ratio = normalise(part, next);
        }
        if (next_ratio <= enough)
            return;
        ratio = next_ratio;
        memcpy(x, next, sizeof(double) * count);
        pt_part_show(part, PT_DETAIL_PHASE, _("Ascend"), x,
                     _("Iteration %'d: the ratio has risen to that of a split of modularity %s"),
                     iteration, pt_format_score(ratio / volume).text);
    }
}

static gboolean
split(const PtPart *part, double *x, GError **error)
{
    return pt_best_of_restarts(part, raise_ratio, x, error);
}

static gboolean
solve_ratiodca(PtSolve *solve, GError **error)
{
    return pt_divide(solve, split, error);
}

const PtSolver pt_solver_ratiodca = {
    .id = "ratiodca",
    .name = N_("RatioDCA"),
    .summary = N_("Finds a nonlinear eigenvector of modularity, by a series of convex problems, "
                  "and splits at its best threshold."),
    .idea = N_(
        "The best split maximises a ratio of total variation to the largest value. Each step "
        "replaces the hard part of that ratio by a linear one, and solves what remains exactly."),
    .watch = N_("The values flatten into two levels, and the threshold becomes an easy choice."),
    .citation = "F. Tudisco, P. Mercado and M. Hein, “Community detection in networks via "
                "nonlinear modularity eigenvectors”, SIAM Journal on Applied Mathematics, 2018",
    .objective = PT_OBJECTIVE_MODULARITY,
    .has_hierarchy = TRUE,
    .params =
        (const PtParamSpec *const[]){
            &pt_param_parts,
            &pt_param_vector_start,
            &pt_param_resolution,
            &(const PtParamSpec){"iterations", N_("Iterations"),
                                 N_("The most convex problems to solve."), PT_PARAM_INT,
                                 .initial = 200, .minimum = 1, .maximum = 1e6, .advanced = TRUE},
            &(const PtParamSpec){PT_RESTARTS_SPEC, .initial = 1, .advanced = TRUE},
            NULL,
        },
    .solve = solve_ratiodca,
};
