/* The outline is refined at sizes that at most double, from the working one to the photograph's. At
 * each, a pixel near the outline is taken for a mix of the colours that the size before found on
 * its two sides. Where those colours tell the sides apart the mix gives its alpha, and where they
 * do not the outline stays smooth. The band that is worked on is thus a few pixels wider than the
 * picture's own edge, however large the picture is. */
#include "render/figures/matte.h"

#include <math.h>
#include <string.h>

#include "core/arrays.h"
#include "core/parallel.h"
#include "render/figures/matte-level.h"

/* Colours decide as much as the outline so far when the sides differ by this many deviations. */
#define CLEAR_CONTRAST 2.5f

/* In levels of colour, as a sensor and JPEG leave it. */
#define LEAST_NOISE 4.0f

/* Alpha is stretched round ½, so that noise leaves no haze. */
#define STRETCH 1.1f

/* A colour within this many deviations of a side's is taken for pure, up to a share of the way to
 * the other side's. */
#define PURE_DEVIATIONS 1.3f
#define MOST_PURE 0.3f

/* Alpha stays within this factor of the blurred alpha, which fades the band out at its rims. */
#define LEEWAY 4.0f

/* The blurred mask is steepened by this, to an edge about one pixel wide. */
#define STEEPENING 2.5f

/* A pixel with less than this share of its own side round it is part of a thin thing or a corner.
 */
#define THIN_SHARE 0.46f

typedef struct {
    const PtMatteLevel *coarse;
    const PtImage *image;
    const int *columns; /* of the coarse level, that cover those of the image */
    float zoom;

    /* One of the two is written. */
    guint8 *alpha;
    guint32 *pixels;
} Refinement;

static float
stretched(float alpha, float factor)
{
    return CLAMP((alpha - 0.5f) * factor + 0.5f, 0, 1);
}

static guint32
to_byte(float value)
{
    return (guint32)(CLAMP(value, 0, 255) + 0.5f);
}

/* @contrast is the squared distance between the colours of the sides. */
static float
pure_share(const PtSide *side, float contrast)
{
    return MIN(PURE_DEVIATIONS * side->deviation / sqrtf(contrast + 1), MOST_PURE);
}

/* The pixel with its alpha, and with the background's share taken out of its colour. */
static guint32
unmix(guint32 pixel, const PtMatteSample *sample, float zoom)
{
    const PtSide *inside = &sample->sides[PT_INSIDE], *outside = &sample->sides[PT_OUTSIDE];
    float offset[3], axis[3], rest[3], along = 0, contrast = 0, misfit = 0;

    for (int channel = 0; channel < 3; channel++) {
        offset[channel] = (float)pt_pixel_channel(pixel, channel) - outside->colour[channel];
        axis[channel] = inside->colour[channel] - outside->colour[channel];
        along += offset[channel] * axis[channel];
        contrast += axis[channel] * axis[channel];
    }

    float mix = CLAMP(along / (contrast + 1e-3f), 0, 1);
    for (int channel = 0; channel < 3; channel++) {
        rest[channel] = offset[channel] - mix * axis[channel];
        misfit += rest[channel] * rest[channel];
    }

    float from = pure_share(outside, contrast), to = 1 - pure_share(inside, contrast);
    mix = CLAMP((mix - from) / (to - from), 0, 1);

    float noise =
        LEAST_NOISE * LEAST_NOISE + misfit +
        (inside->deviation * inside->deviation + outside->deviation * outside->deviation) / 2;
    float odds = contrast / (CLEAR_CONTRAST * CLEAR_CONTRAST * noise);
    float doubt = 1 / (1 + odds * odds);
    float alpha =
        stretched(mix + doubt * (sample->alpha - mix), STRETCH * (1 + doubt * (zoom - 1)));

    alpha = CLAMP(alpha, 1 - LEEWAY * (1 - sample->blurred), LEEWAY * sample->blurred);

    guint32 result = to_byte(255 * alpha);
    if (result == 0 || result == 255)
        return result ? pixel | PT_OPAQUE : 0;
    for (int channel = 0; channel < 3; channel++)
        result = result << 8 | to_byte(inside->colour[channel] + alpha * rest[channel]);
    return result;
}

static void
refine_rows(int first, int end, gpointer data)
{
    const Refinement *work = data;
    const PtMatteLevel *coarse = work->coarse;
    int width = work->image->width, height = work->image->height;

    for (int y = first; y < end; y++) {
        gint64 row = (2 * (gint64)y + 1) * coarse->image->height / height / 2;
        const guint8 *blurred = coarse->blurred + row * coarse->image->width;

        for (int x = 0, index = y * width; x < width; x++, index++) {
            guint8 cover = blurred[work->columns[x]];
            guint32 pixel = cover ? work->image->pixels[index] | PT_OPAQUE : 0;

            if (pt_is_in_band(cover)) {
                PtMatteSample sample = pt_matte_level_sample(coarse, work->image, x, y);

                pixel = unmix(pixel, &sample, work->zoom);
            }
            if (work->pixels)
                work->pixels[index] = pixel;
            else
                work->alpha[index] = (guint8)(pixel >> 24);
        }
    }
}

/* Fills whichever of @alpha and @pixels is not NULL. */
static void
refine(const PtMatteLevel *coarse, const PtImage *image, guint8 *alpha, guint32 *pixels)
{
    g_autofree int *columns = PT_NEW(int, image->width);
    float zoom = (float)MAX(image->width, image->height) /
                 (float)MAX(coarse->image->width, coarse->image->height);

    for (int x = 0; x < image->width; x++)
        columns[x] = (int)((2 * (gint64)x + 1) * coarse->image->width / image->width / 2);
    pt_parallel_for(image->height, 32, 0, refine_rows,
                    &(Refinement){coarse, image, columns, zoom, alpha, pixels});
}

/* Frees @coarse. */
static PtMatteLevel *
next_level(PtMatteLevel *coarse, const PtImage *image)
{
    guint8 *alpha = PT_NEW(guint8, pt_image_n_pixels(image));

    refine(coarse, image, alpha, NULL);

    PtMatteLevel *level = pt_matte_level_new(image, alpha, coarse);
    pt_matte_level_free(coarse);
    return level;
}

/* The mask without its staircase. */
static PtMatteLevel *
first_level(const PtImage *working, const guint8 *chosen)
{
    guint8 *alpha = PT_NEW(guint8, pt_image_n_pixels(working));

    for (int pixel = 0; pixel < pt_image_n_pixels(working); pixel++)
        alpha[pixel] = chosen[pixel] ? 255 : 0;

    g_autofree guint8 *blurred = pt_blur_alpha(alpha, working->width, working->height);
    for (int pixel = 0; pixel < pt_image_n_pixels(working); pixel++) {
        float share = (float)blurred[pixel] / 255;

        if ((chosen[pixel] ? share : 1 - share) >= THIN_SHARE)
            alpha[pixel] = (guint8)to_byte(255 * stretched(share, STEEPENING));
    }
    return pt_matte_level_new(working, alpha, NULL);
}

/* The photograph at the sizes between its own and that of @working, largest first. */
static GPtrArray *
sizes_between(PtImage *photograph, const PtImage *working)
{
    GPtrArray *images = g_ptr_array_new_with_free_func((GDestroyNotify)pt_image_unref);
    int longest = MAX(photograph->width, photograph->height);
    double ratio = (double)longest / MAX(working->width, working->height);
    int n_steps = (int)ceil(log2(ratio));
    PtImage *image = photograph;

    for (int step = 1; step < n_steps; step++) {
        image = pt_image_shrink(image, (int)lround(longest / pow(ratio, (double)step / n_steps)));
        g_ptr_array_add(images, image);
    }
    return images;
}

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
pt_cut_out(PtImage *photograph, const PtImage *working, const guint8 *chosen, gboolean crop)
{
    g_autoptr(GPtrArray) images = sizes_between(photograph, working);
    g_autoptr(PtImage) result = pt_image_new(photograph->width, photograph->height);
    PtMatteLevel *level = next_level(first_level(working, chosen), working);

    for (guint i = images->len; i > 0; i--)
        level = next_level(level, images->pdata[i - 1]);
    refine(level, photograph, NULL, result->pixels);
    pt_matte_level_free(level);
    return crop ? cropped(result) : g_steal_pointer(&result);
}
