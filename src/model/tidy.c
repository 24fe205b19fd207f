#include "model/tidy.h"

#include <math.h>
#include <string.h>

#include "core/arrays.h"
#include "core/heap.h"
#include "core/parallel.h"

/* A pixel whose colour is this far off, as a squared distance in RGB, has half a vote. */
#define HALVING_DIFFERENCE 600.0f

typedef struct {
    const PtImage *image;
    const int *before;
    int *after;
    int radius;
} Round;

/* Only its own label and those that it touches stand for election, and its own wins a tie. */
static int
elect(const Round *round, int pixel)
{
    const PtImage *image = round->image;
    int neighbours[4], n_neighbours = pt_image_neighbours(image, pixel, neighbours);
    int candidates[5] = {round->before[pixel]}, count = 1, best = 0;
    int x = pixel % image->width, y = pixel / image->width, radius = round->radius;
    float votes[5] = {0};

    for (int i = 0; i < n_neighbours; i++)
        if (round->before[neighbours[i]] != candidates[0])
            candidates[count++] = round->before[neighbours[i]];
    if (count == 1)
        return candidates[0];
    for (int row = MAX(y - radius, 0); row <= MIN(y + radius, image->height - 1); row++) {
        for (int column = MAX(x - radius, 0); column <= MIN(x + radius, image->width - 1);
             column++) {
            if ((row - y) * (row - y) + (column - x) * (column - x) > radius * (radius + 1))
                continue;

            int other = row * image->width + column;
            int difference = pt_pixel_difference(image->pixels[pixel], image->pixels[other]);
            float vote = 1 / (HALVING_DIFFERENCE + (float)difference);

            for (int i = 0; i < count; i++)
                votes[i] += candidates[i] == round->before[other] ? vote : 0;
        }
    }
    for (int i = 1; i < count; i++)
        if (votes[i] > votes[best])
            best = i;
    return candidates[best];
}

static void
elect_range(int first, int end, gpointer data)
{
    const Round *round = data;

    for (int pixel = first; pixel < end; pixel++)
        round->after[pixel] = elect(round, pixel);
}

void
pt_straighten_borders(const PtImage *image, int *labels, int radius, int n_rounds)
{
    int n_pixels = pt_image_n_pixels(image);
    g_autofree int *before = PT_NEW(int, n_pixels);

    for (int i = 0; i < n_rounds; i++) {
        memcpy(before, labels, sizeof(int) * n_pixels);
        pt_parallel_for(n_pixels, 16384, 0, elect_range, &(Round){image, before, labels, radius});
    }
}

int
pt_find_pieces(const PtImage *image, const int *labels, int *pieces)
{
    int n_pixels = pt_image_n_pixels(image), count = 0;
    g_autofree int *stack = PT_NEW(int, n_pixels);

    pt_ints_fill(pieces, n_pixels, -1);
    for (int seed = 0; seed < n_pixels; seed++) {
        int depth = 0;

        if (pieces[seed] >= 0)
            continue;
        pieces[seed] = count++;
        stack[depth++] = seed;
        while (depth > 0) {
            int neighbours[4],
                n_neighbours = pt_image_neighbours(image, stack[--depth], neighbours);

            for (int i = 0; i < n_neighbours; i++) {
                if (pieces[neighbours[i]] < 0 && labels[neighbours[i]] == labels[seed]) {
                    pieces[neighbours[i]] = pieces[seed];
                    stack[depth++] = neighbours[i];
                }
            }
        }
    }
    return count;
}

/* The best offer that each pixel in a gap has had from a labelled neighbour. */
typedef struct {
    const PtImage *image;
    int *labels;
    int *sources;     /* by pixel: the one outside the gaps from which its label or offer came */
    int *differences; /* by pixel: from the colour of its source */
    GArray *heap;
} Filling;

static void
offer_label(Filling *filling, int pixel)
{
    const guint32 *colours = filling->image->pixels;
    int neighbours[4], n_neighbours = pt_image_neighbours(filling->image, pixel, neighbours);
    int source = filling->sources[pixel];

    for (int i = 0; i < n_neighbours; i++) {
        int other = neighbours[i];

        if (filling->labels[other] >= 0)
            continue;

        /* Each step adds a little, so that a gap of one colour is shared out by distance. */
        int difference = pt_pixel_difference(colours[source], colours[other]) +
                         ABS(source % filling->image->width - other % filling->image->width) +
                         ABS(source / filling->image->width - other / filling->image->width);
        if (difference < filling->differences[other]) {
            filling->differences[other] = difference;
            filling->sources[other] = source;
            pt_heap_push(filling->heap, (PtHeapEntry){-difference, other});
        }
    }
}

void
pt_fill_gaps(const PtImage *image, int *labels)
{
    int n_pixels = pt_image_n_pixels(image);
    g_autofree int *sources = PT_NEW(int, n_pixels);
    g_autofree int *differences = pt_ints_new(n_pixels, G_MAXINT);
    g_autoptr(GArray) heap = pt_heap_new();
    Filling filling = {image, labels, sources, differences, heap};

    pt_ints_identity(sources, n_pixels);
    for (int pixel = 0; pixel < n_pixels; pixel++)
        if (labels[pixel] >= 0)
            offer_label(&filling, pixel);
    while (heap->len > 0) {
        int pixel = pt_heap_pop(heap).item;

        if (labels[pixel] < 0) {
            labels[pixel] = labels[sources[pixel]];
            offer_label(&filling, pixel);
        }
    }
}

void
pt_absorb_specks(const PtImage *image, int *labels, int min_size)
{
    int n_pixels = pt_image_n_pixels(image);
    g_autofree int *pieces = PT_NEW(int, n_pixels);
    int count = pt_find_pieces(image, labels, pieces);
    g_autofree int *sizes = PT_NEW0(int, count);

    for (int pixel = 0; pixel < n_pixels; pixel++)
        sizes[pieces[pixel]]++;
    if (pt_ints_limit(sizes, count) <= min_size)
        return;
    for (int pixel = 0; pixel < n_pixels; pixel++)
        if (sizes[pieces[pixel]] < min_size)
            labels[pixel] = -1;
    pt_fill_gaps(image, labels);
}

typedef struct {
    int left, right, top, bottom; /* all included */
} Window;

static Window
window_round(const PtImage *image, int pixel, int radius)
{
    int x = pixel % image->width, y = pixel / image->width;

    return (Window){MAX(x - radius, 0), MIN(x + radius, image->width - 1), MAX(y - radius, 0),
                    MIN(y + radius, image->height - 1)};
}

/* How many labels there are in @window, counted up to @limit, which is 2 or 3. */
static int
count_labels(const PtImage *image, const int *labels, Window window, int limit)
{
    int first = labels[window.top * image->width + window.left], second = first;

    for (int y = window.top; y <= window.bottom; y++) {
        for (int x = window.left; x <= window.right; x++) {
            int label = labels[y * image->width + x];

            if (label == first || label == second)
                continue;
            if (second != first || limit == 2)
                return limit;
            second = label;
        }
    }
    return second == first ? 1 : 2;
}

/* Whether each pixel lies in some window that holds only its label. */
static guint8 *
find_thick(const PtImage *image, const int *labels, int radius)
{
    guint8 *thick = PT_NEW0(guint8, pt_image_n_pixels(image));

    for (int pixel = 0; pixel < pt_image_n_pixels(image); pixel++) {
        Window window = window_round(image, pixel, radius);

        if (count_labels(image, labels, window, 2) > 1)
            continue;
        for (int y = window.top; y <= window.bottom; y++)
            memset(&thick[y * image->width + window.left], TRUE, window.right - window.left + 1);
    }
    return thick;
}

void
pt_remove_halos(const PtImage *image, int *labels, int radius)
{
    int n_pixels = pt_image_n_pixels(image);
    g_autofree guint8 *thick = find_thick(image, labels, radius);
    g_autofree int *before = pt_ints_copy(labels, n_pixels);

    if (!memchr(thick, TRUE, n_pixels))
        return;
    for (int pixel = 0; pixel < n_pixels; pixel++)
        if (!thick[pixel] &&
            count_labels(image, before, window_round(image, pixel, 2 * radius), 3) == 3)
            labels[pixel] = -1;
    pt_fill_gaps(image, labels);
}
