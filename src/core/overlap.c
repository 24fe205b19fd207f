#include "core/overlap.h"

#include "core/arrays.h"

PtOverlap *
pt_overlap_new(const int *rows, const int *columns, int n_nodes)
{
    PtOverlap *overlap = g_new0(PtOverlap, 1);

    overlap->n_rows = pt_ints_limit(rows, n_nodes);
    overlap->n_columns = pt_ints_limit(columns, n_nodes);
    overlap->row_totals = PT_NEW0(int, overlap->n_rows);
    overlap->column_totals = PT_NEW0(int, overlap->n_columns);
    overlap->cells = PT_NEW(PtOverlapCell, n_nodes);

    g_auto(PtBuckets) by_row = pt_buckets_new(rows, n_nodes, overlap->n_rows);
    g_autofree int *latest_cell = pt_ints_new(overlap->n_columns, -1);
    for (int row = 0; row < overlap->n_rows; row++) {
        int first_cell = overlap->n_cells;

        for (int i = by_row.starts[row]; i < by_row.starts[row + 1]; i++) {
            int column = columns[by_row.members[i]];

            if (column < 0)
                continue;
            if (latest_cell[column] < first_cell) {
                latest_cell[column] = overlap->n_cells++;
                overlap->cells[latest_cell[column]] = (PtOverlapCell){row, column, 0};
            }
            overlap->cells[latest_cell[column]].count++;
            overlap->row_totals[row]++;
            overlap->column_totals[column]++;
            overlap->n_nodes++;
        }
    }
    return overlap;
}

void
pt_overlap_free(PtOverlap *overlap)
{
    g_free(overlap->row_totals);
    g_free(overlap->column_totals);
    g_free(overlap->cells);
    g_free(overlap);
}

int *
pt_overlap_match(const PtOverlap *overlap, const int *preferred)
{
    g_autofree double *keys = PT_NEW(double, overlap->n_cells);
    g_autofree gboolean *taken = PT_NEW0(gboolean, overlap->n_columns);
    int *match = pt_ints_new(overlap->n_rows, -1);

    for (int i = 0; i < overlap->n_cells; i++) {
        PtOverlapCell cell = overlap->cells[i];
        keys[i] = -cell.count - (preferred && preferred[cell.row] == cell.column ? 0.5 : 0.0);
    }

    g_autofree int *order = pt_order_by(keys, overlap->n_cells);
    for (int i = 0; i < overlap->n_cells; i++) {
        PtOverlapCell cell = overlap->cells[order[i]];

        if (match[cell.row] < 0 && !taken[cell.column]) {
            match[cell.row] = cell.column;
            taken[cell.column] = TRUE;
        }
    }
    return match;
}

int *
pt_overlap_majorities(const PtOverlap *overlap)
{
    g_autofree int *largest = PT_NEW0(int, overlap->n_rows);
    int *majority = pt_ints_new(overlap->n_rows, -1);

    for (int i = 0; i < overlap->n_cells; i++) {
        PtOverlapCell cell = overlap->cells[i];

        if (cell.count > largest[cell.row]) {
            largest[cell.row] = cell.count;
            majority[cell.row] = cell.column;
        }
    }
    return majority;
}
