/* A splitting solver's values in sorted order, and the modularity of cutting them at each place. */
#include <glib/gi18n.h>

#include "core/numbers.h"
#include "render/charts/plot.h"
#include "render/text.h"
#include "render/view.h"

#define LEGEND_HEIGHT 20

typedef struct {
    double share, value, gain;
} Point;

/* That of the step on show, or of the last before it that has one, or else of the first after. */
static const GArray *
find_curve(const PtMoment *moment)
{
    const GArray *curve = NULL;

    for (int i = 0;
         moment->steps && i < (int)moment->steps->len && (i <= moment->position || !curve); i++)
        if (pt_moment_step(moment, i)->curve && pt_moment_step(moment, i)->curve->len >= 6)
            curve = pt_moment_step(moment, i)->curve;
    return curve;
}

static gboolean
applies(const PtMoment *moment)
{
    return find_curve(moment) != NULL;
}

static void
draw_values(cairo_t *cr, const PtPlot *plot, const Point *points, int count)
{
    pt_set_colour(cr, plot->theme->ink, 0.55);
    cairo_move_to(cr, plot->left, pt_plot_y(plot, points[1].value));
    for (int i = 1; i < count; i++) {
        cairo_line_to(cr, pt_plot_x(plot, i > 1 ? points[i - 1].share : 0),
                      pt_plot_y(plot, points[i].value));
        cairo_line_to(cr, pt_plot_x(plot, points[i].share), pt_plot_y(plot, points[i].value));
    }
    cairo_stroke(cr);
}

static void
draw_gains(cairo_t *cr, const PtPlot *plot, const Point *points, int count)
{
    pt_set_colour(cr, pt_slot_colour(0), 1);
    cairo_move_to(cr, plot->left, pt_plot_y(plot, 0));
    for (int i = 1; i < count; i++)
        if (isfinite(points[i].gain))
            cairo_line_to(cr, pt_plot_x(plot, points[i].share), pt_plot_y(plot, points[i].gain));
    cairo_stroke(cr);
    pt_set_colour(cr, pt_slot_colour(5), 1);
    cairo_rectangle(cr, pt_plot_x(plot, points[0].share) - 0.75, plot->top, 1.5,
                    plot->bottom - plot->top);
    cairo_arc(cr, pt_plot_x(plot, points[0].share), pt_plot_y(plot, points[0].gain), 4, 0,
              2 * G_PI);
    cairo_fill(cr);
}

static void
draw(cairo_t *cr, double width, double height, gconstpointer data)
{
    const PtMoment *moment = data;
    const GArray *curve = find_curve(moment);
    const Point *points = (Point *)curve->data;
    int count = (int)curve->len / 3;
    double margin = height > 250 ? 24 : 0;
    PtRange gains = {0, 0}, values = PT_EMPTY_RANGE;

    for (int i = 0; i < count; i++) {
        pt_range_include(&gains, points[i].gain);
        pt_range_include(&values, points[i].value);
    }

    PtPlot plot = pt_plot_new(moment->theme, width - 2 * margin, height - 2 * margin, LEGEND_HEIGHT,
                              (PtRange){0, 1}, gains);
    PtPlot of_values = pt_plot_new(moment->theme, width - 2 * margin, height - 2 * margin,
                                   LEGEND_HEIGHT, (PtRange){0, 1}, values);
    g_autoptr(PangoLayout) layout = pt_text_new(cr, 10.5, FALSE, 0);
    g_autofree char *best = g_strdup_printf(_("best %s"), pt_format_score(points[0].gain).text);
    const char *const names[] = {_("node values"), _("modularity"), best};
    const PtColour colours[] = {pt_colour_mix(moment->theme->background, moment->theme->ink, 0.65f),
                                pt_slot_colour(0), pt_slot_colour(5)};
    double x = margin > 0 ? plot.left : 4;

    cairo_save(cr);
    cairo_translate(cr, margin, margin);
    pt_plot_draw_grid(&plot, cr);
    cairo_set_line_width(cr, 2);
    cairo_set_line_join(cr, CAIRO_LINE_JOIN_ROUND);
    draw_values(cr, &of_values, points, count);
    draw_gains(cr, &plot, points, count);
    for (gsize i = 0; i < G_N_ELEMENTS(names); i++) {
        pt_set_colour(cr, colours[i], 1);
        x += pt_text_draw(cr, layout, names[i], x, plot.bottom + LEGEND_HEIGHT / 2.0 + 2, 0) + 14;
    }
    cairo_restore(cr);
}

const PtView pt_view_thresholds = {"thresholds", N_("Thresholds"), applies, draw,
                                   .fits_a_panel = TRUE};
