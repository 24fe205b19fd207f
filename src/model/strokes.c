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

/* Ties weaken beyond this difference in looks. It is the same everywhere: scaled to each part's own
 * neighbours, a rare colour would tie a bird to the water round it. */
#define TIE_RADIUS 7.0

/* Of a tie between parts that the solver put in different segments. */
#define ACROSS_SEGMENTS 0.5

#define LEAST_WEIGHT 1e-6
#define PULL_OF_A_PIXEL 10

/* Looks this far apart count as different. */
#define LIKENESS_RADIUS 14.0

/* Less than this share of a stroke, on what looks like another class, is a slip of the hand. */
#define SLIP_SHARE 0.2

/* An unpainted island smaller than this share of the picture joins a neighbour. */
#define SPECK_SHARE 0.004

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
    double *laplacian;
} Web;

static void
tie(Web *web, int part, int other)
{
    double weight =
        pow(1 + pt_features_squared_distance(web->looks, part, other) / pow(TIE_RADIUS, 2), -3);

    weight = MAX(weight, LEAST_WEIGHT) *
             (web->segments[part] == web->segments[other] ? 1 : ACROSS_SEGMENTS);
    web->laplacian[part * web->count + other] -= weight;
    web->laplacian[other * web->count + part] -= weight;
    web->laplacian[part * web->count + part] += weight;
    web->laplacian[other * web->count + other] += weight;
}

static double *
weave(const PtSuperpixels *parts, const PtFeatures *looks, const int *segments)
{
    int count = parts->count, n_alike = MIN(N_ALIKE, count - 1);
    g_autoptr(PtOverlap) overlap = pt_overlap_new(parts->parts, segments, parts->n_pixels);
    g_autofree int *majorities = pt_overlap_majorities(overlap);
    g_autofree PtNeighbour *alike =
        n_alike > 0 ? pt_nearest_neighbours(looks, n_alike, 1, NULL) : NULL;
    Web web = {count, looks, majorities, PT_NEW0(double, count *count)};

    for (int part = 0; alike && part < count; part++) {
        for (int i = 0; i < n_alike; i++)
            tie(&web, part, alike[part * n_alike + i].row);
        for (int arc = parts->borders->offsets[part]; arc < parts->borders->offsets[part + 1];
             arc++)
            tie(&web, part, parts->borders->neighbours[arc]);
    }
    return web.laplacian;
}

/* The paint on each part. */
typedef struct {
    int *classes; /* the commonest, from 0, or −1 */
    int *amounts; /* in pixels */
} Paint;

static void
count_paint(const PtSuperpixels *parts, const guint8 *strokes, int n_classes, Paint *paint)
{
    g_autofree int *counts = PT_NEW0(int, parts->count *n_classes);

    for (int pixel = 0; pixel < parts->n_pixels; pixel++) {
        int part = parts->parts[pixel];

        if (strokes[pixel] > 0 &&
            ++counts[part * n_classes + strokes[pixel] - 1] > paint->amounts[part]) {
            paint->amounts[part]++;
            paint->classes[part] = strokes[pixel] - 1;
        }
    }
}

/* Of the paint on the parts in @group, the share that lies on what looks like @part. */
static double
share_alike(const PtFeatures *looks, const Paint *paint, const int *groups, int group, int part)
{
    double alike = 0, total = 0;

    for (int other = 0; other < looks->n_rows; other++) {
        if (groups[other] != group)
            continue;
        total += paint->amounts[other];
        alike += paint->amounts[other] * exp(-pt_features_squared_distance(looks, part, other) /
                                             pow(LIKENESS_RADIUS, 2) / 2);
    }
    return total > 0 ? alike / total : 0;
}

/* Where a stroke overshoots onto the lawn, it should not claim the lawn. */
static gboolean *
find_slips(const PtSuperpixels *parts, const PtFeatures *looks, const Paint *paint, int n_classes)
{
    g_autofree int *strokes = PT_NEW(int, parts->count);
    gboolean *slips = PT_NEW0(gboolean, parts->count);

    pt_graph_components(parts->borders, paint->classes, strokes);
    for (int part = 0; part < parts->count; part++) {
        double own =
            paint->amounts[part] > 0 ? share_alike(looks, paint, strokes, strokes[part], part) : 1;

        for (int other = 0; other < n_classes && own < SLIP_SHARE; other++)
            slips[part] |= other != paint->classes[part] &&
                           share_alike(looks, paint, paint->classes, other, part) > 2 * own;
    }
    return slips;
}

/* Along an outline, blended colours can pass for a third class. */
static void
absorb_specks(const PtSuperpixels *parts, const Paint *paint, const double *shares, int *classes)
{
    const PtGraph *borders = parts->borders;
    g_autofree int *regions = PT_NEW(int, parts->count);
    int n_regions = pt_graph_components(borders, classes, regions);
    g_autofree double *areas = PT_NEW0(double, n_regions);
    g_autofree double *best_shares = PT_NEW0(double, n_regions);
    g_autofree int *adopted = pt_ints_new(n_regions, -1);

    for (int pixel = 0; pixel < parts->n_pixels; pixel++)
        areas[regions[parts->parts[pixel]]] +=
            paint->amounts[parts->parts[pixel]] > 0 ? 1 : 1.0 / parts->n_pixels;
    for (int part = 0; part < parts->count; part++) {
        for (int arc = borders->offsets[part]; arc < borders->offsets[part + 1]; arc++) {
            int other = borders->neighbours[arc], region = regions[part];
            double share = shares[classes[other] * parts->count + part];

            if (areas[region] < SPECK_SHARE && areas[regions[other]] >= SPECK_SHARE &&
                share > best_shares[region]) {
                best_shares[region] = share;
                adopted[region] = classes[other];
            }
        }
    }
    for (int part = 0; part < parts->count; part++)
        if (adopted[regions[part]] >= 0)
            classes[part] = adopted[regions[part]];
}

/* Each painted pixel pulls its part towards its class, far harder than any tie. */
static int *
spread(const PtDataset *dataset, const PtSuperpixels *parts, const int *segments, int n_classes)
{
    const guint8 *strokes = g_bytes_get_data(dataset->markup.strokes, NULL);
    int count = parts->count, *labels = PT_NEW(int, parts->n_pixels);
    g_autoptr(PtFeatures) looks = describe_parts(dataset->image, parts);
    g_autofree double *system = weave(parts, looks, segments);
    g_autofree double *shares = PT_NEW0(double, n_classes *count);
    g_autofree int *classes = pt_ints_new(count, -1);
    g_autofree int *amounts = PT_NEW0(int, count);
    Paint paint = {classes, amounts};

    count_paint(parts, strokes, n_classes, &paint);

    g_autofree gboolean *slips = find_slips(parts, looks, &paint, n_classes);
    for (int part = 0; part < count; part++) {
        double pull = amounts[part] * (slips[part] ? LEAST_WEIGHT : PULL_OF_A_PIXEL);

        shares[MAX(classes[part], 0) * count + part] = pull;
        system[(gsize)part * (count + 1)] += pull;
    }
    pt_blas_init();
    LAPACKE_dposv(LAPACK_COL_MAJOR, 'L', count, n_classes, system, count, shares, count);
    for (int part = 0; part < count; part++)
        classes[part] = (int)cblas_idamax(n_classes, shares + part, count);
    absorb_specks(parts, &paint, shares, classes);
    for (int pixel = 0; pixel < parts->n_pixels; pixel++)
        labels[pixel] = strokes[pixel] > 0 && !slips[parts->parts[pixel]]
                            ? strokes[pixel] - 1
                            : classes[parts->parts[pixel]];
    return labels;
}

/* A region is a connected piece of a segment. It goes with a stroke that does more than graze it.
 */
static int *
gather_touched(const PtDataset *dataset, const PtSuperpixels *parts, const int *segments)
{
    const guint8 *strokes = g_bytes_get_data(dataset->markup.strokes, NULL);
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
    const guint8 *strokes = g_bytes_get_data(dataset->markup.strokes, NULL);
    g_autoptr(PtSuperpixels) parts = pt_superpixels(dataset, MAX_PARTS, NULL, NULL);
    int lowest = G_MAXUINT8, highest = 0;

    for (int pixel = 0; pixel < dataset->n_nodes; pixel++) {
        lowest = strokes[pixel] > 0 ? MIN(lowest, strokes[pixel]) : lowest;
        highest = MAX(highest, strokes[pixel]);
    }
    return lowest < highest ? spread(dataset, parts, segments, highest)
                            : gather_touched(dataset, parts, segments);
}
