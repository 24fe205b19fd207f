#include "render/figures/segments.h"

#include "core/arrays.h"
#include "render/picture.h"
#include "render/scenes/tints.h"

/* Far down the palette, two slots can round to one colour. */
static guint32 *
distinct_colours(int n_slots)
{
    g_autofree guint8 *taken = PT_NEW0(guint8, 1 << 21);
    guint32 *colours = PT_NEW(guint32, n_slots);

    for (int slot = 0; slot < n_slots; slot++) {
        guint32 rgb = pt_colour_to_rgb(pt_slot_colour(slot));

        while (taken[rgb / 8] & 1 << rgb % 8)
            rgb = (rgb + 0x9e3779) & 0xffffff;
        taken[rgb / 8] |= (guint8)(1 << rgb % 8);
        colours[slot] = rgb;
    }
    return colours;
}

static gboolean
is_on_border(const int *slots, const PtImage *image, int pixel)
{
    int reach = 1 + MAX(image->width, image->height) / 1200;

    return (pixel % image->width + reach < image->width && slots[pixel] != slots[pixel + reach]) ||
           (pixel / image->width + reach < image->height &&
            slots[pixel] != slots[pixel + reach * image->width]);
}

GBytes *
pt_segments_to_png(PtSegmentsKind kind, const PtDataset *dataset, const int *slots, int slot,
                   GError **error)
{
    const PtImage *photograph = dataset->photograph;
    g_autofree int *enlarged = pt_image_enlarge_labels(dataset->image, slots, photograph);
    g_autofree guint32 *colours = distinct_colours(pt_ints_limit(slots, dataset->n_nodes));
    g_autoptr(PtImage) result = pt_image_new(photograph->width, photograph->height);

    for (int i = 0; i < pt_image_n_pixels(photograph); i++) {
        if (kind == PT_SEGMENTS_LABELS)
            result->pixels[i] = PT_OPAQUE | colours[enlarged[i]];
        else if (kind == PT_SEGMENTS_CUT_OUT)
            result->pixels[i] = enlarged[i] == slot ? photograph->pixels[i] : 0;
        else if (is_on_border(enlarged, photograph, i))
            result->pixels[i] = pt_rgb_mix(photograph->pixels[i], 0xffffff, 200);
        else
            result->pixels[i] = pt_apply_tint(
                photograph->pixels[i], (guint32)PT_OVERLAY_OPACITY << 24 | colours[enlarged[i]]);
    }

    g_autoptr(cairo_surface_t) surface =
        cairo_image_surface_create_for_data((guint8 *)result->pixels, CAIRO_FORMAT_ARGB32,
                                            result->width, result->height, 4 * result->width);
    return pt_surface_to_png(surface, error);
}
