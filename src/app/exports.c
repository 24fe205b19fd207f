#include "app/exports.h"

#include <glib/gi18n.h>
#include <string.h>

#include "app/background.h"
#include "app/file-dialog.h"
#include "app/widgets.h"
#include "engine/export.h"
#include "io/output.h"
#include "render/figure.h"
#include "render/segments.h"

typedef struct {
    const char *id, *name, *suffix, *extension;
    gboolean of_segments;
    int kind; /* a PtSegmentsKind, or else a PtPictureFormat */
} Picture;

static const Picture pictures[] = {
    {"labels", N_("Label Image"), "labels", "png", TRUE, PT_SEGMENTS_LABELS},
    {"overlay", N_("Photograph with Overlay"), "overlay", "png", TRUE, PT_SEGMENTS_OVERLAY},
    {"cut-out", N_("Chosen Segment as a Cut-Out"), "cut-out", "png", TRUE, PT_SEGMENTS_CUT_OUT},
    {"png", N_("Picture as PNG"), "communities", "png", FALSE, PT_PICTURE_PNG},
    {"svg", N_("Picture as SVG"), "communities", "svg", FALSE, PT_PICTURE_SVG},
    {"pdf", N_("Picture as PDF"), "communities", "pdf", FALSE, PT_PICTURE_PDF},
};

static const Picture *
find_picture(const char *id)
{
    for (gsize i = 0; i < G_N_ELEMENTS(pictures); i++)
        if (g_str_equal(pictures[i].id, id))
            return &pictures[i];
    return NULL;
}

/* Everything that the worker reads, held or copied. */
typedef struct {
    GtkWidget *page; /* a weak pointer: an export outlives its window */
    char *path;
    const char *id;
    PtRun *run;
    const PtView *view;
    PtMoment *moment;
    PtColouring *colouring;
    PtPositions *positions;
    PtScene scene;
} Order;

static void
free_order(gpointer data)
{
    g_autofree Order *order = data;

    g_clear_weak_pointer(&order->page);
    g_free(order->path);
    pt_run_unref(order->run);
    pt_colouring_unref(order->colouring);
    pt_moment_free(order->moment);
    g_clear_pointer(&order->positions, pt_positions_unref);
}

static GBytes *
render_figure(const Order *order, PtPictureFormat format, GError **error)
{
    const PtMoment *moment = order->moment;
    const PtStep *step = moment->steps->pdata[moment->position];
    g_autofree char *subtitle =
        moment->position + 1 == (int)moment->steps->len
            ? pt_run_describe(order->run)
            : g_strdup_printf("%s · %s", _(order->run->request.solver->name), step->caption);

    return pt_figure_render(
        &(PtFigure){moment->dataset->name, subtitle, order->view, moment, &order->scene}, format,
        error);
}

static gpointer
write_order(gpointer data, GCancellable *cancellable, GError **error)
{
    const Order *order = data;
    const PtMoment *moment = order->moment;
    const Picture *picture = find_picture(order->id);
    g_autofree guint32 *colours = pt_colouring_to_rgb(order->colouring);

    if (!picture)
        pt_export(pt_exporter_find(order->id),
                  &(PtExport){moment->dataset, order->run, colours,
                              order->positions ? order->positions->points : NULL},
                  order->path, error);
    else if (picture->of_segments)
        pt_write_bytes(order->path,
                       pt_segments_to_png(picture->kind, moment->dataset, moment->look->slots,
                                          order->scene.highlighted, error),
                       error);
    else
        pt_write_bytes(order->path, render_figure(order, picture->kind, error), error);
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

/* If not, it says why. */
static gboolean
is_ready(PtExplorePage *page, const char *id, PtScene *scene)
{
    const PtRun *run = pt_player_get_run(pt_explore_page_get_player(page));
    const PtExporter *exporter = pt_exporter_find(id);

    if (!run || (exporter && !pt_exporter_applies(exporter, run)) ||
        !pt_canvas_get_scene(pt_explore_page_get_canvas(page), scene))
        pt_show_error(GTK_WIDGET(page), _("The Export Failed"),
                      _("Wait for the run and the layout to end."));
    else if (g_str_equal(id, "cut-out") && scene->highlighted < 0)
        pt_show_error(GTK_WIDGET(page), _("No Segment Is Chosen"),
                      _("Click the segment to cut out, in the list of communities or, with the "
                        "brush put away, in the picture."));
    else
        return TRUE;
    return FALSE;
}

/* Pictures show the step and the part of the scene that are on show, on paper white. */
void
pt_export_to(PtExplorePage *page, const char *id, const char *path)
{
    PtPlayer *player = pt_explore_page_get_player(page);
    PtScene scene;

    if (!is_ready(page, id, &scene))
        return;

    Order *order = g_new(Order, 1);
    *order = (Order){.path = g_strdup(path),
                     .id = g_intern_string(id),
                     .run = pt_run_ref(pt_player_get_run(player)),
                     .colouring = pt_colouring_ref(pt_player_get_colouring(player)),
                     .view = pt_stage_get_view(pt_explore_page_get_stage(page)),
                     .moment = pt_moment_new(pt_player_get_moment(player)),
                     .positions = scene.positions ? pt_positions_copy(scene.positions) : NULL,
                     .scene = scene};
    g_set_weak_pointer(&order->page, GTK_WIDGET(page));
    order->scene.positions = order->positions;
    order->scene.look = order->moment->look;
    order->scene.theme = order->moment->theme = pt_theme(FALSE);
    order->scene.strokes = order->run->strokes ? g_bytes_get_data(order->run->strokes, NULL) : NULL;
    order->scene.hovered = -1;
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
    const char *name = pt_player_get_moment(pt_explore_page_get_player(page)).dataset->name;
    const PtExporter *exporter = pt_exporter_find(id);
    const Picture *picture = find_picture(id);
    g_autofree char *suggestion = g_strdup_printf(
        "%.*s-%s.%s", (int)strcspn(name, "."), name, picture ? picture->suffix : exporter->suffix,
        picture ? picture->extension : exporter->extension);
    PtScene scene;

    if (is_ready(page, id, &scene))
        pt_ask_to_save(GTK_WIDGET(page), _("Export"), suggestion, on_path_chosen,
                       g_intern_string(id));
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
    g_autoptr(GMenu) graphs = g_menu_new();
    g_autoptr(GMenu) segments = g_menu_new();
    g_autoptr(GMenu) views = g_menu_new();

    for (const PtExporter *exporter = pt_exporters(); exporter->id; exporter++)
        if (run && pt_exporter_applies(exporter, run))
            append_item(exporter->write_graph ? graphs : data, _(exporter->name), exporter->id);
    for (gsize i = 0; i < G_N_ELEMENTS(pictures); i++)
        if (!pictures[i].of_segments || (run && run->data.kind == PT_DATA_PHOTOGRAPH))
            append_item(pictures[i].of_segments ? segments : views, _(pictures[i].name),
                        pictures[i].id);
    g_menu_remove_all(menu);
    g_menu_append_section(menu, NULL, G_MENU_MODEL(segments));
    g_menu_append_section(menu, NULL, G_MENU_MODEL(data));
    g_menu_append_section(menu, NULL, G_MENU_MODEL(graphs));
    g_menu_append_section(menu, NULL, G_MENU_MODEL(views));
}
