#include "core/image.h"

#include <math.h>

#include "core/arrays.h"

PtImage *
pt_image_new(int width, int height)
{
    PtImage *image = g_atomic_rc_box_new(PtImage);

    *image = (PtImage){width, height, PT_NEW(guint32, (gsize)width * height)};
    return image;
}

PtImage *
pt_image_ref(PtImage *image)
{
    return g_atomic_rc_box_acquire(image);
}

static void
clear_image(gpointer data)
{
    g_free(((PtImage *)data)->pixels);
}

void
pt_image_unref(PtImage *image)
{
    g_atomic_rc_box_release_full(image, clear_image);
}

/* Along one side: the first large pixel that small pixel @index covers. */
static int
first_covered(int index, int n_small, int n_large)
{
    return (int)(((gint64)index * n_large + n_small - 1) / n_small);
}

int
pt_middle_covered(int index, int n_small, int n_large)
{
    return (first_covered(index, n_small, n_large) + first_covered(index + 1, n_small, n_large)) /
           2;
}

static guint32
mean_of_box(const PtImage *image, int left, int right, int top, int bottom)
{
    guint64 sums[3] = {0}, count = MAX((guint64)(right - left) * (bottom - top), 1);
    guint32 mean = 0xff;

    for (int y = top; y < bottom; y++)
        for (int x = left; x < right; x++)
            for (int channel = 0; channel < 3; channel++)
                sums[channel] += pt_pixel_channel(image->pixels[y * image->width + x], channel);
    for (int channel = 0; channel < 3; channel++)
        mean = mean << 8 | (guint32)((sums[channel] + count / 2) / count);
    return mean;
}

PtImage *
pt_image_shrink(PtImage *image, int longest)
{
    double scale = (double)longest / MAX(image->width, image->height);

    if (scale >= 1)
        return pt_image_ref(image);

    PtImage *small = pt_image_new(MAX((int)lround(scale * image->width), 1),
                                  MAX((int)lround(scale * image->height), 1));
    for (int y = 0; y < small->height; y++)
        for (int x = 0; x < small->width; x++)
            small->pixels[y * small->width + x] =
                mean_of_box(image, first_covered(x, small->width, image->width),
                            first_covered(x + 1, small->width, image->width),
                            first_covered(y, small->height, image->height),
                            first_covered(y + 1, small->height, image->height));
    return small;
}

int
pt_image_middle_of(const PtImage *small, int index, const PtImage *large)
{
    return pt_middle_covered(index / small->width, small->height, large->height) * large->width +
           pt_middle_covered(index % small->width, small->width, large->width);
}

int
pt_image_cover_of(const PtImage *large, int index, const PtImage *small)
{
    gint64 x = index % large->width, y = index / large->width;

    return (int)(y * small->height / large->height * small->width +
                 x * small->width / large->width);
}
