#include "render/charts/lines.h"

#include <math.h>

#include "render/charts/plot.h"
#include "render/text.h"

#define MARGIN 14
#define ROW_HEIGHT 19

PtLines *
pt_lines_new(const char *x_name, const char *y_name)
{
    PtLines lines = {g_strdup(x_name), g_strdup(y_name), NULL,
                     g_ptr_array_new_with_free_func(g_free),
                     g_ptr_array_new_with_free_func((GDestroyNotify)g_array_unref)};

    return g_memdup2(&lines, sizeof lines);
}

void
pt_lines_free(PtLines *lines)
{
    g_free(lines->x_name);
    g_free(lines->y_name);
    g_strfreev(lines->x_labels);
    g_ptr_array_unref(lines->names);
    g_ptr_array_unref(lines->series);
    g_free(lines);
}

GArray *
pt_lines_add(PtLines *lines, const char *name)
{
    GArray *points = g_array_new(FALSE, FALSE, sizeof(PtPoint));

    g_ptr_array_add(lines->names, g_strdup(name));
    g_ptr_array_add(lines->series, points);
    return points;
}

/* Returns its width. */
static double
draw_legend(cairo_t *cr, double right, double height, const PtTheme *theme, const PtLines *lines)
{
    g_autoptr(PangoLayout) layout = pt_text_new(cr, 12, FALSE, right / 3);
    guint count = MIN(lines->names->len, (guint)MAX(height / ROW_HEIGHT - 1, 0));
    double widest = 0, width, text_height;

    for (guint i = 0; i < count; i++) {
        pt_text_measure(layout, lines->names->pdata[i], &width, &text_height);
        widest = MAX(widest, width);
    }
    for (guint i = 0; widest > 0 && i < count; i++) {
        double y = MARGIN + (i + 1) * ROW_HEIGHT;

        pt_set_colour(cr, pt_slot_colour((int)i), 1);
        cairo_rectangle(cr, right - widest - 20, y - 1.5, 14, 3);
        cairo_fill(cr);
        pt_set_colour(cr, theme->ink, 0.9);
        pt_text_draw(cr, layout, lines->names->pdata[i], right - widest, y, 0);
    }
    return widest > 0 ? widest + 34 : 0;
}

static void
draw_series(cairo_t *cr, const PtPlot *plot, const GArray *series, gboolean with_dots)
{
    const PtPoint *points = (PtPoint *)series->data;

    cairo_set_line_width(cr, 2);
    cairo_set_line_join(cr, CAIRO_LINE_JOIN_ROUND);
    cairo_new_path(cr);
    for (guint i = 0; i < series->len; i++)
        if (isfinite(points[i].y))
            cairo_line_to(cr, pt_plot_x(plot, points[i].x), pt_plot_y(plot, points[i].y));
    cairo_stroke(cr);
    for (guint i = 0; i < series->len; i++) {
        if (isfinite(points[i].y) && (with_dots || i + 1 == series->len))
            cairo_arc(cr, pt_plot_x(plot, points[i].x), pt_plot_y(plot, points[i].y), 3.5, 0,
                      2 * G_PI);
        cairo_fill(cr);
    }
}

static void
draw_axes(cairo_t *cr, const PtPlot *plot, const PtLines *lines)
{
    g_autoptr(PangoLayout) layout = pt_text_new(cr, 10.5, FALSE, 0);
    int count = lines->x_labels ? (int)g_strv_length(lines->x_labels) : 0;
    int stride = 1 + (int)(count * 50 / MAX(plot->right - plot->left, 1));

    pt_plot_draw_grid(plot, cr);
    if (!lines->x_labels)
        pt_plot_draw_x_labels(plot, cr);
    pt_set_colour(cr, plot->theme->ink, 0.65);
    for (int i = 0; i < count; i += stride)
        pt_text_draw(cr, layout, lines->x_labels[i], pt_plot_x(plot, i), plot->bottom + 10, 0.5);
    pt_text_draw(cr, layout, lines->x_name, (plot->left + plot->right) / 2, plot->bottom + 25, 0.5);
    pt_text_draw(cr, layout, lines->y_name, plot->left, plot->top - 10, 0);
}

void
pt_lines_draw(cairo_t *cr, double width, double height, const PtTheme *theme, gconstpointer data)
{
    const PtLines *lines = data;
    PtRange x = {0, 0}, y = PT_EMPTY_RANGE;

    for (guint i = 0; i < lines->series->len; i++) {
        const GArray *series = lines->series->pdata[i];

        for (guint j = 0; j < series->len; j++) {
            pt_range_include(&x, g_array_index(series, PtPoint, j).x);
            pt_range_include(&y, g_array_index(series, PtPoint, j).y);
        }
    }
    if (lines->x_labels)
        x = (PtRange){-0.3, g_strv_length(lines->x_labels) - 0.7};

    PtPlot plot =
        pt_plot_new(theme, width - MARGIN - draw_legend(cr, width - MARGIN, height, theme, lines),
                    height, 38, x, y);
    plot.left += MARGIN;
    plot.top += MARGIN + 4;
    draw_axes(cr, &plot, lines);
    for (guint i = 0; i < lines->series->len; i++) {
        pt_set_colour(cr, pt_slot_colour((int)i), 0.9);
        draw_series(cr, &plot, lines->series->pdata[i], lines->x_labels != NULL);
    }
}
