/* Flat colours get places of their own in the palette. The other places go to the means of boxes
 * that are cut out of the remaining colours, and a few rounds of k-means then improve those. */
#include "render/figures/quantise.h"

#include <math.h>
#include <string.h>

#include "core/arrays.h"
#include "core/image.h"

#define RGB 0xffffffU
#define MAX_FLAT_COLOURS 160
#define MIN_FLAT_SQUARES 4
#define BIN_BITS 6
#define N_LEVELS (1 << BIN_BITS)
#define N_ROUNDS 3
#define CACHE_BITS 16

/* Some pixels, of which only the number and the mean colour matter. */
typedef struct {
    double count, sums[3];
} Mass;

static void
add_mass(Mass *mass, const Mass *more)
{
    mass->count += more->count;
    for (int channel = 0; channel < 3; channel++)
        mass->sums[channel] += more->sums[channel];
}

static guint32
mean_colour(const Mass *mass)
{
    guint32 colour = 0;

    for (int channel = 0; channel < 3; channel++)
        colour = colour << 8 | (guint32)lround(mass->sums[channel] / mass->count);
    return colour;
}

/* The squared error of a set of masses is a constant less the sum of this over them. */
static double
moment(const Mass *mass)
{
    const double *sums = mass->sums;

    return (sums[0] * sums[0] + sums[1] * sums[1] + sums[2] * sums[2]) / mass->count;
}

/* For each colour, how many squares of four pixels it fills. */
static GHashTable *
count_flat_squares(const guint32 *pixels, int width, int height)
{
    GHashTable *counts = g_hash_table_new(NULL, NULL);

    for (int y = 1; y < height; y++) {
        const guint32 *row = pixels + (gsize)y * width, *above = row - width;

        for (int x = 0, end; x < width; x = MAX(end, x + 1)) {
            gpointer colour = GUINT_TO_POINTER(row[x] & RGB);

            for (end = x; end < width && !(((row[end] ^ row[x]) | (above[end] ^ row[x])) & RGB);)
                end++;
            if (end - x > 1) {
                int count = GPOINTER_TO_INT(g_hash_table_lookup(counts, colour)) + end - x - 1;
                g_hash_table_insert(counts, colour, GINT_TO_POINTER(count));
            }
        }
    }
    return counts;
}

typedef struct {
    guint32 colour;
    int n_squares;
} FlatColour;

static int
compare_by_area(const void *a, const void *b)
{
    const FlatColour *first = a, *second = b;

    return first->n_squares != second->n_squares ? second->n_squares - first->n_squares
                                                 : (int)first->colour - (int)second->colour;
}

/* Puts them at the start of @palette, and returns how many there are. */
static int
choose_flat_colours(const guint32 *pixels, int width, int height, guint32 *palette)
{
    g_autoptr(GHashTable) counts = count_flat_squares(pixels, width, height);
    g_autofree FlatColour *flat = PT_NEW(FlatColour, g_hash_table_size(counts));
    GHashTableIter entries;
    gpointer colour, n_squares;
    int count = 0;

    for (g_hash_table_iter_init(&entries, counts);
         g_hash_table_iter_next(&entries, &colour, &n_squares);)
        if (GPOINTER_TO_INT(n_squares) >= MIN_FLAT_SQUARES)
            flat[count++] = (FlatColour){GPOINTER_TO_UINT(colour), GPOINTER_TO_INT(n_squares)};
    qsort(flat, count, sizeof *flat, compare_by_area);
    count = MIN(count, MAX_FLAT_COLOURS);
    for (int i = 0; i < count; i++)
        palette[i] = flat[i].colour;
    return count;
}

/* The pixels whose colours agree in their leading bits. */
typedef struct {
    Mass mass;
    int levels[3];
} Bin;

static GArray *
bin_other_colours(const guint32 *pixels, gsize n_pixels, const guint32 *flat, int n_flat)
{
    GArray *bins = g_array_new(FALSE, TRUE, sizeof(Bin));
    g_autofree guint *numbers = PT_NEW0(guint, N_LEVELS * N_LEVELS * N_LEVELS); /* from 1 */
    g_autofree guint8 *flat_bits = PT_NEW0(guint8, RGB / 8 + 1);

    for (int i = 0; i < n_flat; i++)
        flat_bits[flat[i] / 8] |= (guint8)(1 << flat[i] % 8);
    for (gsize i = 0; i < n_pixels; i++) {
        guint32 colour = pixels[i] & RGB;
        Bin one = {.mass.count = 1};
        int cell = 0;

        if (flat_bits[colour / 8] >> colour % 8 & 1)
            continue;
        for (int channel = 0; channel < 3; channel++) {
            one.mass.sums[channel] = pt_pixel_channel(colour, channel);
            one.levels[channel] = pt_pixel_channel(colour, channel) >> (8 - BIN_BITS);
            cell = cell * N_LEVELS + one.levels[channel];
        }
        if (numbers[cell] == 0)
            numbers[cell] = g_array_append_val(bins, one)->len;
        else
            add_mass(&g_array_index(bins, Bin, numbers[cell] - 1).mass, &one.mass);
    }
    return bins;
}

/* A run of bins, and the cut across one channel that would lower its squared error most. */
typedef struct {
    Bin *bins;
    int n_bins;
    Mass mass;
    int channel, last_level;
    double gain; /* 0 if it cannot be cut */
} Box;

static Box
box_new(Bin *bins, int n_bins)
{
    Box box = {bins, n_bins};
    Mass slices[3][N_LEVELS] = {0};

    for (int i = 0; i < n_bins; i++) {
        add_mass(&box.mass, &bins[i].mass);
        for (int channel = 0; channel < 3; channel++)
            add_mass(&slices[channel][bins[i].levels[channel]], &bins[i].mass);
    }
    for (int channel = 0; channel < 3; channel++) {
        Mass below = {0};

        for (int level = 0; level < N_LEVELS; level++) {
            add_mass(&below, &slices[channel][level]);

            Mass above = {box.mass.count - below.count};
            if (below.count == 0 || above.count == 0)
                continue;
            for (int i = 0; i < 3; i++)
                above.sums[i] = box.mass.sums[i] - below.sums[i];

            double gain = moment(&below) + moment(&above) - moment(&box.mass);
            if (gain > box.gain)
                box = (Box){bins, n_bins, box.mass, channel, level, gain};
        }
    }
    return box;
}

/* Fills up to @room colours, and returns how many. */
static int
cut_into_boxes(GArray *bins, guint32 *colours, int room)
{
    Box boxes[PT_PALETTE_SIZE] = {box_new((Bin *)bins->data, (int)bins->len)};
    int count = bins->len > 0;

    while (count < room) {
        Box *best = boxes;
        int n_below = 0;

        for (int i = 1; i < count; i++)
            best = boxes[i].gain > best->gain ? &boxes[i] : best;
        if (best->gain == 0)
            break;
        for (int i = 0; i < best->n_bins; i++) {
            if (best->bins[i].levels[best->channel] <= best->last_level) {
                PT_SWAP(Bin, best->bins[i], best->bins[n_below]);
                n_below++;
            }
        }
        boxes[count++] = box_new(best->bins + n_below, best->n_bins - n_below);
        *best = box_new(best->bins, n_below);
    }
    for (int i = 0; i < count; i++)
        colours[i] = mean_colour(&boxes[i].mass);
    return count;
}

/* The distance and the index are packed into one number, so that the loop can be vectorised. */
static int
find_nearest(const guint32 *palette, int n_colours, guint32 colour)
{
    int least = G_MAXINT;

    for (int i = 0; i < n_colours; i++) {
        int red = pt_pixel_channel(palette[i], 0) - pt_pixel_channel(colour, 0);
        int green = pt_pixel_channel(palette[i], 1) - pt_pixel_channel(colour, 1);
        int blue = pt_pixel_channel(palette[i], 2) - pt_pixel_channel(colour, 2);

        least = MIN(least, (red * red + green * green + blue * blue) * PT_PALETTE_SIZE + i);
    }
    return least % PT_PALETTE_SIZE;
}

static void
move_to_means(const GArray *bins, guint32 *palette, int n_flat, int n_colours)
{
    Mass masses[PT_PALETTE_SIZE] = {0};

    for (guint i = 0; i < bins->len; i++) {
        const Mass *mass = &g_array_index(bins, Bin, i).mass;

        add_mass(&masses[find_nearest(palette, n_colours, mean_colour(mass))], mass);
    }
    for (int i = n_flat; i < n_colours; i++)
        if (masses[i].count > 0)
            palette[i] = mean_colour(&masses[i]);
}

static void
map_pixels(const guint32 *pixels, gsize n_pixels, const guint32 *palette, int n_colours,
           guint8 *indices)
{
    /* Each entry is a colour and then its index. Those not yet used say what black's is. */
    g_autofree guint32 *cache = PT_NEW(guint32, 1 << CACHE_BITS);

    pt_ints_fill((int *)cache, 1 << CACHE_BITS, find_nearest(palette, n_colours, 0));
    for (gsize i = 0; i < n_pixels; i++) {
        guint32 colour = pixels[i] & RGB;
        guint32 *entry = &cache[colour * 2654435761U >> (32 - CACHE_BITS)];

        if (*entry >> 8 != colour)
            *entry = colour << 8 | find_nearest(palette, n_colours, colour);
        indices[i] = *entry & 0xff;
    }
}

void
pt_quantise(const guint32 *pixels, int width, int height, guint8 *indices,
            guint32 palette[PT_PALETTE_SIZE])
{
    gsize n_pixels = (gsize)width * height;

    memset(palette, 0, PT_PALETTE_SIZE * sizeof *palette);

    int n_flat = choose_flat_colours(pixels, width, height, palette);
    g_autoptr(GArray) bins = bin_other_colours(pixels, n_pixels, palette, n_flat);
    int n_colours = n_flat + cut_into_boxes(bins, palette + n_flat, PT_PALETTE_SIZE - n_flat);

    for (int round = 0; round < N_ROUNDS; round++)
        move_to_means(bins, palette, n_flat, n_colours);
    map_pixels(pixels, n_pixels, palette, n_colours, indices);
}
