#include "export/run-pictures.h"

#include <glib/gi18n.h>

#include "core/error.h"
#include "io/output.h"
#include "render/figures/figure.h"
#include "render/figures/film.h"
#include "render/figures/segments.h"

/* Of a scene that shows everything, before it is scaled into its figure. */
#define SCENE_WIDTH 900
#define SCENE_HEIGHT 700

/* A figure with the parts that it borrows. */
typedef struct {
    PtFigure figure;
    PtMoment moment;
    PtScene scene;
    PtColouring *colouring; /* by the labels of the last step */
} Drawing;

static void
drawing_clear(Drawing *drawing)
{
    g_clear_pointer(&drawing->moment.styles, pt_node_styles_unref);
    g_clear_pointer(&drawing->colouring, pt_colouring_unref);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Drawing, drawing_clear)

static const PtOnShow *
on_show_of(const PtExport *export)
{
    return export->on_show->len > 0 ? &g_array_index(export->on_show, PtOnShow, 0) : NULL;
}

static void
choose_moment(Drawing *drawing, const PtExport *export)
{
    const PtRun *run = export->runs->pdata[0];
    const PtOnShow *on_show = on_show_of(export);
    g_autoptr(PtColouring) colouring = pt_colour_book_peek(export->colours, run);
    PtStep result = {
        .n_nodes = run->partition->n_nodes, .labels = run->partition->labels, .focus = -1};
    int last = run->steps ? (int)run->steps->len - 1 : 0;
    const PtStep *step = run->steps ? run->steps->pdata[last] : &result;

    drawing->colouring = pt_colouring_relabel(colouring, step->labels);
    drawing->moment = (PtMoment){
        .dataset = export->dataset,
        .styles = on_show ? pt_node_styles_ref(on_show->styles)
                          : pt_node_styles_new_for_step(step, drawing->colouring),
        .steps = run->steps,
        .position = on_show ? on_show->position : last,
        .spectrum = run->spectrum,
        .theme = pt_theme(FALSE),
        .hierarchy = run->hierarchy,
    };
}

static gboolean
set_scene(Drawing *drawing, PtExport *export, GError **error)
{
    const PtRun *run = export->runs->pdata[0];
    gboolean fitted = export->view.fitted;

    if (!pt_export_lay_out(export, error))
        return FALSE;
    drawing->scene = pt_scene_new(export->dataset, export->positions, drawing->moment.styles,
                                  drawing->moment.theme, fitted ? SCENE_WIDTH : export->width,
                                  fitted ? SCENE_HEIGHT : export->height);
    pt_view_state_apply(&export->view, &drawing->scene);
    drawing->scene.hovered = -1;
    drawing->scene.selection = export->selection ? g_bytes_get_data(export->selection, NULL) : NULL;
    drawing->scene.strokes =
        run->markup.strokes ? g_bytes_get_data(run->markup.strokes, NULL) : NULL;
    return TRUE;
}

/* A film falls back on the scene at a step where its chart has nothing to show. */
static gboolean
drawing_init(Drawing *drawing, PtExport *export, gboolean is_film, GError **error)
{
    const PtView *wanted = export->view.view;

    choose_moment(drawing, export);
    drawing->figure = (PtFigure){export->dataset->name, NULL, pt_view_for(wanted, &drawing->moment),
                                 &drawing->moment, &drawing->scene};
    if (wanted && drawing->figure.view != wanted)
        return pt_fail(error, PT_ERROR_USAGE, _("This run has nothing to show in the view “%s”"),
                       wanted->id);
    if (drawing->figure.view->draw && !is_film)
        return TRUE;
    return set_scene(drawing, export, error);
}

GBytes *
pt_render_figure(PtExport *export, int picture_format, GError **error)
{
    const PtRun *run = export->runs->pdata[0];
    const PtOnShow *on_show = on_show_of(export);
    g_autofree char *subtitle =
        on_show && on_show->caption
            ? g_strconcat(_(run->request.solver->name), " · ", on_show->caption, NULL)
            : pt_run_describe(run);
    g_auto(Drawing) drawing = {0};

    if (!drawing_init(&drawing, export, FALSE, error))
        return NULL;
    drawing.figure.subtitle = subtitle;
    return pt_figure_render(&drawing.figure, (PtPictureFormat)picture_format, error);
}

gboolean
pt_write_film(PtExport *export, const char *path, GError **error)
{
    const PtRun *run = export->runs->pdata[0];
    g_auto(Drawing) drawing = {0};

    if (!run->steps)
        return pt_fail(error, PT_ERROR_USAGE, _("This run has no steps to make a film of"));
    if (!drawing_init(&drawing, export, TRUE, error))
        return FALSE;
    drawing.figure.subtitle = _(run->request.solver->name);
    return pt_film_write(&drawing.figure, drawing.colouring, path, pt_write_bytes,
                         export->cancellable, error);
}

GBytes *
pt_render_segments(PtExport *export, int segments_kind, GError **error)
{
    const PtRun *run = export->runs->pdata[0];
    const PtOnShow *on_show = on_show_of(export);
    g_autoptr(PtColouring) colouring = pt_colour_book_peek(export->colours, run);

    return pt_segments_to_png((PtSegmentsKind)segments_kind, export->dataset,
                              on_show ? on_show->styles->slots : colouring->node_slots);
}
