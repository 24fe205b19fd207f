#include "model/points.h"

#include <glib/gi18n.h>
#include <string.h>

#include "core/arrays.h"
#include "linalg/pca.h"
#include "model/deskew.h"

/* Columns are taken to be in different units when one's range is this many times the median. */
#define UNLIKE_RANGES 4

const PtParamSpec pt_param_colour = {
    "colour",
    N_("Colour space"),
    N_("In Lab, distances follow what the eye sees. RGB runs from 0 to 1, as in the MBO paper."),
    PT_PARAM_CHOICE,
    .choices = (const char *const[]){"lab", "rgb", NULL},
    .advanced = TRUE,
};

const PtParamSpec pt_param_patch = {
    "patch",
    N_("Patch"),
    N_("The side of the square that describes a pixel. Larger gives smoother, blunter segments."),
    PT_PARAM_INT,
    .initial = 3,
    .minimum = 1,
    .maximum = 7,
    .advanced = TRUE,
};

const PtParamSpec pt_param_position = {
    "position",
    N_("Position"),
    N_("How much place counts beside colour. Higher gives more compact segments."),
    PT_PARAM_REAL,
    .maximum = 100,
    .usual_maximum = 2,
};

const PtParamSpec pt_param_sigma = {
    "sigma",
    N_("Kernel width σ"),
    N_("Weights are exp(−distance²/σ). Lower tells closer shades apart."),
    PT_PARAM_REAL,
    .initial = PT_AUTO,
    .minimum = 1e-30,
    .maximum = 1e38,
    .advanced = TRUE,
};

const PtParamSpec pt_param_components = {
    "components",
    N_("Components"),
    N_("The principal components kept. Fewer are faster, and drop detail along with noise."),
    PT_PARAM_INT,
    .initial = 50,
    .minimum = 1,
    .maximum = 1000,
    .advanced = TRUE,
};

const PtParamSpec pt_param_deskew = {
    "deskew",
    N_("Straighten"),
    N_("Takes the slant out of each image, so that a leaning figure is like an upright one."),
    PT_PARAM_BOOL,
    .initial = TRUE,
    .advanced = TRUE,
};

const PtParamSpec pt_param_scaling = {
    "scaling",
    N_("Scaling"),
    N_("“standard” gives every column the same variance; “auto” does so if their ranges differ "
       "widely."),
    PT_PARAM_CHOICE,
    .choices = (const char *const[]){"auto", "none", "standard", NULL},
    .advanced = TRUE,
};

static float
lab_curve(float share)
{
    return share > 0.008856f ? cbrtf(share) : 7.787f * share + 16.0f / 116;
}

/* From linear sRGB, against the white of D65. */
static void
to_lab(float *colour)
{
    float x = lab_curve(0.43395f * colour[0] + 0.37621f * colour[1] + 0.18984f * colour[2]);
    float y = lab_curve(0.21267f * colour[0] + 0.71515f * colour[1] + 0.07218f * colour[2]);
    float z = lab_curve(0.01776f * colour[0] + 0.10947f * colour[1] + 0.87277f * colour[2]);

    colour[0] = 116 * y - 16;
    colour[1] = 500 * (x - y);
    colour[2] = 200 * (y - z);
}

PtFeatures *
pt_image_colours(const PtImage *image, gboolean as_lab)
{
    PtFeatures *colours = pt_features_new(pt_image_n_pixels(image), 3);
    float levels[256];

    for (int i = 0; i < 256; i++) {
        levels[i] = (float)i / 255;
        if (as_lab)
            levels[i] = levels[i] > 0.04045f ? powf((levels[i] + 0.055f) / 1.055f, 2.4f)
                                             : levels[i] / 12.92f;
    }
    for (int pixel = 0; pixel < colours->n_rows; pixel++) {
        for (int channel = 0; channel < 3; channel++)
            pt_features_row(colours, pixel)[channel] =
                levels[pt_pixel_channel(image->pixels[pixel], channel)];
        if (as_lab)
            to_lab(pt_features_row(colours, pixel));
    }
    return colours;
}

/* Beyond the picture's edge, the nearest pixel repeats. */
static void
copy_patch(const PtImage *image, const PtFeatures *colours, int pixel, int side, float *patch)
{
    int left = pixel % image->width - side / 2, top = pixel / image->width - side / 2;

    for (int y = top; y < top + side; y++)
        for (int x = left; x < left + side; x++, patch += 3)
            memcpy(patch,
                   pt_features_row(colours, CLAMP(y, 0, image->height - 1) * image->width +
                                                CLAMP(x, 0, image->width - 1)),
                   3 * sizeof(float));
}

static PtFeatures *
pixel_points(const PtModelling *modelling)
{
    const PtImage *image = modelling->dataset->image;
    int side = pt_params_get_int(&modelling->params, "patch"), n_values = 3 * side * side;
    double position = pt_params_get(&modelling->params, "position");
    g_autoptr(PtFeatures) colours =
        pt_image_colours(image, pt_params_is(&modelling->params, "colour", "lab"));
    g_autoptr(PtFeatures) centred = pt_principal_components(colours, NULL, 3, 1, NULL);
    PtFeatures *points = pt_features_new(colours->n_rows, n_values + 2 * (position > 0));

    /* At a weight of 1, places are spread as widely as patches are. */
    double spread_of_places = (pow(image->width, 2) + pow(image->height, 2)) / 6;
    float scale = (float)(position * side * sqrt(pt_points_spread(centred) / spread_of_places));

    for (int pixel = 0; pixel < points->n_rows; pixel++) {
        float *point = pt_features_row(points, pixel);
        div_t place = div(pixel, image->width);

        copy_patch(image, centred, pixel, side, point);
        if (position > 0) {
            point[n_values] = scale * ((float)place.rem - (float)image->width / 2);
            point[n_values + 1] = scale * ((float)place.quot - (float)image->height / 2);
        }
    }
    return points;
}

typedef struct {
    float low, high;
    double mean, squares;
} Tally;

static Tally *
tally_columns(const PtFeatures *features)
{
    Tally *tallies = PT_NEW0(Tally, features->n_columns);
    g_autofree float *values = PT_NEW(float, features->n_columns);

    for (int row = 0; row < features->n_rows; row++) {
        pt_features_read_row(features, row, values);
        for (int column = 0; column < features->n_columns; column++) {
            Tally *tally = &tallies[column];
            double surprise = values[column] - tally->mean;

            tally->low = row > 0 ? MIN(tally->low, values[column]) : values[column];
            tally->high = row > 0 ? MAX(tally->high, values[column]) : values[column];
            tally->mean += surprise / (row + 1);
            tally->squares += surprise * (values[column] - tally->mean);
        }
    }
    return tallies;
}

static gboolean
has_unlike_ranges(const PtFeatures *features)
{
    g_autofree Tally *tallies = tally_columns(features);
    g_autofree double *ranges = PT_NEW0(double, features->n_columns);
    int count = 0;

    for (int column = 0; column < features->n_columns; column++)
        if (tallies[column].high > tallies[column].low)
            ranges[count++] = tallies[column].high - tallies[column].low;
    qsort(ranges, count, sizeof(double), pt_compare_doubles);
    return count > 0 && ranges[count - 1] > UNLIKE_RANGES * ranges[(count - 1) / 2];
}

static PtFeatures *
row_points(const PtModelling *modelling)
{
    const PtFeatures *features = modelling->dataset->features;
    g_autofree Tally *tallies =
        pt_params_is(&modelling->params, "scaling", "standard") ? tally_columns(features) : NULL;
    g_autofree float *scales = tallies ? PT_NEW0(float, features->n_columns) : NULL;

    for (int column = 0; scales && column < features->n_columns; column++)
        if (tallies[column].squares > 1e-60)
            scales[column] = (float)sqrt(features->n_rows / tallies[column].squares);
    return pt_principal_components(features, scales,
                                   pt_params_get_int(&modelling->params, "components"),
                                   modelling->threads, modelling->cancellable);
}

static PtFeatures *
glyph_points(const PtModelling *modelling)
{
    const PtFeatures *glyphs = modelling->dataset->features;
    g_autoptr(PtFeatures) upright = pt_params_get_int(&modelling->params, "deskew")
                                        ? pt_deskew(glyphs, modelling->threads)
                                        : NULL;

    return pt_principal_components(upright ? upright : glyphs, NULL,
                                   pt_params_get_int(&modelling->params, "components"),
                                   modelling->threads, modelling->cancellable);
}

static gpointer
build_points(gpointer data, GError **error)
{
    static PtFeatures *(*const builders[])(const PtModelling *) = {[PT_DATA_PHOTOGRAPH] =
                                                                       pixel_points,
                                                                   [PT_DATA_FEATURES] = row_points,
                                                                   [PT_DATA_GLYPHS] = glyph_points};
    const PtModelling *modelling = data;
    PtFeatures *points = builders[modelling->dataset->kind](modelling);

    if (!points)
        g_cancellable_set_error_if_cancelled(modelling->cancellable, error);
    return points;
}

PtFeatures *
pt_model_points(PtModelling *modelling, GError **error)
{
    static const PtCacheKind kind = {build_points, (GBoxedCopyFunc)pt_features_ref,
                                     (GDestroyNotify)pt_features_unref,
                                     (gsize(*)(gconstpointer))pt_features_n_bytes};
    static const PtParamSpec *const specs[] = {PT_PIXEL_PARAMS, PT_ROW_PARAMS, &pt_param_deskew,
                                               NULL};
    PtParams own = pt_params_new(specs);

    if (modelling->dataset->kind == PT_DATA_FEATURES &&
        pt_params_is(&modelling->params, "scaling", "auto"))
        pt_params_parse(&modelling->params, "scaling",
                        has_unlike_ranges(modelling->dataset->features) ? "standard" : "none",
                        NULL);
    pt_params_take_shared(&own, &modelling->params);

    g_autofree char *key = pt_params_to_string(&own, FALSE);
    return pt_cache_get(modelling->dataset->cache, &kind, key, modelling, modelling->cancellable,
                        error);
}

double
pt_points_spread(const PtFeatures *points)
{
    double spread = 2 * pt_total_variance(points);

    return spread > 1e-30 ? spread : 1;
}
