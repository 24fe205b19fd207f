#include "io/images/stretch.h"

#include <glib/gi18n.h>
#include <math.h>

#include "core/arrays.h"

/* Maps mark missing data with the largest number that they can store. */
#define LARGEST_MEASUREMENT 1e30

/* Below this share of the samples, those at the top of the scale are faults of the sensor. */
#define STUCK_SHARE 0.001

typedef struct {
    double low, high;
} Range;

typedef struct {
    Range range;
    int n_outside, n_missing, n_full;
} Tally;

static const Range no_values = {INFINITY, -INFINITY};
static const Range all_values = {-LARGEST_MEASUREMENT, LARGEST_MEASUREMENT};

static gboolean
holds(Range range, double value)
{
    return value >= range.low && value <= range.high;
}

static Tally
tally_within(const PtSamples *samples, Range allowed)
{
    Tally tally = {no_values};
    double full = pt_samples_full_scale(samples);

    for (int pixel = 0; pixel < samples->width * samples->height; pixel++) {
        gboolean is_missing = FALSE, is_outside = FALSE;

        for (int channel = 0; channel < samples->n_colours; channel++) {
            double value = pt_samples_get(samples, pixel, channel);

            is_missing |= !holds(all_values, value);
            is_outside |= !holds(allowed, value);
            tally.n_full += value == full;
            if (holds(allowed, value))
                tally.range = (Range){MIN(tally.range.low, value), MAX(tally.range.high, value)};
        }
        tally.n_missing += is_missing;
        tally.n_outside += is_outside && !is_missing;
    }
    return tally;
}

/* Of the values within @allowed among 3 × 3, the middle one of which must be such. */
static double
median_round(const PtSamples *samples, int x, int y, int channel, Range allowed)
{
    double values[9];
    int count = 0;

    for (int row = MAX(y - 1, 0); row <= MIN(y + 1, samples->height - 1); row++) {
        for (int column = MAX(x - 1, 0); column <= MIN(x + 1, samples->width - 1); column++) {
            values[count] = pt_samples_get(samples, (gsize)row * samples->width + column, channel);
            count += holds(allowed, values[count]);
        }
    }
    qsort(values, count, sizeof(double), pt_compare_doubles);
    return values[count / 2];
}

/* The range that neighbours bear out. A percentile would drop a few small, bright cells along with
 * the hot pixels. */
static Range
find_supported_range(const PtSamples *samples, Range allowed)
{
    Range range = no_values;

    for (int y = 0, pixel = 0; y < samples->height; y++) {
        for (int x = 0; x < samples->width; x++, pixel++) {
            for (int channel = 0; channel < samples->n_colours; channel++) {
                double value = pt_samples_get(samples, pixel, channel);

                if (holds(range, value) || !holds(allowed, value))
                    continue;

                double median = median_round(samples, x, y, channel, allowed);
                range.low = MIN(range.low, MAX(value, median));
                range.high = MAX(range.high, MIN(value, median));
            }
        }
    }
    return range;
}

static Tally
tally_without_outliers(const PtSamples *samples)
{
    Tally whole = tally_within(samples, all_values);
    Range allowed = all_values;

    if (samples->type != PT_SAMPLE_FLOAT &&
        whole.n_full < STUCK_SHARE * samples->width * samples->height * samples->n_colours)
        allowed.high = pt_samples_full_scale(samples) - 1;

    Range supported = find_supported_range(samples, allowed);
    double margin = (supported.high - supported.low) / 2;
    if (!(margin > 0))
        return whole;

    Range wider = {MAX(supported.low - margin, all_values.low),
                   MIN(supported.high + margin, all_values.high)};
    return holds(wider, whole.range.low) && holds(wider, whole.range.high)
               ? whole
               : tally_within(samples, wider);
}

PtImage *
pt_stretch_samples(const PtSamples *samples, GPtrArray *notes)
{
    Tally tally = tally_without_outliers(samples);
    Range range = tally.range.low <= tally.range.high ? tally.range : (Range){0, 0};
    double span = range.high - range.low;

    /* A photograph that was saved with 16 bits is meant to look as it does. */
    if (samples->type == PT_SAMPLE_UNSIGNED && samples->bits == 16 &&
        (span == 0 || span >= pt_samples_full_scale(samples) / 2)) {
        g_ptr_array_add(notes, g_strdup(_("Its 16-bit values were reduced to 256 levels.")));
        return pt_samples_to_plain_image(samples);
    }
    g_ptr_array_add(notes, g_strdup_printf(_("Its %d-bit values were stretched to their own range, "
                                             "from %.7g to %.7g."),
                                           samples->bits, range.low, range.high));
    if (tally.n_outside > 0)
        g_ptr_array_add(
            notes, g_strdup_printf(ngettext("%'d stray pixel far outside that range was clipped.",
                                            "%'d stray pixels far outside that range were clipped.",
                                            tally.n_outside),
                                   tally.n_outside));
    if (tally.n_missing > 0)
        g_ptr_array_add(
            notes,
            g_strdup_printf(ngettext("%'d pixel is NaN or infinite, and counts as black or white.",
                                     "%'d pixels are NaN or infinite, and count as black or white.",
                                     tally.n_missing),
                            tally.n_missing));
    return pt_samples_to_image(samples, range.low, range.high);
}
