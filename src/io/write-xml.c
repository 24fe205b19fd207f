/* GraphML and GEXF, through libxml2's writer. */
#include "io/write.h"

#include <libxml/xmlwriter.h>

#include "core/numbers.h"

typedef struct {
    xmlTextWriterPtr xml;
    const PtAnnotated *annotated;
    int n_edges;
} Writer;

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

static GString *
write_document(const PtAnnotated *annotated, void (*write_root)(Writer *writer))
{
    GString *text = g_string_new(NULL);
    Writer writer = {xmlNewTextWriter(xmlOutputBufferCreateIO(append_bytes, NULL, text, NULL)),
                     annotated};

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
        if (pt_written_name(annotated, attributes->pdata[i]))
            write_data(writer, key_of(i).text, pt_attribute_get(attributes->pdata[i], node));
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
    for (gsize i = 0; i < G_N_ELEMENTS(keys); i++)
        LEAF(writer, "key", "id", keys[i][0], "for", "node", "attr.name", keys[i][0], "attr.type",
             keys[i][1]);
    for (guint i = 0; i < attributes->len; i++)
        if (pt_written_name(annotated, attributes->pdata[i]))
            LEAF(writer, "key", "id", key_of(i).text, "for", "node", "attr.name",
                 pt_written_name(annotated, attributes->pdata[i]), "attr.type", "string");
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
    return write_document(annotated, write_graphml);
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
        if (pt_written_name(annotated, attributes->pdata[i]) &&
            pt_attribute_get(attributes->pdata[i], node))
            LEAF(writer, "attvalue", "for", key_of(i).text, "value",
                 pt_attribute_get(attributes->pdata[i], node));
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
    OPEN(writer, "graph", "defaultedgetype", "undirected", "mode", "static");
    OPEN(writer, "attributes", "class", "node", "mode", "static");
    LEAF(writer, "attribute", "id", "community", "title", "community", "type", "integer");
    for (guint i = 0; i < attributes->len; i++)
        if (pt_written_name(annotated, attributes->pdata[i]))
            LEAF(writer, "attribute", "id", key_of(i).text, "title",
                 pt_written_name(annotated, attributes->pdata[i]), "type", "string");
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
    return write_document(annotated, write_gexf);
}
