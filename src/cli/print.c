#include "cli/print.h"

#include <glib/gi18n.h>
#include <stdio.h>
#include <string.h>

#include "io/write-json.h"

struct PtSheet {
    const char *alignment;
    GPtrArray *cells;
};

/* A control character in a name could take over the terminal. */
static char *
printable(const char *text)
{
    g_autofree char *valid = g_utf8_make_valid(text, -1);
    GString *safe = g_string_new(NULL);

    for (const char *next = valid; *next; next = g_utf8_next_char(next)) {
        gunichar character = g_utf8_get_char(next);
        g_string_append_unichar(safe, g_unichar_iscntrl(character) ? ' ' : character);
    }
    return g_string_free(safe, FALSE);
}

static int
width_of(const char *text)
{
    int width = 0;

    for (; *text; text = g_utf8_next_char(text)) {
        gunichar character = g_utf8_get_char(text);
        width += g_unichar_iszerowidth(character) ? 0 : 1 + g_unichar_iswide(character);
    }
    return width;
}

PtSheet *
pt_sheet_new(const char *alignment)
{
    PtSheet *sheet = g_new(PtSheet, 1);

    *sheet = (PtSheet){alignment, g_ptr_array_new_with_free_func(g_free)};
    return sheet;
}

void
pt_sheet_free(PtSheet *sheet)
{
    g_ptr_array_unref(sheet->cells);
    g_free(sheet);
}

G_GNUC_PRINTF(2, 0)
static void
add_formatted(PtSheet *sheet, const char *format, va_list arguments)
{
    g_autofree char *text = g_strdup_vprintf(format, arguments);

    g_ptr_array_add(sheet->cells, printable(text));
}

void
pt_sheet_add(PtSheet *sheet, const char *format, ...)
{
    va_list arguments;

    va_start(arguments, format);
    add_formatted(sheet, format, arguments);
    va_end(arguments);
}

void
pt_sheet_add_pair(PtSheet *sheet, const char *label, const char *format, ...)
{
    va_list arguments;

    g_ptr_array_add(sheet->cells, printable(label));
    va_start(arguments, format);
    add_formatted(sheet, format, arguments);
    va_end(arguments);
}

void
pt_sheet_add_row(PtSheet *sheet, const char *first, ...)
{
    va_list arguments;

    va_start(arguments, first);
    for (const char *text = first; text; text = va_arg(arguments, const char *))
        g_ptr_array_add(sheet->cells, printable(text));
    va_end(arguments);
}

void
pt_sheet_print(const PtSheet *sheet)
{
    gsize n_columns = strlen(sheet->alignment);
    g_autofree int *widths = g_new0(int, n_columns);
    g_autoptr(GString) line = g_string_new(NULL);

    for (guint i = 0; i < sheet->cells->len; i++)
        widths[i % n_columns] = MAX(widths[i % n_columns], width_of(sheet->cells->pdata[i]));
    for (guint i = 0; i < sheet->cells->len; i++) {
        const char *text = sheet->cells->pdata[i];
        int padding = widths[i % n_columns] - width_of(text);
        int before = sheet->alignment[i % n_columns] == 'r' ? padding : 0;

        g_string_append_printf(line, "%*s%s%*s  ", before, "", text, padding - before, "");
        if ((i + 1) % n_columns == 0) {
            puts(g_strchomp(line->str));
            g_string_truncate(line, 0);
        }
    }
}

static void
print_node(JsonNode *node)
{
    g_autofree char *text = pt_json_format(node, TRUE);

    puts(text);
    json_node_unref(node);
}

void
pt_print_object(JsonObject *object)
{
    print_node(json_node_init_object(json_node_alloc(), object));
}

void
pt_print_array(JsonArray *array)
{
    print_node(json_node_init_array(json_node_alloc(), array));
}

void
pt_print_problem(const char *message)
{
    g_autofree char *text = printable(message);

    fprintf(stderr, "partita-cli: %s\n", text);
}

void
pt_print_dropped(gboolean given, const char *dropped, const char *winner)
{
    g_autofree char *message =
        g_strdup_printf(_("--%s was ignored, since the result goes to --%s"), dropped, winner);

    if (given)
        pt_print_problem(message);
}
