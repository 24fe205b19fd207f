#include "core/edges.h"

#include "core/arrays.h"

void
pt_edges_set_weight(PtEdges *edges, int index, double weight)
{
    if (weight != 1.0 && !edges->weights) {
        edges->weights = g_new(double, edges->capacity);
        for (int i = 0; i < edges->count; i++)
            edges->weights[i] = 1.0;
    }
    if (edges->weights)
        edges->weights[index] = weight;
}

void
pt_edges_add(PtEdges *edges, int from, int to, double weight)
{
    if (edges->count == edges->capacity) {
        edges->capacity += MAX(64, edges->capacity / 2);
        edges->ends = g_renew(PtEdge, edges->ends, edges->capacity);
        if (edges->weights)
            edges->weights = g_renew(double, edges->weights, edges->capacity);
    }
    pt_edges_set_weight(edges, edges->count, weight);
    edges->ends[edges->count++] = (PtEdge){from, to};
}

void
pt_edges_clear(PtEdges *edges)
{
    g_free(edges->ends);
    g_free(edges->weights);
    *edges = (PtEdges){0};
}

static inline int
end_of(PtEdge edge, gboolean lower)
{
    return lower ? MIN(edge.from, edge.to) : MAX(edge.from, edge.to);
}

static inline gint64
pair_key(PtEdge edge)
{
    return (gint64)end_of(edge, TRUE) << 32 | end_of(edge, FALSE);
}

static void
counting_sort(PtEdges *edges, int n_nodes, gboolean by_lower)
{
    g_autofree int *starts = PT_NEW0(int, n_nodes);
    PtEdges sorted = {edges->count, edges->count, PT_NEW(PtEdge, edges->count),
                      edges->weights ? PT_NEW(double, edges->count) : NULL};

    for (int i = 0; i < edges->count; i++)
        starts[end_of(edges->ends[i], by_lower) + 1]++;
    for (int node = 0; node < n_nodes; node++)
        starts[node + 1] += starts[node];
    for (int i = 0; i < edges->count; i++) {
        int place = starts[end_of(edges->ends[i], by_lower)]++;

        sorted.ends[place] = edges->ends[i];
        if (sorted.weights)
            sorted.weights[place] = edges->weights[i];
    }
    pt_edges_clear(edges);
    *edges = sorted;
}

void
pt_edges_sort(PtEdges *edges, int n_nodes)
{
    for (int i = 1; i < edges->count; i++) {
        if (pair_key(edges->ends[i - 1]) > pair_key(edges->ends[i])) {
            counting_sort(edges, n_nodes, FALSE);
            counting_sort(edges, n_nodes, TRUE);
            return;
        }
    }
}

int
pt_edges_end_of_repeats(const PtEdges *edges, int first)
{
    int end = first + 1;

    while (end < edges->count && pair_key(edges->ends[end]) == pair_key(edges->ends[first]))
        end++;
    return end;
}
