/* The tokens of Graphviz's DOT language. */
#pragma once

#include "io/source.h"

/* Punctuation is its own character. */
enum {
    PT_DOT_END = 0,
    PT_DOT_WORD = 256, /* a name, a number or a keyword */
    PT_DOT_STRING,     /* in quotes or angle brackets, and so never a keyword */
    PT_DOT_ARROW,
};

typedef struct {
    const PtSource *source;
    const char *cursor;
    int line;
    int kind;
    GString *text;
    GError *error; /* once it is set, every token is the end */
} PtDotLexer;

/* On the first token. */
PtDotLexer pt_dot_lexer_new(const PtSource *source);
void pt_dot_lexer_clear(PtDotLexer *lexer);

/* These advance past the token if it is of that kind, or that keyword in any letter case. */
gboolean pt_dot_take(PtDotLexer *lexer, int kind);
gboolean pt_dot_take_keyword(PtDotLexer *lexer, const char *keyword);

/* A word or a string, or NULL if the token is neither. */
char *pt_dot_take_id(PtDotLexer *lexer);

/* Says that @expected should have come, unless there is an error already. */
void pt_dot_fail(PtDotLexer *lexer, const char *expected);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(PtDotLexer, pt_dot_lexer_clear)
