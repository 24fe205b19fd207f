/* How many nodes each community has of each true class. */
#include <glib/gi18n.h>

#include "core/arrays.h"
#include "core/overlap.h"
#include "render/text.h"
#include "render/view.h"

#define MAX_ROWS 50
#define MAX_COLUMNS 24
#define MARGIN 16
#define HEADER_HEIGHT 62
#define LABEL_WIDTH 100
#define LEAST_ROW_HEIGHT 22

typedef struct {
    cairo_t *cr;
    const PtTheme *theme;
    PangoLayout *layout;
    double left, cell_width, row_height;
    int n_columns;
} Table;

static gboolean
applies(const PtMoment *moment)
{
    return moment->dataset->truth != NULL;
}

static double
least_height(const PtMoment *moment)
{
    g_autoptr(GArray) swatches = pt_count_slots(moment->styles->slots, moment->styles->n_nodes);

    return HEADER_HEIGHT + LEAST_ROW_HEIGHT * MIN(swatches->len, MAX_ROWS) + 2 * MARGIN;
}

static void
draw_row(const Table *table, const PtOverlap *overlap, int slot, int rank, double y)
{
    cairo_t *cr = table->cr;
    char text[24];

    pt_set_colour(cr, pt_slot_colour(slot), 1);
    cairo_arc(cr, table->left - 14, y, 6, 0, 2 * G_PI);
    cairo_fill(cr);
    pt_set_colour(cr, table->theme->ink, 0.04);
    cairo_rectangle(cr, table->left, y - table->row_height / 2 + 1,
                    table->n_columns * table->cell_width, table->row_height - 2);
    cairo_fill(cr);
    pt_set_colour(cr, table->theme->ink, 1);
    g_snprintf(text, sizeof text, "%d", rank);
    pt_text_draw(cr, table->layout, text, table->left - 26, y, 1);
    for (const PtOverlapCell *cell = overlap->cells; cell < overlap->cells + overlap->n_cells;
         cell++) {
        if (cell->row != slot || cell->column >= table->n_columns)
            continue;

        float share = (float)cell->count / (float)overlap->row_totals[slot];
        PtColour fill = pt_colour_mix(table->theme->background, pt_slot_colour(slot),
                                      0.08f + 0.92f * powf(share, 0.7f));
        double x = table->left + cell->column * table->cell_width;

        pt_set_colour(cr, fill, 1);
        cairo_rectangle(cr, x + 1, y - table->row_height / 2 + 1, table->cell_width - 2,
                        table->row_height - 2);
        cairo_fill(cr);
        pt_set_colour(cr, pt_colour_contrasting(fill), 1);
        g_snprintf(text, sizeof text, "%d", cell->count);
        pt_text_draw(cr, table->layout, text, x + table->cell_width / 2, y, 0.5);
    }
}

static void
draw_headings(const Table *table, const PtAttribute *truth, int n_rows, int n_communities)
{
    g_autoptr(PangoLayout) layout = pt_text_new(table->cr, 13, FALSE, 0);
    g_autofree char *omitted =
        g_strdup_printf(_("Shown: the %d largest of %'d communities, and %d of %'d classes."),
                        n_rows, n_communities, table->n_columns, truth->values->count);

    pt_set_colour(table->cr, table->theme->ink, 1);
    for (int column = 0; column < table->n_columns; column++)
        pt_text_draw(table->cr, table->layout, pt_strings_get(truth->values, column),
                     table->left + (column + 0.5) * table->cell_width, HEADER_HEIGHT - 12, 0.5);
    pt_set_colour(table->cr, table->theme->ink, 0.65);
    pt_text_draw(table->cr, layout, _("True class"),
                 table->left + table->n_columns * table->cell_width / 2, HEADER_HEIGHT - 36, 0.5);
    pt_text_draw(table->cr, layout, _("Community"), table->left - 8, HEADER_HEIGHT - 12, 1);
    if (n_rows < n_communities || table->n_columns < truth->values->count)
        pt_text_draw(table->cr, layout, omitted, MARGIN,
                     HEADER_HEIGHT + n_rows * table->row_height + MARGIN, 0);
}

static void
draw(cairo_t *cr, double width, double height, gconstpointer data)
{
    const PtMoment *moment = data;
    const PtAttribute *truth = moment->dataset->truth;
    g_autoptr(GArray) swatches = pt_count_slots(moment->styles->slots, truth->n_nodes);
    g_autoptr(PtOverlap) overlap =
        pt_overlap_new(moment->styles->slots, truth->codes, truth->n_nodes);
    g_autofree int *majorities = pt_overlap_majorities(overlap);
    int n_rows = MIN((int)swatches->len, MAX_ROWS),
        n_columns = MIN(truth->values->count, MAX_COLUMNS);
    double cell_width = MIN((width - LABEL_WIDTH - MARGIN) / MAX(n_columns, 1), 110);
    g_autoptr(PangoLayout) layout =
        pt_text_new(cr, CLAMP(cell_width / 3.2, 8, 13), FALSE, cell_width);
    Table table = {
        cr,
        moment->theme,
        layout,
        (width + LABEL_WIDTH - MARGIN - n_columns * cell_width) / 2,
        cell_width,
        CLAMP((height - HEADER_HEIGHT - 2 * MARGIN) / MAX(n_rows, 1), LEAST_ROW_HEIGHT, 48),
        n_columns};
    double keys[MAX_ROWS] = {0};

    /* By commonest class, so that a good result is a diagonal. */
    for (int rank = 0; rank < n_rows; rank++) {
        int slot = g_array_index(swatches, PtSwatch, rank).slot;
        keys[rank] = slot < overlap->n_rows && majorities[slot] >= 0 ? majorities[slot] : G_MAXINT;
    }

    g_autofree int *order = pt_order_by(keys, n_rows);
    draw_headings(&table, truth, n_rows, (int)swatches->len);
    for (int row = 0; row < n_rows; row++)
        draw_row(&table, overlap, g_array_index(swatches, PtSwatch, order[row]).slot, order[row],
                 HEADER_HEIGHT + (row + 0.5) * table.row_height);
}

const PtView pt_view_classes = {"classes", N_("Class Table"), applies, draw, least_height};
