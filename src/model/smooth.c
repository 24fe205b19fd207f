#include "model/smooth.h"

#include <math.h>
#include <string.h>

#include "core/arrays.h"
#include "model/tidy.h"

/* A piece with less than this share of the picture is a speck. */
#define SPECK_SHARE 1e-3

/* A halo is at most twice this wide, as a share of the side of a square with the picture's area. */
#define HALO_RADIUS 0.006

#define MAX_STRAIGHTENING_RADIUS 4

typedef struct {
    int left, right, top, bottom; /* all included */
} Window;

static Window
window_round(const PtImage *image, int pixel, int radius)
{
    int x = pixel % image->width, y = pixel / image->width;

    return (Window){MAX(x - radius, 0), MIN(x + radius, image->width - 1), MAX(y - radius, 0),
                    MIN(y + radius, image->height - 1)};
}

/* How many labels there are in @window, counted up to @limit, which is 2 or 3. */
static int
count_labels(const PtImage *image, const int *labels, Window window, int limit)
{
    int first = labels[window.top * image->width + window.left], second = first;

    for (int y = window.top; y <= window.bottom; y++) {
        for (int x = window.left; x <= window.right; x++) {
            int label = labels[y * image->width + x];

            if (label == first || label == second)
                continue;
            if (second != first || limit == 2)
                return limit;
            second = label;
        }
    }
    return second == first ? 1 : 2;
}

/* Whether each pixel lies in some window that holds only its label. */
static guint8 *
find_thick(const PtImage *image, const int *labels, int radius)
{
    guint8 *thick = PT_NEW0(guint8, pt_image_n_pixels(image));

    for (int pixel = 0; pixel < pt_image_n_pixels(image); pixel++) {
        Window window = window_round(image, pixel, radius);

        if (count_labels(image, labels, window, 2) > 1)
            continue;
        for (int y = window.top; y <= window.bottom; y++)
            memset(&thick[y * image->width + window.left], TRUE, window.right - window.left + 1);
    }
    return thick;
}

static void
remove_halos(const PtImage *image, int *labels, int radius)
{
    int n_pixels = pt_image_n_pixels(image);
    g_autofree guint8 *thick = find_thick(image, labels, radius);
    g_autofree int *before = pt_ints_copy(labels, n_pixels);

    if (!memchr(thick, TRUE, n_pixels))
        return;
    for (int pixel = 0; pixel < n_pixels; pixel++)
        if (!thick[pixel] &&
            count_labels(image, before, window_round(image, pixel, 2 * radius), 3) == 3)
            labels[pixel] = -1;
    pt_fill_gaps(image, labels);
}

void
pt_smooth_labels(const PtImage *image, int *labels)
{
    int n_pixels = pt_image_n_pixels(image), min_size = (int)(SPECK_SHARE * n_pixels);
    int radius = MAX((int)lround(HALO_RADIUS * sqrt(n_pixels)), 1);

    /* Specks go first, since a window with one in it would make its surroundings look thin. */
    pt_absorb_specks(image, labels, min_size);
    remove_halos(image, labels, radius);
    pt_straighten_borders(image, labels, MIN(radius + 1, MAX_STRAIGHTENING_RADIUS), 3);
    pt_absorb_specks(image, labels, min_size);
}
