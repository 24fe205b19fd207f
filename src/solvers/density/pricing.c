#include "solvers/density/pricing.h"

#include <string.h>

#include "core/arrays.h"

/* For each node of a community, on weights that have been normalised. */
#define LEAST_PROFIT 2e-9

/* A local search walks on for this many flips after its last gain. */
#define PATIENCE 12

PtPricing *
pt_pricing_new(const PtGraph *graph, PtSolve *solve)
{
    PtPricing pricing = {
        graph, pt_cut_search_new(graph, solve), PT_NEW0(double, graph->n_nodes),
        g_array_new(FALSE, FALSE, sizeof(PtColumn)),
        g_hash_table_new_full(g_bytes_hash, g_bytes_equal, (GDestroyNotify)g_bytes_unref, NULL)};

    return g_memdup2(&pricing, sizeof pricing);
}

void
pt_pricing_free(PtPricing *pricing)
{
    pt_cut_search_free(pricing->search);
    g_free(pricing->prices);
    g_array_unref(pricing->found);
    g_hash_table_unref(pricing->seen);
    g_free(pricing);
}

void
pt_pricing_forget(PtPricing *pricing)
{
    g_array_set_size(pricing->found, 0);
    g_hash_table_remove_all(pricing->seen);
}

void
pt_pricing_add(PtPricing *pricing, const gboolean *members)
{
    const PtGraph *graph = pricing->graph;
    PtColumn column = {{0}};
    int size = 0;

    for (int node = 0; node < graph->n_nodes; node++) {
        if (!members[node])
            continue;
        size++;
        column.members[node / 64] |= (guint64)1 << (node % 64);
        column.worth += graph->degrees[node];
        for (int arc = graph->offsets[node]; arc < graph->offsets[node + 1]; arc++)
            column.worth -= members[graph->neighbours[arc]] ? 0 : 2 * pt_graph_weight(graph, arc);
    }
    column.worth /= MAX(size, 1);
    if (size > 0 &&
        g_hash_table_add(pricing->seen, g_bytes_new(column.members, sizeof column.members)))
        g_array_append_val(pricing->found, column);
}

typedef struct {
    const PtPricing *pricing;
    gboolean members[PT_MAX_NODES_TO_PRICE];
    double joining[PT_MAX_NODES_TO_PRICE]; /* the mass that each node brings, or has brought */
    double mass, price;
    int size;
} Walk;

static void
flip(Walk *walk, int node)
{
    const PtGraph *graph = walk->pricing->graph;
    int sign = walk->members[node] ? -1 : 1;

    walk->members[node] = sign > 0;
    walk->mass += sign * walk->joining[node];
    walk->price += sign * walk->pricing->prices[node];
    walk->size += sign;
    for (int arc = graph->offsets[node]; arc < graph->offsets[node + 1]; arc++)
        walk->joining[graph->neighbours[arc]] += 4 * sign * pt_graph_weight(graph, arc);
}

/* Takes the best flip even at a loss, but does not take back a recent one. */
static void
walk_from(PtPricing *pricing, const PtColumn *start)
{
    const PtGraph *graph = pricing->graph;
    Walk walk = {pricing};
    gboolean best_members[PT_MAX_NODES_TO_PRICE];
    int frozen_until[PT_MAX_NODES_TO_PRICE] = {0};
    double best = -INFINITY;

    for (int node = 0; node < graph->n_nodes; node++)
        walk.joining[node] = 4 * pt_graph_loop(graph, node) - graph->degrees[node];
    for (int node = 0; node < graph->n_nodes; node++)
        if (pt_column_has(start, node))
            flip(&walk, node);
    for (int step = 0, last_gain = 0; step - last_gain < PATIENCE; step++) {
        double next_profit = -INFINITY;
        int next = -1;

        for (int node = 0; node < graph->n_nodes; node++) {
            int sign = walk.members[node] ? -1 : 1;
            double profit = (walk.mass + sign * walk.joining[node]) / MAX(walk.size + sign, 1) -
                            walk.price - sign * pricing->prices[node];

            if (profit > next_profit && step >= frozen_until[node] && walk.size + sign > 0) {
                next_profit = profit;
                next = node;
            }
        }
        if (next < 0)
            break;
        flip(&walk, next);
        frozen_until[next] = step + 7;
        if (next_profit > best + LEAST_PROFIT) {
            best = next_profit;
            last_gain = step;
            memcpy(best_members, walk.members, sizeof best_members);
        }
    }
    if (best > 1e-6)
        pt_pricing_add(pricing, best_members);
}

void
pt_price_greedily(PtPricing *pricing, const PtColumn *start)
{
    if (start)
        walk_from(pricing, start);
    for (int node = 0; !start && node < pricing->graph->n_nodes; node++) {
        PtColumn alone = {{0}};

        alone.members[node / 64] = (guint64)1 << (node % 64);
        walk_from(pricing, &alone);
    }
}

typedef struct {
    PtPricing *pricing;
    PtCutQuery query;
    guint limit;
} Hunt;

static void
take_set(const gboolean *members, double value, gpointer data)
{
    Hunt *hunt = data;

    pt_pricing_add(hunt->pricing, members);
    hunt->query.abandoned = hunt->pricing->found->len > hunt->limit;
}

/* For p nodes, p·profit/2 = Σ(dᵢ − p·πᵢ)/2 − cut. Leaves @profit at the highest that was found. */
static gboolean
search_size(PtPricing *pricing, int size, double *profit, gboolean lists_all, guint limit)
{
    double prizes[PT_MAX_NODES_TO_PRICE];
    Hunt hunt = {
        pricing, {prizes, size, -1, size * *profit / 2, take_set, &hunt, lists_all}, limit};

    for (int node = 0; node < pricing->graph->n_nodes; node++)
        prizes[node] = (pricing->graph->degrees[node] - size * pricing->prices[node]) / 2;

    gboolean completed = pt_cut_search_run(pricing->search, &hunt.query) && !hunt.query.abandoned;
    *profit = 2 * hunt.query.floor / size;
    return completed;
}

double
pt_price_exactly(PtPricing *pricing, guint enough)
{
    int n_nodes = pricing->graph->n_nodes;
    double most = 0;

    for (int i = 0; i < n_nodes; i++) {
        int size = pricing->next_size + 1;
        double profit = LEAST_PROFIT * size;

        pricing->next_size = size % n_nodes;
        if (!search_size(pricing, size, &profit, FALSE, enough))
            return INFINITY;
        most = MAX(most, profit / size);
    }
    return most;
}

gboolean
pt_price_all(PtPricing *pricing, double shortfall, guint limit)
{
    for (int size = 1; size <= pricing->graph->n_nodes; size++)
        if (!search_size(pricing, size, &(double){-shortfall}, TRUE, limit))
            return FALSE;
    return TRUE;
}
