/* Rows of fields from separated text: CSV in its many dialects, and columns split by blanks. */
#pragma once

#include <string.h>

#include "io/source.h"

typedef struct {
    const char *text; /* not terminated */
    gsize length;
} PtField;

typedef struct {
    const PtSource *source;
    char separator; /* ' ' stands for any run of blanks */
    char decimal;   /* '.' or ',', or 0 to go by the numbers themselves */

    int line; /* on which the current row starts */
    int n_fields;
    gboolean padded; /* the row ended in empty fields, which are not counted */
    gboolean failed; /* pt_table_next() ended with an error */
    PtField *fields;
    int n_late_comments; /* comment lines after the first row */

    const char *cursor;
    int cursor_line, capacity;
    GStringChunk *unquoted;
    gboolean seen_decimal_comma;
    PtField doubtful[2]; /* the first number like 1,234 and the first like 1.234 */
    int doubtful_lines[2];
} PtTable;

/* @source must be decoded text. With @separator 0, the text decides. */
PtTable pt_table_new(const PtSource *source, char separator, char decimal);
void pt_table_clear(PtTable *table);
void pt_table_rewind(PtTable *table);

/* Moves to the next row, past blank lines and comments. FALSE at the end, or with @error set. */
gboolean pt_table_next(PtTable *table, GError **error);

/* An empty field for a column that the row does not have. */
static inline PtField
pt_table_field(const PtTable *table, int column)
{
    return column >= 0 && column < table->n_fields ? table->fields[column] : (PtField){"", 0};
}

/* The first column that has the first of the space-separated @names that any has, or −1. Case,
 * blanks and punctuation do not count. */
int pt_table_find_column(const PtTable *table, const char *names);

/* Reads a number with a decimal point or comma, and perhaps grouped thousands. */
gboolean pt_table_number(PtTable *table, PtField field, double *value);

/* After the last row: refuses numbers such as 1,234 if nothing showed which way they are meant. */
gboolean pt_table_check_numbers(const PtTable *table, GError **error);

gboolean pt_field_is_number(PtField field);

static inline PtExcerpt
pt_field_excerpt(PtField field)
{
    return pt_excerpt(field.text, field.length);
}

/* The most likely separator of decoded text. */
char pt_detect_separator(const char *text);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(PtTable, pt_table_clear)
