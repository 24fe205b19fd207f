/* Each point joined to its nearest, with the local scales of Zelnik-Manor and Perona (2004). */
#include <glib/gi18n.h>

#include "core/arrays.h"
#include "linalg/neighbours.h"
#include "model/points.h"

/* Keeps an outlier from coming loose altogether. */
#define LEAST_WEIGHT 1e-6

static const PtParamSpec neighbours = {
    "neighbours",
    N_("Neighbours"),
    N_("How many of the nearest each is joined to. More gives fewer, larger communities."),
    PT_PARAM_INT,
    .initial = 10,
    .minimum = 1,
    .maximum = 200,
    .usual_minimum = 3,
    .usual_maximum = 50,
};

static gboolean
lists(const PtNeighbour *found, int count, int row)
{
    for (int i = 0; i < count; i++)
        if (found[i].row == row)
            return TRUE;
    return FALSE;
}

static void
join_neighbours(const PtNeighbour *found, int n_rows, int count, double least_scale, PtEdges *edges)
{
    g_autofree double *scales = PT_NEW(double, n_rows);

    /* The distance to the 7th of 10. */
    for (int row = 0; row < n_rows; row++)
        scales[row] = MAX(sqrtf(found[(gsize)row * count + (7 * count - 1) / 10].squared_distance),
                          least_scale);
    for (int row = 0; row < n_rows; row++) {
        for (int i = 0; i < count; i++) {
            PtNeighbour other = found[(gsize)row * count + i];

            if (other.row < 0 ||
                (other.row < row && lists(found + (gsize)other.row * count, count, row)))
                continue;
            pt_edges_add(edges, row, other.row,
                         MAX(exp(-other.squared_distance / (scales[row] * scales[other.row])),
                             LEAST_WEIGHT));
        }
    }
}

static PtGraph *
build_knn(PtModelling *modelling, GError **error)
{
    g_autoptr(PtFeatures) points = pt_model_points(modelling, error);
    g_auto(PtEdges) edges = {0};

    if (!points)
        return NULL;

    int count = MIN(pt_params_get_int(&modelling->params, "neighbours"), points->n_rows - 1);
    g_autofree PtNeighbour *found =
        count > 0 ? pt_nearest_neighbours(points, count, modelling->threads, modelling->cancellable)
                  : NULL;
    if (g_cancellable_set_error_if_cancelled(modelling->cancellable, error))
        return NULL;
    if (found)
        join_neighbours(found, points->n_rows, count, 1e-3 * sqrt(pt_points_spread(points)),
                        &edges);
    return pt_graph_new(points->n_rows, &edges);
}

const PtModel pt_model_knn_rows = {
    "knn",
    N_("Nearest neighbours"),
    N_("Joins each row to the few that are most like it."),
    PT_DATA_FEATURES,
    .params = (const PtParamSpec *const[]){&neighbours, PT_ROW_PARAMS, NULL},
    .build = build_knn,
};

const PtModel pt_model_knn_pixels = {
    "knn",
    N_("Nearest neighbours"),
    N_("Joins each pixel to the few that look most like it."),
    PT_DATA_PHOTOGRAPH,
    .resolution = 0.02,
    .params = (const PtParamSpec *const[]){&neighbours, PT_PIXEL_PARAMS, NULL},
    .build = build_knn,
};

const PtModel pt_model_knn_glyphs = {
    "knn",
    N_("Nearest neighbours"),
    N_("Joins each image to the few that are most like it."),
    PT_DATA_GLYPHS,
    .params = (const PtParamSpec *const[]){&neighbours, PT_GLYPH_PARAMS, NULL},
    .build = build_knn,
};
