#include "core/graph.h"

#include <math.h>

#include "core/arrays.h"

static void
merge_repeats(PtEdges *edges)
{
    int kept = 0;

    for (int first = 0, end; first < edges->count; first = end) {
        double weight = 0;

        end = pt_edges_end_of_repeats(edges, first);
        for (int i = first; i < end; i++)
            weight += pt_edges_weight(edges, i);
        pt_edges_set_weight(edges, kept, weight);
        edges->ends[kept++] = edges->ends[first];
    }
    edges->count = kept;
}

/* Sets the counts and offsets, and allocates the arrays that the edges need. */
static void
measure(PtGraph *graph, const PtEdges *edges)
{
    gboolean weighted = FALSE;

    graph->offsets = PT_NEW0(int, graph->n_nodes);
    for (int i = 0; i < edges->count; i++) {
        PtEdge edge = edges->ends[i];

        if (edge.from == edge.to) {
            graph->n_loops++;
            continue;
        }
        graph->n_edges++;
        graph->offsets[edge.from + 1]++;
        graph->offsets[edge.to + 1]++;
        weighted |= pt_edges_weight(edges, i) != 1.0;
    }
    for (int node = 0; node < graph->n_nodes; node++)
        graph->offsets[node + 1] += graph->offsets[node];

    graph->neighbours = PT_NEW(int, graph->offsets[graph->n_nodes]);
    graph->weights = weighted ? PT_NEW(double, graph->offsets[graph->n_nodes]) : NULL;
    graph->loops = graph->n_loops > 0 ? PT_NEW0(double, graph->n_nodes) : NULL;
    graph->degrees = PT_NEW0(double, graph->n_nodes);
}

PtGraph *
pt_graph_new(int n_nodes, PtEdges *edges)
{
    PtGraph *graph = g_atomic_rc_box_new0(PtGraph);

    graph->n_nodes = n_nodes;
    pt_edges_sort(edges, n_nodes);
    merge_repeats(edges);
    measure(graph, edges);

    /* Sorted edges reach each node in ascending order of their other end. */
    g_autofree int *next_arc = pt_ints_copy(graph->offsets, n_nodes);
    for (int i = 0; i < edges->count; i++) {
        PtEdge edge = edges->ends[i];
        double weight = pt_edges_weight(edges, i);

        graph->degrees[edge.from] += weight;
        graph->degrees[edge.to] += weight;
        if (edge.from == edge.to) {
            g_assert(graph->loops);
            graph->loops[edge.from] = weight;
            continue;
        }
        if (graph->weights)
            graph->weights[next_arc[edge.from]] = graph->weights[next_arc[edge.to]] = weight;
        graph->neighbours[next_arc[edge.from]++] = edge.to;
        graph->neighbours[next_arc[edge.to]++] = edge.from;
    }
    for (int node = 0; node < n_nodes; node++)
        graph->volume += graph->degrees[node];
    return graph;
}

PtGraph *
pt_graph_new_low_rank(int n_nodes, int rank, float *factor, double *degrees)
{
    PtGraph *graph = pt_graph_new(n_nodes, &(PtEdges){0});

    g_free(graph->degrees);
    graph->degrees = degrees;
    graph->rank = rank;
    graph->factor = factor;
    for (int node = 0; node < n_nodes; node++)
        graph->volume += degrees[node];
    return graph;
}

gboolean
pt_graph_is_weighted(const PtGraph *graph)
{
    gboolean weighted = graph->weights != NULL;

    for (int node = 0; graph->loops && node < graph->n_nodes; node++)
        weighted |= graph->loops[node] != 0 && graph->loops[node] != 1;
    return weighted;
}

gsize
pt_graph_n_bytes(const PtGraph *graph)
{
    return (sizeof(int) + 2 * sizeof(double) + sizeof(float) * graph->rank) * graph->n_nodes +
           (sizeof(int) + (graph->weights ? sizeof(double) : 0)) * 2 * graph->n_edges;
}

PtGraph *
pt_graph_ref(PtGraph *graph)
{
    return g_atomic_rc_box_acquire(graph);
}

static void
clear_graph(gpointer data)
{
    PtGraph *graph = data;

    g_free(graph->offsets);
    g_free(graph->neighbours);
    g_free(graph->weights);
    g_free(graph->loops);
    g_free(graph->degrees);
    g_free(graph->factor);
    g_clear_pointer(&graph->ids, pt_strings_unref);
    g_clear_pointer(&graph->names, pt_strings_unref);
}

void
pt_graph_unref(PtGraph *graph)
{
    g_atomic_rc_box_release_full(graph, clear_graph);
}

const char *
pt_graph_id(const PtGraph *graph, int node, PtIdBuffer *buffer)
{
    if (graph->ids)
        return pt_strings_get(graph->ids, node);
    g_snprintf(buffer->text, sizeof buffer->text, "%d", node);
    return buffer->text;
}

const char *
pt_graph_name(const PtGraph *graph, int node, PtIdBuffer *buffer)
{
    return graph->names ? pt_strings_get(graph->names, node) : pt_graph_id(graph, node, buffer);
}

int
pt_graph_components(const PtGraph *graph, const int *labels, int *components)
{
    g_autofree int *stack = PT_NEW(int, graph->n_nodes);
    int n_components = 0;

    pt_ints_fill(components, graph->n_nodes, -1);
    for (int root = 0; root < graph->n_nodes; root++) {
        int depth = 0;

        if (components[root] >= 0)
            continue;
        components[root] = n_components;
        stack[depth++] = root;
        while (depth > 0) {
            int node = stack[--depth];

            for (int arc = graph->offsets[node]; arc < graph->offsets[node + 1]; arc++) {
                int other = graph->neighbours[arc];

                if (components[other] < 0 && (!labels || labels[other] == labels[node])) {
                    components[other] = n_components;
                    stack[depth++] = other;
                }
            }
        }
        n_components++;
    }
    return n_components;
}

/* Adds @node's loop and its edges to higher nodes, with both ends renamed by @renamed. */
static void
add_renamed_edges(PtEdges *edges, const PtGraph *graph, int node, const int *renamed)
{
    if (pt_graph_loop(graph, node) > 0)
        pt_edges_add(edges, renamed[node], renamed[node], graph->loops[node]);
    for (int arc = graph->offsets[node]; arc < graph->offsets[node + 1]; arc++) {
        int other = graph->neighbours[arc];

        if (other > node && renamed[other] >= 0)
            pt_edges_add(edges, renamed[node], renamed[other], pt_graph_weight(graph, arc));
    }
}

PtGraph *
pt_graph_contract(const PtGraph *graph, const int *groups, int n_groups)
{
    g_auto(PtEdges) edges = {0};

    for (int node = 0; node < graph->n_nodes; node++)
        add_renamed_edges(&edges, graph, node, groups);
    return pt_graph_new(n_groups, &edges);
}

PtGraph *
pt_graph_induce(const PtGraph *graph, const int *nodes, int count, const int *index_of)
{
    g_auto(PtEdges) edges = {0};

    for (int i = 0; i < count; i++)
        add_renamed_edges(&edges, graph, nodes[i], index_of);
    return pt_graph_new(count, &edges);
}

PtGraph *
pt_graph_normalise(const PtGraph *graph, double *scale)
{
    g_auto(PtEdges) edges = {0};

    *scale = graph->volume > 0 ? exp2(round(log2(6.0 * graph->n_nodes / graph->volume))) : 1;
    for (int node = 0; node < graph->n_nodes; node++) {
        if (pt_graph_loop(graph, node) > 0)
            pt_edges_add(&edges, node, node, *scale * graph->loops[node]);
        for (int arc = graph->offsets[node]; arc < graph->offsets[node + 1]; arc++)
            if (graph->neighbours[arc] > node)
                pt_edges_add(&edges, node, graph->neighbours[arc],
                             *scale * pt_graph_weight(graph, arc));
    }
    return pt_graph_new(graph->n_nodes, &edges);
}
