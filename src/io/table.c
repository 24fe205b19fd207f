#include "io/table.h"

#include <glib/gi18n.h>
#include <string.h>

#include "io/limits.h"

PtTable
pt_table_new(const PtSource *source, char separator, char decimal)
{
    PtTable table = {.source = source, .separator = separator, .decimal = decimal};

    if (!separator)
        table.separator = pt_detect_separator(source->data);
    table.unquoted = g_string_chunk_new(256);
    pt_table_rewind(&table);
    return table;
}

void
pt_table_clear(PtTable *table)
{
    g_clear_pointer(&table->fields, g_free);
    g_clear_pointer(&table->unquoted, g_string_chunk_free);
}

void
pt_table_rewind(PtTable *table)
{
    const char *text = table->source->data;

    table->cursor = text;
    table->cursor_line = 1;
    table->line = table->n_fields = table->n_late_comments = 0;

    /* A spreadsheet's hint, such as "sep=;". */
    if (g_str_has_prefix(text, "sep=") && text[4] && text[5] == '\n')
        table->cursor += 5;
}

static inline const char *
skip_blanks(const PtTable *table, const char *cursor)
{
    while (*cursor == ' ' || (*cursor == '\t' && table->separator != '\t'))
        cursor++;
    return cursor;
}

/* "#tag,#other" is a row of hashtags, while "# tag, other" and "#text" are comments. */
static gboolean
is_comment(const PtTable *table, const char *line)
{
    if (*line != '#' && *line != '%')
        return FALSE;
    if (table->separator == ' ' || !(g_ascii_isalnum(line[1]) || (guchar)line[1] >= 0x80))
        return TRUE;
    return line[strcspn(line, (char[]){table->separator, '\n', '\0'})] != table->separator;
}

static gboolean
read_quoted(PtTable *table, PtField *field, GError **error)
{
    const char *start = table->cursor + 1, *end = start;
    gboolean doubled = FALSE;

    for (; *end != '"' || end[1] == '"'; end++) {
        if (*end == '\0')
            return pt_source_fail(table->source, table->line, error,
                                  _("a quotation mark is opened and never closed"));
        table->cursor_line += *end == '\n';
        doubled |= *end == '"';
        end += *end == '"';
    }
    *field = (PtField){start, end - start};
    if (doubled) {
        char *copy = g_string_chunk_insert_len(table->unquoted, start, end - start);

        *field = (PtField){copy, 0};
        for (; start < end; start += *start == '"' ? 2 : 1)
            copy[field->length++] = *start;
    }

    table->cursor = skip_blanks(table, end + 1);
    if (*table->cursor == table->separator || *table->cursor == '\n' || *table->cursor == '\0' ||
        (table->separator == ' ' && table->cursor > end + 1))
        return TRUE;
    return pt_source_fail(table->source, table->cursor_line, error,
                          _("text follows a closing quotation mark; write \"\" for a mark inside "
                            "a quoted field"));
}

/* Also takes off no-break spaces, which come with text copied from web pages. */
static inline PtField
trim(const char *start, const char *end)
{
    for (;;) {
        if (end > start && (end[-1] == ' ' || end[-1] == '\t'))
            end--;
        else if (end - start >= 2 && end[-2] == '\xc2' && end[-1] == '\xa0')
            end -= 2;
        else if (end - start >= 2 && start[0] == '\xc2' && start[1] == '\xa0')
            start += 2;
        else
            return (PtField){start, end - start};
    }
}

static inline PtField
read_plain(PtTable *table)
{
    const char *start = table->cursor, *end = start;

    if (table->separator == ' ' && *start == '{' && table->n_fields >= 2) {
        /* NetworkX's dictionary of edge data is one field, blanks and all. */
        end += strcspn(start, "\n");
    } else if (table->separator == ' ') {
        while ((guchar)*end > ' ' || (*end != ' ' && *end != '\t' && *end != '\n' && *end != '\0'))
            end++;
    } else {
        while (*end != table->separator && *end != '\n' && *end != '\0')
            end++;
    }
    table->cursor = skip_blanks(table, end);
    return trim(start, end);
}

static gboolean
read_row(PtTable *table, GError **error)
{
    int n_filled = 0;

    table->line = table->cursor_line;
    for (table->n_fields = 0;;) {
        if (table->n_fields == table->capacity) {
            if (table->capacity >= PT_MAX_COLUMNS)
                return pt_source_fail(table->source, table->line, error,
                                      _("the row has more than the limit of %'d columns"),
                                      PT_MAX_COLUMNS);
            table->capacity = MIN(2 * table->capacity + 8, PT_MAX_COLUMNS);
            table->fields = g_renew(PtField, table->fields, table->capacity);
        }

        PtField *field = &table->fields[table->n_fields];
        if (*table->cursor != '"')
            *field = read_plain(table);
        else if (!read_quoted(table, field, error))
            return FALSE;
        table->n_fields++;
        if (field->length > 0)
            n_filled = table->n_fields;

        if (*table->cursor == '\n' || *table->cursor == '\0')
            break;
        if (table->separator != ' ')
            table->cursor = skip_blanks(table, table->cursor + 1);
        else if (*table->cursor == '#' && table->n_fields >= 2 && table->cursor[1] == ' ')
            table->cursor += strcspn(table->cursor, "\n");
    }
    table->padded = n_filled < table->n_fields;
    table->n_fields = n_filled;
    return TRUE;
}

static gboolean
find_row(PtTable *table, GError **error)
{
    gboolean started = table->n_fields > 0;

    for (table->n_fields = 0; table->n_fields == 0;) {
        table->cursor = skip_blanks(table, table->cursor);
        if (*table->cursor == '\0')
            return TRUE;
        if (*table->cursor == '\n') {
            table->cursor++;
            if (++table->cursor_line % 65536 == 0 &&
                g_cancellable_set_error_if_cancelled(table->source->cancellable, error))
                return FALSE;
        } else if (is_comment(table, table->cursor)) {
            table->cursor += strcspn(table->cursor, "\n");
            table->n_late_comments += started;
        } else if (!read_row(table, error)) {
            return FALSE;
        }
    }
    return TRUE;
}

gboolean
pt_table_next(PtTable *table, GError **error)
{
    table->failed = !find_row(table, error);
    return !table->failed && table->n_fields > 0;
}

static gboolean
is_named(PtField field, const char *name)
{
    for (gsize i = 0; i < field.length; i++) {
        if (g_ascii_isspace(field.text[i]) || g_ascii_ispunct(field.text[i]))
            continue;
        if (g_ascii_tolower(field.text[i]) != *name)
            return FALSE;
        name++;
    }
    return *name == '\0';
}

int
pt_table_find_column(const PtTable *table, const char *names)
{
    g_auto(GStrv) wanted = g_strsplit(names, " ", -1);

    for (int i = 0; wanted[i]; i++)
        for (int column = 0; column < table->n_fields; column++)
            if (is_named(table->fields[column], wanted[i]))
                return column;
    return -1;
}
