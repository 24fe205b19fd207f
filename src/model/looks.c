#include "model/looks.h"

#include "core/arrays.h"
#include "linalg/kmeans.h"
#include "model/points.h"

/* Lengths below are in pixels of a picture with this many, and are scaled for any other. */
#define USUAL_N_PIXELS (481.0 * 321)
#define LEAST_SCALE 0.5

/* Hue tells things apart better than lightness, which shading changes. */
#define CHROMA_WEIGHT 2

#define N_SAMPLES 4000
#define N_ROUNDS 10
#define N_DIRECTIONS 4

typedef struct {
    PtPlane channels[3]; /* L, a and b */
    double scale;
    const PtEffort *effort;
} Picture;

static void
share_words(PtWords *words, const PtKmeans *kmeans, double softness)
{
    int count = words->count, dimensions = kmeans->points.dimensions;

    words->shares = PT_NEW(float, count *count);
    for (int word = 0; word < count; word++) {
        float *shares = words->shares + (gsize)word * count, total = 0;

        for (int other = 0; other < count; other++) {
            double squared = 0;

            for (int i = 0; i < dimensions; i++) {
                double difference = kmeans->centres[word * dimensions + i] -
                                    kmeans->centres[other * dimensions + i];
                squared += difference * difference;
            }
            shares[other] = (float)exp(-squared / (2 * softness * softness));
            total += shares[other];
        }
        for (int other = 0; other < count; other++)
            shares[other] /= total;
    }
}

/* Words that are within about @softness of each other count as much the same. */
static PtWords
learn_words(const PtFeatures *values, int max_count, double softness, const PtEffort *effort)
{
    int n_samples = MIN(N_SAMPLES, values->n_rows), dimensions = values->n_columns;
    PtPoints all = {values->values, values->n_rows, dimensions, dimensions};
    PtRandom random = pt_random_new(1);
    g_autofree int *chosen = PT_NEW(int, n_samples);

    /* One from each stretch of pixels, at random so as not to beat with a pattern. */
    for (int i = 0; i < n_samples; i++)
        chosen[i] = (int)((gint64)i * all.count / n_samples) +
                    pt_random_below(&random, all.count / n_samples);

    g_autofree float *samples = pt_points_gather(all, chosen, n_samples);
    g_auto(PtKmeans) kmeans = pt_kmeans_new((PtPoints){samples, n_samples, dimensions, dimensions},
                                            max_count, &random, effort);
    PtWords words = {kmeans.n_centres, PT_NEW0(int, all.count)};

    pt_kmeans_settle(&kmeans, N_ROUNDS);
    pt_kmeans_assign(&kmeans, all, words.of_pixels);
    share_words(&words, &kmeans, softness);
    return words;
}

static PtWords
find_colours(const Picture *picture)
{
    g_autoptr(PtFeatures) colours = pt_features_new(pt_plane_size(picture->channels), 3);

    for (int channel = 0; channel < 3; channel++) {
        g_auto(PtPlane) blurred = pt_plane_blur(&picture->channels[channel], 0.7 * picture->scale);

        for (int pixel = 0; pixel < colours->n_rows; pixel++)
            pt_features_row(colours, pixel)[channel] = blurred.values[pixel];
    }
    return learn_words(colours, PT_N_COLOURS, 5, picture->effort);
}

/* Fills a column for each direction with how much the lightness varies along it nearby. */
static void
measure_grain(const Picture *picture, double sigma, PtFeatures *textures, int first_column)
{
    g_auto(PtPlane) blurred = pt_plane_blur(picture->channels, sigma);
    g_auto(PtPlane) across = {0};
    g_auto(PtPlane) down = {0};

    pt_plane_slopes(&blurred, &across, &down);
    for (int direction = 0; direction < N_DIRECTIONS; direction++) {
        double angle = G_PI * direction / N_DIRECTIONS;
        float x = (float)(sigma * cos(angle)), y = (float)(sigma * sin(angle));
        g_auto(PtPlane) slopes = pt_plane_new(blurred.width, blurred.height);

        for (int pixel = 0; pixel < textures->n_rows; pixel++)
            slopes.values[pixel] = fabsf(x * across.values[pixel] + y * down.values[pixel]);

        g_auto(PtPlane) nearby = pt_plane_blur(&slopes, 1.5 * picture->scale);
        for (int pixel = 0; pixel < textures->n_rows; pixel++)
            pt_features_row(textures, pixel)[first_column + direction] =
                logf(nearby.values[pixel] + 0.3f);
    }
}

static PtWords
find_textures(const Picture *picture)
{
    g_autoptr(PtFeatures) textures =
        pt_features_new(pt_plane_size(picture->channels), 2 * N_DIRECTIONS);

    measure_grain(picture, 0.7 * picture->scale, textures, 0);
    measure_grain(picture, 2 * picture->scale, textures, N_DIRECTIONS);
    return learn_words(textures, PT_N_TEXTURES, 0.5, picture->effort);
}

/* The change of colour over a distance of @sigma, in the picture blurred by as much. */
static PtPlane
find_edges(const Picture *picture, double sigma)
{
    PtPlane edges = pt_plane_new(picture->channels->width, picture->channels->height);

    for (int channel = 0; channel < 3; channel++) {
        g_auto(PtPlane) blurred = pt_plane_blur(&picture->channels[channel], sigma);
        g_auto(PtPlane) across = {0};
        g_auto(PtPlane) down = {0};

        pt_plane_slopes(&blurred, &across, &down);
        for (int pixel = 0; pixel < pt_plane_size(&edges); pixel++)
            edges.values[pixel] += across.values[pixel] * across.values[pixel] +
                                   down.values[pixel] * down.values[pixel];
    }
    for (int pixel = 0; pixel < pt_plane_size(&edges); pixel++)
        edges.values[pixel] = (float)sigma * sqrtf(edges.values[pixel]);
    return edges;
}

/* An edge among many, as in grass, is seldom an outline. */
static PtPlane
find_sharp_edges(const Picture *picture)
{
    PtPlane edges = find_edges(picture, picture->scale);
    g_auto(PtPlane) clutter = pt_plane_blur(&edges, 8 * picture->scale);

    for (int pixel = 0; pixel < pt_plane_size(&edges); pixel++)
        edges.values[pixel] /= clutter.values[pixel] + 1;
    return edges;
}

PtLooks
pt_looks_new(const PtImage *image, const PtEffort *effort)
{
    g_autoptr(PtFeatures) lab = pt_image_colours(image, TRUE);
    Picture picture = {.scale = MAX(sqrt(lab->n_rows / USUAL_N_PIXELS), LEAST_SCALE),
                       .effort = effort};
    PtLooks looks;

    for (int channel = 0; channel < 3; channel++)
        picture.channels[channel] =
            pt_plane_from_column(lab, channel, image->width, channel > 0 ? CHROMA_WEIGHT : 1);
    looks.colours = find_colours(&picture);
    looks.textures = find_textures(&picture);
    looks.edges[PT_EDGE_SHARP] = find_sharp_edges(&picture);
    looks.edges[PT_EDGE_BROAD] = find_edges(&picture, 2.5 * picture.scale);
    for (int channel = 0; channel < 3; channel++)
        pt_plane_clear(&picture.channels[channel]);
    return looks;
}

static void
clear_words(PtWords *words)
{
    g_clear_pointer(&words->of_pixels, g_free);
    g_clear_pointer(&words->shares, g_free);
}

void
pt_looks_clear(PtLooks *looks)
{
    clear_words(&looks->colours);
    clear_words(&looks->textures);
    for (int kind = 0; kind < PT_N_EDGE_KINDS; kind++)
        pt_plane_clear(&looks->edges[kind]);
}
