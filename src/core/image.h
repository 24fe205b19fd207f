/* Pixels as 0xaarrggbb, row by row, with alpha not multiplied in. Immutable once it is shared. */
#pragma once

#include <glib.h>

#define PT_OPAQUE 0xff000000U

typedef struct {
    int width, height;
    guint32 *pixels;
} PtImage;

/* The pixels are not initialised. */
PtImage *pt_image_new(int width, int height);
PtImage *pt_image_ref(PtImage *image);
void pt_image_unref(PtImage *image);

/* An opaque @image with no side longer than @longest, each pixel the mean of those that it covers.
 * One that is small enough is returned itself, with a new reference. */
PtImage *pt_image_shrink(PtImage *image, int longest);

/* Along one side: the large pixel that is in the middle of small pixel @index. */
int pt_middle_covered(int index, int n_small, int n_large);

/* The pixel of @large that is in the middle of pixel @index of @small. */
int pt_image_middle_of(const PtImage *small, int index, const PtImage *large);

/* The pixel of @small that covers pixel @index of @large. */
int pt_image_cover_of(const PtImage *large, int index, const PtImage *small);

/* From labels on @small to labels on @large. Borders are smooth and follow the colours of @large.
 * The pixel in the middle of each small one keeps its label, and no new piece arises. */
int *pt_image_enlarge_labels(const PtImage *small, const int *labels, const PtImage *large);

static inline int
pt_image_n_pixels(const PtImage *image)
{
    return image->width * image->height;
}

/* Lists the pixels beside, above and below @pixel, and returns how many of the four there are. */
static inline int
pt_image_neighbours(const PtImage *image, int pixel, int *neighbours)
{
    int x = pixel % image->width, count = 0;

    if (x > 0)
        neighbours[count++] = pixel - 1;
    if (x + 1 < image->width)
        neighbours[count++] = pixel + 1;
    if (pixel >= image->width)
        neighbours[count++] = pixel - image->width;
    if (pixel + image->width < pt_image_n_pixels(image))
        neighbours[count++] = pixel + image->width;
    return count;
}

/* 0 for red, 1 for green and 2 for blue. */
static inline int
pt_pixel_channel(guint32 pixel, int channel)
{
    return (int)(pixel >> (16 - 8 * channel)) & 0xff;
}

/* The squared distance between two colours. */
static inline int
pt_pixel_difference(guint32 pixel, guint32 other)
{
    int sum = 0;

    for (int channel = 0; channel < 3; channel++) {
        int difference = pt_pixel_channel(pixel, channel) - pt_pixel_channel(other, channel);
        sum += difference * difference;
    }
    return sum;
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC(PtImage, pt_image_unref)
