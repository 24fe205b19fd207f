/* A cut-out's alpha at one size, and the colours on the two sides of its outline. */
#pragma once

#include "core/image.h"

enum {
    PT_OUTSIDE,
    PT_INSIDE
};

typedef struct {
    const PtImage *image; /* borrowed */
    guint8 *alpha;
    guint8 *blurred;   /* alpha, which is neither 0 nor 255 in the band along the outline */
    guint32 *sides[2]; /* in the band: a colour, with its deviation in the place of alpha */
} PtMatteLevel;

typedef struct {
    float colour[3];
    float deviation; /* of that side's pixels from the colour */
} PtSide;

typedef struct {
    float alpha, blurred; /* from 0 to 1 */
    PtSide sides[2];
    gboolean has_sides; /* which it has in the band */
} PtMatteSample;

/* Takes over @alpha. @coarser, which may be NULL, gives colours where a side has none close by. */
PtMatteLevel *pt_matte_level_new(const PtImage *image, guint8 *alpha, const PtMatteLevel *coarser);
void pt_matte_level_free(PtMatteLevel *level);

/* Interpolated at a pixel of @image, which shows the same picture at any size. */
PtMatteSample pt_matte_level_sample(const PtMatteLevel *level, const PtImage *image, int x, int y);

/* Over three pixels each way. */
guint8 *pt_blur_alpha(const guint8 *alpha, int width, int height);

static inline gboolean
pt_is_in_band(guint8 blurred)
{
    return blurred > 0 && blurred < 255;
}
