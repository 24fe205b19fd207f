/* One number for each pixel of a picture, and the filters that work on it. Past the picture's
 * sides, the outermost values repeat. */
#pragma once

#include "core/features.h"

typedef struct {
    int width, height;
    float *values; /* row by row */
} PtPlane;

/* Of zeros. */
PtPlane pt_plane_new(int width, int height);

/* @column of @features, which have a row for each pixel, multiplied by @factor. */
PtPlane pt_plane_from_column(const PtFeatures *features, int column, int width, float factor);
void pt_plane_clear(PtPlane *plane);

/* By a Gaussian whose deviation is @sigma pixels. */
PtPlane pt_plane_blur(const PtPlane *plane, double sigma);

/* The change from one pixel to the next, rightwards and downwards. */
void pt_plane_slopes(const PtPlane *plane, PtPlane *across, PtPlane *down);

static inline int
pt_plane_size(const PtPlane *plane)
{
    return plane->width * plane->height;
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(PtPlane, pt_plane_clear)
