#include "model/stroke-cues.h"

#include "core/arrays.h"
#include "core/heap.h"
#include "model/points.h"
#include "model/words.h"

#define MAX_PARTS 2000
#define USUAL_SIDE 400

/* With a third as many, the result depends visibly on which pixels are drawn. */
#define N_SAMPLES 12000

/* Shade changes lightness far more than hue, so a and b of CIELAB count for more than L. */
#define CHROMA_WEIGHT 2.0f

/* Words this far apart are still alike. */
#define WORD_RADIUS 3.0f

/* The weight of each neighbour, along a row or a column, in the blur that comes before ties. */
#define BLUR 0.1f

/* How much weaker, as a logarithm, the tie is between parts that share no colour. */
#define UNLIKE_WEAKENING 1.0f

/* Of a step between parts that look the same. Between those that share no colour it is 1 more.
 * The power makes one sharp change longer than many slight ones. */
#define LEAST_STEP 0.005f
#define STEP_POWER 3.0f

static PtFeatures *
weighted_colours(const PtImage *image)
{
    PtFeatures *colours = pt_image_colours(image, TRUE);

    for (int pixel = 0; pixel < colours->n_rows; pixel++)
        for (int channel = 1; channel < 3; channel++)
            pt_features_row(colours, pixel)[channel] *= CHROMA_WEIGHT;
    return colours;
}

/* In tables of a fixed size, which the loops over parts are faster with. */
static void
learn_words(PtStrokeCues *cues, const PtFeatures *colours)
{
    const PtEffort effort = PT_EFFORT_UNLIMITED;
    g_auto(PtWords) words = pt_words_learn(colours, PT_N_WORDS, N_SAMPLES, WORD_RADIUS, &effort);

    cues->words = PT_NEW(guint8, cues->n_pixels);
    cues->likeness = PT_NEW0(float, PT_N_WORDS *PT_N_WORDS);
    for (int pixel = 0; pixel < cues->n_pixels; pixel++)
        cues->words[pixel] = (guint8)words.of_pixels[pixel];
    for (int i = 0; i < words.count * words.count; i++)
        cues->likeness[i / words.count * PT_N_WORDS + i % words.count] = words.shares[i];
}

/* Along lines of @length pixels that lie @stride apart. */
static PtFeatures *
blur_along(const PtFeatures *colours, int stride, int length)
{
    PtFeatures *blurred = pt_features_new(colours->n_rows, 3);

    for (int pixel = 0; pixel < colours->n_rows; pixel++) {
        int place = pixel / stride % length;
        const float *own = pt_features_row(colours, pixel);
        const float *before = pt_features_row(colours, place > 0 ? pixel - stride : pixel);
        const float *after = pt_features_row(colours, place + 1 < length ? pixel + stride : pixel);

        for (int i = 0; i < 3; i++)
            pt_features_row(blurred, pixel)[i] =
                own[i] + BLUR * (before[i] + after[i] - 2 * own[i]);
    }
    return blurred;
}

/* A straight cut through flat colour costs about its length in any direction. A tie is halved at
 * the mean squared difference between neighbours. */
static void
tie_pixels(PtStrokeCues *cues, const PtFeatures *sharp)
{
    static const int offsets[4][2] = {{1, 0}, {0, 1}, {1, 1}, {-1, 1}};
    g_autoptr(PtFeatures) half = blur_along(sharp, 1, cues->width);
    g_autoptr(PtFeatures) colours = blur_along(half, cues->width, cues->height);
    g_autofree guint8 *is_diagonal = PT_NEW(guint8, 4 * (gsize)cues->n_pixels);
    PtEdges *ties = &cues->pixel_ties;
    double total = 0;

    for (int pixel = 0; pixel < cues->n_pixels; pixel++) {
        div_t place = div(pixel, cues->width);

        for (int i = 0; i < 4; i++) {
            int x = place.rem + offsets[i][0], y = place.quot + offsets[i][1];

            if (x < 0 || x >= cues->width || y >= cues->height)
                continue;

            double squared = pt_features_squared_distance(colours, pixel, y * cues->width + x);
            is_diagonal[ties->count] = i >= 2;
            pt_edges_add(ties, pixel, y * cues->width + x, i >= 2 ? squared / 2 : squared);
            total += i >= 2 ? squared / 2 : squared;
        }
    }

    double spread = total > 0 ? total / ties->count : 1;
    for (int i = 0; i < ties->count; i++)
        pt_edges_set_weight(ties, i,
                            (is_diagonal[i] ? 1 - G_SQRT2 / 2 : G_SQRT2 - 1) /
                                (1 + pt_edges_weight(ties, i) / spread));
}

static void
describe_parts(PtStrokeCues *cues)
{
    g_autofree int *counts = PT_NEW0(int, (gsize)cues->n_parts *PT_N_WORDS);
    g_autofree gint64 *sums = PT_NEW0(gint64, 2 * (gsize)cues->n_parts);
    PtWordCount *next = PT_NEW(PtWordCount, MIN(cues->n_pixels, cues->n_parts * PT_N_WORDS));

    cues->parts = PT_NEW0(PtPartCues, cues->n_parts);
    cues->word_counts = next;
    for (int pixel = 0; pixel < cues->n_pixels; pixel++) {
        gsize part = cues->superpixels->parts[pixel];
        int x = pixel % cues->width, y = pixel / cues->width;

        sums[2 * part] += x;
        sums[2 * part + 1] += y;
        counts[part * PT_N_WORDS + cues->words[pixel]]++;
        cues->parts[part].n_pixels++;
        cues->parts[part].n_on_frame +=
            x == 0 || y == 0 || x == cues->width - 1 || y == cues->height - 1;
    }
    for (gsize index = 0; index < (gsize)cues->n_parts; index++) {
        PtPartCues *part = &cues->parts[index];

        part->x = (float)sums[2 * index] / (float)part->n_pixels;
        part->y = (float)sums[2 * index + 1] / (float)part->n_pixels;
        part->words = next;
        for (int word = 0; word < PT_N_WORDS; word++)
            if (counts[index * PT_N_WORDS + word] > 0)
                *next++ = (PtWordCount){word, (float)counts[index * PT_N_WORDS + word]};
        part->n_words = (int)(next - part->words);
    }
}

/* The square roots of each part's shares of the words. Half the squared distance between two rows
 * is 0 for parts of the same colours, and 1 for those that share none. */
static PtFeatures *
looks_of_parts(const PtStrokeCues *cues)
{
    PtFeatures *looks = pt_features_new(cues->n_parts, PT_N_WORDS);

    for (int index = 0; index < cues->n_parts; index++) {
        const PtPartCues *part = &cues->parts[index];
        float counts[PT_N_WORDS] = {0};

        for (int i = 0; i < part->n_words; i++)
            for (int word = 0; word < PT_N_WORDS; word++)
                counts[word] +=
                    part->words[i].count * cues->likeness[part->words[i].word * PT_N_WORDS + word];
        for (int word = 0; word < PT_N_WORDS; word++)
            pt_features_row(looks, index)[word] = sqrtf(counts[word] / (float)part->n_pixels);
    }
    return looks;
}

static void
tie_parts(PtStrokeCues *cues)
{
    const int *parts = cues->superpixels->parts;
    g_autoptr(PtFeatures) looks = looks_of_parts(cues);
    g_auto(PtEdges) crossings = {0};
    g_auto(PtEdges) steps = {0};

    for (int i = 0; i < cues->pixel_ties.count; i++) {
        PtEdge ends = cues->pixel_ties.ends[i];

        if (parts[ends.from] != parts[ends.to])
            pt_edges_add(&crossings, parts[ends.from], parts[ends.to],
                         pt_edges_weight(&cues->pixel_ties, i));
    }
    pt_edges_sort(&crossings, cues->n_parts);
    for (int i = 0; i < crossings.count;) {
        PtEdge ends = crossings.ends[i];
        float unlikeness = pt_features_squared_distance(looks, ends.from, ends.to) / 2;
        double weight = 0;

        for (int end = pt_edges_end_of_repeats(&crossings, i); i < end; i++)
            weight += pt_edges_weight(&crossings, i);
        pt_edges_add(&cues->part_ties, ends.from, ends.to,
                     weight * expf(-UNLIKE_WEAKENING * unlikeness));
        pt_edges_add(&steps, ends.from, ends.to, LEAST_STEP + powf(unlikeness, STEP_POWER));
    }
    cues->steps = pt_graph_new(cues->n_parts, &steps);
}

static gpointer
build_cues(gpointer data, GError **error)
{
    const PtDataset *dataset = data;
    const PtImage *image = dataset->image;
    g_autoptr(PtFeatures) colours = weighted_colours(image);
    PtStrokeCues *cues = g_atomic_rc_box_new0(PtStrokeCues);

    cues->width = image->width;
    cues->height = image->height;
    cues->n_pixels = pt_image_n_pixels(image);
    cues->scale = (float)MAX(image->width, image->height) / USUAL_SIDE;
    cues->superpixels = pt_superpixels(dataset, MAX_PARTS, NULL, NULL);
    cues->n_parts = cues->superpixels->count;
    learn_words(cues, colours);
    tie_pixels(cues, colours);
    describe_parts(cues);
    tie_parts(cues);
    return cues;
}

static void
clear_cues(gpointer data)
{
    PtStrokeCues *cues = data;

    g_free(cues->words);
    g_free(cues->likeness);
    pt_edges_clear(&cues->pixel_ties);
    pt_superpixels_unref(cues->superpixels);
    g_free(cues->parts);
    g_free(cues->word_counts);
    pt_edges_clear(&cues->part_ties);
    pt_graph_unref(cues->steps);
}

void
pt_stroke_cues_unref(PtStrokeCues *cues)
{
    g_atomic_rc_box_release_full(cues, clear_cues);
}

static gsize
count_bytes(gconstpointer data)
{
    const PtStrokeCues *cues = data;

    return (sizeof(PtEdge) + sizeof(double)) * (cues->pixel_ties.count + cues->part_ties.count) +
           (1 + sizeof(PtWordCount)) * cues->n_pixels + pt_graph_n_bytes(cues->steps);
}

PtStrokeCues *
pt_stroke_cues(const PtDataset *dataset)
{
    static const PtCacheKind kind = {build_cues, g_atomic_rc_box_acquire,
                                     (GDestroyNotify)pt_stroke_cues_unref, count_bytes};

    return pt_cache_get(dataset->cache, &kind, "", (gpointer)dataset, NULL, NULL);
}

float *
pt_stroke_cues_distances(const PtStrokeCues *cues, const int *paints, int paint)
{
    const PtGraph *steps = cues->steps;
    g_autoptr(GArray) heap = pt_heap_new();
    float *distances = PT_NEW(float, cues->n_parts);

    for (int part = 0; part < cues->n_parts; part++) {
        distances[part] = paints[part] == paint ? 0 : INFINITY;
        if (paints[part] == paint)
            pt_heap_push(heap, (PtHeapEntry){0, part});
    }
    while (heap->len > 0) {
        PtHeapEntry nearest = pt_heap_pop(heap);

        if (-nearest.key > distances[nearest.item])
            continue;
        for (int arc = steps->offsets[nearest.item]; arc < steps->offsets[nearest.item + 1];
             arc++) {
            float distance = (float)((steps->weights ? steps->weights[arc] : 1) - nearest.key);

            if (distance < distances[steps->neighbours[arc]]) {
                distances[steps->neighbours[arc]] = distance;
                pt_heap_push(heap, (PtHeapEntry){-distance, steps->neighbours[arc]});
            }
        }
    }
    return distances;
}
