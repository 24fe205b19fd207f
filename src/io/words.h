/* Lines of words between blanks, where a word may be in quotes: Pajek and Matrix Market. */
#pragma once

#include "io/table.h"

typedef struct {
    const PtSource *source;
    const char *cursor;
    int line; /* 0 before the first */
} PtWords;

PtWords pt_words_new(const PtSource *source);

/* Moves to the next line that is neither blank nor a comment with “%”. */
gboolean pt_words_next_line(PtWords *words);

/* FALSE at the end of the line. */
gboolean pt_words_next(PtWords *words, PtField *word);

/* Takes the next word only if it is a number, with a decimal point or comma. */
gboolean pt_words_number(PtWords *words, double *value);

/* The next word must be a number from 1 to @count, and gives @index from 0. */
gboolean pt_words_index(PtWords *words, int count, int *index, GError **error);

/* What is left of the line, without taking it. */
PtField pt_words_rest(const PtWords *words);

/* Says that @expected should have come next. */
gboolean pt_words_fail(const PtWords *words, const char *expected, GError **error);

/* In any letter case. */
gboolean pt_field_is(PtField field, const char *text);
