/* A class shows as an area of one colour. A colour that is found only where it is a step from one
 * neighbour to another, or a slight change of a neighbour, comes from smoothing or compression.
 * Values alone do not tell: the labels 1, 2 and 3 are as close as any noise. */
#include "io/images/mask-classes.h"

#include "core/arrays.h"
#include "io/images/colours.h"

/* Within a class JPEG's error stays below the first, and beside a border mostly below the second.
 */
#define LOSSY_NOISE 8
#define LOSSY_RINGING 40

/* The same for a file that is not lossy itself. Resampling rings too. */
#define ROUNDING 2
#define RINGING 24

/* One or two colours between others are a deliberate band, such as one for "not scored". */
#define LEAST_BLENDS 3
#define LEAST_CLASS_PIXELS 16
#define LEAST_CLOSE_CLASS_PIXELS 256
#define LEAST_INSIDE_PIXELS 8
#define MAX_TRIES 256
#define FARTHEST_BLEND 16

typedef struct {
    guint32 colour;
    int n_pixels;
    int n_inside;  /* with the same colour all round */
    int n_calm;    /* with nothing but noise all round */
    int n_even;    /* with nothing but ringing all round */
    int n_between; /* a mixture of the neighbours on either side */
    int n_beside;  /* a mixture, or a slight change of a neighbour */
} Usage;

typedef struct {
    int n_colours, n_pixels, n_on_borders;
    Usage *usages; /* those with the most calm pixels first */
} Census;

static guint32
colour_at(const PtImage *mask, int x, int y)
{
    return mask->pixels[CLAMP(y, 0, mask->height - 1) * mask->width +
                        CLAMP(x, 0, mask->width - 1)] &
           PT_RGB_BITS;
}

/* The largest gap to a pixel within @radius, or the first that exceeds @limit. */
static int
unrest_at(const PtImage *mask, int x, int y, int radius, int limit)
{
    guint32 own = colour_at(mask, x, y);
    int unrest = 0;

    for (int row = y - radius; row <= y + radius && unrest <= limit; row++) {
        for (int column = x - radius; column <= x + radius; column++) {
            guint32 other = colour_at(mask, column, row);

            if (other != own)
                unrest = MAX(unrest, pt_colour_gap(own, other));
        }
    }
    return unrest;
}

static void
tally_neighbours(const PtImage *mask, int x, int y, Usage *usage)
{
    static const int steps[][2] = {{1, 0}, {0, 1}, {1, 1}, {1, -1}, {2, 0}, {0, 2}};
    guint32 own = usage->colour;
    gboolean is_between = FALSE, is_near = FALSE;

    for (gsize i = 0; i < G_N_ELEMENTS(steps) && !is_between; i++) {
        guint32 before = colour_at(mask, x - steps[i][0], y - steps[i][1]);
        guint32 after = colour_at(mask, x + steps[i][0], y + steps[i][1]);

        is_near |= (before != own && pt_colour_gap(own, before) <= RINGING) ||
                   (after != own && pt_colour_gap(own, after) <= RINGING);
        if (before != own && after != own && before != after) {
            PtMixture mixture = pt_nearest_mixture(own, before, after);

            is_between = mixture.share > 0 && mixture.share < 1 &&
                         mixture.error <= ROUNDING + (float)pt_colour_gap(before, after) / 16;
        }
    }
    usage->n_between += is_between;
    usage->n_beside += is_between || is_near;
}

static int
compare_usages(const void *a, const void *b)
{
    const Usage *first = a, *second = b;

    if (first->n_calm != second->n_calm)
        return second->n_calm - first->n_calm;
    if (first->n_even != second->n_even)
        return second->n_even - first->n_even;
    if (first->n_pixels != second->n_pixels)
        return second->n_pixels - first->n_pixels;
    return (int)first->colour - (int)second->colour;
}

static Census
take_census(const PtImage *mask, gboolean is_lossy)
{
    g_auto(PtColourIndex) index = {0};
    int noise = is_lossy ? LOSSY_NOISE : 0;

    for (int i = 0; i < pt_image_n_pixels(mask); i++)
        pt_colour_index_add(&index, mask->pixels[i]);

    Census census = {index.count, pt_image_n_pixels(mask), .usages = PT_NEW0(Usage, index.count)};
    for (int y = 0; y < mask->height && census.n_colours > 2; y++) {
        for (int x = 0; x < mask->width; x++) {
            guint32 colour = colour_at(mask, x, y);
            Usage *usage = &census.usages[pt_colour_index_add(&index, colour)];
            int wide_unrest = unrest_at(mask, x, y, 2, RINGING);
            int unrest = is_lossy || wide_unrest == 0 ? wide_unrest : unrest_at(mask, x, y, 1, 0);

            usage->colour = colour;
            usage->n_pixels++;
            usage->n_inside += unrest == 0;
            usage->n_calm += unrest <= noise;
            usage->n_even += wide_unrest <= RINGING;
            census.n_on_borders += unrest > 0;
            if (unrest > 0 && !is_lossy)
                tally_neighbours(mask, x, y, usage);
        }
    }
    qsort(census.usages, census.n_colours, sizeof(Usage), compare_usages);
    return census;
}

/* Among the classes whose bits are set in @allowed. */
static int
nearest_class(const PtMaskClasses *classes, guint64 allowed, guint32 colour)
{
    int nearest = 0, least = G_MAXINT;

    for (int i = 0; i < classes->count; i++) {
        int distance = 0;

        for (int channel = 0; channel < 3; channel++) {
            int difference =
                pt_pixel_channel(colour, channel) - pt_pixel_channel(classes->colours[i], channel);
            distance += difference * difference;
        }
        if (allowed >> i & 1 && distance < least) {
            least = distance;
            nearest = i;
        }
    }
    return nearest;
}

static int
gap_to_classes(const PtMaskClasses *classes, guint32 colour)
{
    int gap = G_MAXINT;

    for (int i = 0; i < classes->count; i++)
        gap = MIN(gap, pt_colour_gap(colour, classes->colours[i]));
    return gap;
}

static gboolean
is_mixture(const PtMaskClasses *classes, guint64 allowed, guint32 colour, int tolerance)
{
    for (int i = 0; i < classes->count; i++)
        for (int k = 0; k <= i && allowed >> i & 1; k++)
            if (allowed >> k & 1 &&
                pt_nearest_mixture(colour, classes->colours[i], classes->colours[k]).error <=
                    (float)tolerance)
                return TRUE;
    return FALSE;
}

static gboolean
add_class(PtMaskClasses *classes, guint32 colour)
{
    if (classes->count == PT_MAX_BLURRED_CLASSES)
        return FALSE;
    classes->colours[classes->count++] = colour;
    return TRUE;
}

/* The pixels whose colours are within @gap of @colour. */
static Usage
sum_near(const Census *census, guint32 colour, int gap)
{
    Usage sum = {colour};

    for (int i = 0; i < census->n_colours; i++) {
        if (pt_colour_gap(census->usages[i].colour, colour) <= gap) {
            sum.n_pixels += census->usages[i].n_pixels;
            sum.n_even += census->usages[i].n_even;
        }
    }
    return sum;
}

/* JPEG keeps a block of one colour flat, so a wide flat area is a class however close another is.
 */
static gboolean
is_wide_and_flat(const Census *census, const Usage *usage)
{
    return usage->n_inside >= MAX(LEAST_CLOSE_CLASS_PIXELS, census->n_pixels / 200) &&
           2 * usage->n_inside >= usage->n_pixels;
}

/* Adds the classes that noise has left without any flat area. One that could be a mixture of others
 * needs the better evidence. */
static gboolean
add_uneven_classes(const Census *census, PtMaskClasses *classes)
{
    for (int i = 0, n_tried = 0; i < census->n_colours && n_tried < MAX_TRIES; i++) {
        guint32 colour = census->usages[i].colour;

        if (census->usages[i].n_even == 0 || gap_to_classes(classes, colour) <= LOSSY_RINGING)
            continue;
        n_tried++;

        Usage near = sum_near(census, colour, 2 * LOSSY_NOISE);
        int share = is_mixture(classes, G_MAXUINT64, colour, LOSSY_RINGING) ? 2 : 8;
        if (near.n_even >= MAX(LEAST_CLASS_PIXELS, near.n_pixels / share) &&
            !add_class(classes, colour))
            return FALSE;
    }
    return TRUE;
}

static gboolean
find_compressed_classes(const Census *census, PtMaskClasses *classes)
{
    int n_explained = 0;

    for (int i = 0; i < census->n_colours; i++)
        if (is_wide_and_flat(census, &census->usages[i]) &&
            !add_class(classes, census->usages[i].colour))
            return FALSE;
    if (!add_uneven_classes(census, classes))
        return FALSE;
    for (int i = 0; i < census->n_colours; i++)
        if (gap_to_classes(classes, census->usages[i].colour) <= LOSSY_NOISE)
            n_explained += census->usages[i].n_pixels;
    return n_explained > census->n_pixels / 2;
}

static gboolean
is_solid(const Usage *usage)
{
    return usage->n_inside >= LEAST_INSIDE_PIXELS && usage->n_inside >= usage->n_between;
}

static gboolean
is_artefact(const Usage *usage)
{
    return !is_solid(usage) && 2 * usage->n_beside >= usage->n_pixels;
}

static gboolean
find_smoothed_classes(const Census *census, PtMaskClasses *classes)
{
    gint64 n_blends = 0, n_artefacts = 0, n_thin = 0, n_merged = 0;

    for (int i = 0; i < census->n_colours; i++) {
        const Usage *usage = &census->usages[i];
        int gap = gap_to_classes(classes, usage->colour);

        if (is_artefact(usage)) {
            n_blends++;
            n_artefacts += usage->n_pixels;
        } else if (!is_solid(usage)) {
            n_thin += usage->n_pixels;
        } else if (gap <= (is_wide_and_flat(census, usage) ? 2 * ROUNDING : RINGING)) {
            n_merged += usage->n_inside;
        } else if (!add_class(classes, usage->colour)) {
            return FALSE;
        }
    }

    /* Smoothing marks most borders, whereas a few slivers may lie between other labels by chance.
     * Labels that are close together and rise in steps look like a blur, and are not one. */
    int contrast = 0;
    for (int i = 1; i < classes->count; i++)
        contrast = MAX(contrast, pt_colour_gap(classes->colours[0], classes->colours[i]));
    if (n_blends < LEAST_BLENDS || contrast <= RINGING || 8 * n_artefacts < census->n_on_borders ||
        n_artefacts < 2 * n_thin || n_artefacts < 4 * n_merged)
        return FALSE;

    /* A class may be too thin to have an inside. */
    for (int i = 0; i < census->n_colours; i++) {
        const Usage *usage = &census->usages[i];

        if (usage->n_pixels >= LEAST_CLASS_PIXELS && !is_artefact(usage) &&
            !is_mixture(classes, G_MAXUINT64, usage->colour, RINGING) &&
            !add_class(classes, usage->colour))
            return FALSE;
    }
    return add_uneven_classes(census, classes);
}

gboolean
pt_find_mask_classes(const PtImage *mask, gboolean is_lossy, PtMaskClasses *classes)
{
    Census census = take_census(mask, is_lossy);
    gboolean is_blurred = FALSE;

    *classes = (PtMaskClasses){.noise = is_lossy ? LOSSY_NOISE : ROUNDING};
    if (census.n_colours > 2 && is_lossy)
        is_blurred = find_compressed_classes(&census, classes);
    else if (census.n_colours > 2)
        is_blurred = find_smoothed_classes(&census, classes);
    g_free(census.usages);
    return is_blurred && classes->count < census.n_colours;
}

/* The bit of the class that the pixel is well inside, or 0. */
static guint64
sure_class_at(const PtImage *mask, const PtMaskClasses *classes, int x, int y)
{
    guint32 colour = colour_at(mask, x, y);

    if (unrest_at(mask, x, y, 1, classes->noise) > classes->noise)
        return 0;

    int nearest = nearest_class(classes, G_MAXUINT64, colour);
    return pt_colour_gap(colour, classes->colours[nearest]) <= classes->noise
               ? (guint64)1 << nearest
               : 0;
}

/* Between black and white lies grey, which may be a class elsewhere. So a pixel on a border takes
 * one of the classes round it, if they can account for its colour. */
guint32
pt_mask_class_at(const PtImage *mask, const PtMaskClasses *classes, int index)
{
    int x = index % mask->width, y = index / mask->width;
    guint32 colour = colour_at(mask, x, y);
    guint64 around = classes->count > 2 ? sure_class_at(mask, classes, x, y) : G_MAXUINT64;

    if (around)
        return classes->colours[nearest_class(classes, around, colour)];
    for (int radius = 2; radius <= FARTHEST_BLEND; radius += MAX(radius / 2, 1)) {
        for (int down = -1; down <= 1; down++)
            for (int across = -1; across <= 1; across++)
                around |= sure_class_at(mask, classes, x + across * radius, y + down * radius);
        if (is_mixture(classes, around, colour, RINGING))
            return classes->colours[nearest_class(classes, around, colour)];
    }
    return classes->colours[nearest_class(classes, G_MAXUINT64, colour)];
}
