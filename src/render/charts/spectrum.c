/* The lowest eigenvalues of a solver's operator. A wide gap suggests a number of clusters. */
#include <glib/gi18n.h>

#include "render/charts/plot.h"
#include "render/text.h"
#include "render/view.h"

#define MAX_VALUES 40
#define CAPTION_HEIGHT 34

static gboolean
applies(const PtMoment *moment)
{
    return moment->spectrum && moment->spectrum->len > 1;
}

static void
draw(cairo_t *cr, double width, double height, gconstpointer data)
{
    const PtMoment *moment = data;
    const double *values = (double *)moment->spectrum->data;
    int count = MIN((int)moment->spectrum->len, MAX_VALUES), widest = 1;
    double margin = height > 250 ? 24 : 0;
    PtRange range = PT_EMPTY_RANGE;

    for (int i = 0; i < count; i++) {
        pt_range_include(&range, values[i]);
        if (i > 0 && values[i] - values[i - 1] > values[widest] - values[widest - 1])
            widest = i;
    }

    PtPlot plot = pt_plot_new(moment->theme, width - 2 * margin, height - 2 * margin,
                              CAPTION_HEIGHT, (PtRange){0.5, count + 0.5}, range);
    g_autoptr(PangoLayout) layout = pt_text_new(cr, 10.5, FALSE, plot.right - plot.left);
    g_autofree char *caption = g_strdup_printf(_("widest gap after eigenvalue %d"), widest);
    double spacing = (plot.right - plot.left) / count;
    char number[12];

    cairo_save(cr);
    cairo_translate(cr, margin, margin);
    pt_set_colour(cr, moment->theme->accent, 0.12);
    cairo_rectangle(cr, pt_plot_x(&plot, widest), plot.top, spacing, plot.bottom - plot.top);
    cairo_fill(cr);
    pt_plot_draw_grid(&plot, cr);
    for (int i = 0; i < count; i++) {
        pt_set_colour(cr, pt_slot_colour(0), i < widest ? 1 : 0.5);
        cairo_new_path(cr);
        cairo_arc(cr, pt_plot_x(&plot, i + 1), pt_plot_y(&plot, values[i]),
                  CLAMP(spacing / 4, 2, 6), 0, 2 * G_PI);
        cairo_fill(cr);
        pt_set_colour(cr, moment->theme->ink, 0.65);
        g_snprintf(number, sizeof number, "%d", i + 1);
        if (spacing > 18 || i == 0 || (i + 1) % 5 == 0)
            pt_text_draw(cr, layout, number, pt_plot_x(&plot, i + 1), plot.bottom + 9, 0.5);
    }
    pt_text_draw(cr, layout, caption, (plot.left + plot.right) / 2, plot.bottom + 25, 0.5);
    cairo_restore(cr);
}

const PtView pt_view_spectrum = {"spectrum", N_("Spectrum"), applies, draw, .fits_a_panel = TRUE};
