#include "io/graphs/xml-graph.h"

#include <glib/gi18n.h>
#include <string.h>

static void
free_key(gpointer data)
{
    g_free(((PtXmlKey *)data)->name);
    g_free(((PtXmlKey *)data)->fallback);
    g_free(data);
}

PtXmlGraph
pt_xml_graph_new(const PtSource *source, const PtReadOptions *options, PtDataset *dataset)
{
    PtXmlGraph graph = {source, pt_builder_new(source, options, dataset),
                        .all_keys = g_ptr_array_new_with_free_func(free_key)};

    for (int kind = 0; kind < 3; kind++) {
        graph.keys[kind] = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
        graph.defaulted[kind] = g_ptr_array_new();
    }
    pt_builder_allow_undeclared(graph.builder);
    return graph;
}

void
pt_xml_graph_clear(PtXmlGraph *graph)
{
    for (int kind = 0; kind < 3; kind++) {
        g_hash_table_unref(graph->keys[kind]);
        g_ptr_array_unref(graph->defaulted[kind]);
    }
    g_ptr_array_unref(graph->all_keys);
    pt_builder_free(graph->builder);
}

static PtAttributeType
type_named(const char *name)
{
    static const char *const integers[] = {"int",  "integer",    "long", "short",
                                           "byte", "biginteger", NULL};
    static const char *const reals[] = {"double", "float", "bigdecimal", NULL};
    g_autofree char *lower = g_ascii_strdown(name, -1);

    if (g_strv_contains(integers, lower))
        return PT_ATTRIBUTE_INTEGER;
    if (g_strv_contains(reals, lower))
        return PT_ATTRIBUTE_REAL;
    return g_str_equal(lower, "boolean") ? PT_ATTRIBUTE_BOOLEAN : PT_ATTRIBUTE_TEXT;
}

PtXmlKey *
pt_xml_graph_declare(PtXmlGraph *graph, PtXmlItemKind kind, const char *id, const char *name,
                     const char *type)
{
    PtXmlKey *key = g_new0(PtXmlKey, 1);

    key->name = g_strdup(name);
    key->type = type_named(type);
    g_ptr_array_add(graph->all_keys, key);
    g_hash_table_insert(graph->keys[kind], g_strdup(id), key);
    return key;
}

void
pt_xml_graph_set_default(PtXmlGraph *graph, PtXmlItemKind kind, PtXmlKey *key, const char *value)
{
    if (!key || key->fallback || !*value || graph->defaulted[kind]->len > PT_MAX_ATTRIBUTES)
        return;
    key->fallback = g_strdup(value);
    g_ptr_array_add(graph->defaulted[kind], key);
}

PtXmlItem *
pt_xml_graph_item(PtXmlGraph *graph, PtXml *xml)
{
    return &graph->items[graph->items[pt_xml_depth(xml)].owner];
}

gboolean
pt_xml_graph_set(PtXmlGraph *graph, PtXml *xml, const char *name, PtAttributeType type,
                 const char *value, GError **error)
{
    PtXmlItem *item = pt_xml_graph_item(graph, xml);

    if (item->kind == PT_XML_NODE)
        pt_builder_typed_attribute(graph->builder, item->ends[0], name, value, type);
    return item->kind != PT_XML_EDGE || pt_builder_offer_weight(graph->builder, &item->weight, name,
                                                                value, pt_xml_line(xml), error);
}

gboolean
pt_xml_graph_set_by_key(PtXmlGraph *graph, PtXml *xml, const char *id, const char *value,
                        GError **error)
{
    const PtXmlKey *key = g_hash_table_lookup(graph->keys[pt_xml_graph_item(graph, xml)->kind], id);

    return pt_xml_graph_set(graph, xml, key ? key->name : id,
                            key ? key->type : PT_ATTRIBUTE_UNDECLARED, value, error);
}

static gboolean
open_edge(PtXmlGraph *graph, PtXml *xml, PtXmlItem *item, GError **error)
{
    for (int end = 0; end < 2; end++) {
        const char *role = end == 0 ? "source" : "target", *id = pt_xml_attribute(xml, role, "");

        if (!*id)
            return pt_source_fail(graph->source, item->line, error, _("an edge has no “%s”"), role);
        item->ends[end] = pt_builder_refer_to_node(graph->builder, id, strlen(id), item->line);
    }
    return TRUE;
}

gboolean
pt_xml_graph_open(PtXmlGraph *graph, PtXml *xml, const char *name, GError **error)
{
    int depth = pt_xml_depth(xml);
    PtXmlItem *item = &graph->items[depth];
    gboolean opened;

    *item = (PtXmlItem){PT_XML_OTHER, depth, .line = pt_xml_line(xml)};
    if (g_str_equal(name, "node")) {
        const char *id = pt_xml_attribute(xml, "id", "");

        item->kind = PT_XML_NODE;
        item->ends[0] = pt_builder_declare_node(graph->builder, id, strlen(id), item->line, error);
        opened = item->ends[0] >= 0;
    } else if (g_str_equal(name, "edge")) {
        item->kind = PT_XML_EDGE;
        opened = open_edge(graph, xml, item, error);
    } else {
        /* The data of a graph inside a node is not that node's. */
        item->owner = depth > 0 && !g_str_equal(name, "graph") ? item[-1].owner : depth;
        return TRUE;
    }
    for (guint i = 0; opened && i < graph->defaulted[item->kind]->len; i++) {
        const PtXmlKey *key = graph->defaulted[item->kind]->pdata[i];
        opened = pt_xml_graph_set(graph, xml, key->name, key->type, key->fallback, error);
    }
    return opened;
}

gboolean
pt_xml_graph_close(PtXmlGraph *graph, PtXml *xml, GError **error)
{
    const PtXmlItem *item = &graph->items[pt_xml_depth(xml)];

    return item->kind != PT_XML_EDGE ||
           pt_builder_edge(graph->builder, item->ends[0], item->ends[1],
                           pt_weight_if_any(&item->weight), item->line, error);
}
