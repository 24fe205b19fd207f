#include "app/exports.h"

#include <glib/gi18n.h>
#include <string.h>

#include "app/background.h"
#include "app/file-dialog.h"
#include "app/widgets.h"
#include "engine/export.h"
#include "io/output.h"
#include "render/figure.h"

/* In the order of PtPictureFormat. */
static const struct {
    const char *id, *name;
} pictures[] = {
    {"png", N_("Picture as PNG")},
    {"svg", N_("Picture as SVG")},
    {"pdf", N_("Picture as PDF")},
};

/* Everything that the worker reads, held or copied. */
typedef struct {
    GtkWidget *page; /* a weak pointer: an export outlives its window */
    char *path;
    const PtExporter *exporter; /* NULL for a picture */
    PtPictureFormat format;
    PtDataset *dataset;
    PtRun *run;
    PtPositions *positions;
    PtLook *look;
    PtScene scene;
    char *subtitle;
} Order;

static void
free_order(gpointer data)
{
    g_autofree Order *order = data;

    g_clear_weak_pointer(&order->page);
    g_free(order->path);
    g_free(order->subtitle);
    pt_dataset_unref(order->dataset);
    pt_run_unref(order->run);
    pt_look_unref(order->look);
    g_clear_pointer(&order->positions, pt_positions_unref);
}

static gpointer
write_order(gpointer data, GCancellable *cancellable, GError **error)
{
    const Order *order = data;

    if (order->exporter) {
        pt_export(order->exporter, &(PtExport){order->dataset, order->run}, order->path, error);
        return NULL;
    }

    PtFigure figure = {order->dataset->name,  order->subtitle,      order->scene.theme, order->look,
                       order->dataset->truth, pt_figure_draw_scene, &order->scene};
    g_autoptr(GBytes) bytes = pt_picture_render(order->format, PT_FIGURE_WIDTH, PT_FIGURE_HEIGHT,
                                                pt_figure_draw, &figure, error);
    if (bytes)
        pt_write_file(order->path, g_bytes_get_data(bytes, NULL), g_bytes_get_size(bytes), error);
    return NULL;
}

static void
on_written(gpointer owner, gpointer data, gpointer result, const GError *error)
{
    const Order *order = data;
    g_autofree char *name = g_filename_display_basename(order->path);
    g_autofree char *news = g_strdup_printf(_("Exported %s"), name);

    if (order->page && error)
        pt_show_error(order->page, _("The Export Failed"), error->message);
    else if (order->page)
        pt_show_toast(order->page, news);
    else if (error)
        g_printerr("%s\n", error->message);
}

static const PtChore write_chore = {write_order, on_written, free_order};

/* The step and the part of the picture that are on show, on paper white. */
static void
order_picture(Order *order, PtExplorePage *page, const char *id)
{
    PtPlayer *player = pt_explore_page_get_player(page);
    const PtStep *step = pt_player_get_step(player);

    for (gsize i = 0; i < G_N_ELEMENTS(pictures); i++)
        if (g_str_equal(pictures[i].id, id))
            order->format = (PtPictureFormat)i;
    order->positions = pt_positions_copy(order->scene.positions);
    order->scene.positions = order->positions;
    order->scene.look = order->look;
    order->scene.theme = pt_theme(FALSE);
    order->scene.hovered = -1;
    order->subtitle =
        pt_player_is_at_end(player)
            ? pt_run_describe(order->run)
            : g_strdup_printf("%s · %s", _(order->run->request.solver->name), step->caption);
}

void
pt_export_to(PtExplorePage *page, const char *id, const char *path)
{
    PtPlayer *player = pt_explore_page_get_player(page);
    const PtExporter *exporter = pt_exporter_find(id);
    PtRun *run = pt_player_get_run(player);
    PtScene scene;

    if (!run || (exporter && !pt_exporter_applies(exporter, run)) ||
        !pt_canvas_get_scene(pt_explore_page_get_canvas(page), &scene)) {
        pt_show_error(GTK_WIDGET(page), _("The Export Failed"),
                      _("Wait for the run and the layout to end."));
        return;
    }

    Order *order = g_new(Order, 1);
    *order =
        (Order){.path = g_strdup(path),
                .exporter = exporter,
                .dataset = pt_dataset_ref(pt_document_get_dataset(pt_player_get_document(player))),
                .run = pt_run_ref(run),
                .look = pt_look_ref(pt_player_get_look(player)),
                .scene = scene};
    g_set_weak_pointer(&order->page, GTK_WIDGET(page));
    if (!exporter)
        order_picture(order, page, id);
    pt_in_background(&write_chore, NULL, order, NULL);
}

static void
on_path_chosen(GtkWidget *page, const char *path, gconstpointer id)
{
    pt_export_to(PT_EXPLORE_PAGE(page), id, path);
}

void
pt_export_ask(PtExplorePage *page, const char *id)
{
    PtDocument *document = pt_player_get_document(pt_explore_page_get_player(page));
    const char *name = pt_document_get_dataset(document)->name;
    const PtExporter *exporter = pt_exporter_find(id);
    g_autofree char *suggestion = g_strdup_printf("%.*s-%s.%s", (int)strcspn(name, "."), name,
                                                  exporter ? exporter->suffix : "communities",
                                                  exporter ? exporter->extension : id);

    pt_ask_to_save(GTK_WIDGET(page), _("Export"), suggestion, on_path_chosen, g_intern_string(id));
}

static void
append_item(GMenu *menu, const char *name, const char *id)
{
    g_autofree char *label = g_strconcat(name, "…", NULL);
    g_autofree char *action = g_strconcat("win.export::", id, NULL);

    g_menu_append(menu, label, action);
}

void
pt_exports_fill_menu(GMenu *menu, PtExplorePage *page)
{
    const PtRun *run = pt_player_get_run(pt_explore_page_get_player(page));
    g_autoptr(GMenu) data = g_menu_new();
    g_autoptr(GMenu) views = g_menu_new();

    for (const PtExporter *exporter = pt_exporters(); exporter->id; exporter++)
        if (run && pt_exporter_applies(exporter, run))
            append_item(data, _(exporter->name), exporter->id);
    for (gsize i = 0; i < G_N_ELEMENTS(pictures); i++)
        append_item(views, _(pictures[i].name), pictures[i].id);
    g_menu_remove_all(menu);
    g_menu_append_section(menu, NULL, G_MENU_MODEL(data));
    g_menu_append_section(menu, NULL, G_MENU_MODEL(views));
}
