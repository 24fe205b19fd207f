/* A painted pixel is a mixture of its ground and one paint. Paints are guessed from a sample of the
 * pixels, and the guess that accounts for most of those that remain is taken, time after time. */
#include "io/images/paints.h"

#include <math.h>

#include "io/images/colours.h"

#define MAX_SAMPLE 4000
#define MAX_GUESSES 100
#define LEAST_STRENGTH 16

/* A paint must account for this share of the sample. */
#define LEAST_SHARE 0.002
#define LEAST_NOISY_SHARE 0.03

static int
find_colour(const PtPaints *paints, guint32 colour)
{
    for (int i = 0; i < paints->count; i++)
        if (paints->colours[i] == (colour & PT_RGB_BITS))
            return i;
    return -1;
}

/* Flat strokes have few colours, and touch another only where they cross. */
static gboolean
find_flat_paints(const PtPaintLayer *layer, PtPaints *paints)
{
    const PtImage *image = layer->image;
    int n_painted = 0, n_changes = 0, n_pixels = pt_image_n_pixels(image);

    for (int i = 0; i < n_pixels; i++) {
        if (layer->strengths[i] == 0)
            continue;
        if (find_colour(paints, image->pixels[i]) < 0) {
            if (paints->count == PT_MAX_PAINTS)
                return FALSE;
            paints->colours[paints->count++] = image->pixels[i] & PT_RGB_BITS;
        }

        int next[] = {i + 1, i + image->width};
        for (int k = 0; k < 2; k++)
            n_changes += next[k] < n_pixels && layer->strengths[next[k]] > 0 &&
                         pt_colour_gap(image->pixels[i], image->pixels[next[k]]) > 0;
        n_painted++;
    }
    return n_changes <= n_painted / 10;
}

/* Below 1 if @paint accounts for the pixel. */
static float
misfit(const PtPaintLayer *layer, int pixel, guint32 paint, float *cover)
{
    guint32 colour = layer->image->pixels[pixel];
    float strength = layer->strengths[pixel];

    if (layer->ground == PT_GROUND_CLEAR) {
        /* The fainter a pixel, the more of its colour may be lost to rounding. */
        float error =
            (float)pt_colour_gap(colour, paint) / ((layer->is_noisy ? 48 : 4) + 400 / strength);

        *cover = strength / 255;
        if (!layer->fades)
            return error;

        PtMixture faded = pt_nearest_mixture(colour, layer->paper, paint);
        if (faded.share < *cover / 2)
            return error;
        return faded.error / (2 + (float)pt_colour_gap(colour, layer->paper) / 10);
    }

    /* JPEG blurs the hue of a stroke more than its lightness. */
    PtMixture mixture = pt_nearest_mixture(colour, pt_ground_at(layer, pixel), paint);
    *cover = mixture.share;
    return mixture.error / (layer->is_noisy ? 8 + strength / 5 : 2 + strength / 10);
}

/* Whether the pixel is nearly as strong as the ridge above it, and so not on its stroke's rim. */
static gboolean
is_in_core(const PtPaintLayer *layer, int pixel)
{
    const guint8 *strengths = layer->strengths;
    int width = layer->image->width, n_pixels = pt_image_n_pixels(layer->image);

    if (strengths[pixel] < LEAST_STRENGTH)
        return FALSE;
    for (int top = pixel, from = -1; top != from;) {
        int neighbours[] = {top - width, top - 1, top + 1, top + width};

        from = top;
        for (int i = 0; i < 4; i++)
            if (neighbours[i] >= 0 && neighbours[i] < n_pixels &&
                strengths[neighbours[i]] > strengths[top])
                top = neighbours[i];
        if (4 * strengths[top] > 5 * strengths[pixel])
            return FALSE;
    }
    return TRUE;
}

static GArray *
take_sample(const PtPaintLayer *layer)
{
    GArray *sample = g_array_new(FALSE, FALSE, sizeof(int));
    gint64 n_cores = 0, n_passed = 0;

    for (int pixel = 0; pixel < pt_image_n_pixels(layer->image); pixel++)
        n_cores += is_in_core(layer, pixel);
    for (int pixel = 0; pixel < pt_image_n_pixels(layer->image); pixel++)
        if (is_in_core(layer, pixel) && n_passed++ * MAX_SAMPLE >= sample->len * n_cores)
            g_array_append_val(sample, pixel);
    return sample;
}

/* The paint that would give the pixel its colour at this @cover. FALSE if there is none. */
static gboolean
guess_paint(const PtPaintLayer *layer, int pixel, float cover, guint32 *paint)
{
    *paint = 0;
    for (int channel = 0; channel < 3; channel++) {
        int ground = pt_pixel_channel(pt_ground_at(layer, pixel), channel);
        int change = pt_pixel_channel(layer->image->pixels[pixel], channel) - ground;
        long level = ground + lroundf((float)change / cover);

        if (level < -8 || level > 255 + 8)
            return FALSE;
        *paint = *paint << 8 | (guint32)CLAMP(level, 0, 255);
    }
    return TRUE;
}

static float
score_paint(const PtPaintLayer *layer, const GArray *sample, guint32 paint)
{
    float score = 0, cover;

    for (guint i = 0; i < sample->len; i++) {
        int pixel = g_array_index(sample, int, i);
        float error = misfit(layer, pixel, paint, &cover);

        if (error < 1)
            score += (1 - error * error) * (float)layer->strengths[pixel];
    }
    return score;
}

static guint32
find_best_paint(const PtPaintLayer *layer, const GArray *sample)
{
    static const float covers[] = {1, 0.9f, 0.8f, 0.7f, 0.6f, 0.5f, 0.4f, 0.3f, 0.2f};
    gsize n_covers = layer->ground == PT_GROUND_CLEAR && !layer->fades ? 1 : G_N_ELEMENTS(covers);
    guint n_guesses = MIN(sample->len, MAX_GUESSES);
    guint32 best = 0, paint;
    float best_score = -1;

    for (gsize k = 0; k < n_covers; k++) {
        for (guint i = 0; i < n_guesses; i++) {
            int pixel = g_array_index(sample, int, i * sample->len / n_guesses);
            float score = guess_paint(layer, pixel, covers[k], &paint)
                              ? score_paint(layer, sample, paint)
                              : -1;

            if (score > best_score) {
                best_score = score;
                best = paint;
            }
        }
    }
    return best;
}

/* Returns how many pixels went. */
static guint
remove_explained(const PtPaintLayer *layer, GArray *sample, guint32 paint)
{
    guint n_before = sample->len, n_kept = 0;
    float cover;

    for (guint i = 0; i < n_before; i++)
        if (misfit(layer, g_array_index(sample, int, i), paint, &cover) > 1.5f)
            g_array_index(sample, int, n_kept++) = g_array_index(sample, int, i);
    g_array_set_size(sample, n_kept);
    return n_before - n_kept;
}

PtPaints
pt_find_paints(const PtPaintLayer *layer)
{
    PtPaints paints = {.are_flat = TRUE};

    if (find_flat_paints(layer, &paints))
        return paints;

    g_autoptr(GArray) sample = take_sample(layer);
    double least = MAX((layer->is_noisy ? LEAST_NOISY_SHARE : LEAST_SHARE) * sample->len, 3);
    guint n_sampled = sample->len;

    paints = (PtPaints){0};
    while (sample->len >= least && paints.count < PT_MAX_PAINTS) {
        guint32 paint = find_best_paint(layer, sample);

        if (remove_explained(layer, sample, paint) < least)
            break;
        paints.colours[paints.count++] = paint;
    }
    if (sample->len > n_sampled / 2)
        paints.count = 0;
    return paints;
}

int
pt_paint_at(const PtPaintLayer *layer, const PtPaints *paints, int pixel, guint8 *cover)
{
    float least = 2;
    int best = 0;

    if (paints->are_flat) {
        *cover = (guint8)(layer->image->pixels[pixel] >> 24);
        return 1 + find_colour(paints, layer->image->pixels[pixel]);
    }
    for (int i = 0; i < paints->count; i++) {
        float share, error = misfit(layer, pixel, paints->colours[i], &share);

        /* The commoner paints come first, and keep what they account for well. */
        if (error < least && least > 0.25f) {
            least = error;
            best = 1 + i;
            *cover = (guint8)lroundf(255 * share);
        }
    }
    return best;
}
