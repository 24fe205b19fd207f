#include "solvers/leading/part.h"

#include <glib/gi18n.h>

#include "core/arrays.h"
#include "core/scores.h"
#include "linalg/eigenpairs.h"

#define EIGEN_TOLERANCE 1e-6
#define CURVE_POINTS 200

/* In modularity. */
#define LEAST_GAIN 1e-12

PtPart
pt_part_new(PtSolve *solve, const int *nodes, int count, int *index_of)
{
    const PtGraph *whole = solve->graph;
    PtPart part = {solve, NULL, pt_params_get(&solve->params, "resolution") / whole->volume};

    if (count == whole->n_nodes) {
        part.graph = pt_graph_ref((PtGraph *)whole);
        part.narrated = TRUE;
        return part;
    }
    for (int i = 0; i < count; i++)
        index_of[nodes[i]] = i;
    part.graph = pt_graph_induce(whole, nodes, count, index_of);
    if (!part.graph->loops)
        part.graph->loops = PT_NEW0(double, count);
    for (int i = 0; i < count; i++) {
        double outside = MAX(whole->degrees[nodes[i]] - part.graph->degrees[i], 0);

        index_of[nodes[i]] = -1;
        part.graph->loops[i] += outside / 2;
        part.graph->degrees[i] += outside;
        part.graph->volume += outside;
    }
    return part;
}

void
pt_part_clear(PtPart *part)
{
    g_clear_pointer(&part->graph, pt_graph_unref);
}

/* For each place in @order, vol(S)·vol(S̄)·γ/vol G − cut(S) of the nodes S up to there. */
static double *
sweep(const PtPart *part, const int *order)
{
    const PtGraph *graph = part->graph;
    g_autofree guint8 *passed = PT_NEW0(guint8, graph->n_nodes);
    double *worths = PT_NEW(double, graph->n_nodes), volume = 0, cut = 0;

    for (int i = 0; i < graph->n_nodes; i++) {
        int node = order[i];

        for (int arc = graph->offsets[node]; arc < graph->offsets[node + 1]; arc++)
            cut += (1 - 2 * passed[graph->neighbours[arc]]) * pt_graph_weight(graph, arc);
        passed[node] = TRUE;
        volume += graph->degrees[node];
        worths[i] = part->penalty * volume * (graph->volume - volume) - cut;
    }
    return worths;
}

PtThreshold
pt_best_threshold(const PtPart *part, const double *x, GArray *curve)
{
    int count = part->graph->n_nodes, best_place = count - 1;
    g_autofree int *order = pt_order_by(x, count);
    g_autofree double *worths = sweep(part, order);
    double scale = 2 / part->solve->graph->volume, gain = 0;

    for (int i = 0; i + 1 < count; i++) {
        if (x[order[i]] < x[order[i + 1]] && scale * worths[i] > MAX(gain, LEAST_GAIN)) {
            gain = scale * worths[i];
            best_place = i;
        }
    }

    /* The best first. Within a run of equal values there is no threshold. */
    for (int i = -1, last = -1; curve && i < count; i++) {
        int place = i < 0 ? best_place : i;
        gboolean is_threshold = place + 1 == count || x[order[place]] < x[order[place + 1]];
        gboolean ends_tie = i > 0 && is_threshold && x[order[place - 1]] == x[order[place]];

        if (i <= 0 || i == best_place || i == count - 1 || i - last >= count / CURVE_POINTS ||
            (ends_tie && 20 * CURVE_POINTS > (int)curve->len)) {
            g_array_append_vals(curve,
                                (double[]){(place + 1.0) / count, x[order[place]],
                                           is_threshold ? scale * worths[place] : NAN},
                                3);
            last = i;
        }
    }
    return (PtThreshold){x[order[best_place]], gain};
}

/* It is the Lovász extension of modularity, so one sweep gives it. */
double
pt_total_variation(const PtPart *part, const double *x)
{
    g_autofree int *order = pt_order_by(x, part->graph->n_nodes);
    g_autofree double *worths = sweep(part, order);
    double sum = 0;

    for (int i = 0; i + 1 < part->graph->n_nodes; i++)
        sum += worths[i] * (x[order[i + 1]] - x[order[i]]);
    return sum;
}

typedef struct {
    const PtPart *part;
    double *diagonal;
} Operator;

/* Minus Newman's matrix for a part, whose rows add up to 0. */
static void
apply_negated(const double *in, double *out, int width, gconstpointer data)
{
    const Operator *negated = data;
    const PtGraph *graph = negated->part->graph;

    for (int k = 0; k < width; k++) {
        double pull = 0;

        for (int node = 0; node < graph->n_nodes; node++)
            pull += graph->degrees[node] * in[(gsize)node * width + k];
        pull *= negated->part->penalty;
        for (int node = 0; node < graph->n_nodes; node++) {
            double sum =
                pull * graph->degrees[node] + negated->diagonal[node] * in[(gsize)node * width + k];

            for (int arc = graph->offsets[node]; arc < graph->offsets[node + 1]; arc++)
                sum -= pt_graph_weight(graph, arc) * in[(gsize)graph->neighbours[arc] * width + k];
            out[(gsize)node * width + k] = sum;
        }
    }
}

gboolean
pt_leading_eigenvector(const PtPart *part, double *x, GError **error)
{
    const PtGraph *graph = part->graph;
    PtSolve *solve = part->solve;
    g_autofree double *diagonal = PT_NEW(double, graph->n_nodes);
    PtSymmetric matrix = {graph->n_nodes, 0, apply_negated, &(Operator){part, diagonal}};
    g_auto(PtEigenpairs) pairs = {0};
    GError *failure = NULL;
    double extreme = 0;

    for (int node = 0; node < graph->n_nodes; node++) {
        double links = graph->degrees[node] - 2 * pt_graph_loop(graph, node),
               expected = part->penalty * graph->degrees[node] * graph->volume;

        diagonal[node] = links - expected;
        matrix.norm = MAX(matrix.norm, fabs(diagonal[node]) + links + expected);
        x[node] = 0;
    }
    if (!pt_eigenpairs_lowest(&matrix, 1, EIGEN_TOLERANCE,
                              &(PtEffort){solve->threads, solve->cancellable, solve->deadline},
                              &pairs, &failure)) {
        if (failure)
            g_propagate_error(error, failure);
        return failure == NULL && pt_solve_should_stop(solve);
    }
    for (int node = 0; node < graph->n_nodes; node++)
        extreme = fabs(pairs.vectors[node]) > fabs(extreme) ? pairs.vectors[node] : extreme;
    for (int node = 0; node < graph->n_nodes; node++)
        x[node] = pairs.vectors[node] / extreme;
    pt_part_show(part, PT_DETAIL_PHASE, _("Relax"), x,
                 _("The leading eigenvector of the modularity matrix gives each node a value"));
    return TRUE;
}

gboolean
pt_starting_vector(const PtPart *part, int restart, double *x, GError **error)
{
    if (restart == 0 && pt_params_is(&part->solve->params, "start", "eigenvector"))
        return pt_leading_eigenvector(part, x, error);
    for (int node = 0; node < part->graph->n_nodes; node++)
        x[node] = 2 * pt_random_uniform(&part->solve->random) - 1;
    pt_part_show(part, PT_DETAIL_PHASE, _("Start"), x, _("Each node starts at a random value"));
    return TRUE;
}

gboolean
pt_part_wants(const PtPart *part, PtDetail detail)
{
    return part->narrated && pt_solve_wants(part->solve, detail);
}

void
pt_part_show(const PtPart *part, PtDetail detail, const char *phase, const double *x,
             const char *format, ...)
{
    int count = part->graph->n_nodes;
    double extremes[2] = {DBL_MIN, DBL_MIN};
    va_list arguments;

    if (!pt_part_wants(part, detail))
        return;

    PtStep *step = pt_solve_new_step(part->solve, detail, phase, part->solve->labels, NAN);
    step->certainty = PT_NEW(guint8, count);
    step->curve = g_array_new(FALSE, FALSE, sizeof(double));
    for (int node = 0; node < count; node++) {
        step->labels[node] = x[node] > 0;
        extremes[x[node] > 0] = MAX(extremes[x[node] > 0], fabs(x[node]));
    }
    for (int node = 0; node < count; node++)
        step->certainty[node] = (guint8)(255 * sqrt(fabs(x[node]) / extremes[x[node] > 0]));
    step->objective =
        pt_modularity(part->graph, step->labels, pt_params_get(&part->solve->params, "resolution"));
    pt_best_threshold(part, x, step->curve);

    va_start(arguments, format);
    g_autofree char *caption = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    pt_solve_report(part->solve, step, "%s", caption);
}
