#include "io/json-text.h"

#include <glib/gi18n.h>
#include <string.h>

#include "core/numbers.h"
#include "io/limits.h"
#include "io/write-json.h"

gboolean
pt_is_json(const PtSource *source)
{
    const char *start = source->data + strspn(source->data, " \t\n");

    return *start == '{' && start[1 + strspn(start + 1, " \t\n")] == '"';
}

/* The code of a “\uXXXX” at @text, or −1. */
static int
escaped_code(const char *text)
{
    int code = 0;

    for (int i = 0; i < 6; i++) {
        if (i < 2 ? text[i] != "\\u"[i] : !g_ascii_isxdigit(text[i]))
            return -1;
        code = i < 2 ? 0 : 16 * code + g_ascii_xdigit_value(text[i]);
    }
    return code;
}

/* Returns the last character of the string that opens at @quote, or NULL for a bad escape. */
static char *
skip_string(char *quote)
{
    char *cursor = quote + 1;

    for (; *cursor && *cursor != '"'; cursor++) {
        int code = escaped_code(cursor);

        if (code >= 0xd800 && code < 0xdc00 && escaped_code(cursor + 6) >> 10 == 0xdc00 >> 10)
            cursor += 11;
        else if (*cursor == '\\' && cursor[1] &&
                 (strchr("\"\\/bfnrt", cursor[1]) || (code > 0 && code >> 11 != 0xd800 >> 11)))
            cursor++;
        else if (*cursor == '\\')
            return NULL;
    }
    return *cursor ? cursor : cursor - 1;
}

/* json-glib has no limit on nesting, keeps only the last of several values, and aborts on half a
 * surrogate pair. It also lacks the NaN that Python writes, which becomes a string. */
static gboolean
prepare(PtSource *source, GError **error)
{
    int depth = 0, n_objects = 0;

    for (char *cursor = source->data, *end; *cursor; cursor = end + 1) {
        end = *cursor == '"' ? skip_string(cursor) : cursor;
        if (depth == 0 && !g_ascii_isspace(*cursor) && (*cursor != '{' || ++n_objects > 1))
            return pt_source_fail(source, pt_source_line_of(source, cursor), error,
                                  _("it must hold one JSON object and nothing else"));
        depth += (*cursor == '[' || *cursor == '{') - (*cursor == ']' || *cursor == '}');
        if (!end || strchr("'/", *cursor))
            return pt_source_fail(source, pt_source_line_of(source, cursor), error,
                                  _("the JSON is damaged or cut short (%s)"),
                                  pt_excerpt(cursor, strcspn(cursor, "\n")).text);
        if (depth > PT_MAX_NESTING)
            return pt_source_fail(source, pt_source_line_of(source, cursor), error,
                                  _("lists are nested deeper than the limit of %d"),
                                  PT_MAX_NESTING);
        if (*cursor == 'N' && strncmp(cursor, "NaN", 3) == 0) {
            end = cursor + 2;
            cursor[0] = cursor[2] = '"';
            cursor[1] = '?';
        }
    }
    return TRUE;
}

JsonObject *
pt_read_json(PtSource *source, GError **error)
{
    g_autoptr(JsonParser) parser = json_parser_new();
    g_autoptr(GError) failure = NULL;

    if (!prepare(source, error))
        return NULL;
    if (!json_parser_load_from_data(parser, source->data, (gssize)source->size, &failure)) {
        g_autofree char *message = g_utf8_make_valid(failure->message, -1);

        pt_source_fail(source, 0, error, _("the JSON is damaged or cut short (%s)"),
                       g_str_has_prefix(message, "<data>:") ? message + strlen("<data>:")
                                                            : message);
        return NULL;
    }
    return json_node_dup_object(json_parser_get_root(parser));
}

char *
pt_json_to_text(JsonNode *node)
{
    if (!node || JSON_NODE_HOLDS_NULL(node))
        return g_strdup("");
    if (json_node_get_value_type(node) == G_TYPE_STRING)
        return json_node_dup_string(node);
    if (json_node_get_value_type(node) == G_TYPE_DOUBLE)
        return g_strdup(pt_format_exact(json_node_get_double(node)).text);
    return pt_json_format(node, FALSE);
}
