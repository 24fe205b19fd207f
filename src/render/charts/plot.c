#include "render/charts/plot.h"

#include <math.h>

#include "render/text.h"

#define LABEL_WIDTH 38
#define PIXELS_PER_LINE 30

void
pt_range_include(PtRange *range, double value)
{
    if (isfinite(value))
        *range = (PtRange){MIN(range->low, value), MAX(range->high, value)};
}

/* Never so narrow that its labels would need many digits. */
static PtRange
widen(PtRange range, double share)
{
    if (range.low > range.high)
        return (PtRange){0, 1};

    double span = range.high - range.low, size = MAX(fabs(range.low), fabs(range.high));
    double extra = MAX(share * span, (MAX(0.01 * size, size > 0 ? 0 : 1e-3) - span) / 2);
    return (PtRange){range.low - extra, range.high + extra};
}

PtPlot
pt_plot_new(const PtTheme *theme, double width, double height, double bottom_margin, PtRange x,
            PtRange y)
{
    return (PtPlot){theme,       LABEL_WIDTH,   6, width - 6, height - bottom_margin,
                    widen(x, 0), widen(y, 0.06)};
}

/* 1, 2 or 5 times a power of ten, and at least @least. */
static double
round_interval(double least)
{
    double power = pow(10, floor(log10(least))), leading = least / power;

    if (leading <= 2)
        return power * (leading <= 1 ? 1 : 2);
    return power * (leading <= 5 ? 5 : 10);
}

void
pt_plot_draw_grid(const PtPlot *plot, cairo_t *cr)
{
    g_autoptr(PangoLayout) layout = pt_text_new(cr, 10.5, FALSE, 0);
    double n_lines = MAX((plot->bottom - plot->top) / PIXELS_PER_LINE, 2.5) + 1;
    double interval = round_interval((plot->y.high - plot->y.low) / n_lines);
    double first = ceil(plot->y.low / interval);
    char label[32];

    cairo_set_line_width(cr, 1);
    for (int i = 0; (first + i) * interval <= plot->y.high; i++) {
        double value = (first + i) * interval + 0.0, y = floor(pt_plot_y(plot, value)) + 0.5;

        pt_set_colour(cr, plot->theme->ink, 0.12);
        cairo_move_to(cr, plot->left, y);
        cairo_line_to(cr, plot->right, y);
        cairo_stroke(cr);
        g_snprintf(label, sizeof label, "%.4g", value);
        pt_set_colour(cr, plot->theme->ink, 0.65);
        pt_text_draw(cr, layout, label, plot->left - 5, y, 1);
    }
}

void
pt_plot_draw_x_labels(const PtPlot *plot, cairo_t *cr)
{
    g_autoptr(PangoLayout) layout = pt_text_new(cr, 10.5, FALSE, 0);
    double n_labels = MAX((plot->right - plot->left) / (3 * PIXELS_PER_LINE), 2);
    double interval = round_interval((plot->x.high - plot->x.low) / n_labels);
    double first = ceil(plot->x.low / interval);
    char label[32];

    pt_set_colour(cr, plot->theme->ink, 0.65);
    for (int i = 0; (first + i) * interval <= plot->x.high; i++) {
        double value = (first + i) * interval + 0.0;

        g_snprintf(label, sizeof label, "%.4g", value);
        pt_text_draw(cr, layout, label, pt_plot_x(plot, value), plot->bottom + 10, 0.5);
    }
}

double
pt_plot_x(const PtPlot *plot, double value)
{
    return plot->left +
           (plot->right - plot->left) * (value - plot->x.low) / (plot->x.high - plot->x.low);
}

double
pt_plot_y(const PtPlot *plot, double value)
{
    return plot->bottom -
           (plot->bottom - plot->top) * (value - plot->y.low) / (plot->y.high - plot->y.low);
}

double
pt_plot_value_at_x(const PtPlot *plot, double x)
{
    return plot->x.low +
           (plot->x.high - plot->x.low) * (x - plot->left) / (plot->right - plot->left);
}
