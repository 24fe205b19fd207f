#include "model/looks.h"

#include "core/arrays.h"
#include "model/points.h"

/* Lengths below are in pixels of a picture with this many, and are scaled for any other. */
#define USUAL_N_PIXELS (481.0 * 321)
#define LEAST_SCALE 0.5

/* Hue tells things apart better than lightness, which shading changes. */
#define CHROMA_WEIGHT 2

#define N_SAMPLES 4000
#define N_DIRECTIONS 4

typedef struct {
    PtPlane channels[3]; /* L, a and b */
    double scale;
    const PtEffort *effort;
} Picture;

static PtWords
find_colours(const Picture *picture)
{
    g_autoptr(PtFeatures) colours = pt_features_new(pt_plane_size(picture->channels), 3);

    for (int channel = 0; channel < 3; channel++) {
        g_auto(PtPlane) blurred = pt_plane_blur(&picture->channels[channel], 0.7 * picture->scale);

        for (int pixel = 0; pixel < colours->n_rows; pixel++)
            pt_features_row(colours, pixel)[channel] = blurred.values[pixel];
    }
    return pt_words_learn(colours, PT_N_COLOURS, N_SAMPLES, 5, picture->effort);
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
    return pt_words_learn(textures, PT_N_TEXTURES, N_SAMPLES, 0.5, picture->effort);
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

void
pt_looks_clear(PtLooks *looks)
{
    pt_words_clear(&looks->colours);
    pt_words_clear(&looks->textures);
    for (int kind = 0; kind < PT_N_EDGE_KINDS; kind++)
        pt_plane_clear(&looks->edges[kind]);
}
