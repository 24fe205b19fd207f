#include "model/plane.h"

#include <math.h>
#include <string.h>

#include "core/arrays.h"

PtPlane
pt_plane_new(int width, int height)
{
    return (PtPlane){width, height, PT_NEW0(float, (gsize)width *height)};
}

PtPlane
pt_plane_from_column(const PtFeatures *features, int column, int width, float factor)
{
    PtPlane plane = pt_plane_new(width, features->n_rows / width);

    for (int pixel = 0; pixel < features->n_rows; pixel++)
        plane.values[pixel] = factor * pt_features_row(features, pixel)[column];
    return plane;
}

void
pt_plane_clear(PtPlane *plane)
{
    g_clear_pointer(&plane->values, g_free);
}

/* From the middle outwards. */
static float *
gaussian_weights(double sigma, int radius)
{
    float *weights = PT_NEW(float, radius + 1), total = 0;

    for (int offset = 0; offset <= radius; offset++) {
        weights[offset] = (float)exp(-offset * offset / (2 * sigma * sigma));
        total += offset > 0 ? 2 * weights[offset] : weights[offset];
    }
    for (int offset = 0; offset <= radius; offset++)
        weights[offset] /= total;
    return weights;
}

static void
add_rows(float *restrict sums, const float *first, const float *second, float weight, int width)
{
    for (int x = 0; x < width; x++)
        sums[x] += weight * (first[x] + second[x]);
}

PtPlane
pt_plane_blur(const PtPlane *plane, double sigma)
{
    int width = plane->width, height = plane->height, radius = (int)ceil(3 * sigma);
    g_autofree float *weights = gaussian_weights(sigma, radius);
    g_autofree float *padded = PT_NEW(float, width + 2 * radius);
    float *row = padded + radius;
    PtPlane blurred = pt_plane_new(width, height);

    /* The middle is added as both of a pair. */
    weights[0] /= 2;
    for (int y = 0; y < height; y++) {
        memset(row, 0, sizeof(float) * width);
        for (int offset = 0; offset <= radius; offset++)
            add_rows(row, plane->values + (gsize)MAX(y - offset, 0) * width,
                     plane->values + (gsize)MIN(y + offset, height - 1) * width, weights[offset],
                     width);
        for (int offset = 1; offset <= radius; offset++) {
            row[-offset] = row[0];
            row[width - 1 + offset] = row[width - 1];
        }
        for (int offset = 0; offset <= radius; offset++)
            add_rows(blurred.values + (gsize)y * width, row - offset, row + offset, weights[offset],
                     width);
    }
    return blurred;
}

void
pt_plane_slopes(const PtPlane *plane, PtPlane *across, PtPlane *down)
{
    int width = plane->width, height = plane->height;

    *across = pt_plane_new(width, height);
    *down = pt_plane_new(width, height);
    for (int y = 0, pixel = 0; y < height; y++) {
        int above = y > 0 ? width : 0, below = y + 1 < height ? width : 0;

        for (int x = 0; x < width; x++, pixel++) {
            const float *value = &plane->values[pixel];

            across->values[pixel] = (value[x + 1 < width] - value[-(x > 0)]) / 2;
            down->values[pixel] = (value[below] - value[-above]) / 2;
        }
    }
}
