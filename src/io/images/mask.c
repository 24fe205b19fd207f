/* Images whose colours, numbers or transparency are classes. */
#include <glib/gi18n.h>
#include <math.h>
#include <string.h>

#include "core/arrays.h"
#include "core/numbers.h"
#include "io/image.h"
#include "io/images/colours.h"
#include "io/images/mask-classes.h"
#include "io/images/overlay.h"

#define MANY_CLASSES 256

/* Multiplying by alpha and dividing again moves a colour this far, at half strength. */
#define ROUNDING 4

typedef struct {
    const PtDataset *dataset;
    char *name;
    GPtrArray *notes;
    PtDictionary *classes;
    int *codes;
} Reader;

static int
pixel_of(const Reader *reader, int node)
{
    return pt_image_middle_of(reader->dataset->image, node, reader->dataset->photograph);
}

/* Saved with 16 bits, each level of an ordinary image is multiplied by 257. */
static gboolean
is_widened(const PtSamples *samples)
{
    gsize size = (gsize)samples->width * samples->height * pt_samples_pixel_size(samples);

    if (samples->bits != 16 || samples->type != PT_SAMPLE_UNSIGNED)
        return FALSE;
    for (gsize i = 0; i < size; i += 2)
        if (samples->data[i] != samples->data[i + 1])
            return FALSE;
    return TRUE;
}

/* A class is named by its numbers, and NaN is no class. */
static void
read_numbers(Reader *reader, const PtSamples *samples)
{
    g_autoptr(GString) name = g_string_new(NULL);

    for (int node = 0; node < reader->dataset->n_nodes; node++) {
        gboolean is_known = TRUE;

        g_string_truncate(name, 0);
        for (int channel = 0; channel < samples->n_colours && is_known; channel++) {
            double value = pt_samples_get(samples, pixel_of(reader, node), channel);

            is_known = isfinite(value);
            if (is_known)
                g_string_append_printf(name, "%s%s", channel > 0 ? "/" : "",
                                       pt_format_exact(value == 0 ? 0 : value).text);
        }
        reader->codes[node] =
            is_known ? pt_dictionary_intern(reader->classes, name->str, name->len) : -1;
    }
}

typedef enum {
    ALPHA_ADDS_NOTHING,
    ALPHA_IS_THE_MASK,
    ALPHA_IS_ONE_CLASS,
} AlphaRole;

static guint32
strongest_pixel(const PtImage *mask)
{
    guint32 strongest = 0;

    for (int i = 0; i < pt_image_n_pixels(mask); i++)
        strongest = MAX(strongest, mask->pixels[i]);
    return strongest;
}

static gboolean
is_visible(guint32 pixel, guint32 strongest)
{
    return 2 * (pixel >> 24) >= strongest >> 24;
}

/* A shape of one colour, or a photograph that was cut out, has nothing but its alpha to go by. */
static AlphaRole
find_alpha_role(const PtImage *mask)
{
    g_auto(PtColourIndex) index = {0};
    g_autoptr(GByteArray) alphas = g_byte_array_new(); /* for each colour, the first */
    guint32 strongest = strongest_pixel(mask);
    gboolean adds_something = FALSE, any_clear = FALSE, has_one_colour = TRUE;
    int n_visible = 0, n_changes = 0;

    for (int i = 0; i < pt_image_n_pixels(mask); i++) {
        guint32 pixel = mask->pixels[i];
        guint8 alpha = (guint8)(pixel >> 24);
        guint place = pt_colour_index_add(&index, pixel);

        if (place == alphas->len)
            g_byte_array_append(alphas, &alpha, 1);
        adds_something |= alphas->data[place] != alpha;
        any_clear |= alpha == 0;
        if (is_visible(pixel, strongest)) {
            has_one_colour &= pt_colour_gap(pixel, strongest) <= ROUNDING;
            n_changes += i > 0 && pt_colour_gap(pixel, mask->pixels[i - 1]) > 0;
            n_visible++;
        }
    }

    gboolean is_photograph = alphas->len > MANY_CLASSES && n_changes > n_visible / 2;
    if ((adds_something && has_one_colour) || (any_clear && is_photograph && strongest >> 24 > 0))
        return ALPHA_IS_THE_MASK;
    return adds_something && any_clear ? ALPHA_IS_ONE_CLASS : ALPHA_ADDS_NOTHING;
}

static PtImage *
alpha_as_grey(const PtImage *mask)
{
    PtImage *grey = pt_image_new(mask->width, mask->height);

    for (int i = 0; i < pt_image_n_pixels(mask); i++)
        grey->pixels[i] = PT_OPAQUE | 0x010101 * (mask->pixels[i] >> 24);
    return grey;
}

static void
read_colours(Reader *reader, const PtImage *image, gboolean is_lossy)
{
    AlphaRole role = find_alpha_role(image);
    g_autoptr(PtImage) grey = role == ALPHA_IS_THE_MASK ? alpha_as_grey(image) : NULL;
    const PtImage *mask = grey ? grey : image;
    guint32 strongest = role == ALPHA_IS_ONE_CLASS ? strongest_pixel(mask) : 0;
    PtMaskClasses classes;
    gboolean is_blurred = pt_find_mask_classes(mask, is_lossy, &classes);

    for (int node = 0; node < reader->dataset->n_nodes; node++) {
        int pixel = pixel_of(reader, node);
        guint32 colour = is_blurred ? pt_mask_class_at(mask, &classes, pixel) : mask->pixels[pixel];
        char name[] = "transparent";

        if (is_visible(mask->pixels[pixel], strongest))
            g_snprintf(name, sizeof name, "#%06x", colour & PT_RGB_BITS);
        reader->codes[node] = pt_dictionary_intern(reader->classes, name, strlen(name));
    }
    if (grey)
        g_ptr_array_add(reader->notes,
                        g_strdup_printf(_("The classes of %s are in its transparency: what is "
                                          "clear counts as black, and what is opaque as white."),
                                        reader->name));
    if (is_blurred)
        g_ptr_array_add(reader->notes,
                        g_strdup_printf(_("%s is compressed or has soft edges, so its colours were "
                                          "reduced to those of its classes."),
                                        reader->name));
}

PtAttribute *
pt_read_mask(const PtSource *source, const PtDataset *dataset, GPtrArray *notes, GError **error)
{
    g_autoptr(PtPicture) picture = pt_read_overlay(source, dataset, error);

    if (!picture)
        return NULL;

    g_autofree char *name = g_path_get_basename(source->name);
    g_autoptr(PtDictionary) names = pt_dictionary_new(NULL);
    g_autofree int *codes = PT_NEW(int, dataset->n_nodes);
    Reader reader = {dataset, name, notes, names, codes};
    const PtSamples *samples = picture->decoded.samples;

    if (samples && !is_widened(samples)) {
        read_numbers(&reader, samples);
    } else {
        g_autoptr(PtImage) image =
            samples ? pt_samples_to_plain_image(samples) : pt_image_ref(picture->decoded.image);

        read_colours(&reader, image, picture->header.is_lossy);
    }
    if (picture->header.n_pages > 1)
        g_ptr_array_add(notes, g_strdup_printf(_("%s has %'d pages, and the first was read."), name,
                                               picture->header.n_pages));

    PtAttribute *classes =
        pt_attribute_new(name, codes, dataset->n_nodes, pt_dictionary_strings(names));
    if (classes->values->count > MANY_CLASSES)
        g_ptr_array_add(notes, g_strdup_printf(_("%s has %'d values, and each is a class."), name,
                                               classes->values->count));
    return classes;
}
