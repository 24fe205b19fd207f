/* Images whose colours are classes. */
#include "io/image.h"

#include <glib/gi18n.h>

#include "core/arrays.h"

#define RGB_BITS 0xffffffU
#define MANY_CLASSES 256

/* Below this share of the painted pixels, a colour is taken for the blend where strokes cross. */
#define RARE_COLOUR_SHARE 0.002

static PtImage *
read_matching(const PtSource *source, const PtDataset *dataset, GError **error)
{
    const PtImage *photograph = dataset->photograph;

    if (!photograph) {
        pt_source_fail(source, 0, error, _("an image can label a photograph, but %s is not one"),
                       dataset->name);
        return NULL;
    }

    g_autoptr(PtImage) image = pt_read_image(source, error);
    if (image && (image->width != photograph->width || image->height != photograph->height)) {
        pt_source_fail(source, 0, error, _("it has %d × %d pixels, but the photograph has %d × %d"),
                       image->width, image->height, photograph->width, photograph->height);
        return NULL;
    }
    return g_steal_pointer(&image);
}

/* Overwrites each colour that is not negative with its place among them, and names them. */
static PtAttribute *
name_colours(const char *name, int *colours, int count)
{
    g_autoptr(PtDictionary) names = pt_dictionary_new(NULL);
    char text[8];

    for (int i = 0, last_colour = -1, code = -1; i < count; i++) {
        if (colours[i] < 0)
            continue;
        if (colours[i] != last_colour) {
            last_colour = colours[i];
            code = pt_dictionary_intern(names, text,
                                        g_snprintf(text, sizeof text, "#%06x", last_colour));
        }
        colours[i] = code;
    }
    return pt_attribute_new(name, colours, count, pt_dictionary_strings(names));
}

PtAttribute *
pt_read_mask(const PtSource *source, const PtDataset *dataset, GPtrArray *notes, GError **error)
{
    g_autoptr(PtImage) mask = read_matching(source, dataset, error);

    if (!mask)
        return NULL;

    g_autofree char *name = g_path_get_basename(source->name);
    g_autofree int *colours = PT_NEW(int, dataset->n_nodes);
    for (int node = 0; node < dataset->n_nodes; node++)
        colours[node] =
            (int)(mask->pixels[pt_image_middle_of(dataset->image, node, mask)] & RGB_BITS);

    PtAttribute *classes = name_colours(name, colours, dataset->n_nodes);
    if (classes->values->count > MANY_CLASSES)
        g_ptr_array_add(notes, g_strdup_printf(_("%s has %'d colours, and each is a class. A mask "
                                                 "needs flat colours, which JPEG does not keep."),
                                               name, classes->values->count));
    return classes;
}

/* The soft rim of a stroke does not count. Every painted pixel does, however thin the stroke. */
static int *
painted_colours(const PtImage *strokes, const PtImage *working, gboolean *any_clear)
{
    int *colours = pt_ints_new(pt_image_n_pixels(working), -1);
    guint32 strongest = 1;

    for (int i = 0; i < pt_image_n_pixels(strokes); i++) {
        strongest = MAX(strongest, strokes->pixels[i] >> 24);
        *any_clear |= strokes->pixels[i] >> 24 == 0;
    }
    for (int i = 0; i < pt_image_n_pixels(strokes); i++)
        if (2 * (strokes->pixels[i] >> 24) >= strongest)
            colours[pt_image_cover_of(strokes, i, working)] = (int)(strokes->pixels[i] & RGB_BITS);
    return colours;
}

static gboolean
is_near(const char *name, const char *other)
{
    guint32 first = (guint32)g_ascii_strtoull(name + 1, NULL, 16);
    guint32 second = (guint32)g_ascii_strtoull(other + 1, NULL, 16);

    for (int channel = 0; channel < 3; channel++)
        if (ABS(pt_pixel_channel(first, channel) - pt_pixel_channel(second, channel)) > 4)
            return FALSE;
    return TRUE;
}

/* Numbers the classes from 1, commonest first, and gives 0 to a colour that is only a blend or a
 * commoner one's rounding error. */
static int *
classes_of_colours(const PtAttribute *colours, int *n_classes)
{
    int n_colours = colours->values->count, *classes = PT_NEW0(int, n_colours);
    int n_painted = colours->n_nodes - pt_attribute_count_missing(colours);
    g_autofree double *minus_counts = PT_NEW0(double, n_colours);

    for (int node = 0; node < colours->n_nodes; node++)
        if (colours->codes[node] >= 0)
            minus_counts[colours->codes[node]]--;

    g_autofree int *order = pt_order_by(minus_counts, n_colours);
    for (int rank = 0; rank < n_colours && *n_classes <= PT_MAX_STROKE_CLASSES; rank++) {
        int code = order[rank];
        gboolean stands_alone = -minus_counts[code] >= RARE_COLOUR_SHARE * n_painted;

        for (int i = 0; i < rank && stands_alone; i++)
            stands_alone = 8 * minus_counts[code] < minus_counts[order[i]] ||
                           !is_near(pt_strings_get(colours->values, code),
                                    pt_strings_get(colours->values, order[i]));
        if (stands_alone)
            classes[code] = ++*n_classes;
    }
    return classes;
}

GBytes *
pt_read_strokes(const PtSource *source, const PtDataset *dataset, GError **error)
{
    g_autoptr(PtImage) image = read_matching(source, dataset, error);
    gboolean any_clear = FALSE;
    int n_classes = 0;

    if (!image)
        return NULL;

    g_autofree int *painted = painted_colours(image, dataset->image, &any_clear);
    g_autoptr(PtAttribute) colours = name_colours("", painted, dataset->n_nodes);
    g_autofree int *classes = classes_of_colours(colours, &n_classes);
    if (!any_clear || n_classes == 0 || n_classes > PT_MAX_STROKE_CLASSES) {
        pt_source_fail(source, 0, error,
                       _("strokes must be in 1 to %d flat colours, on a transparent background"),
                       PT_MAX_STROKE_CLASSES);
        return NULL;
    }

    guint8 *strokes = PT_NEW0(guint8, dataset->n_nodes);
    for (int node = 0; node < dataset->n_nodes; node++)
        if (colours->codes[node] >= 0)
            strokes[node] = (guint8)classes[colours->codes[node]];
    return g_bytes_new_take(strokes, dataset->n_nodes);
}
