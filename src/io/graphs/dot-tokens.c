#include "io/graphs/dot-tokens.h"

#include <glib/gi18n.h>
#include <string.h>

static void
step(PtDotLexer *lexer)
{
    lexer->line += *lexer->cursor++ == '\n';
}

static void
skip_space(PtDotLexer *lexer)
{
    for (const char *next; *(next = lexer->cursor);) {
        if (*next == '#' || (next[0] == '/' && next[1] == '/')) {
            lexer->cursor += strcspn(next, "\n");
        } else if (next[0] == '/' && next[1] == '*') {
            for (lexer->cursor += 2; *lexer->cursor && strncmp(lexer->cursor, "*/", 2) != 0;)
                step(lexer);
            lexer->cursor += *lexer->cursor ? 2 : 0;
        } else if (g_ascii_isspace(*next)) {
            step(lexer);
        } else {
            break;
        }
    }
}

static gboolean
close_string(PtDotLexer *lexer, int first_line)
{
    if (*lexer->cursor == '\0')
        return pt_source_fail(lexer->source, first_line, &lexer->error,
                              _("a quotation mark is opened and never closed"));
    step(lexer);
    return TRUE;
}

/* Strings may be joined with “+”, and a backslash continues a line. */
static void
read_quoted(PtDotLexer *lexer)
{
    while (*lexer->cursor == '"') {
        int first_line = lexer->line;

        for (step(lexer); *lexer->cursor && *lexer->cursor != '"'; step(lexer)) {
            gboolean escaped =
                lexer->cursor[0] == '\\' && lexer->cursor[1] && strchr("\"\\\n", lexer->cursor[1]);

            lexer->cursor += escaped;
            if (!escaped || *lexer->cursor != '\n')
                g_string_append_c(lexer->text, *lexer->cursor);
        }
        if (!close_string(lexer, first_line))
            return;
        skip_space(lexer);
        if (*lexer->cursor != '+')
            return;
        step(lexer);
        skip_space(lexer);
    }
}

static void
read_html(PtDotLexer *lexer)
{
    int first_line = lexer->line, depth = 1;

    for (step(lexer);
         *lexer->cursor && (depth += (*lexer->cursor == '<') - (*lexer->cursor == '>')) > 0;
         step(lexer))
        g_string_append_c(lexer->text, *lexer->cursor);
    close_string(lexer, first_line);
}

static gboolean
is_in_word(char character)
{
    return g_ascii_isalnum(character) || character == '_' || character == '.' ||
           (guchar)character >= 0x80;
}

/* Writers leave a number such as 1e-05 without quotes, though the language has no exponents. */
static void
read_word(PtDotLexer *lexer)
{
    const char *start = lexer->cursor, *end = start + 1;

    while (is_in_word(*end) || ((*end == '-' || *end == '+') && end[-1] == 'e' &&
                                g_ascii_isdigit(*start) && g_ascii_isdigit(end[1])))
        end++;
    g_string_append_len(lexer->text, start, end - start);
    lexer->cursor = end;
}

static void
advance(PtDotLexer *lexer)
{
    skip_space(lexer);
    g_string_truncate(lexer->text, 0);

    const char *next = lexer->cursor;
    if (lexer->error || *next == '\0') {
        lexer->kind = PT_DOT_END;
    } else if (*next == '"' || *next == '<') {
        (*next == '"' ? read_quoted : read_html)(lexer);
        lexer->kind = lexer->error ? PT_DOT_END : PT_DOT_STRING;
    } else if (next[0] == '-' && (next[1] == '-' || next[1] == '>')) {
        g_string_append_len(lexer->text, next, 2);
        lexer->cursor += 2;
        lexer->kind = PT_DOT_ARROW;
    } else if (is_in_word(*next) || *next == '-') {
        read_word(lexer);
        lexer->kind = PT_DOT_WORD;
    } else {
        g_string_append_c(lexer->text, *next);
        lexer->kind = (guchar)*lexer->cursor++;
    }
}

PtDotLexer
pt_dot_lexer_new(const PtSource *source)
{
    PtDotLexer lexer = {source, source->data, .line = 1, .text = g_string_new(NULL)};

    advance(&lexer);
    return lexer;
}

void
pt_dot_lexer_clear(PtDotLexer *lexer)
{
    g_string_free(lexer->text, TRUE);
    g_clear_error(&lexer->error);
}

gboolean
pt_dot_take(PtDotLexer *lexer, int kind)
{
    if (lexer->kind != kind || lexer->error)
        return FALSE;
    advance(lexer);
    return TRUE;
}

gboolean
pt_dot_take_keyword(PtDotLexer *lexer, const char *keyword)
{
    return g_ascii_strcasecmp(lexer->text->str, keyword) == 0 && pt_dot_take(lexer, PT_DOT_WORD);
}

char *
pt_dot_take_id(PtDotLexer *lexer)
{
    g_autofree char *id = g_strdup(lexer->text->str);

    return pt_dot_take(lexer, PT_DOT_WORD) || pt_dot_take(lexer, PT_DOT_STRING)
               ? g_steal_pointer(&id)
               : NULL;
}

void
pt_dot_fail(PtDotLexer *lexer, const char *expected)
{
    if (!lexer->error && lexer->kind == PT_DOT_END)
        pt_source_fail(lexer->source, lexer->line, &lexer->error,
                       _("expected %s, but the file ends"), expected);
    else if (!lexer->error)
        pt_source_fail(lexer->source, lexer->line, &lexer->error, _("expected %s, but found “%s”"),
                       expected, pt_excerpt(lexer->text->str, lexer->text->len).text);
}
