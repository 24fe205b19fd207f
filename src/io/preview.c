#include "io/preview.h"

#include "io/graphs/edge-columns.h"

static void
copy_rows(PtPreview *preview, PtTable *table, int first_line)
{
    for (pt_table_rewind(table); preview->n_rows < PT_PREVIEW_ROWS && pt_table_next(table, NULL);) {
        if (table->line < first_line)
            continue;
        preview->has_more_columns |= table->n_fields > PT_PREVIEW_COLUMNS;
        preview->n_columns = CLAMP(table->n_fields, preview->n_columns, PT_PREVIEW_COLUMNS);
        for (int column = 0; column < preview->n_columns; column++)
            preview->cells[preview->n_rows][column] =
                pt_field_excerpt(pt_table_field(table, column));
        preview->n_rows++;
    }
}

PtPreview *
pt_preview_table(const char *path, const PtReadOptions *options, GCancellable *cancellable)
{
    g_autoptr(PtSource) source =
        g_file_test(path, G_FILE_TEST_IS_REGULAR) ? pt_source_open(path, cancellable, NULL) : NULL;
    const PtFormat *format = source ? pt_choose_format(source, options, NULL) : NULL;

    if (!format || !format->is_table)
        return NULL;

    g_auto(PtTable) table = pt_table_new(source, options->separator, options->decimal);
    g_autoptr(PtDataset) for_notes = pt_dataset_new();
    PtReadOptions as_edges = *options;
    PtEdgeColumns columns = {0};
    PtPreview *preview = g_new0(PtPreview, 1);
    gboolean lists_edges = g_str_equal(format->id, "edge-list");

    /* Even when it fails, this finds the header and has a guess at the columns. */
    as_edges.columns = lists_edges ? options->columns : NULL;
    pt_find_edge_columns(&table, &as_edges, &columns, for_notes, NULL);
    copy_rows(preview, &table, columns.header_line);
    preview->has_header = columns.header_line > 0;
    preview->edge_columns[0] = lists_edges ? columns.source : -1;
    preview->edge_columns[1] = lists_edges ? columns.target : -1;
    preview->edge_columns[2] = lists_edges ? columns.weight : -1;
    return preview;
}
