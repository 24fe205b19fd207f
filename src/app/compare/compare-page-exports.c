#include <glib/gi18n.h>

#include "app/compare/compare-page-private.h"
#include "engine/runs/run-table.h"
#include "render/figures/report.h"

#define CHART_WIDTH 1000
#define CHART_HEIGHT 480

static const PtExportKind kinds[] = {
    {"report.pdf", N_("Report as PDF")},     {"scores.csv", N_("Scores as CSV")},
    {"scores.json", N_("Scores as JSON")},   {"panels.png", N_("Panels as PNG"), TRUE},
    {"panels.svg", N_("Panels as SVG")},     {"panels.pdf", N_("Panels as PDF")},
    {"chart.png", N_("Chart as PNG"), TRUE}, {"chart.svg", N_("Chart as SVG")},
    {"chart.pdf", N_("Chart as PDF")},       {NULL},
};

typedef struct {
    const char *id;
    PtStandings *standings;
    PtPanels *panels;
    PtChartFunc chart;
    JsonArray *table;
} Order;

static void
free_order(gpointer data)
{
    g_autofree Order *order = data;

    pt_standings_free(order->standings);
    pt_panels_free(order->panels);
    json_array_unref(order->table);
}

static GBytes *
render(const Order *order, GError **error)
{
    PtPictureFormat format;

    if (!pt_picture_format_for(order->id, &format, NULL))
        return pt_table_to_bytes(order->table, g_str_has_suffix(order->id, ".csv") ? PT_TABLE_CSV
                                                                                   : PT_TABLE_JSON);
    if (g_str_has_prefix(order->id, "report"))
        return pt_report_render(order->standings, order->panels, error);
    if (g_str_has_prefix(order->id, "panels"))
        return pt_panels_render(order->panels, format, error);
    return pt_chart_render(format, CHART_WIDTH, CHART_HEIGHT, order->chart, order->standings,
                           error);
}

static gboolean
write_order(gpointer order, const char *path, GCancellable *cancellable, GError **error)
{
    return pt_write_unless_cancelled(path, render(order, error), cancellable, error);
}

/* The panels show the step on show, and a report the results. */
static PtPanels *
collect_panels(PtComparePage *self, const PtComparison *comparison, gboolean of_results)
{
    PtDocument *document = pt_lineup_get_document(self->lineup);
    PtPanels *panels =
        pt_panels_new(pt_document_get_dataset(document), pt_document_get_positions(document));
    const PtViewState *state = pt_viewpoint_get(pt_lineup_get_viewpoint(self->lineup));

    panels->style = state->view ? state->view->style : PT_STYLE_OVERLAY;
    panels->labelled = state->labelled;

    for (int i = 0; i < comparison->count; i++) {
        const PtContender *contender = &comparison->contenders[i];
        PtPlayer *player = pt_lineup_get_player(self->lineup, i);
        gboolean is_plain_result =
            pt_player_is_at_end(player) && !pt_player_get_styles(player)->certainty;
        g_autofree char *result =
            pt_describe_result(contender->partition->n_communities,
                               g_array_index(contender->values[PT_MEASURE_MODULARITY], double, 0));

        if (of_results)
            pt_panels_add_result(panels, contender->name, result, contender->colouring);
        else
            pt_panels_add(panels, contender->name,
                          is_plain_result ? result : pt_player_get_caption(player),
                          pt_player_get_styles(player));
    }
    return panels;
}

static void
export_to(PtExportable *page, const char *id, const char *path)
{
    PtComparePage *self = PT_COMPARE_PAGE(page);
    const PtComparison *comparison = pt_comparison_runner_get_comparison(self->runner);
    Order order = {id, pt_compare_results_dup_standings(self->results),
                   collect_panels(self, comparison, g_str_has_prefix(id, "report")),
                   pt_compare_results_get_chart(self->results), json_array_new()};

    pt_table_add_runs(order.table, pt_comparison_runner_get_runs(self->runner), comparison);
    pt_export_in_background(self, path, write_order, g_memdup2(&order, sizeof order), free_order);
}

static char *
suggest_name(PtExportable *page, const char *id)
{
    PtComparePage *self = PT_COMPARE_PAGE(page);
    PtDocument *document = pt_lineup_get_document(self->lineup);

    if (pt_comparison_runner_get_comparison(self->runner) && pt_document_is_settled(document))
        return pt_export_name(pt_document_get_dataset(document), id);
    pt_export_say_to_wait(self);
    return NULL;
}

static void
fill_menu(PtExportable *page, GMenu *menu)
{
    pt_export_menu_append_all(menu, kinds);
}

void
pt_compare_page_exportable_init(PtExportableInterface *iface)
{
    iface->fill_menu = fill_menu;
    iface->suggest_name = suggest_name;
    iface->export_to = export_to;
}
