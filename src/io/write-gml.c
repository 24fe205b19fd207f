#include "io/write.h"

#include "core/numbers.h"

/* GML is ASCII, with entities for everything else. */
static void
append_string(GString *gml, const char *text)
{
    g_string_append_c(gml, '"');
    for (; *text; text = g_utf8_next_char(text)) {
        gunichar character = g_utf8_get_char(text);

        if (character == '"' || character == '&')
            g_string_append(gml, character == '"' ? "&quot;" : "&amp;");
        else if (character < ' ' || character > '~')
            g_string_append_printf(gml, "&#%u;", character);
        else
            g_string_append_c(gml, (char)character);
    }
    g_string_append_c(gml, '"');
}

static void
append_node(GString *gml, const PtDataset *dataset, int node)
{
    PtIdBuffer buffer;

    g_string_append_printf(gml, "  node [ id %d label ", node);
    append_string(gml, pt_graph_id(dataset->graph, node, &buffer));
    for (guint i = 0; i < dataset->attributes->len; i++) {
        const PtAttribute *attribute = dataset->attributes->pdata[i];

        if (attribute->codes[node] >= 0) {
            g_string_append_printf(gml, " %s ", attribute->name);
            append_string(gml, pt_attribute_get(attribute, node));
        }
    }
    g_string_append(gml, " ]\n");
}

static void
append_edge(GString *gml, const PtGraph *graph, int from, int to, double weight)
{
    g_string_append_printf(gml, "  edge [ source %d target %d", from, to);
    if (graph->weights || graph->loops)
        g_string_append_printf(gml, " weight %s", pt_format_exact(weight).text);
    g_string_append(gml, " ]\n");
}

GString *
pt_dataset_to_gml(const PtDataset *dataset)
{
    const PtGraph *graph = dataset->graph;
    GString *gml = g_string_new("graph [\n  directed 0\n");

    for (int node = 0; node < graph->n_nodes; node++)
        append_node(gml, dataset, node);
    for (int node = 0; node < graph->n_nodes; node++) {
        if (pt_graph_loop(graph, node) > 0)
            append_edge(gml, graph, node, node, graph->loops[node]);
        for (int arc = graph->offsets[node]; arc < graph->offsets[node + 1]; arc++)
            if (graph->neighbours[arc] > node)
                append_edge(gml, graph, node, graph->neighbours[arc], pt_graph_weight(graph, arc));
    }
    return g_string_append(gml, "]\n");
}
