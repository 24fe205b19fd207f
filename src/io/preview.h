/* The first rows of a file as a table, with what the readers would take each column for. */
#pragma once

#include "io/read.h"

#define PT_PREVIEW_ROWS 7
#define PT_PREVIEW_COLUMNS 30

typedef struct {
    int n_rows, n_columns;
    gboolean has_more_columns;
    gboolean has_header; /* as its first row */
    PtExcerpt cells[PT_PREVIEW_ROWS][PT_PREVIEW_COLUMNS];
    int edge_columns[3]; /* source, target and weight, or −1 */
} PtPreview;

/* NULL unless the file is read as a table. */
PtPreview *pt_preview_table(const char *path, const PtReadOptions *options,
                            GCancellable *cancellable);
