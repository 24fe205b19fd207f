/* From an image of strokes to a class for each painted node. */
#include <glib/gi18n.h>
#include <string.h>

#include "core/arrays.h"
#include "io/images/colours.h"
#include "io/images/overlay.h"
#include "io/images/paints.h"

/* Below this share of the painted pixels, a colour is no class. Up to the others, it is none if it
 * lies mostly against other colours, as the blend does where strokes cross. Opaque strokes blend
 * only along their rims. */
#define RARE_SHARE 0.002
#define RIM_SHARE 0.02
#define CROSSING_SHARE 0.1

#define ROUNDING 4

/* A patch of paint is a speck if its thickest pixel has less than this share of the cover that its
 * paint has elsewhere. */
#define FAINT_SHARE 0.15
#define FAINT_NOISY_SHARE 0.5

/* So is a smaller one than this amid noise, or amid blended paint. */
#define LEAST_PIXELS 12

typedef struct {
    int width, n_pixels;
    guint8 *paints; /* from 1, and 0 for none */
    guint8 *covers;
    const PtPaintLayer *layer;
} Canvas;

/* Finds the pixels of one paint that are connected to @start, and marks them as @seen. Returns
 * whether they touch the bare ground. */
static gboolean
collect_patch(const Canvas *canvas, int start, guint8 *seen, GArray *patch)
{
    int width = canvas->width, height = canvas->n_pixels / width;
    gboolean touches_ground = FALSE;

    g_array_set_size(patch, 0);
    g_array_append_val(patch, start);
    seen[start] = TRUE;
    for (guint i = 0; i < patch->len; i++) {
        div_t place = div(g_array_index(patch, int, i), width);

        for (int y = MAX(place.quot - 1, 0); y <= MIN(place.quot + 1, height - 1); y++) {
            for (int x = MAX(place.rem - 1, 0); x <= MIN(place.rem + 1, width - 1); x++) {
                int other = y * width + x;

                touches_ground |= canvas->layer->strengths[other] == 0;
                if (!seen[other] && canvas->paints[other] == canvas->paints[start]) {
                    seen[other] = TRUE;
                    g_array_append_val(patch, other);
                }
            }
        }
    }
    return touches_ground;
}

/* A stroke reaches as far as half of its own greatest cover, however faint or thin it is. */
static void
erase_rims(Canvas *canvas, gboolean is_flat)
{
    gboolean is_noisy = canvas->layer->is_noisy;
    g_autofree guint8 *seen = PT_NEW0(guint8, canvas->n_pixels);
    g_autoptr(GArray) patch = g_array_new(FALSE, FALSE, sizeof(int));
    guint8 thickest[1 + PT_MAX_PAINTS] = {0};

    for (int i = 0; i < canvas->n_pixels; i++)
        thickest[canvas->paints[i]] = MAX(thickest[canvas->paints[i]], canvas->covers[i]);
    for (int start = 0; start < canvas->n_pixels; start++) {
        if (seen[start] || canvas->paints[start] == 0)
            continue;

        gboolean is_enclosed = !collect_patch(canvas, start, seen, patch);
        const int *pixels = (const int *)patch->data;
        int peak = 0;
        for (guint i = 0; i < patch->len; i++)
            peak = MAX(peak, canvas->covers[pixels[i]]);

        gboolean is_speck =
            peak < (is_noisy ? FAINT_NOISY_SHARE : FAINT_SHARE) * thickest[canvas->paints[start]] ||
            (patch->len < LEAST_PIXELS && (is_noisy || (is_enclosed && !is_flat)));
        for (guint i = 0; i < patch->len; i++)
            if (is_speck || 2 * canvas->covers[pixels[i]] < peak)
                canvas->paints[pixels[i]] = 0;
    }
}

typedef struct {
    int n_pixels, n_opaque, first_pixel;
    int n_free_sides, n_shared_sides; /* against no paint, and against another */
} Tally;

static void
tally_paints(const Canvas *canvas, Tally *tallies)
{
    for (int pixel = 0; pixel < canvas->n_pixels; pixel++) {
        int paint = canvas->paints[pixel];
        int neighbours[] = {pixel - canvas->width, pixel - 1, pixel + 1, pixel + canvas->width};
        Tally *tally = &tallies[paint];

        if (tally->n_pixels++ == 0)
            tally->first_pixel = pixel;
        tally->n_opaque += canvas->layer->ground == PT_GROUND_CLEAR && canvas->covers[pixel] == 255;
        for (int i = 0; i < 4 && paint > 0; i++) {
            gboolean exists = neighbours[i] >= 0 && neighbours[i] < canvas->n_pixels;
            int other = exists ? canvas->paints[neighbours[i]] : 0;

            tally->n_free_sides += other == 0;
            tally->n_shared_sides += other != 0 && other != paint;
        }
    }
}

static gboolean
is_blend(const Tally *tally, double share, gboolean is_flat)
{
    if (2 * tally->n_shared_sides <= tally->n_free_sides)
        return FALSE;
    if (2 * tally->n_opaque > tally->n_pixels)
        return !is_flat && share < RIM_SHARE;
    return share < CROSSING_SHARE;
}

/* Gives each paint its class, from 1 and commonest first, or 0 if it is only a blend or a commoner
 * one's rounding error. Returns the number of classes. */
static int
number_classes(const Canvas *canvas, const PtPaints *paints, guint8 *classes)
{
    Tally tallies[1 + PT_MAX_PAINTS] = {0};
    double keys[PT_MAX_PAINTS] = {0};
    int n_classes = 0;

    tally_paints(canvas, tallies);
    for (int i = 0; i < paints->count; i++)
        keys[i] = (double)tallies[1 + i].first_pixel / canvas->n_pixels - tallies[1 + i].n_pixels;

    g_autofree int *order = pt_order_by(keys, paints->count);
    for (int rank = 0; rank < paints->count; rank++) {
        const Tally *tally = &tallies[1 + order[rank]];
        double share = (double)tally->n_pixels / MAX(canvas->n_pixels - tallies[0].n_pixels, 1);
        gboolean is_class = share >= RARE_SHARE && !is_blend(tally, share, paints->are_flat);

        for (int i = 0; i < rank && is_class; i++)
            is_class =
                8 * tally->n_pixels > tallies[1 + order[i]].n_pixels ||
                tally->n_shared_sides == 0 ||
                pt_colour_gap(paints->colours[order[rank]], paints->colours[order[i]]) > ROUNDING;
        if (is_class)
            classes[1 + order[rank]] = (guint8)++n_classes;
    }
    return n_classes;
}

/* NULL if there are no classes, or too many. */
static GBytes *
classify(const PtPaintLayer *layer, const PtImage *working)
{
    PtPaints paints = pt_find_paints(layer);
    int n_pixels = pt_image_n_pixels(layer->image);
    g_autofree guint8 *painted = PT_NEW0(guint8, n_pixels);
    g_autofree guint8 *covers = PT_NEW0(guint8, n_pixels);
    Canvas canvas = {layer->image->width, n_pixels, painted, covers, layer};
    guint8 classes[1 + PT_MAX_PAINTS] = {0};

    for (int pixel = 0; pixel < n_pixels; pixel++)
        if (layer->strengths[pixel] > 0)
            painted[pixel] = (guint8)pt_paint_at(layer, &paints, pixel, &covers[pixel]);
    erase_rims(&canvas, paints.are_flat);

    int n_classes = number_classes(&canvas, &paints, classes);
    if (n_classes == 0 || paints.count == PT_MAX_PAINTS)
        return NULL;

    guint8 *strokes = PT_NEW0(guint8, pt_image_n_pixels(working));
    for (int pixel = 0; pixel < n_pixels; pixel++)
        if (classes[painted[pixel]] > 0)
            strokes[pt_image_cover_of(layer->image, pixel, working)] = classes[painted[pixel]];
    return g_bytes_new_take(strokes, pt_image_n_pixels(working));
}

GBytes *
pt_read_strokes(const PtSource *source, PtDataset *dataset, GError **error)
{
    g_autoptr(PtPicture) picture = pt_read_overlay(source, dataset, error);

    if (!picture)
        return NULL;

    g_autoptr(PtImage) image = pt_picture_to_image(picture, NULL);
    g_autoptr(PtPaintLayer) layer =
        pt_paint_layer_new(image, dataset->photograph, picture->header.is_lossy);
    GBytes *strokes = layer ? classify(layer, dataset->image) : NULL;
    if (!strokes) {
        pt_source_fail(source, 0, error,
                       _("strokes must be in 1 to %d colours, on a transparent background, on "
                         "white or black, or on a copy of the photograph"),
                       PT_MAX_STROKE_CLASSES);
        return NULL;
    }

    g_autofree char *name = g_path_get_basename(source->name);
    if (layer->ground == PT_GROUND_PHOTOGRAPH)
        pt_dataset_add_note(dataset, _("The strokes are where %s differs from the photograph."),
                            name);
    else if (layer->ground == PT_GROUND_PAPER)
        pt_dataset_add_note(dataset,
                            layer->paper ? _("The strokes are what is not white in %s.")
                                         : _("The strokes are what is not black in %s."),
                            name);
    return strokes;
}
