#include "io/words.h"

#include <glib/gi18n.h>
#include <math.h>

#include "core/numbers.h"

PtWords
pt_words_new(const PtSource *source)
{
    return (PtWords){source, source->data};
}

static void
skip_blanks(PtWords *words)
{
    while (*words->cursor == ' ' || *words->cursor == '\t')
        words->cursor++;
}

gboolean
pt_words_next_line(PtWords *words)
{
    do {
        if (words->line > 0) {
            words->cursor += strcspn(words->cursor, "\n");
            words->cursor += *words->cursor == '\n';
        }
        skip_blanks(words);
        words->line += *words->cursor != '\0';
    } while (*words->cursor == '\n' || *words->cursor == '%');
    return *words->cursor != '\0';
}

gboolean
pt_words_next(PtWords *words, PtField *word)
{
    gboolean quoted = *words->cursor == '"';

    *word = (PtField){words->cursor + quoted,
                      strcspn(words->cursor + quoted, quoted ? "\"\n" : " \t\n")};
    words->cursor = word->text + word->length;
    words->cursor += quoted && *words->cursor == '"';
    skip_blanks(words);
    return quoted || word->length > 0;
}

gboolean
pt_words_number(PtWords *words, double *value)
{
    PtWords ahead = *words;
    PtField word;

    if (*words->cursor == '"' || !pt_words_next(&ahead, &word))
        return FALSE;
    if (!pt_parse_number(word.text, word.length, value) &&
        !pt_table_number(&(PtTable){.decimal = ','}, word, value))
        return FALSE;
    *words = ahead;
    return TRUE;
}

gboolean
pt_words_index(PtWords *words, int count, int *index, GError **error)
{
    PtWords before = *words;
    double number;

    if (pt_words_number(words, &number) && number >= 1 && number <= count &&
        number == floor(number)) {
        *index = (int)number - 1;
        return TRUE;
    }

    g_autofree char *expected = g_strdup_printf(_("a node’s number from 1 to %d"), count);
    return pt_words_fail(&before, expected, error);
}

PtField
pt_words_rest(const PtWords *words)
{
    PtField rest = {words->cursor, strcspn(words->cursor, "\n")};

    while (rest.length > 0 && g_ascii_isspace(rest.text[rest.length - 1]))
        rest.length--;
    return rest;
}

gboolean
pt_words_fail(const PtWords *words, const char *expected, GError **error)
{
    PtField rest = pt_words_rest(words);

    if (rest.length == 0)
        return pt_source_fail(words->source, words->line, error,
                              _("expected %s, but the line ends"), expected);
    return pt_source_fail(words->source, words->line, error, _("expected %s, but found “%s”"),
                          expected, pt_field_excerpt(rest).text);
}

gboolean
pt_field_is(PtField field, const char *text)
{
    return field.length == strlen(text) && g_ascii_strncasecmp(field.text, text, field.length) == 0;
}
