#include "cli/picture.h"

#include "io/output.h"
#include "layout/layout.h"
#include "render/figure.h"
#include "render/scene.h"

gboolean
pt_write_run_picture(const PtDataset *dataset, const PtRun *run, const char *path, GError **error)
{
    PtPictureFormat format;

    if (!pt_picture_format_for(path, &format, error))
        return FALSE;

    PtStep result = {.n_nodes = dataset->n_nodes,
                     .labels = run->partition->labels,
                     .memberships = run->memberships,
                     .focus = -1};
    g_autoptr(PtPositions) positions = pt_layout(dataset->graph, NULL, NULL, NULL);
    g_autoptr(PtColouring) colouring = pt_colouring_new(result.labels, result.n_nodes, NULL);
    g_autoptr(PtLook) look = pt_look_new_for_step(&result, colouring);
    g_autofree char *subtitle = pt_run_describe(run);
    PtScene scene = pt_scene_new(dataset->graph, positions, look, pt_theme(FALSE), 900, 700);
    PtFigure figure = {dataset->name,        subtitle, scene.theme, look, NULL,
                       pt_figure_draw_scene, &scene};

    scene.labelled = TRUE;

    g_autoptr(GBytes) bytes = pt_picture_render(format, PT_FIGURE_WIDTH, PT_FIGURE_HEIGHT,
                                                pt_figure_draw, &figure, error);
    return bytes &&
           pt_write_file(path, g_bytes_get_data(bytes, NULL), g_bytes_get_size(bytes), error);
}
