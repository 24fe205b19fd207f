#include "cli/picture.h"

#include <glib/gi18n.h>

#include "core/error.h"
#include "io/output.h"
#include "layout/layout.h"
#include "render/figures/figure.h"
#include "render/figures/film.h"

PtPositions *
pt_lay_out_dataset(const PtDataset *dataset, gboolean from_file)
{
    if (from_file)
        return pt_positions_from_places(dataset->graph, dataset->places);

    g_autoptr(PtGraph) graph = dataset->image ? NULL : pt_graph_to_lay_out(dataset, NULL, NULL);

    return graph ? pt_layout(graph, NULL, NULL, NULL) : NULL;
}

gboolean
pt_write_run_picture(PtDataset *dataset, const PtRun *run, const char *view,
                     const PtPositions *positions, const char *path, gboolean as_film,
                     GError **error)
{
    PtStep result = {.n_nodes = dataset->n_nodes,
                     .labels = run->partition->labels,
                     .memberships = run->memberships,
                     .focus = -1};
    const PtStep *last = as_film ? run->steps->pdata[run->steps->len - 1] : &result;
    g_autoptr(PtColouring) colouring = pt_colouring_new(last->labels, last->n_nodes, NULL);
    g_autoptr(PtNodeStyles) styles = pt_node_styles_new_for_step(last, colouring);
    g_autofree char *subtitle =
        as_film ? g_strdup(_(run->request.solver->name)) : pt_run_describe(run);
    PtMoment moment = {
        dataset,       styles,          run->steps,    run->steps ? (int)run->steps->len - 1 : 0,
        run->spectrum, pt_theme(FALSE), run->hierarchy};
    PtScene scene = {0};
    PtFigure figure = {dataset->name, subtitle, pt_view_for(pt_view_find(view), &moment), &moment,
                       &scene};
    PtPictureFormat format;

    if (view && figure.view != pt_view_find(view))
        return pt_fail(error, PT_ERROR_USAGE, _("This run has nothing to show in the view “%s”"),
                       view);
    if (!figure.view->draw || as_film)
        scene = pt_scene_new(dataset, positions, styles, moment.theme, 900, 700);
    scene.labelled = TRUE;
    if (as_film)
        return pt_film_write(&figure, colouring, path, pt_write_bytes, NULL, error);
    return pt_picture_format_for(path, &format, error) &&
           pt_write_bytes(path, pt_figure_render(&figure, format, error), error);
}

gboolean
pt_write_segments(PtSegmentsKind kind, const PtDataset *dataset, const PtRun *run, int segment,
                  const char *path, GError **error)
{
    if (segment >= run->partition->n_communities)
        return pt_fail(error, PT_ERROR_USAGE,
                       _("There is no segment %d: they count from 0 to %d, largest first"), segment,
                       run->partition->n_communities - 1);
    return pt_write_bytes(
        path, pt_segments_to_png(kind, dataset, run->partition->labels, segment, error), error);
}
