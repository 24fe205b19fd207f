/* Which character separates a table's fields, judged from its first lines. */
#include "io/table.h"

#include <string.h>

#define SAMPLE_LINES 200

static const char candidates[] = "\t;,|";

typedef struct {
    int n_lines;
    int with[sizeof candidates]; /* lines that have each candidate outside quotes */
    int all_numbers;             /* lines of numbers between blanks, decimal commas allowed */
    int late_commas;             /* lines with commas only in a number after two words */
} Evidence;

static gboolean
is_numeric_word(const char *word, gsize length)
{
    return strspn(word, "0123456789.,+-eE") >= length && g_ascii_isdigit(word[length - 1]) &&
           word[0] != ',';
}

static void
weigh_words(Evidence *evidence, const char *line, const char *end)
{
    gboolean all_numbers = TRUE, early_comma = FALSE;
    int n_words = 0;

    for (line += strspn(line, " \t"); line < end; line += strspn(line, " \t"), n_words++) {
        gsize length = strcspn(line, " \t\n");
        const char *comma = memchr(line, ',', length);
        gboolean numeric = is_numeric_word(line, length);

        all_numbers &= numeric;
        early_comma |=
            comma && (n_words < 2 || !numeric || memchr(comma + 1, ',', line + length - comma - 1));
        line += length;
    }
    evidence->all_numbers += all_numbers && !early_comma && n_words >= 2;
    evidence->late_commas += !early_comma && n_words >= 3;
}

/* Returns the end of the line, which a quoted field may carry past line breaks. */
static const char *
weigh_line(Evidence *evidence, const char *line)
{
    gboolean found[sizeof candidates] = {FALSE}, quoted = FALSE, braced = FALSE;
    const char *end = line;

    for (; *end && (quoted || *end != '\n'); end++) {
        const char *candidate = strchr(candidates, *end);

        if (*end == '"' && (quoted || end == line || strchr("\t;,| \"", end[-1])))
            quoted = !quoted;
        else if (*end == '{' && end > line && end[-1] == ' ' && !quoted)
            braced = TRUE;
        else if (candidate && !quoted && !braced)
            found[candidate - candidates] = TRUE;
    }
    for (gsize i = 0; i < sizeof candidates; i++)
        evidence->with[i] += found[i];
    weigh_words(evidence, line, line + strcspn(line, "\n"));
    evidence->n_lines++;
    return end;
}

char
pt_detect_separator(const char *text)
{
    Evidence evidence = {0};
    int best = 0;

    if (g_str_has_prefix(text, "sep=") && text[4] && text[5] == '\n')
        return text[4];
    for (text += strspn(text, " \t\n"); *text && evidence.n_lines < SAMPLE_LINES;) {
        gboolean comment = (*text == '#' || *text == '%') && !g_ascii_isalnum(text[1]);

        text = comment ? text + strcspn(text, "\n") : weigh_line(&evidence, text);
        text += strspn(text, " \t\n");
    }
    for (int i = 1; candidates[i]; i++)
        if (evidence.with[i] > evidence.with[best])
            best = i;

    if (evidence.all_numbers == evidence.n_lines || 2 * evidence.with[best] < evidence.n_lines ||
        (candidates[best] == ',' && evidence.late_commas == evidence.n_lines))
        return evidence.with[0] == evidence.n_lines && evidence.all_numbers < evidence.n_lines
                   ? '\t'
                   : ' ';
    return candidates[best];
}
