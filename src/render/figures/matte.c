#include "render/figures/matte.h"

#include <string.h>

#include "core/arrays.h"

/* To the smallest rectangle that holds all that is not transparent. */
static PtImage *
cropped(PtImage *image)
{
    int left = image->width, right = -1, top = image->height, bottom = -1;

    for (int y = 0; y < image->height; y++) {
        const guint32 *row = image->pixels + (gsize)y * image->width;
        int first = 0, last = image->width - 1;

        while (first <= last && row[first] >> 24 == 0)
            first++;
        if (first > last)
            continue;
        while (row[last] >> 24 == 0)
            last--;
        left = MIN(left, first);
        right = MAX(right, last);
        top = MIN(top, y);
        bottom = y;
    }
    if (bottom < 0)
        return pt_image_ref(image);

    PtImage *part = pt_image_new(right - left + 1, bottom - top + 1);
    for (int y = 0; y < part->height; y++)
        memcpy(part->pixels + (gsize)y * part->width,
               image->pixels + (gsize)(top + y) * image->width + left,
               sizeof(guint32) * part->width);
    return part;
}

PtImage *
pt_cut_out(const PtImage *photograph, const PtImage *working, const guint8 *chosen, gboolean crop)
{
    g_autofree int *labels = PT_NEW(int, pt_image_n_pixels(working));
    g_autoptr(PtImage) result = pt_image_new(photograph->width, photograph->height);

    for (int pixel = 0; pixel < pt_image_n_pixels(working); pixel++)
        labels[pixel] = chosen[pixel] != 0;

    g_autofree int *enlarged = pt_image_enlarge_labels(working, labels, photograph);
    for (int pixel = 0; pixel < pt_image_n_pixels(photograph); pixel++)
        result->pixels[pixel] = enlarged[pixel] ? photograph->pixels[pixel] : 0;
    return crop ? cropped(result) : g_steal_pointer(&result);
}
