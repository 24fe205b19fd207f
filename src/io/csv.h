/* Writing CSV in which every name stays text. */
#pragma once

#include <glib.h>

/* Quotes @text where a reader needs that. Text that a spreadsheet would run as a formula, such as
 * "=1+1", gets an apostrophe in front. */
void pt_csv_append(GString *csv, const char *text);

/* Whether a field starts with such an apostrophe. */
gboolean pt_csv_is_guarded(const char *text, gsize length);
