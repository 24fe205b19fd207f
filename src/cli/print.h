/* Aligned tables, JSON and messages on the terminal. */
#pragma once

#include <json-glib/json-glib.h>

typedef struct PtSheet PtSheet;

/* @alignment has an 'l' or an 'r' for each column. */
PtSheet *pt_sheet_new(const char *alignment);
void pt_sheet_free(PtSheet *sheet);

/* Cells fill the rows from left to right. */
void pt_sheet_add(PtSheet *sheet, const char *format, ...) G_GNUC_PRINTF(2, 3);

/* A row of a two-column sheet. */
void pt_sheet_add_pair(PtSheet *sheet, const char *label, const char *format, ...)
    G_GNUC_PRINTF(3, 4);

/* A cell for each text, up to NULL. */
void pt_sheet_add_row(PtSheet *sheet, const char *first, ...) G_GNUC_NULL_TERMINATED;

void pt_sheet_print(const PtSheet *sheet);

void pt_print_object(JsonObject *object);
void pt_print_array(JsonArray *array);

/* On standard error, after the program's name. */
void pt_print_problem(const char *message);

/* Says that the option @dropped, if it was @given, prints nothing because of the option @winner. */
void pt_print_dropped(gboolean given, const char *dropped, const char *winner);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(PtSheet, pt_sheet_free)
