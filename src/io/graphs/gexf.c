/* GEXF 1.1 to 1.3, as Gephi writes it. */
#include <glib/gi18n.h>

#include "io/graphs/xml-graph.h"

typedef struct {
    PtXmlGraph graph;
    PtXmlItemKind declaring; /* in the open <attributes> */
    PtXmlKey *declared;
    gboolean is_dynamic;
} Reader;

static void
open_graph(Reader *reader, PtXml *xml)
{
    if (g_str_equal(pt_xml_attribute(xml, "defaultedgetype", ""), "directed"))
        pt_builder_set_directed(reader->graph.builder);
    reader->is_dynamic |= g_str_equal(pt_xml_attribute(xml, "mode", ""), "dynamic");
}

static gboolean
on_open(PtXml *xml, const char *name, gpointer data, GError **error)
{
    Reader *reader = data;
    PtXmlGraph *graph = &reader->graph;

    if (!pt_xml_graph_open(graph, xml, name, error))
        return FALSE;

    const PtXmlItem *item = pt_xml_graph_item(graph, xml);
    if (g_str_equal(name, "node"))
        return pt_xml_graph_set(graph, xml, "label", PT_ATTRIBUTE_TEXT,
                                pt_xml_attribute(xml, "label", ""), error);
    if (g_str_equal(name, "edge"))
        return pt_xml_graph_set(graph, xml, "weight", PT_ATTRIBUTE_REAL,
                                pt_xml_attribute(xml, "weight", ""), error);
    if (g_str_equal(name, "attvalue"))
        return pt_xml_graph_set_by_key(
            graph, xml, pt_xml_attribute(xml, "for", pt_xml_attribute(xml, "id", "")),
            pt_xml_attribute(xml, "value", ""), error);

    if (g_str_equal(name, "position") && item->kind == PT_XML_NODE)
        pt_builder_place(graph->builder, item->ends[0], pt_xml_number(xml, "x"),
                         -pt_xml_number(xml, "y"));
    else if (g_str_equal(name, "graph"))
        open_graph(reader, xml);
    else if (g_str_equal(name, "attributes"))
        reader->declaring =
            g_str_equal(pt_xml_attribute(xml, "class", ""), "edge") ? PT_XML_EDGE : PT_XML_NODE;
    else if (g_str_equal(name, "attribute"))
        reader->declared =
            pt_xml_graph_declare(graph, reader->declaring, pt_xml_attribute(xml, "id", ""),
                                 pt_xml_attribute(xml, "title", pt_xml_attribute(xml, "id", "")),
                                 pt_xml_attribute(xml, "type", "string"));
    return TRUE;
}

static gboolean
on_close(PtXml *xml, const char *name, const char *text, gpointer data, GError **error)
{
    Reader *reader = data;

    if (g_str_equal(name, "default"))
        pt_xml_graph_set_default(&reader->graph, reader->declaring, reader->declared, text);
    else if (g_str_equal(name, "description"))
        pt_builder_remark(reader->graph.builder, text);
    return pt_xml_graph_close(&reader->graph, xml, error);
}

static gboolean
recognise_gexf(const PtSource *source)
{
    return pt_xml_has_root(source, "gexf");
}

static gboolean
read_gexf(PtSource *source, const PtReadOptions *options, PtDataset *dataset, GError **error)
{
    Reader reader = {pt_xml_graph_new(source, options, dataset)};
    gboolean read =
        pt_xml_parse(source, "gexf", (PtXmlHandlers){on_open, on_close}, &reader, error);

    if (reader.is_dynamic)
        pt_dataset_add_note(
            dataset,
            _("The graph changes over time. All that ever exists was read, with its last values."));
    read = read && pt_builder_finish(reader.graph.builder, error);
    pt_xml_graph_clear(&reader.graph);
    return read;
}

const PtFormat pt_format_gexf = {"gexf", N_("GEXF"), "gexf", recognise_gexf, read_gexf};
