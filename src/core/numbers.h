/* Numbers to and from text. */
#pragma once

#include <glib.h>

/* Returned by value, so `pt_format_score(x).text` can stand in an argument list. */
typedef struct {
    char text[48];
} PtNumberText;

/* Reads all @length bytes as a decimal number, in any locale. "inf" and "nan" are numbers too. */
gboolean pt_parse_number(const char *text, gsize length, double *value);

/* For files: the shortest text that reads back as @value, in any locale. */
PtNumberText pt_format_exact(double value);

/* For people, in their locale. NAN is a dash. */
PtNumberText pt_format_score(double value);
PtNumberText pt_format_seconds(double seconds);

/* Seconds on a clock that only goes forward. */
double pt_now(void);
