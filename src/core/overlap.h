/* How two labellings of the same nodes overlap: their contingency table, without its zeros. */
#pragma once

#include <glib.h>

typedef struct {
    int row, column; /* a label of the first labelling, and one of the second */
    int count;
} PtOverlapCell;

typedef struct {
    int n_nodes; /* those with a non-negative label on both sides; the rest are left out */
    int n_rows, n_columns, n_cells;
    int *row_totals, *column_totals;
    PtOverlapCell *cells; /* row by row */
} PtOverlap;

PtOverlap *pt_overlap_new(const int *rows, const int *columns, int n_nodes);
void pt_overlap_free(PtOverlap *overlap);

/* Pairs rows with columns one to one, largest overlap first, and returns each row's column or −1.
 * Among equal overlaps a row takes its entry in @preferred, which may be NULL. */
int *pt_overlap_match(const PtOverlap *overlap, const int *preferred);

/* For each row, the column that it overlaps most, or −1. Rows may share a column. */
int *pt_overlap_majorities(const PtOverlap *overlap);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(PtOverlap, pt_overlap_free)
