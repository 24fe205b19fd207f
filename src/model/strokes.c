/* Strokes vote on superpixels, and the classes then spread as a harmonic function (Zhu, Ghahramani
 * and Lafferty, 2003) over a graph that joins parts which touch and parts which look alike.
 * Clamping the painted pixels inside a solver does not work: modularity would rather halve a large
 * lake than follow a stroke. */
#include "model/strokes.h"

#include <string.h>

#include "core/arrays.h"
#include "core/overlap.h"
#include "linalg/blas.h"
#include "linalg/neighbours.h"
#include "model/points.h"
#include "model/superpixels.h"

#define MAX_PARTS 1000
#define N_ALIKE 16

/* Beside colour in Lab: the weight of texture, and the distance across the whole picture. */
#define TEXTURE_WEIGHT 1.5f
#define PICTURE_SPAN 25.0f

/* Of a tie between parts that the solver put in different segments. */
#define ACROSS_SEGMENTS 0.5

#define LEAST_WEIGHT 1e-6
#define PULL_OF_A_PIXEL 10

/* Each part's mean colour, its place, and how much its colour varies. */
static PtFeatures *
describe_parts(const PtImage *image, const PtSuperpixels *parts)
{
    g_autoptr(PtFeatures) colours = pt_image_colours(image, TRUE);
    g_autoptr(PtFeatures) pixels = pt_features_new(parts->n_pixels, 6);
    g_autofree int *sizes = PT_NEW(int, parts->count);
    float scale = PICTURE_SPAN / (float)MAX(image->width, image->height);

    for (int pixel = 0; pixel < parts->n_pixels; pixel++) {
        float *values = pt_features_row(pixels, pixel);
        div_t place = div(pixel, image->width);
        int right = pixel + (place.rem + 1 < image->width);
        int below = pixel + (place.quot + 1 < image->height ? image->width : 0);

        pt_features_read_row(colours, pixel, values);

        values[3] = scale * (float)place.rem;
        values[4] = scale * (float)place.quot;
        values[5] = TEXTURE_WEIGHT * sqrtf(pt_features_squared_distance(colours, pixel, right) +
                                           pt_features_squared_distance(colours, pixel, below));
    }
    return pt_features_group_means(pixels, parts->parts, parts->count, sizes);
}

typedef struct {
    int count;
    const PtFeatures *looks;
    const int *segments;
    double *scales;
    double *laplacian;
} Web;

static void
tie(Web *web, int part, int other)
{
    double weight = exp(-2 * pt_features_squared_distance(web->looks, part, other) /
                        (web->scales[part] * web->scales[other]));

    weight = MAX(weight, LEAST_WEIGHT) *
             (web->segments[part] == web->segments[other] ? 1 : ACROSS_SEGMENTS);
    web->laplacian[part * web->count + other] -= weight;
    web->laplacian[other * web->count + part] -= weight;
    web->laplacian[part * web->count + part] += weight;
    web->laplacian[other * web->count + other] += weight;
}

static double *
weave(const PtImage *image, const PtSuperpixels *parts, const int *segments)
{
    int count = parts->count, n_alike = MIN(N_ALIKE, count - 1);
    g_autoptr(PtFeatures) looks = describe_parts(image, parts);
    g_autoptr(PtOverlap) overlap = pt_overlap_new(parts->parts, segments, parts->n_pixels);
    g_autofree int *majorities = pt_overlap_majorities(overlap);
    g_autofree PtNeighbour *alike =
        n_alike > 0 ? pt_nearest_neighbours(looks, n_alike, 1, NULL) : NULL;
    g_autofree double *scales = PT_NEW0(double, count);
    Web web = {count, looks, majorities, scales, PT_NEW0(double, count *count)};

    for (int part = 0; alike && part < count; part++)
        scales[part] = sqrt(alike[(part + 1) * n_alike - 1].squared_distance) + 1;
    for (int part = 0; alike && part < count; part++) {
        for (int i = 0; i < n_alike; i++)
            tie(&web, part, alike[part * n_alike + i].row);
        for (int arc = parts->borders->offsets[part]; arc < parts->borders->offsets[part + 1];
             arc++)
            tie(&web, part, parts->borders->neighbours[arc]);
    }
    return web.laplacian;
}

/* Each painted pixel pulls its part towards its class, far harder than any tie. */
static int *
spread(const PtDataset *dataset, const PtSuperpixels *parts, const int *segments, int n_classes)
{
    const guint8 *strokes = g_bytes_get_data(dataset->strokes, NULL);
    int count = parts->count, *labels = PT_NEW(int, parts->n_pixels);
    g_autofree double *system = weave(dataset->image, parts, segments);
    g_autofree double *shares = PT_NEW0(double, n_classes *count);

    for (int pixel = 0; pixel < parts->n_pixels; pixel++) {
        if (strokes[pixel] > 0) {
            shares[(strokes[pixel] - 1) * count + parts->parts[pixel]] += PULL_OF_A_PIXEL;
            system[(gsize)parts->parts[pixel] * (count + 1)] += PULL_OF_A_PIXEL;
        }
    }
    pt_blas_init();
    LAPACKE_dposv(LAPACK_COL_MAJOR, 'L', count, n_classes, system, count, shares, count);
    for (int pixel = 0; pixel < parts->n_pixels; pixel++)
        labels[pixel] = strokes[pixel] > 0
                            ? strokes[pixel] - 1
                            : (int)cblas_idamax(n_classes, shares + parts->parts[pixel], count);
    return labels;
}

/* A region is a connected piece of a segment. It goes with a stroke that does more than graze it.
 */
static int *
gather_touched(const PtDataset *dataset, const PtSuperpixels *parts, const int *segments)
{
    const guint8 *strokes = g_bytes_get_data(dataset->strokes, NULL);
    g_autoptr(PtOverlap) overlap = pt_overlap_new(parts->parts, segments, parts->n_pixels);
    g_autofree int *majorities = pt_overlap_majorities(overlap);
    g_autofree int *regions = PT_NEW(int, parts->count);
    g_autofree int *votes = PT_NEW0(int, pt_graph_components(parts->borders, majorities, regions));
    int *labels = PT_NEW(int, parts->n_pixels), n_painted = 0;

    for (int pixel = 0; pixel < parts->n_pixels; pixel++) {
        votes[regions[parts->parts[pixel]]] += strokes[pixel] > 0;
        n_painted += strokes[pixel] > 0;
    }
    for (int pixel = 0; pixel < parts->n_pixels; pixel++)
        labels[pixel] = strokes[pixel] > 0 || 20 * votes[regions[parts->parts[pixel]]] > n_painted
                            ? 0
                            : 1 + segments[pixel];
    return labels;
}

int *
pt_follow_strokes(const PtDataset *dataset, const int *segments)
{
    const guint8 *strokes = g_bytes_get_data(dataset->strokes, NULL);
    g_autoptr(PtSuperpixels) parts = pt_superpixels(dataset, MAX_PARTS, NULL, NULL);
    int lowest = G_MAXUINT8, highest = 0;

    for (int pixel = 0; pixel < dataset->n_nodes; pixel++) {
        lowest = strokes[pixel] > 0 ? MIN(lowest, strokes[pixel]) : lowest;
        highest = MAX(highest, strokes[pixel]);
    }
    return lowest < highest ? spread(dataset, parts, segments, highest)
                            : gather_touched(dataset, parts, segments);
}
