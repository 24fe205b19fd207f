#include "io/write.h"

#include "core/numbers.h"

GString *
pt_partition_to_clu(const PtPartition *partition)
{
    GString *text = g_string_new(NULL);

    g_string_printf(text, "*Vertices %d\r\n", partition->n_nodes);
    for (int node = 0; node < partition->n_nodes; node++)
        g_string_append_printf(text, "%d\r\n", partition->labels[node] + 1);
    return text;
}

void
pt_for_each_edge(const PtGraph *graph, PtEdgeFunc func, gpointer data)
{
    gboolean weighted = pt_graph_is_weighted(graph);

    for (int node = 0; node < graph->n_nodes; node++) {
        if (pt_graph_loop(graph, node) > 0)
            func(node, node, weighted ? pt_format_exact(graph->loops[node]).text : NULL, data);
        for (int arc = graph->offsets[node]; arc < graph->offsets[node + 1]; arc++)
            if (graph->neighbours[arc] > node)
                func(node, graph->neighbours[arc],
                     weighted ? pt_format_exact(pt_graph_weight(graph, arc)).text : NULL, data);
    }
}
