#pragma once

#include <glib.h>

#define PT_ERROR (pt_error_quark())

typedef enum {
    PT_ERROR_INPUT,   /* a file that is missing, malformed or past a limit */
    PT_ERROR_USAGE,   /* an unknown name, or a value out of range */
    PT_ERROR_REFUSED, /* a solver that cannot take this input */
    PT_ERROR_OUTPUT,  /* a file that cannot be written */
    PT_ERROR_STORE,   /* the history database */
    PT_ERROR_NUMERIC, /* a computation that broke down */
    PT_ERROR_MISSING, /* a stored run's data, which only the user can find */
    PT_ERROR_DAMAGED, /* a history that SQLite cannot read */
} PtError;

GQuark pt_error_quark(void);

/* Sets @error and returns FALSE, so that a check reads `return pt_fail(...)`. */
gboolean pt_fail(GError **error, PtError code, const char *format, ...) G_GNUC_PRINTF(3, 4);

/* For a name that ends in none of @endings, which are such as ".csv, .json". */
gboolean pt_fail_ending(GError **error, const char *path, const char *endings);
