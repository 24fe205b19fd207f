/* The numbers in a deep image, as its file has them. */
#pragma once

#include "core/image.h"
#include "io/source.h"

typedef enum {
    PT_SAMPLE_UNSIGNED,
    PT_SAMPLE_SIGNED,
    PT_SAMPLE_FLOAT,
} PtSampleType;

typedef struct {
    int width, height;
    int n_colours; /* 1 or 3 */
    gboolean has_alpha;
    PtSampleType type;
    int bits; /* in use; a sample takes the 1, 2, 4 or 8 bytes that hold them */
    gboolean is_premultiplied;
    gboolean white_is_zero;
    gboolean rounds; /* to 8 bits, as the format's usual readers do; otherwise low bits are cut */
    guint8 *data;    /* pixel by pixel, with alpha last, in this machine's byte order */
} PtSamples;

/* A copy of @layout with room for its data, which is 0. Refuses one that is too large. */
PtSamples *pt_samples_new(const PtSamples *layout, const PtSource *source, GError **error);
void pt_samples_free(PtSamples *samples);

/* In bytes. */
gsize pt_sample_size(const PtSamples *samples);
gsize pt_samples_pixel_size(const PtSamples *samples);

double pt_samples_get(const PtSamples *samples, gsize pixel, int channel);

/* The largest value of the type, and 1 for floating point. */
double pt_samples_full_scale(const PtSamples *samples);

/* With @low as 0 and @high as 255. What is not a number is black. */
PtImage *pt_samples_to_image(const PtSamples *samples, double low, double high);

/* The same for the whole scale of unsigned samples with 8 or 16 bits. */
PtImage *pt_samples_to_plain_image(const PtSamples *samples);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(PtSamples, pt_samples_free)
