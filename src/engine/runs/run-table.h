/* Many runs as one table. */
#pragma once

#include "core/comparison.h"
#include "engine/runs/run.h"

typedef enum {
    PT_TABLE_JSON,
    PT_TABLE_CSV,
} PtTableFormat;

/* By the extension of @path. Standard output gets CSV. */
gboolean pt_table_format_for(const char *path, PtTableFormat *format, GError **error);

/* Adds each run as an object. In a @comparison, which may be NULL, the runs must be in its order,
 * and each also gets the scores that it has there. */
void pt_table_add_runs(JsonArray *table, const GPtrArray *runs, const PtComparison *comparison);

/* CSV has a column for each number, text and parameter in any of the objects. */
GBytes *pt_table_to_bytes(JsonArray *table, PtTableFormat format);
gboolean pt_table_write(JsonArray *table, const char *path, GError **error);
