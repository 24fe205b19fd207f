#include "solvers/leading/ties.h"

#include "core/arrays.h"
#include "core/heap.h"

typedef struct {
    const PtGraph *graph;
    double *ranks; /* 0 for the lighter side, then rising; infinite for a node not reached */
    double *links; /* from each node to those reached */
    GArray *heap;
} Growth;

/* The share of its weight that leads across is what the gradient ranks a node by. */
static void
offer_neighbours(Growth *growth, int node)
{
    const PtGraph *graph = growth->graph;

    for (int arc = graph->offsets[node]; arc < graph->offsets[node + 1]; arc++) {
        int other = graph->neighbours[arc];

        if (!isinf(growth->ranks[other]))
            continue;
        growth->links[other] += pt_graph_weight(graph, arc);
        pt_heap_push(growth->heap,
                     (PtHeapEntry){growth->links[other] / graph->degrees[other], other});
    }
}

int
pt_break_ties(const PtPart *part, double *x)
{
    const PtGraph *graph = part->graph;
    PtThreshold before = pt_best_threshold(part, x, NULL);
    g_autofree double *ranks = PT_NEW0(double, graph->n_nodes);
    g_autofree double *links = PT_NEW0(double, graph->n_nodes);
    g_autoptr(GArray) heap = pt_heap_new();
    Growth growth = {graph, ranks, links, heap};
    double volumes[2] = {0, 0};

    for (int node = 0; node < graph->n_nodes; node++)
        volumes[x[node] > before.value] += graph->degrees[node];

    gboolean lighter = volumes[1] < volumes[0];
    for (int node = 0; node < graph->n_nodes; node++)
        ranks[node] = (x[node] > before.value) == lighter ? 0 : INFINITY;
    for (int node = 0; node < graph->n_nodes; node++)
        if (ranks[node] == 0)
            offer_neighbours(&growth, node);
    for (int rank = 1; heap->len > 0 && volumes[lighter] < graph->volume / 2;) {
        int node = pt_heap_pop(heap).item;

        if (!isinf(ranks[node]))
            continue;
        ranks[node] = rank++;
        volumes[lighter] += graph->degrees[node];
        offer_neighbours(&growth, node);
    }

    PtThreshold after = pt_best_threshold(part, ranks, NULL);
    if (after.gain <= before.gain || after.value == 0)
        return 0;
    for (int node = 0; node < graph->n_nodes; node++)
        x[node] = (ranks[node] <= after.value) == lighter ? 1 : -1;
    return (int)after.value;
}
