#include "render/figures/segments.h"

#include "core/arrays.h"
#include "core/parallel.h"
#include "render/figures/png.h"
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

typedef struct {
    PtSegmentsKind kind;
    const PtImage *photograph;
    const int *slots; /* at full size */
    const guint32 *colours;
    PtImage *result;
} Painting;

static guint32
overlay_at(const Painting *painting, int x, int y)
{
    const PtImage *photograph = painting->photograph;
    int width = photograph->width, reach = 1 + MAX(width, photograph->height) / 1200;
    int pixel = y * width + x, slot = painting->slots[pixel];

    if ((x + reach < width && painting->slots[pixel + reach] != slot) ||
        (y + reach < photograph->height && painting->slots[pixel + reach * width] != slot))
        return pt_rgb_mix(photograph->pixels[pixel], 0xffffff, 200);
    return pt_apply_tint(photograph->pixels[pixel],
                         (guint32)PT_OVERLAY_OPACITY << 24 | painting->colours[slot]);
}

static void
paint_rows(int first, int end, gpointer data)
{
    const Painting *painting = data;
    int width = painting->result->width;

    for (int y = first; y < end; y++)
        for (int x = 0, pixel = y * width; x < width; x++, pixel++)
            painting->result->pixels[pixel] =
                PT_OPAQUE |
                (painting->kind == PT_SEGMENTS_LABELS ? painting->colours[painting->slots[pixel]]
                                                      : overlay_at(painting, x, y));
}

GBytes *
pt_segments_to_png(PtSegmentsKind kind, const PtDataset *dataset, const int *slots)
{
    const PtImage *photograph = dataset->photograph;
    g_autofree int *enlarged = pt_image_enlarge_labels(dataset->image, slots, photograph);
    g_autofree guint32 *colours = distinct_colours(pt_ints_limit(slots, dataset->n_nodes));
    g_autoptr(PtImage) result = pt_image_new(photograph->width, photograph->height);

    pt_parallel_for(result->height, 64, 0, paint_rows,
                    &(Painting){kind, photograph, enlarged, colours, result});
    return pt_image_to_png(result);
}
