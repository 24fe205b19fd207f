/* Every pair joined by a Gaussian kernel, as in the MBO paper. */
#include <glib/gi18n.h>

#include "linalg/nystrom.h"
#include "model/points.h"

static const PtParamSpec landmarks = {
    "landmarks",
    N_("Landmarks"),
    N_("The sample from which all weights are estimated. More is closer and slower."),
    PT_PARAM_INT,
    .initial = PT_AUTO,
    .minimum = 1,
    .maximum = 2000,
    .advanced = TRUE,
};

/* Colours lie near a few surfaces. Rows of features fill many dimensions, where a narrow kernel
 * would join nothing, and a few landmarks would miss much. */
static PtGraph *
build_dense(PtModelling *modelling, GError **error)
{
    g_autoptr(PtFeatures) points = pt_model_points(modelling, error);
    gboolean of_pixels = modelling->dataset->image != NULL;

    if (!points)
        return NULL;
    return pt_nystrom_graph(points,
                            pt_params_resolve(&modelling->params, "sigma",
                                              (of_pixels ? 0.1 : 0.5) * pt_points_spread(points)),
                            (int)pt_params_resolve(&modelling->params, "landmarks",
                                                   MIN(of_pixels ? 200 : 500, points->n_rows)),
                            modelling->threads, modelling->cancellable, error);
}

const PtModel pt_model_dense_pixels = {
    "dense",
    N_("All pairs"),
    N_("Joins every two pixels, more strongly the more alike they look."),
    PT_DATA_PHOTOGRAPH,
    .is_low_rank = TRUE,
    .params = (const PtParamSpec *const[]){PT_PIXEL_PARAMS, &pt_param_sigma, &landmarks, NULL},
    .build = build_dense,
};

const PtModel pt_model_dense_rows = {
    "dense",
    N_("All pairs"),
    N_("Joins every two rows, more strongly the more alike they are."),
    PT_DATA_FEATURES,
    .is_low_rank = TRUE,
    .params = (const PtParamSpec *const[]){PT_ROW_PARAMS, &pt_param_sigma, &landmarks, NULL},
    .build = build_dense,
};

const PtModel pt_model_dense_glyphs = {
    "dense",
    N_("All pairs"),
    N_("Joins every two images, more strongly the more alike they are."),
    PT_DATA_GLYPHS,
    .is_low_rank = TRUE,
    .params = (const PtParamSpec *const[]){PT_GLYPH_PARAMS, &pt_param_sigma, &landmarks, NULL},
    .build = build_dense,
};
