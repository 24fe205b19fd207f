/* GraphML and GEXF, through libxml2's writer. */
#include "io/write.h"

#include <libxml/xmlwriter.h>

#include "core/numbers.h"
#include "io/write-attributes.h"

typedef struct {
    xmlTextWriterPtr xml;
    const PtAnnotated *annotated;
    const PtKeys *keys;
    int n_edges;
} Writer;

/* Both formats take their types from Java. */
static const PtSpellings spellings = {"false", "true", "NaN", "Infinity", "-Infinity"};
static const char *const type_names[] = {[PT_ATTRIBUTE_TEXT] = "string",
                                         [PT_ATTRIBUTE_INTEGER] = "long",
                                         [PT_ATTRIBUTE_REAL] = "double",
                                         [PT_ATTRIBUTE_BOOLEAN] = "boolean"};

static int
append_bytes(void *text, const char *bytes, int length)
{
    g_string_append_len(text, bytes, length);
    return length;
}

/* XML has no way to write most control characters. */
static xmlChar *
writable(const char *text)
{
    GString *clean = g_string_new(NULL);

    for (; *text; text = g_utf8_next_char(text)) {
        gunichar character = g_utf8_get_char(text);
        gboolean forbidden = (character < ' ' && !strchr("\t\n\r", (int)character)) ||
                             character == 0xfffe || character == 0xffff;

        g_string_append_unichar(clean, forbidden ? 0xfffd : character);
    }
    return (xmlChar *)g_string_free(clean, FALSE);
}

static char *
make_legal(const char *name)
{
    return (char *)writable(*name ? name : "a");
}

/* @attributes are names and values in turn, up to NULL. One whose value is NULL is left out. */
static void
open_element(const Writer *writer, const char *name, const char *const *attributes)
{
    xmlTextWriterStartElement(writer->xml, (const xmlChar *)name);
    for (; *attributes; attributes += 2) {
        g_autofree xmlChar *value = attributes[1] ? writable(attributes[1]) : NULL;

        if (value)
            xmlTextWriterWriteAttribute(writer->xml, (const xmlChar *)attributes[0], value);
    }
}

static void
close_element(const Writer *writer)
{
    xmlTextWriterEndElement(writer->xml);
}

#define OPEN(writer, name, ...) open_element(writer, name, (const char *const[]){__VA_ARGS__, NULL})
#define LEAF(writer, name, ...) (OPEN(writer, name, __VA_ARGS__), close_element(writer))

static void
write_remark(const Writer *writer, const char *element)
{
    xmlTextWriterWriteElement(writer->xml, (const xmlChar *)element,
                              (const xmlChar *)writer->keys->remark);
}

static GString *
write_document(const PtAnnotated *annotated, const PtKeyRules *rules,
               void (*write_root)(Writer *writer))
{
    GString *text = g_string_new(NULL);
    g_auto(PtKeys) keys = pt_keys_choose(annotated, rules);
    Writer writer = {xmlNewTextWriter(xmlOutputBufferCreateIO(append_bytes, NULL, text, NULL)),
                     annotated, &keys};

    xmlTextWriterSetIndent(writer.xml, 1);
    xmlTextWriterStartDocument(writer.xml, NULL, "UTF-8", NULL);
    write_root(&writer);
    xmlTextWriterEndDocument(writer.xml);
    xmlFreeTextWriter(writer.xml);
    return text;
}

#define ID_OF(writer, node)                                                                        \
    pt_graph_id((writer)->annotated->dataset->graph, node, &(PtIdBuffer){{0}})
#define NAME_OF(writer, node)                                                                      \
    pt_graph_name((writer)->annotated->dataset->graph, node, &(PtIdBuffer){{0}})

/* In both formats y goes upwards. */
static PtNumberText
coordinate(const PtAnnotated *annotated, int node, int axis)
{
    PtNumberText number;

    g_ascii_formatd(number.text, sizeof number.text, "%.2f",
                    (axis == 0 ? 1 : -1) * PT_DRAWING_SCALE *
                        (double)annotated->points[node][axis]);
    return number;
}

static PtNumberText
channel(const PtAnnotated *annotated, int node, int index)
{
    return pt_format_exact(pt_pixel_channel(annotated->colours[node], index));
}

static PtNumberText
key_of(guint attribute)
{
    PtNumberText key;

    g_snprintf(key.text, sizeof key.text, "a%u", attribute);
    return key;
}

static const char *
type_of(const Writer *writer, guint index)
{
    const PtAttribute *attribute = writer->annotated->dataset->attributes->pdata[index];

    return type_names[attribute->type];
}

/* NULL if the node has no value, or the attribute is not written. */
static const char *
value_of(const Writer *writer, guint index, int node)
{
    const PtAttribute *attribute = writer->annotated->dataset->attributes->pdata[index];

    return writer->keys->names->pdata[index] ? pt_spell_value(attribute, node, &spellings) : NULL;
}

static void
write_data(const Writer *writer, const char *key, const char *text)
{
    g_autofree xmlChar *value = text ? writable(text) : NULL;

    if (!value)
        return;
    OPEN(writer, "data", "key", key);
    xmlTextWriterWriteString(writer->xml, value);
    close_element(writer);
}

static void
write_graphml_node(const Writer *writer, int node)
{
    const PtAnnotated *annotated = writer->annotated;
    const GPtrArray *attributes = annotated->dataset->attributes;
    g_autofree char *colour = g_strdup_printf("#%06x", annotated->colours[node]);

    OPEN(writer, "node", "id", ID_OF(writer, node));
    write_data(writer, "label", NAME_OF(writer, node));
    write_data(writer, "community", pt_format_exact(annotated->partition->labels[node]).text);
    write_data(writer, "color", colour);
    for (int i = 0; i < 3; i++)
        write_data(writer, (const char *[]){"r", "g", "b"}[i], channel(annotated, node, i).text);
    write_data(writer, "x", coordinate(annotated, node, 0).text);
    write_data(writer, "y", coordinate(annotated, node, 1).text);
    for (guint i = 0; i < attributes->len; i++)
        write_data(writer, key_of(i).text, value_of(writer, i, node));
    close_element(writer);
}

static void
write_graphml_edge(int from, int to, const char *weight, gpointer data)
{
    const Writer *writer = data;

    OPEN(writer, "edge", "source", ID_OF(writer, from), "target", ID_OF(writer, to));
    write_data(writer, "weight", weight);
    close_element(writer);
}

static void
write_graphml(Writer *writer)
{
    static const char *const keys[][2] = {
        {"label", "string"}, {"community", "int"}, {"color", "string"}, {"r", "int"},
        {"g", "int"},        {"b", "int"},         {"x", "double"},     {"y", "double"}};
    const PtAnnotated *annotated = writer->annotated;
    const GPtrArray *attributes = annotated->dataset->attributes;

    OPEN(writer, "graphml", "xmlns", "http://graphml.graphdrawing.org/xmlns");
    write_remark(writer, "desc");
    for (gsize i = 0; i < G_N_ELEMENTS(keys); i++)
        LEAF(writer, "key", "id", keys[i][0], "for", "node", "attr.name", keys[i][0], "attr.type",
             keys[i][1]);
    for (guint i = 0; i < attributes->len; i++)
        if (writer->keys->names->pdata[i])
            LEAF(writer, "key", "id", key_of(i).text, "for", "node", "attr.name",
                 writer->keys->names->pdata[i], "attr.type", type_of(writer, i));
    if (pt_graph_is_weighted(annotated->graph))
        LEAF(writer, "key", "id", "weight", "for", "edge", "attr.name", "weight", "attr.type",
             "double");
    OPEN(writer, "graph", "edgedefault", "undirected");
    for (int node = 0; node < annotated->dataset->n_nodes; node++)
        write_graphml_node(writer, node);
    pt_for_each_edge(annotated->graph, write_graphml_edge, writer);
}

GString *
pt_write_graphml(const PtAnnotated *annotated)
{
    static const char *const results[] = {"community", "color", "r", "g", "b", "x", "y", NULL};
    static const char *const reserved[] = {"id", "label", "community", "color", "r",
                                           "g",  "b",     "x",         "y",     NULL};

    return write_document(annotated, &(PtKeyRules){reserved, results, make_legal}, write_graphml);
}

static void
write_gexf_node(const Writer *writer, int node)
{
    const PtAnnotated *annotated = writer->annotated;
    const GPtrArray *attributes = annotated->dataset->attributes;

    OPEN(writer, "node", "id", ID_OF(writer, node), "label", NAME_OF(writer, node));
    OPEN(writer, "attvalues", NULL);
    LEAF(writer, "attvalue", "for", "community", "value",
         pt_format_exact(annotated->partition->labels[node]).text);
    for (guint i = 0; i < attributes->len; i++)
        if (value_of(writer, i, node))
            LEAF(writer, "attvalue", "for", key_of(i).text, "value", value_of(writer, i, node));
    close_element(writer);
    LEAF(writer, "viz:color", "r", channel(annotated, node, 0).text, "g",
         channel(annotated, node, 1).text, "b", channel(annotated, node, 2).text);
    LEAF(writer, "viz:position", "x", coordinate(annotated, node, 0).text, "y",
         coordinate(annotated, node, 1).text, "z", "0");
    close_element(writer);
}

static void
write_gexf_edge(int from, int to, const char *weight, gpointer data)
{
    Writer *writer = data;

    LEAF(writer, "edge", "id", pt_format_exact(writer->n_edges++).text, "source",
         ID_OF(writer, from), "target", ID_OF(writer, to), "weight", weight);
}

/* Version 1.2 is the latest that NetworkX reads. */
static void
write_gexf(Writer *writer)
{
    const PtAnnotated *annotated = writer->annotated;
    const GPtrArray *attributes = annotated->dataset->attributes;

    OPEN(writer, "gexf", "xmlns", "http://www.gexf.net/1.2draft", "xmlns:viz",
         "http://www.gexf.net/1.2draft/viz", "version", "1.2");
    OPEN(writer, "meta", NULL);
    write_remark(writer, "description");
    close_element(writer);
    OPEN(writer, "graph", "defaultedgetype", "undirected", "mode", "static");
    OPEN(writer, "attributes", "class", "node", "mode", "static");
    LEAF(writer, "attribute", "id", "community", "title", "community", "type", "integer");
    for (guint i = 0; i < attributes->len; i++)
        if (writer->keys->names->pdata[i])
            LEAF(writer, "attribute", "id", key_of(i).text, "title", writer->keys->names->pdata[i],
                 "type", type_of(writer, i));
    close_element(writer);
    OPEN(writer, "nodes", NULL);
    for (int node = 0; node < annotated->dataset->n_nodes; node++)
        write_gexf_node(writer, node);
    close_element(writer);
    OPEN(writer, "edges", NULL);
    pt_for_each_edge(annotated->graph, write_gexf_edge, writer);
}

GString *
pt_write_gexf(const PtAnnotated *annotated)
{
    static const char *const results[] = {"community", NULL};

    /* NetworkX puts a node's colour and position under `viz`. */
    static const char *const reserved[] = {"id", "label", "community", "color", "viz", NULL};

    return write_document(annotated, &(PtKeyRules){reserved, results, make_legal}, write_gexf);
}
