#include "io/csv.h"

#include <string.h>

#include "core/numbers.h"

/* Looks past apostrophes, so that "'=1" is guarded too and reads back as itself. */
static gboolean
needs_guard(const char *text, gsize length)
{
    gsize first = 0;
    double number;

    while (first < length && text[first] == '\'')
        first++;
    if (first == length || !strchr("=+-@\t\r", text[first]))
        return FALSE;
    return !g_ascii_isdigit(text[length - 1]) || !pt_parse_number(text, length, &number);
}

void
pt_csv_append(GString *csv, const char *text)
{
    gsize length = strlen(text);
    gboolean quoted = length == 0 || strpbrk(text, ",;|\t\"\r\n") || strchr("#% \xc2", text[0]) ||
                      strchr(" \xa0", text[length - 1]);

    if (quoted)
        g_string_append_c(csv, '"');
    if (needs_guard(text, length))
        g_string_append_c(csv, '\'');
    for (; *text; text++) {
        if (*text == '"')
            g_string_append_c(csv, '"');
        g_string_append_c(csv, *text);
    }
    if (quoted)
        g_string_append_c(csv, '"');
}

gboolean
pt_csv_is_guarded(const char *text, gsize length)
{
    return length > 1 && text[0] == '\'' && needs_guard(text + 1, length - 1);
}
