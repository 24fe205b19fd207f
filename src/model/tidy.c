#include "model/tidy.h"

#include <math.h>
#include <string.h>

#include "core/arrays.h"
#include "core/heap.h"
#include "core/parallel.h"

/* A pixel whose colour is this far off, as a squared distance in RGB, has half a vote. */
#define HALVING_DIFFERENCE 600.0f

/* Returns how many of the four there are. */
static int
list_neighbours(const PtImage *image, int pixel, int *neighbours)
{
    int x = pixel % image->width, count = 0;

    if (x > 0)
        neighbours[count++] = pixel - 1;
    if (x + 1 < image->width)
        neighbours[count++] = pixel + 1;
    if (pixel >= image->width)
        neighbours[count++] = pixel - image->width;
    if (pixel + image->width < pt_image_n_pixels(image))
        neighbours[count++] = pixel + image->width;
    return count;
}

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
    int neighbours[4], n_neighbours = list_neighbours(image, pixel, neighbours);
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
            int neighbours[4], n_neighbours = list_neighbours(image, stack[--depth], neighbours);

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
    int neighbours[4], n_neighbours = list_neighbours(filling->image, pixel, neighbours);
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
