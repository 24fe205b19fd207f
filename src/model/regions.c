/* Smooth superpixels with their cues, joined to those that they touch. */
#include <glib/gi18n.h>

#include "core/arrays.h"
#include "core/parallel.h"
#include "model/looks.h"
#include "model/superpixels.h"
#include "model/tidy.h"

/* A larger working size only refines the borders, and so gives the same things. */
#define LONGEST_STUDIED 400

#define MAX_PARTS 1000

/* In a smaller picture, a single pixel may be a thing. */
#define LEAST_PIXELS_TO_SMOOTH 2000

/* As a share of the picture. */
#define SMALLEST_PART 1e-4

/* A border weighs its length, and less as its contrast rises. Without that ceiling, one flat area
 * would hold nearly all of the graph's weight. */
#define HALVING_CONTRAST (-2)
#define STEEPNESS 3

typedef struct {
    const PtImage *image;   /* whose pixels are the dataset's nodes */
    const PtImage *studied; /* to which the looks belong */
    PtEffort effort;
    GError **error;
    PtLooks looks;
    int *parts;
    PtCues *cues;
} Survey;

/* Each is one piece, so every union of neighbours is too. */
static int *
cut_parts(const PtImage *studied, const PtImage *image, GCancellable *cancellable, GError **error)
{
    g_autoptr(PtSuperpixels) rough = pt_superpixels_cut(studied, MAX_PARTS, cancellable, error);

    if (!rough)
        return NULL;
    if (pt_image_n_pixels(studied) >= LEAST_PIXELS_TO_SMOOTH) {
        pt_remove_halos(studied, rough->parts, 1);
        pt_straighten_borders(studied, rough->parts, 3, 4);
    }

    g_autofree int *labels = pt_image_enlarge_labels(studied, rough->parts, image);
    int *parts = PT_NEW(int, pt_image_n_pixels(image));

    pt_absorb_specks(image, labels, (int)(SMALLEST_PART * pt_image_n_pixels(image)));
    pt_find_pieces(image, labels, parts);
    return parts;
}

/* From a count of pixels for each word to the form that a PtRegion holds. */
static void
finish_histogram(float *histogram, const PtWords *words, int n_pixels)
{
    float spread[MAX(PT_N_COLOURS, PT_N_TEXTURES)] = {0};

    for (int word = 0; word < words->count; word++)
        for (int other = 0; other < words->count && histogram[word] > 0; other++)
            spread[other] += histogram[word] * words->shares[word * words->count + other];
    for (int word = 0; word < words->count; word++)
        histogram[word] = sqrtf(spread[word] / (float)n_pixels);
}

static void
measure_regions(const Survey *survey)
{
    const PtLooks *looks = &survey->looks;
    PtCues *cues = survey->cues;
    int n_pixels = pt_image_n_pixels(survey->image);

    cues->n_regions = pt_ints_limit(survey->parts, n_pixels);
    cues->regions = PT_NEW0(PtRegion, cues->n_regions);
    for (int pixel = 0; pixel < n_pixels; pixel++) {
        PtRegion *region = &cues->regions[survey->parts[pixel]];
        int place = pt_image_cover_of(survey->image, pixel, survey->studied);

        region->area += 1.0 / n_pixels;
        region->colours[looks->colours.of_pixels[place]]++;
        region->textures[looks->textures.of_pixels[place]]++;
    }
    for (int i = 0; i < cues->n_regions; i++) {
        finish_histogram(cues->regions[i].colours, &looks->colours, n_pixels);
        finish_histogram(cues->regions[i].textures, &looks->textures, n_pixels);
    }
}

/* @indices holds one more than each border's place in @borders, under a number for its ends. */
static void
add_to_border(const Survey *survey, GArray *borders, GHashTable *indices, int pixel, int other)
{
    int part = survey->parts[pixel], other_part = survey->parts[other];

    if (part == other_part)
        return;

    PtBorder stretch = {{MIN(part, other_part), MAX(part, other_part)},
                        1 / sqrt(pt_image_n_pixels(survey->image))};
    int place = pt_image_cover_of(survey->image, pixel, survey->studied);
    int other_place = pt_image_cover_of(survey->image, other, survey->studied);
    gpointer key = GINT_TO_POINTER(stretch.ends[0] * survey->cues->n_regions + stretch.ends[1]);
    guint index = GPOINTER_TO_UINT(g_hash_table_lookup(indices, key));

    for (int kind = 0; kind < PT_N_EDGE_KINDS; kind++) {
        const float *edges = survey->looks.edges[kind].values;

        stretch.edges[kind] = stretch.length * (edges[place] + edges[other_place]) / 2;
    }
    if (index > 0) {
        pt_border_add(&g_array_index(borders, PtBorder, index - 1), &stretch);
    } else {
        g_array_append_val(borders, stretch);
        g_hash_table_insert(indices, key, GUINT_TO_POINTER(borders->len));
    }
}

static void
measure_borders(const Survey *survey)
{
    int width = survey->image->width, n_pixels = pt_image_n_pixels(survey->image);
    g_autoptr(GHashTable) indices = g_hash_table_new(NULL, NULL);
    GArray *borders = g_array_new(FALSE, FALSE, sizeof(PtBorder));

    for (int pixel = 0; pixel < n_pixels; pixel++) {
        if ((pixel + 1) % width > 0)
            add_to_border(survey, borders, indices, pixel, pixel + 1);
        if (pixel + width < n_pixels)
            add_to_border(survey, borders, indices, pixel, pixel + width);
    }
    survey->cues->n_borders = (int)borders->len;
    survey->cues->borders = (PtBorder *)g_array_free(borders, FALSE);
}

static PtGraph *
join_neighbours(const PtCues *cues)
{
    g_auto(PtEdges) edges = {0};

    for (int i = 0; i < cues->n_borders; i++) {
        const PtBorder *border = &cues->borders[i];
        double contrast = pt_border_contrast(border, cues->regions);

        pt_edges_add(&edges, border->ends[0], border->ends[1],
                     border->length / (1 + exp(STEEPNESS * (contrast - HALVING_CONTRAST))));
    }
    return pt_graph_new(cues->n_regions, &edges);
}

/* The parts and the looks do not depend on each other, so they are two tasks. */
static void
study(int task, int end, gpointer data)
{
    Survey *survey = data;

    if (task == 0)
        survey->parts =
            cut_parts(survey->studied, survey->image, survey->effort.cancellable, survey->error);
    else
        survey->looks = pt_looks_new(survey->studied, &survey->effort);
}

static PtGraph *
build_regions(PtModelling *modelling, GError **error)
{
    const PtDataset *dataset = modelling->dataset;
    PtImage *image = dataset->image;
    g_autoptr(PtImage) studied = MAX(image->width, image->height) > LONGEST_STUDIED
                                     ? pt_image_shrink(dataset->photograph, LONGEST_STUDIED)
                                     : pt_image_ref(image);
    Survey survey = {image, studied, {modelling->threads, modelling->cancellable, INFINITY}, error};

    pt_parallel_for(2, 1, modelling->threads, study, &survey);

    g_autofree int *parts = survey.parts;
    g_auto(PtLooks) looks = survey.looks;
    if (!parts || g_cancellable_set_error_if_cancelled(modelling->cancellable, error))
        return NULL;
    survey.cues = modelling->cues = g_new0(PtCues, 1);
    measure_regions(&survey);
    measure_borders(&survey);
    modelling->nodes = g_steal_pointer(&parts);
    return join_neighbours(survey.cues);
}

const PtModel pt_model_regions = {
    "regions",
    N_("Touching regions"),
    N_("Joins superpixels that touch, more strongly the more alike their colours and textures are "
       "and the fainter the edge between them."),
    PT_DATA_PHOTOGRAPH,
    .has_cues = TRUE,
    .resolution = 0.005,
    .params = (const PtParamSpec *const[]){NULL},
    .build = build_regions,
};
