#include "io/write.h"

#include <string.h>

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

typedef struct {
    GString *gml;
    const PtAnnotated *annotated;
    GPtrArray *keys;   /* for each attribute, or NULL */
    gboolean numbered; /* the ids are whole numbers, as GML's must be */
} Writer;

static gboolean
ids_are_numbers(const PtGraph *graph)
{
    for (int node = 0; graph->ids && node < graph->n_nodes; node++) {
        const char *id = pt_strings_get(graph->ids, node);

        if (!g_ascii_string_to_unsigned(id, 10, 0, G_MAXINT, NULL, NULL) || (id[0] == '0' && id[1]))
            return FALSE;
    }
    return TRUE;
}

/* A key is letters and digits. Ids that are not numbers go under `name`, which igraph takes for
 * them. */
static GPtrArray *
choose_keys(const PtAnnotated *annotated, gboolean numbered)
{
    const char *const reserved[] = {"id",
                                    "label",
                                    "graphics",
                                    annotated->partition ? "community" : "id",
                                    numbered ? NULL : "name",
                                    NULL};
    GPtrArray *keys = g_ptr_array_new_with_free_func(g_free);

    for (guint i = 0; i < annotated->dataset->attributes->len; i++) {
        const char *name = pt_written_name(annotated, annotated->dataset->attributes->pdata[i]);
        GString *key = g_string_new(name && g_ascii_isalpha(*name) ? "" : "a");

        for (const char *character = name; character && *character; character++)
            if (g_ascii_isalnum(*character) || *character == '_')
                g_string_append_c(key, *character);
        for (int k = -1; k < (int)i; k++) {
            if (k < 0 ? g_strv_contains(reserved, key->str)
                      : g_strcmp0(keys->pdata[k], key->str) == 0) {
                g_string_append_printf(key, "%u", i + 1);
                k = -1;
            }
        }
        g_ptr_array_add(keys, g_string_free(key, name == NULL));
    }
    return keys;
}

static void
append_id(const Writer *writer, const char *key, int node)
{
    PtIdBuffer buffer;

    if (writer->numbered)
        g_string_append_printf(writer->gml, " %s %s", key,
                               pt_graph_id(writer->annotated->dataset->graph, node, &buffer));
    else
        g_string_append_printf(writer->gml, " %s %d", key, node);
}

static void
append_pair(GString *gml, const char *key, const char *text)
{
    g_string_append_printf(gml, " %s ", key);
    append_string(gml, text);
}

static void
append_node(const Writer *writer, int node)
{
    const PtAnnotated *annotated = writer->annotated;
    const PtDataset *dataset = annotated->dataset;
    GString *gml = g_string_append(writer->gml, "  node [");
    char x[G_ASCII_DTOSTR_BUF_SIZE], y[G_ASCII_DTOSTR_BUF_SIZE];
    PtIdBuffer buffer;

    append_id(writer, "id", node);
    append_pair(gml, "label", pt_graph_name(dataset->graph, node, &buffer));
    if (!writer->numbered)
        append_pair(gml, "name", pt_graph_id(dataset->graph, node, &buffer));
    for (guint i = 0; i < dataset->attributes->len; i++)
        if (writer->keys->pdata[i] && pt_attribute_get(dataset->attributes->pdata[i], node))
            append_pair(gml, writer->keys->pdata[i],
                        pt_attribute_get(dataset->attributes->pdata[i], node));
    if (annotated->partition)
        g_string_append_printf(gml, " community %d", annotated->partition->labels[node]);
    if (annotated->points && annotated->colours)
        g_string_append_printf(
            gml, " graphics [ x %s y %s type \"ellipse\" fill \"#%06X\" ]",
            g_ascii_formatd(x, sizeof x, "%.2f", PT_DRAWING_SCALE * annotated->points[node][0]),
            g_ascii_formatd(y, sizeof y, "%.2f", PT_DRAWING_SCALE * annotated->points[node][1]),
            annotated->colours[node]);
    g_string_append(gml, " ]\n");
}

/* NetworkX takes an exponent only after a decimal point. */
static void
append_edge(int from, int to, const char *weight, gpointer data)
{
    const Writer *writer = data;
    int mantissa = weight ? (int)strcspn(weight, "e") : 0;

    g_string_append(writer->gml, "  edge [");
    append_id(writer, "source", from);
    append_id(writer, "target", to);
    if (weight)
        g_string_append_printf(writer->gml, " weight %.*s%s%s", mantissa, weight,
                               weight[mantissa] && !strchr(weight, '.') ? ".0" : "",
                               weight + mantissa);
    g_string_append(writer->gml, " ]\n");
}

GString *
pt_write_gml(const PtAnnotated *annotated)
{
    gboolean numbered = ids_are_numbers(annotated->dataset->graph);
    g_autoptr(GPtrArray) keys = choose_keys(annotated, numbered);
    Writer writer = {g_string_new("graph [\n  directed 0\n"), annotated, keys, numbered};

    for (int node = 0; node < annotated->dataset->n_nodes; node++)
        append_node(&writer, node);
    pt_for_each_edge(annotated->graph, append_edge, &writer);
    return g_string_append(writer.gml, "]\n");
}
