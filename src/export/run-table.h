/* Many runs as one table. */
#pragma once

#include "export/export.h"

typedef enum {
    PT_TABLE_JSON,
    PT_TABLE_CSV,
} PtTableFormat;

/* An exporter's function. JSON has an object for each run. CSV has a column for each number, text
 * and parameter in any of them. */
GBytes *pt_render_table(PtExport *export, int table_format, GError **error);
