/* XML as a stream of elements, through libxml2. It never reads another file or the network, and
 * expands no entities but XML's own five. Names come without their namespace. */
#pragma once

#include "io/source.h"

typedef struct PtXml PtXml;

/* Either may fail, which ends the parse. @text is what has come since the last tag, trimmed. */
typedef struct {
    gboolean (*open)(PtXml *xml, const char *name, gpointer data, GError **error);
    gboolean (*close)(PtXml *xml, const char *name, const char *text, gpointer data,
                      GError **error);
} PtXmlHandlers;

/* Whether the decoded text's first element is @root. */
gboolean pt_xml_has_root(const PtSource *source, const char *root);
gboolean pt_xml_parse(const PtSource *source, const char *root, PtXmlHandlers handlers,
                      gpointer data, GError **error);

/* Of the element that has just opened, until the next one does. */
const char *pt_xml_attribute(PtXml *xml, const char *name, const char *fallback);
double pt_xml_number(PtXml *xml, const char *name);

/* When an element opens: the text before it, trimmed. */
const char *pt_xml_text_before(PtXml *xml);

int pt_xml_line(const PtXml *xml);

/* The number of elements round the current one. It is below PT_MAX_NESTING. */
int pt_xml_depth(const PtXml *xml);
