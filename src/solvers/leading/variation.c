#include "solvers/leading/variation.h"

#include "core/arrays.h"
#include "linalg/power-sums.h"

static inline double
slope(const PtVariation *variation, double difference)
{
    double distance = fabs(difference);

    if (distance == 0)
        return 0;
    return copysign(distance == variation->upper - variation->lower
                        ? variation->slope_across
                        : pow(distance, variation->power - 1),
                    difference);
}

PtVariation *
pt_variation_new(const PtPart *part, double power, double lower, double upper, const double *x)
{
    const PtGraph *graph = part->graph, *whole = part->solve->graph;
    int count = graph->n_nodes;
    PtVariation variation = {
        part,
        power,
        lower,
        upper,
        whole->volume / (2.0 * (whole->n_edges + whole->n_loops)),
        g_memdup2(x, sizeof(double) * count),
        PT_NEW0(double, count),
        PT_NEW0(double, count),
        PT_NEW0(double, count),
        .interior = PT_NEW(int, count),
        .slope_across = pow(upper - lower, power - 1),
    };

    for (int node = 0; node < count; node++)
        for (int arc = graph->offsets[node]; arc < graph->offsets[node + 1]; arc++)
            variation.edge_pulls[node] += pt_graph_weight(graph, arc) *
                                          slope(&variation, x[node] - x[graph->neighbours[arc]]);
    return g_memdup2(&variation, sizeof variation);
}

void
pt_variation_free(PtVariation *variation)
{
    g_free(variation->x);
    g_free(variation->gradient);
    g_free(variation->edge_pulls);
    g_free(variation->null_pulls);
    g_free(variation->interior);
    g_free(variation);
}

void
pt_variation_set(PtVariation *variation, int node, double value)
{
    const PtGraph *graph = variation->part->graph;
    double before = variation->x[node], own = 0;

    if (value == before)
        return;
    variation->x[node] = value;
    for (int arc = graph->offsets[node]; arc < graph->offsets[node + 1]; arc++) {
        int other = graph->neighbours[arc];
        double pull = pt_graph_weight(graph, arc) * slope(variation, value - variation->x[other]);

        variation->edge_pulls[other] -=
            pull - pt_graph_weight(graph, arc) * slope(variation, before - variation->x[other]);
        own += pull;
    }
    variation->edge_pulls[node] = own;
}

/* Interior variables of equal value, which symmetry makes common, are grouped too. Fills in their
 * null pulls, and those at the two bounds. */
static void
pull_by_null_model(PtVariation *variation, double *at_bounds)
{
    const double *degrees = variation->part->graph->degrees,
                 ends[] = {variation->lower, variation->upper};
    int count = variation->n_interior, n_groups = 0;
    g_autofree double *values = PT_NEW0(double, count + 2);
    g_autofree double *volumes = PT_NEW0(double, count + 2);
    g_autofree double *pulls = PT_NEW0(double, count + 2);
    g_autofree int *groups = PT_NEW0(int, count);

    for (int i = 0; i < count; i++)
        values[i] = variation->x[variation->interior[i]];

    g_autofree int *order = pt_order_by(values, count);
    values[0] = ends[0];
    volumes[n_groups++] = variation->bound_volumes[0];
    for (int i = 0; i < count; i++) {
        int node = variation->interior[order[i]];

        if (variation->x[node] > values[n_groups - 1])
            values[n_groups++] = variation->x[node];
        groups[order[i]] = n_groups - 1;
        volumes[n_groups - 1] += degrees[node];
    }
    values[n_groups] = ends[1];
    volumes[n_groups++] = variation->bound_volumes[1];
    pt_power_sums(values, volumes, n_groups, variation->power - 1, pulls);
    for (int i = 0; i < count; i++)
        variation->null_pulls[variation->interior[i]] = pulls[groups[i]];
    at_bounds[0] = pulls[0];
    at_bounds[1] = pulls[n_groups - 1];
}

double
pt_variation_update(PtVariation *variation)
{
    const PtGraph *graph = variation->part->graph;
    const double *x = variation->x, *degrees = graph->degrees;
    double lower = variation->lower, upper = variation->upper, at_bounds[2], sum = 0,
           volumes[2] = {0, 0};
    double scale = variation->power / variation->unit, penalty = variation->part->penalty;
    int n_interior = 0;

    for (int node = 0; node < graph->n_nodes; node++) {
        volumes[0] += degrees[node] * (x[node] == lower);
        volumes[1] += degrees[node] * (x[node] == upper);
        variation->interior[n_interior] = node;
        n_interior += (x[node] > lower) & (x[node] < upper);
    }
    variation->n_interior = n_interior;
    variation->bound_volumes[0] = volumes[0];
    variation->bound_volumes[1] = volumes[1];
    pull_by_null_model(variation, at_bounds);
    for (int node = 0; node < graph->n_nodes; node++)
        variation->gradient[node] = scale * (variation->edge_pulls[node] -
                                             penalty * degrees[node] * at_bounds[x[node] == upper]);
    for (int i = 0; i < n_interior; i++) {
        int node = variation->interior[i];
        variation->gradient[node] = scale * (variation->edge_pulls[node] -
                                             penalty * degrees[node] * variation->null_pulls[node]);
    }
    for (int node = 0; node < graph->n_nodes; node++)
        sum += variation->gradient[node] * x[node];
    return sum / variation->power;
}
