#include <glib/gi18n.h>

#include "app/sweep/sweep-page-private.h"
#include "engine/runs/run-table.h"
#include "render/figures/panels.h"

#define CHART_WIDTH 900
#define CHART_HEIGHT 480

static const PtExportKind kinds[] = {
    {"sweep.csv", N_("Scores as CSV")},
    {"sweep.json", N_("Scores as JSON")},
    {"sheet.png", N_("Contact Sheet as PNG"), TRUE},
    {"sheet.svg", N_("Contact Sheet as SVG")},
    {"sheet.pdf", N_("Contact Sheet as PDF")},
    {"chart.png", N_("Chart as PNG"), TRUE},
    {"chart.svg", N_("Chart as SVG")},
    {"chart.pdf", N_("Chart as PDF")},
    {NULL},
};

typedef struct {
    const char *id;
    PtSweep *sweep;
    PtBatch *batch;
    PtPanels *panels; /* still empty */
    PtLines *lines;
    PtColourBook *colours;
} Order;

static void
free_order(gpointer data)
{
    g_autofree Order *order = data;

    pt_sweep_unref(order->sweep);
    pt_batch_unref(order->batch);
    pt_panels_free(order->panels);
    pt_lines_free(order->lines);
    pt_colour_book_unref(order->colours);
}

static GBytes *
render_table(const Order *order)
{
    g_autoptr(GPtrArray) runs = g_ptr_array_new();
    g_autoptr(JsonArray) table = json_array_new();

    for (int cell = 0; cell < order->sweep->size; cell++)
        if (pt_batch_get_run(order->batch, cell))
            g_ptr_array_add(runs, pt_batch_get_run(order->batch, cell));
    pt_table_add_runs(table, runs, NULL);
    return pt_table_to_bytes(table,
                             g_str_has_suffix(order->id, ".csv") ? PT_TABLE_CSV : PT_TABLE_JSON);
}

static GBytes *
render(const Order *order, GError **error)
{
    PtPictureFormat format;

    if (!pt_picture_format_for(order->id, &format, NULL))
        return render_table(order);
    if (g_str_has_prefix(order->id, "chart"))
        return pt_chart_render(format, CHART_WIDTH, CHART_HEIGHT, pt_lines_draw, order->lines,
                               error);
    order->panels->n_columns = order->sweep->axes[1].count;
    for (int cell = 0; cell < order->sweep->size; cell++) {
        const PtRun *run = pt_batch_get_run(order->batch, cell);
        g_autofree char *title = pt_sweep_describe(order->sweep, cell, -1);
        g_autofree char *result =
            run ? pt_describe_result(run->scores.communities, run->scores.modularity) : NULL;

        g_autoptr(PtColouring) colouring = run ? pt_colour_book_match(order->colours, run) : NULL;
        pt_panels_add_result(order->panels, title, result ? result : "", colouring);
    }
    return pt_panels_render(order->panels, format, error);
}

static gboolean
write_order(gpointer order, const char *path, GCancellable *cancellable, GError **error)
{
    return pt_write_unless_cancelled(path, render(order, error), cancellable, error);
}

static void
export_to(PtExportable *page, const char *id, const char *path)
{
    PtSweepPage *self = PT_SWEEP_PAGE(page);
    Order order = {id,
                   pt_sweep_ref(self->sweep),
                   pt_batch_ref(pt_batch_runner_get_batch(self->runner)),
                   pt_panels_new(pt_document_get_dataset(self->document),
                                 pt_document_get_positions(self->document)),
                   pt_sweep_page_dup_lines(self),
                   pt_colour_book_ref(pt_document_get_colours(self->document))};

    pt_export_in_background(self, path, write_order, g_memdup2(&order, sizeof order), free_order);
}

static char *
suggest_name(PtExportable *page, const char *id)
{
    PtSweepPage *self = PT_SWEEP_PAGE(page);

    if (self->sweep && pt_document_is_settled(self->document))
        return pt_export_name(pt_document_get_dataset(self->document), id);
    pt_export_say_to_wait(self);
    return NULL;
}

static void
fill_menu(PtExportable *page, GMenu *menu)
{
    pt_export_menu_append_all(menu, kinds);
}

void
pt_sweep_page_exportable_init(PtExportableInterface *iface)
{
    iface->fill_menu = fill_menu;
    iface->suggest_name = suggest_name;
    iface->export_to = export_to;
}
