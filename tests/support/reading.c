#include "support/reading.h"

#include "core/numbers.h"

PtDataset *
try_read(const char *name, const void *data, gsize size, PtReadOptions options, GError **error)
{
    g_autoptr(PtSource) source = pt_source_new(name, data, size, error);

    return source ? pt_read_dataset(source, &options, error) : NULL;
}

PtDataset *
read_text(const char *name, const char *text, PtReadOptions options)
{
    g_autoptr(GError) error = NULL;
    PtDataset *dataset = try_read(name, text, strlen(text), options, &error);

    if (error)
        g_error("“%s” was refused: %s", text, error->message);
    return dataset;
}

static void
spell_edge(GString *text, const PtGraph *graph, int from, int to, double weight)
{
    PtIdBuffer buffers[2];

    g_string_append_printf(text, " %s-%s", pt_graph_id(graph, from, &buffers[0]),
                           pt_graph_id(graph, to, &buffers[1]));
    if (weight != 1)
        g_string_append_printf(text, ":%s", pt_format_exact(weight).text);
}

char *
spell_graph(const PtGraph *graph)
{
    GString *text = g_string_new(NULL);
    PtIdBuffer buffer;

    for (int node = 0; node < graph->n_nodes; node++) {
        if (graph->degrees[node] == 0)
            g_string_append_printf(text, " %s", pt_graph_id(graph, node, &buffer));
        if (pt_graph_loop(graph, node) > 0)
            spell_edge(text, graph, node, node, graph->loops[node]);
        for (int arc = graph->offsets[node]; arc < graph->offsets[node + 1]; arc++)
            if (graph->neighbours[arc] > node)
                spell_edge(text, graph, node, graph->neighbours[arc], pt_graph_weight(graph, arc));
    }
    return g_string_free(g_string_erase(text, 0, text->len > 0), FALSE);
}

void
assert_reads(const char *name, const char *text, PtReadOptions options, const char *spelled)
{
    g_autoptr(PtDataset) dataset = read_text(name, text, options);
    g_autofree char *found = spell_graph(dataset->graph);

    if (!g_str_equal(found, spelled))
        g_error("“%s” was read as “%s”, not “%s”", text, found, spelled);
}

void
assert_refused(const char *name, const char *text, PtReadOptions options, const char *cause)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(PtDataset) dataset = try_read(name, text, strlen(text), options, &error);

    if (dataset)
        g_error("“%s” was read as “%s”", text, spell_graph(dataset->graph));
    g_assert_error(error, PT_ERROR, PT_ERROR_INPUT);
    assert_contains(error->message, name);
    assert_contains(error->message, cause);
}

void
assert_notes(const PtDataset *dataset, const char *part)
{
    g_autoptr(GString) notes = g_string_new(NULL);

    for (guint i = 0; i < dataset->notes->len; i++)
        g_string_append_printf(notes, "%s\n", (char *)dataset->notes->pdata[i]);
    assert_contains(notes->str, part);
}
