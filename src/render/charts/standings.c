#include "render/charts/standings.h"

#include <glib/gi18n.h>
#include <math.h>

#include "render/charts/lines.h"
#include "render/charts/plot.h"
#include "render/text.h"

#define MARGIN 14

PtStandings *
pt_standings_new(PtStandings borrowed)
{
    pt_comparison_ref(borrowed.comparison);

    return g_memdup2(&borrowed, sizeof borrowed);
}

void
pt_standings_free(PtStandings *standings)
{
    pt_comparison_unref(standings->comparison);

    g_free(standings);
}

void
pt_draw_table(cairo_t *cr, double width, double height, const PtTheme *theme, gconstpointer data)
{
    const PtComparison *comparison = ((const PtStandings *)data)->comparison;
    g_autoptr(PangoLayout) plain = pt_text_new(cr, 13, FALSE, width - 2 * MARGIN);
    g_autoptr(PangoLayout) bold = pt_text_new(cr, 13, TRUE, 0);
    g_autoptr(PangoLayout) small = pt_text_new(cr, 10.5, FALSE, 0.24 * width);
    g_autoptr(PangoLayout) name = pt_text_new(cr, 13, FALSE, 0.24 * width);
    double row_height = MIN(46, height / (comparison->count + 2)),
           column_width = 0.74 * width / PT_N_MEASURES;

    for (int row = 0; row <= comparison->count; row++) {
        pt_set_colour(cr, theme->ink, 0.2);
        cairo_rectangle(cr, MARGIN, (row + 1) * row_height, width - 2 * MARGIN, 0.7);
        cairo_fill(cr);
    }
    pt_set_colour(cr, theme->ink, 1);
    for (int row = 0; row < comparison->count; row++) {
        pt_text_draw(cr, name, comparison->contenders[row].name, MARGIN, (row + 1.35) * row_height,
                     0);
        pt_text_draw(cr, small, comparison->contenders[row].caveats, MARGIN,
                     (row + 1.72) * row_height, 0);
    }
    for (int measure = PT_N_MEASURES - 1, column = 0; measure >= 0; measure--) {
        if (!pt_comparison_has(comparison, measure))
            continue;

        double x = width - MARGIN - column++ * column_width;

        pt_text_draw(cr, small, pt_measure_name(measure), x, 0.7 * row_height, 1);
        for (int row = 0; row < comparison->count; row++) {
            PtSpread spread = pt_contender_spread(&comparison->contenders[row], measure);
            g_autofree char *deviation =
                g_strconcat("± ", pt_measure_format(measure, spread.deviation).text, NULL);

            pt_text_draw(cr, pt_comparison_is_best(comparison, row, measure) ? bold : plain,
                         pt_measure_format(measure, spread.mean).text, x, (row + 1.35) * row_height,
                         1);
            if (!isnan(spread.deviation))
                pt_text_draw(cr, small, deviation, x, (row + 1.72) * row_height, 1);
        }
    }
    if (comparison->model_note)
        pt_text_draw(cr, plain, comparison->model_note, MARGIN,
                     (comparison->count + 1.5) * row_height, 0);
}

void
pt_draw_progress(cairo_t *cr, double width, double height, const PtTheme *theme, gconstpointer data)
{
    const PtComparison *comparison = ((const PtStandings *)data)->comparison;
    g_autoptr(PtLines) lines =
        pt_lines_new(_("Milliseconds"), pt_measure_name(comparison->objective));

    for (int i = 0; i < comparison->count; i++) {
        const GArray *progress = comparison->contenders[i].progress;
        GArray *points = g_array_append_vals(pt_lines_add(lines, comparison->contenders[i].name),
                                             progress->data, progress->len);

        for (guint j = 0; j < points->len; j++)
            g_array_index(points, PtPoint, j).x *= 1000;
    }
    pt_lines_draw(cr, width, height, theme, lines);
}

void
pt_draw_agreements(cairo_t *cr, double width, double height, const PtTheme *theme,
                   gconstpointer data)
{
    const PtComparison *comparison = ((const PtStandings *)data)->comparison;
    int count = comparison->count;
    double cell_width = MIN(130, 0.68 * width / count),
           cell_height = MIN(70, (height - 2 * MARGIN) / (count + 1));
    double left = MIN(0.3 * width + (0.68 * width - count * cell_width) / 2, 0.4 * width),
           top = MARGIN + cell_height;
    g_autoptr(PangoLayout) side = pt_text_new(cr, 12, FALSE, left - 2 * MARGIN);
    g_autoptr(PangoLayout) cell = pt_text_new(cr, 12, FALSE, cell_width - 6);

    for (int row = 0; row < count; row++) {
        double y = top + (row + 0.5) * cell_height;

        pt_set_colour(cr, theme->ink, 0.9);
        pt_text_draw(cr, side, comparison->contenders[row].name, left - 10, y, 1);
        pt_text_draw(cr, cell, comparison->contenders[row].name, left + (row + 0.5) * cell_width,
                     top - 11, 0.5);
        for (int column = 0; column < count; column++) {
            double nmi = comparison->agreements[row * count + column];
            PtColour fill = pt_colour_mix(theme->background, pt_slot_colour(0),
                                          isnan(nmi) ? 0 : (float)(0.05 + 0.95 * pow(nmi, 3)));

            pt_set_colour(cr, fill, 1);
            cairo_rectangle(cr, left + column * cell_width + 1, top + row * cell_height + 1,
                            cell_width - 2, cell_height - 2);
            cairo_fill(cr);
            pt_set_colour(cr, pt_colour_contrasting(fill), 1);
            pt_text_draw(cr, cell, pt_format_score(nmi).text, left + (column + 0.5) * cell_width, y,
                         0.5);
        }
    }
}

/* The whiskers reach the extremes, and each repeat is a dot. */
static void
draw_box(cairo_t *cr, const PtPlot *plot, int index, const GArray *values)
{
    PtSpread spread = pt_spread((double *)values->data, (int)values->len);
    double x = pt_plot_x(plot, index),
           half = MIN(30, (pt_plot_x(plot, 1) - pt_plot_x(plot, 0)) / 4), levels[5];

    if (isnan(spread.mean))
        return;
    for (int i = 0; i < 5; i++)
        levels[i] = pt_plot_y(plot, spread.quartiles[i]);
    pt_set_colour(cr, pt_slot_colour(index), 0.25);
    cairo_rectangle(cr, x - half, levels[3], 2 * half, levels[1] - levels[3]);
    cairo_fill_preserve(cr);
    for (int i = 0; i < 5; i += 2) {
        cairo_move_to(cr, x - (i == 2 ? half : half / 2), levels[i]);
        cairo_rel_line_to(cr, i == 2 ? 2 * half : half, 0);
        cairo_move_to(cr, x, levels[i]);
        cairo_line_to(cr, x, levels[i + (2 - i) / 2]);
    }
    pt_set_colour(cr, pt_slot_colour(index), 1);
    cairo_set_line_width(cr, 1.5);
    cairo_stroke(cr);
    for (guint i = 0; i < values->len; i++) {
        if (isfinite(g_array_index(values, double, i)))
            cairo_arc(cr, x + half * (1.25 + 0.5 * i / values->len),
                      pt_plot_y(plot, g_array_index(values, double, i)), 2, 0, 2 * G_PI);
        cairo_fill(cr);
    }
}

void
pt_draw_box_plots(cairo_t *cr, double width, double height, const PtTheme *theme,
                  gconstpointer data)
{
    const PtStandings *standings = data;
    const PtComparison *comparison = standings->comparison;
    g_autoptr(PangoLayout) layout =
        pt_text_new(cr, 12, FALSE, (width - 80) / comparison->count - 8);
    PtRange range = PT_EMPTY_RANGE;

    for (int i = 0; i < comparison->count; i++) {
        PtSpread spread = pt_contender_spread(&comparison->contenders[i], standings->measure);

        pt_range_include(&range, spread.quartiles[0]);
        pt_range_include(&range, spread.quartiles[4]);
    }

    PtPlot plot = pt_plot_new(theme, width - MARGIN, height, 28,
                              (PtRange){-0.5, comparison->count - 0.5}, range);
    plot.left += MARGIN;
    plot.top += MARGIN + 4;
    pt_plot_draw_grid(&plot, cr);
    pt_set_colour(cr, theme->ink, 0.9);
    pt_text_draw(cr, layout, pt_measure_name(standings->measure), plot.left, plot.top - 10, 0);
    for (int i = 0; i < comparison->count; i++) {
        pt_set_colour(cr, theme->ink, 0.9);
        pt_text_draw(cr, layout, comparison->contenders[i].name, pt_plot_x(&plot, i),
                     plot.bottom + 13, 0.5);
        cairo_new_path(cr);
        draw_box(cr, &plot, i, comparison->contenders[i].values[standings->measure]);
    }
}
