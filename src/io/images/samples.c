#include "io/images/samples.h"

#include <glib/gi18n.h>
#include <math.h>

#include "io/limits.h"

gsize
pt_sample_size(const PtSamples *samples)
{
    gsize size = 1;

    while (8 * (int)size < samples->bits)
        size *= 2;
    return size;
}

gsize
pt_samples_pixel_size(const PtSamples *samples)
{
    return pt_sample_size(samples) * (samples->n_colours + samples->has_alpha);
}

PtSamples *
pt_samples_new(const PtSamples *layout, const PtSource *source, GError **error)
{
    gsize size = (gsize)layout->width * layout->height * pt_samples_pixel_size(layout);

    if (size > PT_MAX_FILE_BYTES) {
        pt_source_fail_too_large(source, error);
        return NULL;
    }

    PtSamples *samples = g_memdup2(layout, sizeof *layout);
    samples->data = g_malloc0(size);
    return samples;
}

void
pt_samples_free(PtSamples *samples)
{
    g_free(samples->data);
    g_free(samples);
}

static double
from_half_float(guint16 bits)
{
    int exponent = bits >> 10 & 31, fraction = bits & 1023;
    double size = exponent == 0 ? ldexp(fraction, -24) : ldexp(fraction + 1024, exponent - 25);

    if (exponent == 31)
        size = fraction > 0 ? NAN : INFINITY;
    return bits & 0x8000 ? -size : size;
}

double
pt_samples_get(const PtSamples *samples, gsize pixel, int channel)
{
    gsize index = pixel * (samples->n_colours + samples->has_alpha) + channel;
    gconstpointer data = samples->data;
    guint64 value;

    if (samples->type == PT_SAMPLE_FLOAT && samples->bits == 16)
        return from_half_float(((const guint16 *)data)[index]);
    if (samples->type == PT_SAMPLE_FLOAT)
        return samples->bits == 32 ? ((const float *)data)[index] : ((const double *)data)[index];
    if (samples->bits <= 16)
        value = samples->bits <= 8 ? samples->data[index] : ((const guint16 *)data)[index];
    else
        value =
            samples->bits <= 32 ? ((const guint32 *)data)[index] : ((const guint64 *)data)[index];
    if (samples->type == PT_SAMPLE_SIGNED && value >> (samples->bits - 1))
        return -1 - (double)(~value & G_MAXUINT64 >> (64 - samples->bits));
    return (double)value;
}

double
pt_samples_full_scale(const PtSamples *samples)
{
    if (samples->type == PT_SAMPLE_FLOAT)
        return 1;
    return ldexp(1, samples->bits - (samples->type == PT_SAMPLE_SIGNED)) - 1;
}

static guint32
to_byte(double level)
{
    return level > 0 ? (guint32)MIN(level, 255) : 0;
}

/* A value's level is its distance above @low times @scale, rounded down. */
static PtImage *
convert(const PtSamples *samples, double low, double scale)
{
    PtImage *image = pt_image_new(samples->width, samples->height);
    double full = pt_samples_full_scale(samples);

    for (int i = 0; i < pt_image_n_pixels(image); i++) {
        double alpha =
            samples->has_alpha ? pt_samples_get(samples, i, samples->n_colours) / full : 1;
        guint32 colour = 0;

        for (int channel = 0; channel < samples->n_colours; channel++) {
            double value = pt_samples_get(samples, i, channel);

            if (samples->is_premultiplied && alpha > 0)
                value /= alpha;
            colour = colour << 8 | to_byte((value - low) * scale);
        }
        if (samples->n_colours == 1)
            colour = 0x010101 * (samples->white_is_zero ? 255 - colour : colour);
        image->pixels[i] = to_byte(255 * alpha + 0.5) << 24 | colour;
    }
    return image;
}

PtImage *
pt_samples_to_image(const PtSamples *samples, double low, double high)
{
    double step = high > low ? (high - low) / 255 : 1;

    return convert(samples, low - step / 2, 1 / step);
}

PtImage *
pt_samples_to_plain_image(const PtSamples *samples)
{
    if (samples->bits == 16 && !samples->rounds)
        return convert(samples, 0, 1.0 / 256);
    return pt_samples_to_image(samples, 0, pt_samples_full_scale(samples));
}
