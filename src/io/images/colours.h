/* The distinct colours of an image, and how colours lie to each other. Alpha is ignored. */
#pragma once

#include "core/image.h"

#define PT_RGB_BITS 0xffffffU

#define PT_COLOURS_PER_PAGE 4096

/* All zero is empty. Colours are numbered in order of appearance. */
typedef struct {
    int count;
    int *pages[(PT_RGB_BITS + 1) / PT_COLOURS_PER_PAGE]; /* one more than each index; may be NULL */
} PtColourIndex;

void pt_colour_index_clear(PtColourIndex *index);

/* The index of @colour, which is appended when it is new. */
int pt_colour_index_add(PtColourIndex *index, guint32 colour);

/* The largest difference in any channel. */
static inline int
pt_colour_gap(guint32 first, guint32 second)
{
    int gap = 0;

    for (int channel = 0; channel < 3; channel++)
        gap = MAX(gap, ABS(pt_pixel_channel(first, channel) - pt_pixel_channel(second, channel)));
    return gap;
}

/* The mixture of two colours that is nearest to a third. */
typedef struct {
    float share; /* of the second, from 0 to 1 */
    float error; /* the largest in any channel */
} PtMixture;

PtMixture pt_nearest_mixture(guint32 colour, guint32 first, guint32 second);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(PtColourIndex, pt_colour_index_clear)
