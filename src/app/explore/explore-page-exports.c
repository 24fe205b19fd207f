#include <glib/gi18n.h>
#include <string.h>

#include "app/common/widgets.h"
#include "app/explore/explore-page-private.h"
#include "engine/export.h"
#include "io/output.h"
#include "render/figures/figure.h"
#include "render/figures/film.h"
#include "render/figures/segments.h"

typedef struct {
    const char *id, *name, *suffix, *extension;
    gboolean of_segments;
    int kind; /* a PtSegmentsKind, or else a PtPictureFormat */
    gboolean is_film;
} Picture;

static const Picture pictures[] = {
    {"labels", N_("Label Image"), "labels", "png", TRUE, PT_SEGMENTS_LABELS},
    {"overlay", N_("Photograph with Overlay"), "overlay", "png", TRUE, PT_SEGMENTS_OVERLAY},
    {"cut-out", N_("Chosen Segment as a Cut-Out"), "cut-out", "png", TRUE, PT_SEGMENTS_CUT_OUT},
    {"png", N_("Picture as PNG"), "communities", "png", FALSE, PT_PICTURE_PNG},
    {"svg", N_("Picture as SVG"), "communities", "svg", FALSE, PT_PICTURE_SVG},
    {"pdf", N_("Picture as PDF"), "communities", "pdf", FALSE, PT_PICTURE_PDF},
    {"gif", N_("Playback as Animated GIF"), "playback", "gif", .is_film = TRUE},
    {"frames", N_("Playback as Numbered Frames"), "step", "png", .is_film = TRUE},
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

static gboolean
write_order(gpointer data, const char *path, GCancellable *cancellable, GError **error)
{
    const Order *order = data;
    const PtMoment *moment = order->moment;
    const Picture *picture = find_picture(order->id);
    g_autofree guint32 *colours = pt_colouring_to_rgb(order->colouring);

    if (!picture)
        return pt_export(pt_exporter_find(order->id),
                         &(PtExport){moment->dataset, order->run, colours,
                                     order->positions ? order->positions->points : NULL},
                         path, error);
    if (picture->is_film)
        return pt_film_write(&(PtFigure){moment->dataset->name, _(order->run->request.solver->name),
                                         order->view, moment, &order->scene},
                             order->colouring, path, pt_write_bytes, cancellable, error);

    GBytes *bytes = picture->of_segments
                        ? pt_segments_to_png(picture->kind, moment->dataset, moment->styles->slots,
                                             order->scene.highlighted, error)
                        : render_figure(order, picture->kind, error);
    return pt_write_unless_cancelled(path, bytes, cancellable, error);
}

/* If not, it says why. */
static gboolean
is_ready(PtExplorePage *page, const char *id, PtScene *scene)
{
    const PtRun *run = pt_player_get_run(pt_explore_page_get_player(page));
    const PtExporter *exporter = pt_exporter_find(id);

    if (!run || (exporter && !pt_exporter_applies(exporter, run)) ||
        !pt_canvas_get_scene(pt_explore_page_get_canvas(page), scene))
        pt_export_say_to_wait(page);
    else if (g_str_equal(id, "cut-out") && scene->highlighted < 0)
        pt_show_error(GTK_WIDGET(page), _("No Segment Is Chosen"),
                      _("Click the segment to cut out, in the list of communities or, with the "
                        "brush put away, in the picture."));
    else
        return TRUE;
    return FALSE;
}

/* Pictures show the step and the part of the scene that are on show, on paper white. */
static void
export_to(PtExportable *exportable, const char *id, const char *path)
{
    PtExplorePage *page = PT_EXPLORE_PAGE(exportable);
    PtPlayer *player = pt_explore_page_get_player(page);
    PtScene scene;

    if (!is_ready(page, id, &scene))
        return;

    Order *order = g_new(Order, 1);
    *order = (Order){.id = id,
                     .run = pt_run_ref(pt_player_get_run(player)),
                     .colouring = pt_colouring_ref(pt_player_get_colouring(player)),
                     .view = pt_stage_get_view(pt_explore_page_get_stage(page)),
                     .moment = pt_moment_new(pt_player_get_moment(player)),
                     .positions = scene.positions ? pt_positions_copy(scene.positions) : NULL,
                     .scene = scene};
    order->scene.positions = order->positions;
    order->scene.styles = order->moment->styles;
    order->scene.theme = order->moment->theme = pt_theme(FALSE);
    order->scene.strokes = order->run->strokes ? g_bytes_get_data(order->run->strokes, NULL) : NULL;
    order->scene.hovered = -1;
    pt_export_in_background(page, path, write_order, order, free_order);
}

static char *
suggest_name(PtExportable *exportable, const char *id)
{
    PtExplorePage *page = PT_EXPLORE_PAGE(exportable);
    const PtExporter *exporter = pt_exporter_find(id);
    const Picture *picture = find_picture(id);
    g_autofree char *ending = g_strjoin(".", picture ? picture->suffix : exporter->suffix,
                                        picture ? picture->extension : exporter->extension, NULL);
    PtScene scene;

    return is_ready(page, id, &scene)
               ? pt_export_name(pt_player_get_moment(page->player).dataset, ending)
               : NULL;
}

static void
fill_menu(PtExportable *page, GMenu *menu)
{
    const PtRun *run = pt_player_get_run(PT_EXPLORE_PAGE(page)->player);
    g_autoptr(GMenu) data = g_menu_new();
    g_autoptr(GMenu) graphs = g_menu_new();
    g_autoptr(GMenu) segments = g_menu_new();
    g_autoptr(GMenu) views = g_menu_new();

    for (const PtExporter *exporter = pt_exporters(); exporter->id; exporter++)
        if (run && pt_exporter_applies(exporter, run))
            pt_export_menu_append(exporter->write_graph ? graphs : data, _(exporter->name),
                                  exporter->id);
    for (gsize i = 0; i < G_N_ELEMENTS(pictures); i++)
        if (!pictures[i].of_segments || (run && run->data.kind == PT_DATA_PHOTOGRAPH))
            pt_export_menu_append(pictures[i].of_segments ? segments : views, _(pictures[i].name),
                                  pictures[i].id);
    g_menu_append_section(menu, NULL, G_MENU_MODEL(segments));
    g_menu_append_section(menu, NULL, G_MENU_MODEL(data));
    g_menu_append_section(menu, NULL, G_MENU_MODEL(graphs));
    g_menu_append_section(menu, NULL, G_MENU_MODEL(views));
}

void
pt_explore_page_exportable_init(PtExportableInterface *iface)
{
    iface->fill_menu = fill_menu;
    iface->suggest_name = suggest_name;
    iface->export_to = export_to;
}
