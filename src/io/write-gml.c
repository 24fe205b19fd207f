#include "io/write.h"

#include <math.h>
#include <string.h>

#include "core/arrays.h"
#include "io/write-attributes.h"

/* As NetworkX writes them. GML has no booleans. */
static const PtSpellings spellings = {"0", "1", "NAN", "+INF", "-INF"};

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
    const PtKeys *keys;
    const PtStrings *labels;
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

/* NetworkX knows nodes by their labels, so a name that several share is followed by the id. */
static PtStrings *
choose_labels(const PtGraph *graph)
{
    g_autoptr(PtDictionary) names = pt_dictionary_new(NULL);
    g_autofree int *name_of = PT_NEW(int, graph->n_nodes), *n_uses = PT_NEW0(int, graph->n_nodes);
    g_autoptr(GString) label = g_string_new(NULL);
    PtStrings *labels = pt_strings_new();
    PtIdBuffer buffer;

    for (int node = 0; node < graph->n_nodes; node++) {
        const char *name = pt_graph_name(graph, node, &buffer);

        name_of[node] = pt_dictionary_intern(names, name, strlen(name));
        n_uses[name_of[node]]++;
    }
    for (int node = 0; node < graph->n_nodes; node++) {
        g_string_assign(label, pt_graph_name(graph, node, &buffer));
        if (n_uses[name_of[node]] > 1) {
            while (pt_dictionary_find(names, label->str, label->len) >= 0)
                g_string_append_printf(label, " (%s)", pt_graph_id(graph, node, &buffer));
            pt_dictionary_intern(names, label->str, label->len);
        }
        pt_strings_add(labels, label->str, (gssize)label->len);
    }
    return labels;
}

/* A key is a letter, and then letters, digits and underscores. */
static char *
make_legal(const char *name)
{
    GString *key = g_string_new(g_ascii_isalpha(*name) ? "" : "a");

    for (; *name; name++)
        if (g_ascii_isalnum(*name) || *name == '_')
            g_string_append_c(key, *name);
    return g_string_free(key, FALSE);
}

/* Ids that are not numbers go under `name`, which igraph takes for them. */
static PtKeys
choose_keys(const PtAnnotated *annotated, const PtStrings *labels, gboolean numbered)
{
    static const char *const results[] = {"community", NULL};
    const char *reserved[7] = {"id", "label", "graphics"};
    int n_reserved = 3;

    if (annotated->partition)
        reserved[n_reserved++] = "community";
    if (annotated->colours)
        reserved[n_reserved++] = "color";
    if (!numbered)
        reserved[n_reserved++] = "name";
    return pt_keys_choose(
        annotated, &(PtKeyRules){reserved, results, make_legal, labels, numbered ? NULL : "name"});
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

/* A real needs a decimal point, and NetworkX takes an exponent only after one. */
static void
append_real(GString *gml, const char *key, const char *number)
{
    int mantissa = (int)strcspn(number, "eE");

    g_string_append_printf(gml, " %s %.*s%s%s", key, mantissa, number,
                           strchr(number, '.') ? "" : ".0", number + mantissa);
}

static void
append_attribute(GString *gml, const char *key, const PtAttribute *attribute, int node)
{
    const char *value = pt_spell_value(attribute, node, &spellings);

    if (!value)
        return;
    if (attribute->type == PT_ATTRIBUTE_TEXT)
        append_pair(gml, key, value);
    else if (attribute->type == PT_ATTRIBUTE_REAL &&
             isfinite(pt_attribute_get_number(attribute, node)))
        append_real(gml, key, value);
    else
        g_string_append_printf(gml, " %s %s", key, value);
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
    append_pair(gml, "label", pt_strings_get(writer->labels, node));
    if (!writer->numbered)
        append_pair(gml, "name", pt_graph_id(dataset->graph, node, &buffer));
    for (guint i = 0; i < dataset->attributes->len; i++)
        if (writer->keys->names->pdata[i])
            append_attribute(gml, writer->keys->names->pdata[i], dataset->attributes->pdata[i],
                             node);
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

static void
append_edge(int from, int to, const char *weight, gpointer data)
{
    const Writer *writer = data;

    g_string_append(writer->gml, "  edge [");
    append_id(writer, "source", from);
    append_id(writer, "target", to);
    if (weight && strchr(weight, 'e'))
        append_real(writer->gml, "weight", weight);
    else if (weight)
        g_string_append_printf(writer->gml, " weight %s", weight);
    g_string_append(writer->gml, " ]\n");
}

GString *
pt_write_gml(const PtAnnotated *annotated)
{
    gboolean numbered = ids_are_numbers(annotated->dataset->graph);
    g_autoptr(PtStrings) labels = choose_labels(annotated->dataset->graph);
    g_auto(PtKeys) keys = choose_keys(annotated, labels, numbered);
    Writer writer = {g_string_new(NULL), annotated, &keys, labels, numbered};

    if (keys.remark)
        g_string_append_printf(writer.gml, "Creator \"%s\"\n", keys.remark);
    g_string_append(writer.gml, "graph [\n  directed 0\n");
    for (int node = 0; node < annotated->dataset->n_nodes; node++)
        append_node(&writer, node);
    pt_for_each_edge(annotated->graph, append_edge, &writer);
    return g_string_append(writer.gml, "]\n");
}
