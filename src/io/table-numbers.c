/* Numbers in tables, as spreadsheets in any country write them. */
#include "io/table.h"

#include <glib/gi18n.h>
#include <string.h>

#include "core/numbers.h"

#define MAX_NUMBER_BYTES 64

/* 1,234 and 1.234 each mean two things. */
static gboolean
reads_both_ways(const char *text)
{
    gsize sign = *text == '-' || *text == '+', before = strspn(text + sign, "0123456789");
    const char *mark = text + sign + before;

    return before >= 1 && before <= 3 && text[sign] != '0' && (*mark == ',' || *mark == '.') &&
           strspn(mark + 1, "0123456789") == 3 && mark[4] == '\0';
}

/* The last mark is the decimal one, unless it occurs twice. */
static char
guess_decimal_mark(const char *text)
{
    const char *comma = strrchr(text, ','), *point = strrchr(text, '.');

    if (comma && (!point || comma > point))
        return comma == strchr(text, ',') ? ',' : '.';
    return point == strchr(text, '.') ? '.' : ',';
}

/* The bytes of the thousands separator at @text, if three digits follow it; otherwise 0. */
static gsize
grouping_length(const char *text, char decimal)
{
    static const char *const marks[] = {",", ".", " ", "'", "\u00a0", "\u202f", "\u2019"};

    for (gsize i = 0; i < G_N_ELEMENTS(marks) && *text != decimal; i++)
        if (g_str_has_prefix(text, marks[i]) && strspn(text + strlen(marks[i]), "0123456789") == 3)
            return strlen(marks[i]);
    return 0;
}

static gboolean
parse_with_mark(const char *text, char decimal, double *value)
{
    char plain[MAX_NUMBER_BYTES];
    gsize length = 0;
    gboolean in_fraction = FALSE;

    if (g_str_has_prefix(text, "\u2212")) {
        plain[length++] = '-';
        text += strlen("\u2212");
    }
    for (; *text; text++) {
        if (!in_fraction && length > 0 && g_ascii_isdigit(plain[length - 1]) && plain[0] != '0')
            text += grouping_length(text, decimal);
        if ((*text == '.' || *text == ',') && *text != decimal)
            return FALSE;
        in_fraction |= *text == decimal;
        plain[length++] = *text == decimal ? (char)'.' : *text;
    }
    return pt_parse_number(plain, length, value);
}

gboolean
pt_table_number(PtTable *table, PtField field, double *value)
{
    char text[MAX_NUMBER_BYTES];

    if (field.length >= sizeof text)
        return pt_parse_number(field.text, field.length, value);
    if (field.length <= 3 && table->decimal != ',' &&
        pt_parse_number(field.text, field.length, value))
        return TRUE;
    memcpy(text, field.text, field.length);
    text[field.length] = '\0';
    if (table->decimal)
        return parse_with_mark(text, table->decimal, value);

    char decimal = guess_decimal_mark(text);
    if (!parse_with_mark(text, decimal, value))
        return FALSE;
    if (!reads_both_ways(text)) {
        table->seen_decimal_comma |= decimal == ',';
    } else if (table->doubtful_lines[decimal == '.'] == 0) {
        table->doubtful[decimal == '.'] = field;
        table->doubtful_lines[decimal == '.'] = table->line;
    }
    return TRUE;
}

gboolean
pt_table_check_numbers(const PtTable *table, GError **error)
{
    /* Semicolons separate fields in the countries where commas separate decimals. */
    gboolean commas =
        table->seen_decimal_comma || (table->separator == ';' && table->doubtful_lines[0] > 0);
    int line = table->doubtful_lines[commas];

    if (line == 0)
        return TRUE;
    return pt_source_fail(table->source, line, error,
                          _("“%s” could have decimals or grouped thousands; say which mark is "
                            "the decimal one with --decimal point or --decimal comma"),
                          pt_field_excerpt(table->doubtful[commas]).text);
}

gboolean
pt_field_is_number(PtField field)
{
    PtTable scratch = {0};
    double value;

    /* Not "nan" or "Inf", which are as likely to be names. */
    return field.length > 0 && !g_ascii_isalpha(field.text[0]) &&
           pt_table_number(&scratch, field, &value);
}
