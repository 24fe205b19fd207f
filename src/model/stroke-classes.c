/* Superpixels take their classes first, by minimum cuts. A part pays for colours that are rare in
 * its class and for being far from the class's strokes, and a border pays where the picture has no
 * edge. The colours are learnt again from the result, as in GrabCut (Rother, Kolmogorov and Blake,
 * 2004). Last, the pixels near the borders are cut one by one. */
#include "model/stroke-classes.h"

#include "core/arrays.h"
#include "model/labelling.h"
#include "model/stroke-colours.h"

#define N_ROUNDS 3
#define MAX_SWEEPS 3

/* Costs are for a pixel, beside that of its colour. Lengths are at the cues' scale 1. */
#define BORDER_COST 45.0f
#define DISTANCE_COST 1.5f
#define FRAME_COST 20.0f
#define OVERRULING_COST 500.0f

/* The background shows through a gap where every other class pays this much for its colours. */
#define GAP_COST 2.0f

/* The say of a class's region, beside that of its strokes. */
#define REGION_SHARE 0.3f
#define FINE_REGION_SHARE 0.7f

/* How far a border may move from that of the superpixels, and what a pixel pays at that distance.
 */
#define BAND 5.0f
#define STRAYING_COST 2.0f
#define FINE_BORDER_COST 20.0f

typedef struct {
    const PtStrokeCues *cues;
    const int *paints;
    int n_classes;
    PtClassColours colours;

    /* For each class and part. */
    int *amounts;      /* of paint */
    float *base_costs; /* which do not depend on the colours */

    int *part_paints; /* the commonest on each, or −1 */
    int *part_labels;
    int background;
} Work;

static void
count_paint(Work *work)
{
    int n_parts = work->cues->n_parts;

    for (int pixel = 0; pixel < work->cues->n_pixels; pixel++) {
        int part = work->cues->superpixels->parts[pixel], paint = work->paints[pixel];
        int *commonest = &work->part_paints[part];

        if (paint < 0)
            continue;
        work->amounts[paint * n_parts + part]++;
        if (*commonest < 0 ||
            work->amounts[paint * n_parts + part] > work->amounts[*commonest * n_parts + part])
            *commonest = paint;
    }
}

/* Each part starts in the class whose strokes are nearest, and pays for being in another. */
static void
weigh_distances(Work *work)
{
    int n_parts = work->cues->n_parts;
    float *costs = work->base_costs;

    for (int label = 0; label < work->n_classes; label++) {
        g_autofree float *distances =
            pt_stroke_cues_distances(work->cues, work->part_paints, label);

        for (int part = 0; part < n_parts; part++) {
            costs[label * n_parts + part] = distances[part];
            if (distances[part] < costs[work->part_labels[part] * n_parts + part])
                work->part_labels[part] = label;
        }
    }
    for (int part = 0; part < n_parts; part++) {
        float least = costs[work->part_labels[part] * n_parts + part];
        int paint = work->part_paints[part];

        for (int i = part; i < work->n_classes * n_parts; i += n_parts) {
            float lead = costs[i] > least ? 1 - 2 * least / (costs[i] + least) : 0;

            costs[i] = DISTANCE_COST * lead * (float)work->cues->parts[part].n_pixels;
            if (paint >= 0)
                costs[i] += OVERRULING_COST * work->cues->scale *
                            (float)(work->amounts[paint * n_parts + part] - work->amounts[i]);
        }
    }
}

/* The class that holds most of the picture's edge. */
static int
find_background(const Work *work)
{
    g_autofree int *lengths = PT_NEW0(int, work->n_classes);
    int background = 0;

    for (int part = 0; part < work->cues->n_parts; part++)
        lengths[work->part_labels[part]] += work->cues->parts[part].n_on_frame;
    for (int label = 1; label < work->n_classes; label++)
        if (lengths[label] > lengths[background])
            background = label;
    return background;
}

/* In units of the ties. A thing pays for the picture's edge, or else running out to it would be the
 * shortest outline. */
static float
part_cost(const Work *work, int label, int part)
{
    const PtStrokeCues *cues = work->cues;
    float cost = pt_class_colours_part_cost(&work->colours, label, part) +
                 work->base_costs[label * cues->n_parts + part];

    if (label != work->background)
        cost += FRAME_COST * cues->scale * (float)cues->parts[part].n_on_frame;
    return cost / (BORDER_COST * cues->scale);
}

static void
cut_parts(Work *work)
{
    int n_parts = work->cues->n_parts, n_classes = work->n_classes;
    g_autofree float *costs = PT_NEW(float, n_classes *n_parts);
    g_autofree float *paid = PT_NEW(float, n_parts);
    PtLabelling labelling = {n_parts, &work->cues->part_ties, work->part_labels, paid};

    for (int part = 0; part < n_parts; part++) {
        for (int label = 0; label < n_classes; label++)
            costs[label * n_parts + part] = part_cost(work, label, part);
        paid[part] = costs[work->part_labels[part] * n_parts + part];
    }
    for (int sweep = 0, n_moved = 1; n_moved > 0 && sweep < (n_classes > 2 ? MAX_SWEEPS : 1);
         sweep++) {
        n_moved = 0;
        for (int label = 0; label < n_classes; label++)
            n_moved += pt_labelling_expand(&labelling, label, costs + (gsize)label * n_parts);
    }
}

/* Whether a part of the background is no mere island of a like colour, such as a highlight. */
static gboolean
is_gap(const Work *work, int part)
{
    const PtPartCues *cues = &work->cues->parts[part];

    for (int label = 0; cues->n_on_frame == 0 && label < work->n_classes; label++)
        if (label != work->background && pt_class_colours_part_cost(&work->colours, label, part) <
                                             GAP_COST * (float)cues->n_pixels)
            return FALSE;
    return TRUE;
}

static void
drop_island_parts(Work *work)
{
    const PtStrokeCues *cues = work->cues;
    g_autofree guint8 *anchored = PT_NEW(guint8, cues->n_parts);

    for (int part = 0; part < cues->n_parts; part++) {
        int label = work->part_labels[part];

        anchored[part] =
            label == work->part_paints[part] || (label == work->background && is_gap(work, part));
    }
    pt_absorb_pieces(cues->n_parts, &cues->part_ties, anchored, work->part_labels);
}

static void
drop_island_pixels(const Work *work, int *labels)
{
    const PtStrokeCues *cues = work->cues;
    g_autofree guint8 *anchored = PT_NEW(guint8, cues->n_pixels);

    for (int pixel = 0; pixel < cues->n_pixels; pixel++)
        anchored[pixel] = labels[pixel] == work->paints[pixel] || labels[pixel] == work->background;
    pt_absorb_pieces(cues->n_pixels, &cues->pixel_ties, anchored, labels);
}

/* One pass of a chamfer distance, from the first pixel if @step is 1 and from the last if −1. */
static void
pass_distances(float *distances, int width, int height, int step)
{
    float *row = step > 0 ? distances : distances + (gsize)width * (height - 1);

    for (int y = 0; y < height; y++) {
        const float *before = y > 0 ? row : NULL;

        row += y > 0 ? (gssize)step * width : 0;
        for (int x = 0; before && x < width; x++) {
            float aslant = MIN(before[MAX(x - 1, 0)], before[MIN(x + 1, width - 1)]);

            row[x] = MIN(row[x], MIN(before[x] + 1, aslant + (float)G_SQRT2));
        }
        for (int i = 1, x = step > 0 ? 1 : width - 2; i < width; i++, x += step)
            row[x] = MIN(row[x], row[x - step] + 1);
    }
}

static void
set_pixel_costs(const Work *work, const int *coarse, int label, float *costs)
{
    const PtStrokeCues *cues = work->cues;
    float band = MAX(BAND * cues->scale, 2);

    for (int pixel = 0; pixel < cues->n_pixels; pixel++)
        costs[pixel] = coarse[pixel] == label ? 0 : INFINITY;
    pass_distances(costs, cues->width, cues->height, 1);
    pass_distances(costs, cues->width, cues->height, -1);
    for (int pixel = 0; pixel < cues->n_pixels; pixel++) {
        if (costs[pixel] > band || work->paints[pixel] >= 0)
            costs[pixel] = INFINITY;
        else
            costs[pixel] = (STRAYING_COST * costs[pixel] / band +
                            pt_class_colours_pixel_cost(&work->colours, label, pixel)) /
                           FINE_BORDER_COST;
    }
}

static int *
cut_pixels(const Work *work)
{
    const PtStrokeCues *cues = work->cues;
    g_autofree int *coarse = PT_NEW(int, cues->n_pixels);
    g_autofree float *costs = PT_NEW(float, cues->n_pixels);
    g_autofree float *paid = PT_NEW(float, cues->n_pixels);

    for (int pixel = 0; pixel < cues->n_pixels; pixel++) {
        coarse[pixel] = work->paints[pixel] >= 0
                            ? work->paints[pixel]
                            : work->part_labels[cues->superpixels->parts[pixel]];
        paid[pixel] =
            pt_class_colours_pixel_cost(&work->colours, coarse[pixel], pixel) / FINE_BORDER_COST;
    }

    PtLabelling labelling = {cues->n_pixels, &cues->pixel_ties,
                             pt_ints_copy(coarse, cues->n_pixels), paid};
    for (int label = 0; label < work->n_classes; label++) {
        set_pixel_costs(work, coarse, label, costs);
        pt_labelling_expand(&labelling, label, costs);
    }
    return labelling.labels;
}

int *
pt_classify_pixels(const PtStrokeCues *cues, const int *paints, int n_classes, gboolean islands)
{
    g_autofree int *amounts = PT_NEW0(int, n_classes * cues->n_parts);
    g_autofree float *base_costs = PT_NEW(float, n_classes * cues->n_parts);
    g_autofree int *part_paints = pt_ints_new(cues->n_parts, -1);
    g_autofree int *part_labels = PT_NEW0(int, cues->n_parts);
    Work work = {cues,    paints,     n_classes,   pt_class_colours_new(cues, paints, n_classes),
                 amounts, base_costs, part_paints, part_labels};

    count_paint(&work);
    weigh_distances(&work);
    for (int round = 1; round <= N_ROUNDS; round++) {
        work.background = find_background(&work);
        cut_parts(&work);
        if (!islands)
            drop_island_parts(&work);
        pt_class_colours_learn(&work.colours, part_labels,
                               round < N_ROUNDS ? REGION_SHARE : FINE_REGION_SHARE);
    }

    int *labels = cut_pixels(&work);
    if (!islands)
        drop_island_pixels(&work, labels);
    pt_class_colours_clear(&work.colours);
    return labels;
}
