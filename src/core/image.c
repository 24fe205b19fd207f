#include "core/image.h"

#include <math.h>

#include "core/arrays.h"
#include "core/parallel.h"

PtImage *
pt_image_new(int width, int height)
{
    PtImage *image = g_atomic_rc_box_new(PtImage);

    *image = (PtImage){width, height, PT_NEW(guint32, (gsize)width * height)};
    return image;
}

PtImage *
pt_image_ref(PtImage *image)
{
    return g_atomic_rc_box_acquire(image);
}

static void
clear_image(gpointer data)
{
    g_free(((PtImage *)data)->pixels);
}

void
pt_image_unref(PtImage *image)
{
    g_atomic_rc_box_release_full(image, clear_image);
}

/* Along one side: the first large pixel that small pixel @index covers. */
static int
first_covered(int index, int n_small, int n_large)
{
    return (int)(((gint64)index * n_large + n_small - 1) / n_small);
}

static int
middle_covered(int index, int n_small, int n_large)
{
    return (first_covered(index, n_small, n_large) + first_covered(index + 1, n_small, n_large)) /
           2;
}

static guint32
mean_of_box(const PtImage *image, int left, int right, int top, int bottom)
{
    guint64 sums[3] = {0}, count = MAX((guint64)(right - left) * (bottom - top), 1);
    guint32 mean = 0xff;

    for (int y = top; y < bottom; y++)
        for (int x = left; x < right; x++)
            for (int channel = 0; channel < 3; channel++)
                sums[channel] += pt_pixel_channel(image->pixels[y * image->width + x], channel);
    for (int channel = 0; channel < 3; channel++)
        mean = mean << 8 | (guint32)((sums[channel] + count / 2) / count);
    return mean;
}

PtImage *
pt_image_shrink(PtImage *image, int longest)
{
    double scale = (double)longest / MAX(image->width, image->height);

    if (scale >= 1)
        return pt_image_ref(image);

    PtImage *small = pt_image_new(MAX((int)lround(scale * image->width), 1),
                                  MAX((int)lround(scale * image->height), 1));
    for (int y = 0; y < small->height; y++)
        for (int x = 0; x < small->width; x++)
            small->pixels[y * small->width + x] =
                mean_of_box(image, first_covered(x, small->width, image->width),
                            first_covered(x + 1, small->width, image->width),
                            first_covered(y, small->height, image->height),
                            first_covered(y + 1, small->height, image->height));
    return small;
}

int
pt_image_middle_of(const PtImage *small, int index, const PtImage *large)
{
    return middle_covered(index / small->width, small->height, large->height) * large->width +
           middle_covered(index % small->width, small->width, large->width);
}

int
pt_image_cover_of(const PtImage *large, int index, const PtImage *small)
{
    gint64 x = index % large->width, y = index / large->width;

    return (int)(y * small->height / large->height * small->width +
                 x * small->width / large->width);
}

typedef struct {
    const PtImage *small, *large;
    const int *labels;
    int *enlarged;
} Enlargement;

/* The two small pixels whose middles a large one lies between, and how near it is to each. */
typedef struct {
    int indices[2];
    float nearness[2];
} Bracket;

static Bracket
bracket_of(int position, int n_small, int n_large)
{
    float exact = ((float)position + 0.5f) * (float)n_small / (float)n_large + 0.5f;
    int after = (int)exact;

    return (Bracket){{MAX(after - 1, 0), MIN(after, n_small - 1)},
                     {1 - (exact - (float)after), exact - (float)after}};
}

/* The four small pixels round it vote, by nearness and by likeness of colour. */
static int
vote(const Enlargement *work, const Bracket *across, const Bracket *down, guint32 colour)
{
    int nodes[4], labels[4], best = 0;
    float votes[4] = {0};

    for (int i = 0; i < 4; i++) {
        nodes[i] = down->indices[i / 2] * work->small->width + across->indices[i % 2];
        labels[i] = work->labels[nodes[i]];
    }
    if (labels[0] == labels[1] && labels[0] == labels[2] && labels[0] == labels[3])
        return labels[0];
    for (int i = 0; i < 4; i++) {
        int unlikeness = 400;

        for (int channel = 0; channel < 3; channel++) {
            int difference = pt_pixel_channel(colour, channel) -
                             pt_pixel_channel(work->small->pixels[nodes[i]], channel);
            unlikeness += difference * difference;
        }
        for (int k = 0; k < 4; k++)
            if (labels[k] == labels[i])
                votes[k] += down->nearness[i / 2] * across->nearness[i % 2] / (float)unlikeness;
    }
    for (int i = 1; i < 4; i++)
        if (votes[i] > votes[best])
            best = i;
    return labels[best];
}

static void
enlarge_rows(int first, int end, gpointer data)
{
    const Enlargement *work = data;
    const PtImage *small = work->small, *large = work->large;

    for (int y = first; y < end; y++) {
        Bracket down = bracket_of(y, small->height, large->height);

        for (int x = 0, index = y * large->width; x < large->width; x++, index++) {
            Bracket across = bracket_of(x, small->width, large->width);
            work->enlarged[index] = vote(work, &across, &down, large->pixels[index]);
        }
    }
}

int *
pt_image_enlarge_labels(const PtImage *small, const int *labels, const PtImage *large)
{
    Enlargement work = {small, large, labels, PT_NEW(int, pt_image_n_pixels(large))};

    if (small != large)
        pt_parallel_for(large->height, 64, 0, enlarge_rows, &work);
    for (int node = 0; node < pt_image_n_pixels(small); node++)
        work.enlarged[pt_image_middle_of(small, node, large)] = labels[node];
    return work.enlarged;
}
