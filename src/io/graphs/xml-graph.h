/* What GraphML and GEXF share: nested nodes and edges, with attributes that are declared first. */
#pragma once

#include "io/graphs/builder.h"
#include "io/graphs/xml.h"
#include "io/limits.h"

typedef struct {
    char *name;
    PtAttributeType type;
    char *fallback; /* the default value; may be NULL */
} PtXmlKey;

typedef enum {
    PT_XML_OTHER,
    PT_XML_NODE,
    PT_XML_EDGE,
} PtXmlItemKind;

/* An open element, and the node or edge that it is or lies in. */
typedef struct {
    PtXmlItemKind kind;
    int owner; /* the depth of that node or edge */
    int ends[2], line;
    PtWeight weight;
} PtXmlItem;

typedef struct {
    const PtSource *source;
    PtBuilder *builder;
    GHashTable *keys[3];     /* from id to PtXmlKey, by kind of item */
    GPtrArray *defaulted[3]; /* those that have a default */
    GPtrArray *all_keys;
    PtXmlItem items[PT_MAX_NESTING];
} PtXmlGraph;

PtXmlGraph pt_xml_graph_new(const PtSource *source, const PtReadOptions *options,
                            PtDataset *dataset);
void pt_xml_graph_clear(PtXmlGraph *graph);

/* @type is as either format spells it. */
PtXmlKey *pt_xml_graph_declare(PtXmlGraph *graph, PtXmlItemKind kind, const char *id,
                               const char *name, const char *type);
void pt_xml_graph_set_default(PtXmlGraph *graph, PtXmlItemKind kind, PtXmlKey *key,
                              const char *value);

/* Call these for every element. They take care of <node> and <edge>. */
gboolean pt_xml_graph_open(PtXmlGraph *graph, PtXml *xml, const char *name, GError **error);
gboolean pt_xml_graph_close(PtXmlGraph *graph, PtXml *xml, GError **error);

/* For the node or edge that the current element is or lies in. */
PtXmlItem *pt_xml_graph_item(PtXmlGraph *graph, PtXml *xml);
gboolean pt_xml_graph_set(PtXmlGraph *graph, PtXml *xml, const char *name, PtAttributeType type,
                          const char *value, GError **error);

/* The same by the id of a key. An id that was never declared is taken for the name. */
gboolean pt_xml_graph_set_by_key(PtXmlGraph *graph, PtXml *xml, const char *id, const char *value,
                                 GError **error);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(PtXmlGraph, pt_xml_graph_clear)
