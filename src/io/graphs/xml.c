#include "io/graphs/xml.h"

#include <glib/gi18n.h>
#include <libxml/SAX2.h>
#include <libxml/parser.h>
#include <math.h>
#include <string.h>

#include "core/numbers.h"
#include "io/limits.h"

struct PtXml {
    const PtSource *source;
    const char *root;
    PtXmlHandlers handlers;
    gpointer data;
    xmlParserCtxtPtr context;
    gsize n_fed;
    int depth;
    GString *text;
    GStringChunk *values;
    const xmlChar **attributes; /* five pointers each: name, prefix, URI, value and its end */
    int n_attributes;
    GError *error;
};

gboolean
pt_xml_has_root(const PtSource *source, const char *root)
{
    const char *cursor = source->data + strspn(source->data, " \t\n");

    while (cursor && cursor[0] == '<' && (cursor[1] == '?' || cursor[1] == '!')) {
        cursor = strstr(cursor, g_str_has_prefix(cursor, "<!--") ? "-->" : ">");
        cursor = cursor ? cursor + strcspn(cursor, "<") : NULL;
    }
    if (!cursor || *cursor != '<')
        return FALSE;

    gsize length = strcspn(++cursor, " \t\n/>"), wanted = strlen(root);
    return length >= wanted && strncmp(cursor + length - wanted, root, wanted) == 0 &&
           (length == wanted || cursor[length - wanted - 1] == ':');
}

const char *
pt_xml_attribute(PtXml *xml, const char *name, const char *fallback)
{
    for (const xmlChar **attribute = xml->attributes;
         attribute < xml->attributes + 5L * xml->n_attributes; attribute += 5)
        if (g_str_equal((const char *)attribute[0], name))
            return g_string_chunk_insert_len(xml->values, (const char *)attribute[3],
                                             attribute[4] - attribute[3]);
    return fallback;
}

double
pt_xml_number(PtXml *xml, const char *name)
{
    const char *text = pt_xml_attribute(xml, name, "");
    double value;

    return pt_parse_number(text, strlen(text), &value) ? value : NAN;
}

const char *
pt_xml_text_before(PtXml *xml)
{
    return g_strstrip(xml->text->str);
}

int
pt_xml_line(const PtXml *xml)
{
    return xmlSAX2GetLineNumber(xml->context);
}

int
pt_xml_depth(const PtXml *xml)
{
    return xml->depth;
}

static void
on_open(void *data, const xmlChar *name, const xmlChar *prefix, const xmlChar *uri,
        int n_namespaces, const xmlChar **namespaces, int n_attributes, int n_defaulted,
        const xmlChar **attributes)
{
    static const xmlChar *none[1];
    PtXml *xml = data;

    if (xml->error)
        return;
    xml->attributes = attributes ? attributes : none;
    xml->n_attributes = n_attributes;
    g_string_chunk_clear(xml->values);
    if (xml->depth == 0 && !g_str_equal((const char *)name, xml->root))
        pt_source_fail(xml->source, pt_xml_line(xml), &xml->error,
                       _("its first element is not <%s>"), xml->root);
    else if (xml->depth >= PT_MAX_NESTING)
        pt_source_fail(xml->source, pt_xml_line(xml), &xml->error,
                       _("elements are nested deeper than the limit of %d"), PT_MAX_NESTING);
    else
        xml->handlers.open(xml, (const char *)name, xml->data, &xml->error);
    xml->n_attributes = 0;
    g_string_truncate(xml->text, 0);
    xml->depth++;
}

static void
on_close(void *data, const xmlChar *name, const xmlChar *prefix, const xmlChar *uri)
{
    PtXml *xml = data;

    if (xml->error)
        return;
    xml->depth--;
    xml->handlers.close(xml, (const char *)name, g_strstrip(xml->text->str), xml->data,
                        &xml->error);
    g_string_truncate(xml->text, 0);
}

static void
on_text(void *data, const xmlChar *text, int length)
{
    g_string_append_len(((PtXml *)data)->text, (const char *)text, length);
}

static void
on_entity_declared(void *data, const xmlChar *name, int type, const xmlChar *public_id,
                   const xmlChar *system_id, xmlChar *content)
{
    PtXml *xml = data;

    if (!xml->error)
        pt_source_fail(xml->source, pt_xml_line(xml), &xml->error,
                       _("it declares the entity “%s”, and entities are not expanded"),
                       pt_excerpt((const char *)name, strlen((const char *)name)).text);
    xmlStopParser(xml->context);
}

/* Unknown namespaces and the like are no reason to refuse a graph. */
static void
on_problem(void *data, const xmlError *problem)
{
    PtXml *xml = data;
    g_autofree char *message = g_utf8_make_valid(problem->message ? problem->message : "", -1);

    if (!xml->error &&
        (problem->level == XML_ERR_FATAL || problem->code == XML_WAR_UNDECLARED_ENTITY))
        pt_source_fail(xml->source, problem->line, &xml->error,
                       _("the XML is damaged or cut short (%s)"),
                       g_strstrip(g_strdelimit(message, "\n", ' ')));
}

/* A failure ends the input, and with it the parse. */
static int
feed(void *data, char *buffer, int room)
{
    PtXml *xml = data;
    gsize count = MIN((gsize)room, xml->source->size - xml->n_fed);

    if (xml->error || g_cancellable_set_error_if_cancelled(xml->source->cancellable, &xml->error))
        return 0;
    memcpy(buffer, xml->source->data + xml->n_fed, count);
    xml->n_fed += count;
    return (int)count;
}

static gpointer
start_library(gpointer unused)
{
    xmlInitParser();
    return NULL;
}

gboolean
pt_xml_parse(const PtSource *source, const char *root, PtXmlHandlers handlers, gpointer data,
             GError **error)
{
    static GOnce once = G_ONCE_INIT;
    g_autoptr(GString) text = g_string_new(NULL);
    g_autoptr(GStringChunk) values = g_string_chunk_new(1024);
    PtXml xml = {
        source,          root, handlers, data, .n_fed = strspn(source->data, " \t\n"), .text = text,
        .values = values};
    xmlSAXHandler sax = {.initialized = XML_SAX2_MAGIC,
                         .startElementNs = on_open,
                         .endElementNs = on_close,
                         .characters = on_text,
                         .cdataBlock = on_text,
                         .entityDecl = on_entity_declared,
                         .serror = (xmlStructuredErrorFunc)on_problem};

    g_once(&once, start_library, NULL);
    xml.context = xmlCreateIOParserCtxt(&sax, &xml, feed, NULL, &xml, XML_CHAR_ENCODING_NONE);

    /* NOENT only decodes “&amp;” here, since declaring an entity is refused. The text is UTF-8 by
     * now. */
    xmlCtxtUseOptions(xml.context, XML_PARSE_NONET | XML_PARSE_NOENT | XML_PARSE_IGNORE_ENC);
    xmlParseDocument(xml.context);
    if (!xml.error && !xml.context->wellFormed)
        pt_source_fail(source, pt_xml_line(&xml), &xml.error,
                       _("the XML is damaged or cut short (%s)"), root);
    xmlFreeDoc(xml.context->myDoc);
    xmlFreeParserCtxt(xml.context);
    if (xml.error)
        g_propagate_error(error, xml.error);
    return xml.error == NULL;
}
