/* GraphML, with the labels and places that yEd keeps in its own elements. */
#include <glib/gi18n.h>

#include "io/graphs/xml-graph.h"

typedef struct {
    PtXmlGraph graph;
    PtXmlKey *declared[3]; /* by the open <key>, for each kind that it is for */
    char *data_key;        /* of the open <data>, while it holds only text */
    gboolean in_label;     /* likewise for yEd's <NodeLabel> */
    int n_graphs;
} Reader;

static void
declare_key(Reader *reader, PtXml *xml)
{
    const char *id = pt_xml_attribute(xml, "id", ""), *domain = pt_xml_attribute(xml, "for", "all");
    const char *name = pt_xml_attribute(xml, "attr.name", id);
    const char *type = pt_xml_attribute(xml, "attr.type", "string");

    for (PtXmlItemKind kind = PT_XML_NODE; kind <= PT_XML_EDGE; kind++) {
        gboolean applies = g_str_equal(domain, "all") ||
                           g_str_equal(domain, kind == PT_XML_NODE ? "node" : "edge");
        reader->declared[kind] =
            applies ? pt_xml_graph_declare(&reader->graph, kind, id, name, type) : NULL;
    }
}

/* Gives @text to the open <data> or <NodeLabel>, which takes no more after that. */
static gboolean
end_value(Reader *reader, PtXml *xml, const char *text, GError **error)
{
    g_autofree char *key = g_steal_pointer(&reader->data_key);
    gboolean in_label = reader->in_label;

    reader->in_label = FALSE;
    if (in_label)
        return pt_xml_graph_set(&reader->graph, xml, "label", PT_ATTRIBUTE_TEXT, text, error);
    return !key || pt_xml_graph_set_by_key(&reader->graph, xml, key, text, error);
}

static gboolean
on_open(PtXml *xml, const char *name, gpointer data, GError **error)
{
    Reader *reader = data;
    PtXmlGraph *graph = &reader->graph;

    reader->n_graphs += pt_xml_depth(xml) == 1 && g_str_equal(name, "graph");
    if (reader->n_graphs > 1)
        return TRUE;
    if (g_str_equal(name, "hyperedge"))
        return pt_source_fail(graph->source, pt_xml_line(xml), error,
                              _("it has hyperedges, which join more than two nodes"));
    if (!pt_xml_graph_open(graph, xml, name, error))
        return FALSE;

    const PtXmlItem *item = pt_xml_graph_item(graph, xml);
    if (item->kind == PT_XML_NODE && !end_value(reader, xml, pt_xml_text_before(xml), error))
        return FALSE;
    g_clear_pointer(&reader->data_key, g_free);
    reader->in_label = g_str_equal(name, "NodeLabel") && item->kind == PT_XML_NODE;
    if (g_str_equal(name, "data"))
        reader->data_key = g_strdup(pt_xml_attribute(xml, "key", ""));
    else if (g_str_equal(name, "key"))
        declare_key(reader, xml);
    else if (g_str_equal(name, "graph") &&
             g_str_equal(pt_xml_attribute(xml, "edgedefault", ""), "directed"))
        pt_builder_set_directed(graph->builder);
    else if (g_str_equal(name, "Geometry") && item->kind == PT_XML_NODE)
        pt_builder_place(graph->builder, item->ends[0],
                         pt_xml_number(xml, "x") + pt_xml_number(xml, "width") / 2,
                         pt_xml_number(xml, "y") + pt_xml_number(xml, "height") / 2);
    return TRUE;
}

static gboolean
on_close(PtXml *xml, const char *name, const char *text, gpointer data, GError **error)
{
    Reader *reader = data;

    if (reader->n_graphs > 1)
        return TRUE;
    if (reader->data_key || reader->in_label)
        return end_value(reader, xml, text, error);
    if (g_str_equal(name, "desc"))
        pt_builder_remark(reader->graph.builder, text);
    for (PtXmlItemKind kind = PT_XML_NODE; kind <= PT_XML_EDGE && g_str_equal(name, "default");
         kind++)
        pt_xml_graph_set_default(&reader->graph, kind, reader->declared[kind], text);
    return pt_xml_graph_close(&reader->graph, xml, error);
}

static gboolean
recognise_graphml(const PtSource *source)
{
    return pt_xml_has_root(source, "graphml");
}

static gboolean
read_graphml(PtSource *source, const PtReadOptions *options, PtDataset *dataset, GError **error)
{
    Reader reader = {pt_xml_graph_new(source, options, dataset)};
    gboolean read =
        pt_xml_parse(source, "graphml", (PtXmlHandlers){on_open, on_close}, &reader, error);

    if (reader.n_graphs > 1)
        pt_dataset_add_note(dataset, _("The file holds several graphs. The first was read."));
    read = read && pt_builder_finish(reader.graph.builder, error);
    pt_xml_graph_clear(&reader.graph);
    g_free(reader.data_key);
    return read;
}

const PtFormat pt_format_graphml = {"graphml", N_("GraphML"), "graphml graphmlz xml",
                                    recognise_graphml, read_graphml};
