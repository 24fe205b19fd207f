#include "render/charts/objective-plot.h"

#include <glib/gi18n.h>
#include <math.h>

#include "render/text.h"

#define LEGEND_HEIGHT 20

typedef struct {
    const char *name;
    gsize offset; /* of its value in a step */
    int slot;
    gboolean dashed;
} Series;

static const Series all_series[] = {
    {N_("partition"), offsetof(PtStep, objective), 0, FALSE},
    {N_("relaxed"), offsetof(PtStep, relaxed), 1, FALSE},
    {N_("upper bound"), offsetof(PtStep, bound), 5, TRUE},
};

static double
value_at(const Series *series, const GPtrArray *steps, int index)
{
    return G_STRUCT_MEMBER(double, steps->pdata[index], series->offset);
}

static PtRange
range_of(const Series *series, const GPtrArray *steps, PtRange range)
{
    for (int i = 0; i < (int)steps->len; i++)
        pt_range_include(&range, value_at(series, steps, i));
    return range;
}

PtPlot
pt_objective_plot_new(const GPtrArray *steps, const PtTheme *theme, double width, double height)
{
    PtRange values = PT_EMPTY_RANGE;

    for (gsize i = 0; i < G_N_ELEMENTS(all_series); i++)
        values = range_of(&all_series[i], steps, values);
    return pt_plot_new(theme, width, height, LEGEND_HEIGHT, (PtRange){0, MAX(steps->len - 1.0, 1)},
                       values);
}

static void
set_stroke(cairo_t *cr, const Series *series, double alpha)
{
    pt_set_colour(cr, pt_slot_colour(series->slot), alpha);
    cairo_set_dash(cr, (double[]){4, 4}, series->dashed ? 2 : 0, 0);
    cairo_set_line_width(cr, 2);
    cairo_set_line_cap(cr, CAIRO_LINE_CAP_ROUND);
    cairo_set_line_join(cr, CAIRO_LINE_JOIN_ROUND);
}

/* With gaps where the series has no value; a lone value becomes a dot. */
static void
stroke_series(const PtPlot *plot, cairo_t *cr, const Series *series, const GPtrArray *steps,
              int last)
{
    for (int i = 0; i <= last; i++) {
        double x = pt_plot_x(plot, i), y = pt_plot_y(plot, value_at(series, steps, i));

        if (!isfinite(y))
            continue;
        if (i == 0 || !isfinite(value_at(series, steps, i - 1)))
            cairo_move_to(cr, x, y);
        cairo_line_to(cr, x, y);
    }
    cairo_stroke(cr);
}

/* Returns where the next entry starts. */
static double
draw_legend_entry(const PtPlot *plot, cairo_t *cr, const Series *series, double x)
{
    g_autoptr(PangoLayout) layout = pt_text_new(cr, 10.5, FALSE, 0);
    double y = plot->bottom + LEGEND_HEIGHT / 2.0 + 2;

    set_stroke(cr, series, 1);
    cairo_move_to(cr, x, y);
    cairo_line_to(cr, x + 11, y);
    cairo_stroke(cr);
    pt_set_colour(cr, plot->theme->ink, 0.65);
    return x + 28 + pt_text_draw(cr, layout, _(series->name), x + 16, y, 0);
}

void
pt_objective_plot_draw(const PtPlot *plot, cairo_t *cr, const GPtrArray *steps, int current)
{
    double legend_x = plot->left;

    cairo_save(cr);
    pt_plot_draw_grid(plot, cr);
    for (gsize i = 0; i < G_N_ELEMENTS(all_series); i++) {
        const Series *series = &all_series[i];
        PtRange range = range_of(series, steps, PT_EMPTY_RANGE);

        if (range.low > range.high)
            continue;
        set_stroke(cr, series, 0.22);
        stroke_series(plot, cr, series, steps, (int)steps->len - 1);
        set_stroke(cr, series, 1);
        stroke_series(plot, cr, series, steps, current);
        if (isfinite(value_at(series, steps, current))) {
            cairo_arc(cr, pt_plot_x(plot, current),
                      pt_plot_y(plot, value_at(series, steps, current)), 3.5, 0, 2 * G_PI);
            cairo_fill(cr);
        }
        legend_x = draw_legend_entry(plot, cr, series, legend_x);
    }
    cairo_restore(cr);
}
