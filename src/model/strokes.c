/* Strokes act after the solver. Clamping the painted pixels inside it does not work: modularity
 * would rather halve a large lake than follow a stroke. */
#include "model/strokes.h"

#include "core/arrays.h"
#include "model/labelling.h"
#include "model/stroke-classes.h"

/* With one colour, a part at the picture's edge is taken for background beyond this share of the
 * mean way from the strokes to the edge, and any other beyond this share of the longest way. */
#define FAR_ON_FRAME 0.25f
#define FAR_INSIDE 0.8f

/* Nor is a part background if it resembles the strokes this much. */
#define LOOK_ALIKE 0.48f

/* Less than this share of a segment, left beside the painted thing, is only a rim. */
#define RIM_SHARE 0.2

enum {
    THING,
    SURROUNDINGS
};

/* Numbers the colours in use from 0 in @paints, and returns how many there are. */
static int
number_paints(const guint8 *strokes, int n_pixels, int *paints)
{
    for (int pixel = 0; pixel < n_pixels; pixel++)
        paints[pixel] = strokes[pixel] - 1;
    return pt_ints_renumber(paints, n_pixels);
}

/* For each word, from 0 if the strokes have no colour like it to 1 if only they have. It is ½ for
 * one that is as common in them as in the whole picture. */
static void
weigh_words(const PtStrokeCues *cues, const int *paints, float *resemblances)
{
    float counts[PT_N_WORDS] = {0}, painted[PT_N_WORDS] = {0}, n_painted = 0;

    for (int pixel = 0; pixel < cues->n_pixels; pixel++) {
        counts[cues->words[pixel]]++;
        painted[cues->words[pixel]] += paints[pixel] == THING;
        n_painted += paints[pixel] == THING;
    }
    for (int word = 0; word < PT_N_WORDS; word++) {
        float in_strokes = 0, in_picture = 0;

        for (int other = 0; other < PT_N_WORDS; other++) {
            in_strokes += cues->likeness[other * PT_N_WORDS + word] * painted[other] / n_painted;
            in_picture +=
                cues->likeness[other * PT_N_WORDS + word] * counts[other] / (float)cues->n_pixels;
        }
        resemblances[word] = in_strokes > 0 ? in_strokes / (in_strokes + in_picture) : 0;
    }
}

static gboolean
looks_alike(const PtPartCues *part, const float *resemblances)
{
    float sum = 0;

    for (int i = 0; i < part->n_words; i++)
        sum += part->words[i].count * resemblances[part->words[i].word];
    return sum > LOOK_ALIKE * (float)part->n_pixels;
}

/* Paints what is least like the strokes, and returns whether there is any such place. */
static gboolean
paint_surroundings(const PtStrokeCues *cues, int *paints)
{
    const int *parts = cues->superpixels->parts;
    g_autofree int *part_paints = pt_ints_new(cues->n_parts, -1);
    float longest = 0, to_frame = 0, frame = 0, resemblances[PT_N_WORDS];
    gboolean has_any = FALSE;

    for (int pixel = 0; pixel < cues->n_pixels; pixel++)
        if (paints[pixel] == THING)
            part_paints[parts[pixel]] = THING;

    g_autofree float *distances = pt_stroke_cues_distances(cues, part_paints, THING);
    for (int part = 0; part < cues->n_parts; part++) {
        longest = MAX(longest, distances[part]);
        to_frame += distances[part] * (float)cues->parts[part].n_on_frame;
        frame += (float)cues->parts[part].n_on_frame;
    }
    weigh_words(cues, paints, resemblances);
    for (int part = 0; part < cues->n_parts; part++) {
        float far = cues->parts[part].n_on_frame > 0 ? FAR_ON_FRAME * to_frame / frame
                                                     : FAR_INSIDE * longest;

        if (distances[part] > far && !looks_alike(&cues->parts[part], resemblances)) {
            part_paints[part] = SURROUNDINGS;
            has_any = TRUE;
        }
    }
    for (int pixel = 0; pixel < cues->n_pixels; pixel++)
        if (part_paints[parts[pixel]] == SURROUNDINGS)
            paints[pixel] = SURROUNDINGS;
    return has_any;
}

/* The surroundings in @labels become the solver's segments again, numbered from 1. */
static void
restore_segments(const PtStrokeCues *cues, const int *segments, int *labels)
{
    int n_segments = pt_ints_limit(segments, cues->n_pixels);
    g_autofree int *sizes = PT_NEW0(int, n_segments);
    g_autofree int *left = PT_NEW0(int, n_segments);
    g_autofree guint8 *stays = PT_NEW(guint8, cues->n_pixels);

    for (int pixel = 0; pixel < cues->n_pixels; pixel++) {
        sizes[segments[pixel]]++;
        left[segments[pixel]] += labels[pixel] != THING;
    }

    /* A rim goes to the segments beyond it, so the thing is left out of this. */
    g_autofree int *others = pt_ints_copy(segments, cues->n_pixels);
    for (int pixel = 0; pixel < cues->n_pixels; pixel++)
        stays[pixel] = left[segments[pixel]] >= RIM_SHARE * sizes[segments[pixel]];
    pt_absorb_pieces(cues->n_pixels, &cues->pixel_ties, stays, others);
    for (int pixel = 0; pixel < cues->n_pixels; pixel++)
        labels[pixel] = labels[pixel] == THING ? 0 : 1 + others[pixel];
}

int *
pt_follow_strokes(const PtDataset *dataset, const int *segments)
{
    g_autofree int *paints = PT_NEW(int, dataset->n_nodes);
    int n_classes =
        number_paints(g_bytes_get_data(dataset->markup.strokes, NULL), dataset->n_nodes, paints);

    if (n_classes == 0)
        return pt_ints_copy(segments, dataset->n_nodes);

    g_autoptr(PtStrokeCues) cues = pt_stroke_cues(dataset);
    if (n_classes > 1)
        return pt_classify_pixels(cues, paints, n_classes, dataset->markup.islands);
    if (!paint_surroundings(cues, paints))
        return PT_NEW0(int, dataset->n_nodes);

    int *labels = pt_classify_pixels(cues, paints, 2, dataset->markup.islands);
    restore_segments(cues, segments, labels);
    return labels;
}
