#include "io/images/paint-layer.h"

#include "core/arrays.h"
#include "io/images/colours.h"
#include "io/images/picture.h"

#define WHITE 0xffffffU
#define BLACK 0U

/* A pixel this near to the ground is evidence for it. */
#define LIKE_THE_GROUND 12

/* In a noisy image, paint must change the mean of 3 × 3 pixels by this much. */
#define LEAST_NOISY_STRENGTH 24

static gboolean
find_ground(PtPaintLayer *layer)
{
    const PtImage *image = layer->image;
    int n_pixels = pt_image_n_pixels(image);
    int n_clear = 0, n_opaque = 0, n_copied = 0, n_white = 0, n_black = 0;

    for (int i = 0; i < n_pixels; i++) {
        guint32 pixel = image->pixels[i];

        n_clear += pixel >> 24 == 0;
        if (pixel < PT_OPAQUE)
            continue;
        n_opaque++;
        n_copied += pt_colour_gap(pixel, layer->photograph->pixels[i]) <= LIKE_THE_GROUND;
        n_white += pt_colour_gap(pixel, WHITE) <= LIKE_THE_GROUND;
        n_black += pt_colour_gap(pixel, BLACK) <= LIKE_THE_GROUND;
    }

    /* The photograph may have transparent parts itself. */
    int n_paper = MAX(n_white, n_black);
    gboolean is_copy = n_copied > n_opaque / 2 && n_copied > n_paper && n_opaque > n_pixels / 4;
    layer->paper = n_white >= n_black ? WHITE : BLACK;
    if (is_copy)
        layer->ground = PT_GROUND_PHOTOGRAPH;
    else
        layer->ground = n_clear > 0 ? PT_GROUND_CLEAR : PT_GROUND_PAPER;
    return layer->ground != PT_GROUND_PAPER || n_paper > n_pixels / 2;
}

/* Multiplying by alpha darkens a soft rim, and blurring each channel on its own mixes it with
 * whatever colour the clear pixels have. Either way, colour fades together with alpha. */
static gboolean
rims_fade_to_paper(const PtPaintLayer *layer)
{
    const guint32 *pixels = layer->image->pixels;
    int width = layer->image->width, n_steps = 0, n_fading = 0;

    for (int i = 0; i + width < pt_image_n_pixels(layer->image); i++) {
        guint32 faint = MIN(pixels[i], pixels[i + width]),
                strong = MAX(pixels[i], pixels[i + width]);

        if (faint >> 24 > 0 && 4 * (strong >> 24) > 5 * (faint >> 24) + 16) {
            n_steps++;
            n_fading +=
                9 * pt_colour_gap(strong, layer->paper) > 10 * pt_colour_gap(faint, layer->paper);
        }
    }
    return n_fading > n_steps / 4;
}

static void
measure_alpha(PtPaintLayer *layer)
{
    const PtImage *image = layer->image;

    for (int i = 0; i < pt_image_n_pixels(image); i++) {
        layer->strengths[i] = (guint8)(image->pixels[i] >> 24);
        if (layer->strengths[i] == 0)
            layer->paper = image->pixels[i];
    }
    layer->fades = rims_fade_to_paper(layer);
}

/* Noise has either sign and cancels out, which paint does not. */
static int
mean_change_round(const PtPaintLayer *layer, int pixel)
{
    const PtImage *image = layer->image;
    int x = pixel % image->width, y = pixel / image->width, sums[3] = {0}, count = 0;

    for (int row = MAX(y - 1, 0); row <= MIN(y + 1, image->height - 1); row++) {
        for (int column = MAX(x - 1, 0); column <= MIN(x + 1, image->width - 1); column++) {
            int other = row * image->width + column;

            for (int channel = 0; channel < 3; channel++)
                sums[channel] += pt_pixel_channel(image->pixels[other], channel) -
                                 pt_pixel_channel(pt_ground_at(layer, other), channel);
            count++;
        }
    }
    return MAX(ABS(sums[0]), MAX(ABS(sums[1]), ABS(sums[2]))) / MAX(count, 1);
}

static void
measure_against_ground(PtPaintLayer *layer)
{
    int n_pixels = pt_image_n_pixels(layer->image), n_same = 0, n_slight = 0, n_strong = 0;

    for (int i = 0; i < n_pixels; i++) {
        int gap = pt_colour_gap(layer->image->pixels[i], pt_ground_at(layer, i));

        layer->strengths[i] = (guint8)gap;
        n_same += gap == 0;
        n_slight += gap > 0 && gap <= LIKE_THE_GROUND;
        n_strong += gap > LIKE_THE_GROUND;
    }

    /* A copy may have been through JPEG on its way, or through another decoder. */
    layer->is_noisy |= n_slight > n_same / 4 || (n_strong > 0 && n_slight > 2 * n_strong);
    for (int i = 0; i < n_pixels && layer->is_noisy; i++)
        if (layer->strengths[i] < LEAST_NOISY_STRENGTH ||
            mean_change_round(layer, i) < LEAST_NOISY_STRENGTH)
            layer->strengths[i] = 0;
}

PtPaintLayer *
pt_paint_layer_new(PtImage *image, const PtImage *photograph, gboolean is_lossy)
{
    g_autoptr(PtPaintLayer) layer = g_new0(PtPaintLayer, 1);

    layer->image = pt_image_ref(image);
    layer->photograph = photograph;
    layer->is_noisy = is_lossy;
    layer->strengths = PT_NEW(guint8, pt_image_n_pixels(image));
    if (!find_ground(layer))
        return NULL;
    if (layer->ground == PT_GROUND_CLEAR) {
        measure_alpha(layer);
    } else {
        pt_lay_on_white(image);
        measure_against_ground(layer);
    }
    return g_steal_pointer(&layer);
}

void
pt_paint_layer_free(PtPaintLayer *layer)
{
    pt_image_unref(layer->image);
    g_free(layer->strengths);
    g_free(layer);
}
