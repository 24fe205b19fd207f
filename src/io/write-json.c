#include "io/write-json.h"

#include <math.h>
#include <string.h>

#include "core/numbers.h"

typedef struct {
    GString *text;
    gboolean pretty;
    int depth;
} Writer;

static void write_node(Writer *writer, JsonNode *node);

static void
write_string(GString *text, const char *string)
{
    static const char escaped[] = "\"\\\b\f\n\r\t", letters[] = "\"\\bfnrt";
    g_autofree char *valid = g_utf8_make_valid(string, -1);

    g_string_append_c(text, '"');
    for (const char *next = valid; *next; next++) {
        const char *known = strchr(escaped, *next);

        if (known)
            g_string_append_printf(text, "\\%c", letters[known - escaped]);
        else if (g_ascii_iscntrl(*next))
            g_string_append_printf(text, "\\u%04x", (guint)*next);
        else
            g_string_append_c(text, *next);
    }
    g_string_append_c(text, '"');
}

/* A whole number keeps its point, so that a reader gives a key the same type every time. */
static void
write_real(GString *text, double value)
{
    if (!isfinite(value)) {
        g_string_append(text, "null");
        return;
    }

    PtNumberText number = pt_format_exact(value);
    g_string_append(text, number.text);
    if (!strpbrk(number.text, ".e"))
        g_string_append(text, ".0");
}

static void
break_line(Writer *writer)
{
    if (writer->pretty)
        g_string_append_printf(writer->text, "\n%*s", 2 * writer->depth, "");
}

static void
begin_entry(Writer *writer, guint index)
{
    if (index > 0)
        g_string_append_c(writer->text, ',');
    break_line(writer);
}

static void
write_array(Writer *writer, JsonArray *array)
{
    g_string_append_c(writer->text, '[');
    writer->depth++;
    for (guint i = 0; i < json_array_get_length(array); i++) {
        begin_entry(writer, i);
        write_node(writer, json_array_get_element(array, i));
    }
    writer->depth--;
    if (json_array_get_length(array) > 0)
        break_line(writer);
    g_string_append_c(writer->text, ']');
}

static void
write_object(Writer *writer, JsonObject *object)
{
    g_autoptr(GList) keys = json_object_get_members(object);
    guint index = 0;

    g_string_append_c(writer->text, '{');
    writer->depth++;
    for (const GList *key = keys; key; key = key->next) {
        begin_entry(writer, index++);
        write_string(writer->text, key->data);
        g_string_append(writer->text, writer->pretty ? " : " : ":");
        write_node(writer, json_object_get_member(object, key->data));
    }
    writer->depth--;
    if (keys)
        break_line(writer);
    g_string_append_c(writer->text, '}');
}

static void
write_node(Writer *writer, JsonNode *node)
{
    GType type = json_node_get_value_type(node);

    if (type == JSON_TYPE_OBJECT)
        write_object(writer, json_node_get_object(node));
    else if (type == JSON_TYPE_ARRAY)
        write_array(writer, json_node_get_array(node));
    else if (type == G_TYPE_STRING)
        write_string(writer->text, json_node_get_string(node));
    else if (type == G_TYPE_DOUBLE)
        write_real(writer->text, json_node_get_double(node));
    else if (type == G_TYPE_INT64)
        g_string_append_printf(writer->text, "%" G_GINT64_FORMAT, json_node_get_int(node));
    else if (type == G_TYPE_BOOLEAN)
        g_string_append(writer->text, json_node_get_boolean(node) ? "true" : "false");
    else
        g_string_append(writer->text, "null");
}

char *
pt_json_format(JsonNode *node, gboolean pretty)
{
    Writer writer = {g_string_new(NULL), pretty};

    write_node(&writer, node);
    return g_string_free(writer.text, FALSE);
}

GBytes *
pt_json_to_file(JsonNode *node)
{
    Writer writer = {g_string_new(NULL), TRUE};

    write_node(&writer, node);
    return g_string_free_to_bytes(g_string_append_c(writer.text, '\n'));
}
