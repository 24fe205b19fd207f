/* Where the edges stand in a table: which line is the header, and what each column holds. */
#pragma once

#include "io/read.h"
#include "io/table.h"

typedef struct {
    int header_line; /* 0 for none; whatever stands above it is a title */
    int source, target;
    int weight; /* −1 for none */
    int width;  /* the most fields that a row may have, or 0 for any number */
} PtEdgeColumns;

/* Looks at the first rows, then rewinds @table. Decisions become notes in @dataset. */
gboolean pt_find_edge_columns(PtTable *table, const PtReadOptions *options, PtEdgeColumns *columns,
                              PtDataset *dataset, GError **error);
