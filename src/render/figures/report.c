#include "render/figures/report.h"

#include <glib/gi18n.h>

#include "render/text.h"

/* The proportions of A4, across. */
#define WIDTH 1123
#define HEIGHT 794
#define MARGIN 40
#define HEADER_HEIGHT 100

typedef struct {
    const PtStandings *standings;
    const PtPanels *panels;
} Report;

static void
add_page(cairo_t *cr, const PtDataset *dataset, const char *heading, PtChartFunc draw,
         gconstpointer data)
{
    const PtTheme *theme = pt_theme(FALSE);
    g_autoptr(PangoLayout) title = pt_text_new(cr, 22, TRUE, WIDTH - 2 * MARGIN);
    g_autoptr(PangoLayout) subtitle = pt_text_new(cr, 13, FALSE, WIDTH - 2 * MARGIN);
    g_autofree char *size = pt_dataset_describe_size(dataset);
    g_autofree char *data_line = g_strconcat(dataset->name, " · ", size, NULL);

    pt_set_colour(cr, theme->ink, 1);
    pt_text_draw(cr, title, heading, MARGIN, 48, 0);
    pt_set_colour(cr, theme->ink, 0.7);
    pt_text_draw(cr, subtitle, data_line, MARGIN, 75, 0);
    cairo_save(cr);
    cairo_new_path(cr);
    cairo_translate(cr, MARGIN - 14, HEADER_HEIGHT);
    draw(cr, WIDTH - 2 * (MARGIN - 14), HEIGHT - HEADER_HEIGHT - MARGIN, theme, data);
    cairo_restore(cr);
    cairo_show_page(cr);
}

static void
draw_report(cairo_t *cr, double width, double height, gconstpointer data)
{
    const Report *report = data;
    const PtStandings *standings = report->standings;
    const PtDataset *dataset = report->panels->dataset;
    int n_repeats = (int)standings->comparison->contenders[0].values[0]->len;
    g_autofree char *heading = g_strdup_printf(
        ngettext("Scores of %d run each", "Scores of %d runs each", n_repeats), n_repeats);

    add_page(cr, dataset, heading, pt_draw_table, standings);
    add_page(cr, dataset, _("Partitions"), pt_panels_draw, report->panels);
    add_page(cr, dataset, _("Objective against time"), pt_draw_progress, standings);
    add_page(cr, dataset, _("NMI between every pair"), pt_draw_agreements, standings);
    add_page(cr, dataset, _("Flow between two partitions"), pt_draw_flow, standings);
    if (n_repeats > 1)
        add_page(cr, dataset, _("Spread over the repeats"), pt_draw_box_plots, standings);
}

GBytes *
pt_report_render(const PtStandings *standings, const PtPanels *panels, GError **error)
{
    return pt_picture_render(PT_PICTURE_PDF, WIDTH, HEIGHT, draw_report,
                             &(Report){standings, panels}, error);
}
