#include "model/grid.h"

#include <glib/gi18n.h>

#include "model/points.h"

#define MAX_BLUR 10

/* Keeps the grid connected across the sharpest edge. */
#define LEAST_WEIGHT 1e-4

static PtFeatures *
blur_along(const PtFeatures *colours, const PtImage *image, gboolean across, double blur)
{
    PtFeatures *blurred = pt_features_new(colours->n_rows, 3);
    int radius = (int)ceil(3 * blur), stride = across ? 1 : image->width;
    int length = across ? image->width : image->height;
    float weights[3 * MAX_BLUR + 1] = {1}, total = 1;

    for (int offset = 1; offset <= radius; offset++) {
        weights[offset] = (float)exp(-offset * offset / (2 * blur * blur));
        total += 2 * weights[offset];
    }
    for (int pixel = 0; pixel < colours->n_rows; pixel++) {
        int place = across ? pixel % image->width : pixel / image->width;
        float sums[3] = {0};

        for (int offset = -radius; offset <= radius; offset++) {
            const float *other = pt_features_row(
                colours, pixel + stride * (CLAMP(place + offset, 0, length - 1) - place));

            for (int channel = 0; channel < 3; channel++)
                sums[channel] += weights[ABS(offset)] * other[channel];
        }
        for (int channel = 0; channel < 3; channel++)
            pt_features_row(blurred, pixel)[channel] = sums[channel] / total;
    }
    return blurred;
}

static double
add_difference(PtEdges *edges, const PtFeatures *colours, int from, int to)
{
    double squared = pt_features_squared_distance(colours, from, to);

    pt_edges_add(edges, from, to, squared);
    return squared;
}

PtGraph *
pt_grid_graph(const PtImage *image, double blur, double *sigma)
{
    g_autoptr(PtFeatures) sharp = pt_image_colours(image, TRUE);
    g_autoptr(PtFeatures) half = blur_along(sharp, image, TRUE, blur);
    g_autoptr(PtFeatures) colours = blur_along(half, image, FALSE, blur);
    g_auto(PtEdges) edges = {0};
    double total = 0;

    for (int pixel = 0; pixel < colours->n_rows; pixel++) {
        if ((pixel + 1) % image->width > 0)
            total += add_difference(&edges, colours, pixel, pixel + 1);
        if (pixel + image->width < colours->n_rows)
            total += add_difference(&edges, colours, pixel, pixel + image->width);
    }
    if (isnan(*sigma))
        *sigma = total > 0 ? total / edges.count : 1;
    for (int i = 0; i < edges.count; i++)
        pt_edges_set_weight(&edges, i, exp(-pt_edges_weight(&edges, i) / *sigma) + LEAST_WEIGHT);
    return pt_graph_new(colours->n_rows, &edges);
}

static PtGraph *
build_grid(PtModelling *modelling, GError **error)
{
    double sigma = pt_params_get(&modelling->params, "sigma");
    PtGraph *graph =
        pt_grid_graph(modelling->dataset->image, pt_params_get(&modelling->params, "blur"), &sigma);

    pt_params_set(&modelling->params, "sigma", sigma);
    return graph;
}

const PtModel pt_model_grid = {
    "grid",
    N_("Pixel grid"),
    N_("Joins each pixel to the four that it touches."),
    PT_DATA_PHOTOGRAPH,
    .resolution = 0.002,
    .params =
        (const PtParamSpec *const[]){
            &(const PtParamSpec){"blur", N_("Blur"), N_("In pixels. More ignores finer texture."),
                                 PT_PARAM_REAL, .initial = PT_USUAL_BLUR, .maximum = MAX_BLUR,
                                 .usual_maximum = 4},
            &(const PtParamSpec){
                "sigma", N_("Kernel width σ"),
                N_("Weights are exp(−difference²/σ). Lower makes fainter edges count."),
                PT_PARAM_REAL, .initial = PT_AUTO, .minimum = 1e-30, .maximum = 1e38,
                .advanced = TRUE},
            NULL,
        },
    .build = build_grid,
};
