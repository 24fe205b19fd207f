#include "model/stroke-colours.h"

#include "core/arrays.h"
#include "model/labelling.h"

#define N_SPANS 10

/* Beyond its reach, a sample's say falls as the fourth power of distance. That of a region is this
 * share of the picture's longest side. That of a stroke is a multiple of its length, so that a
 * short correction does not recolour distant places. */
#define REGION_REACH 0.4f
#define STROKE_REACH 1.5f

/* A class may hold a colour that it has not shown. */
#define LEAST_SHARE 0.001f

/* So that a few pixels of a rare colour do not outweigh all others. */
#define HIGHEST_COST 2.5f

static int
n_places(const PtClassColours *colours)
{
    return colours->n_columns * colours->n_rows;
}

static gsize
table_size(const PtClassColours *colours)
{
    return (gsize)colours->n_classes * n_places(colours) * PT_N_WORDS;
}

static gsize
start_of(const PtClassColours *colours, int label, int place)
{
    return ((gsize)label * n_places(colours) + place) * PT_N_WORDS;
}

static int
nearest_place(const PtClassColours *colours, float x, float y)
{
    return (int)lroundf(y / colours->spacing) * colours->n_columns +
           (int)lroundf(x / colours->spacing);
}

static void
add_scaled(float *restrict sums, const float *restrict words, float factor)
{
    for (int word = 0; word < PT_N_WORDS; word++)
        sums[word] += factor * words[word];
}

/* What was seen of each class at each place. */
typedef struct {
    float *counts;  /* of each word */
    float *reaches; /* in pixels, summed over the samples */
} Samples;

static Samples
samples_new(const PtClassColours *colours)
{
    return (Samples){PT_NEW0(float, table_size(colours)),
                     PT_NEW0(float, table_size(colours) / PT_N_WORDS)};
}

static void
samples_clear(Samples *samples)
{
    g_free(samples->counts);
    g_free(samples->reaches);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Samples, samples_clear)

static void
add_sample(Samples *samples, gsize start, PtWordCount sample, float reach)
{
    samples->counts[start + sample.word] += sample.count;
    samples->reaches[start / PT_N_WORDS] += sample.count * reach;
}

/* Sets the @shares of the words in one class, as seen from each place. */
static void
spread_samples(const PtClassColours *colours, const Samples *samples, int label, float *shares)
{
    g_autofree float *totals = PT_NEW0(float, n_places(colours));

    for (int source = 0; source < n_places(colours); source++) {
        gsize start = start_of(colours, label, source);
        float softened[PT_N_WORDS] = {0}, total = 0;

        for (gsize word = 0; word < PT_N_WORDS; word++) {
            if (samples->counts[start + word] > 0)
                add_scaled(softened, colours->cues->likeness + word * PT_N_WORDS,
                           samples->counts[start + word]);
            total += samples->counts[start + word];
        }
        if (total == 0)
            continue;

        float reach = MAX(samples->reaches[start / PT_N_WORDS] / total / colours->spacing, 1);
        for (int place = 0; place < n_places(colours); place++) {
            int down = place / colours->n_columns - source / colours->n_columns;
            int across = place % colours->n_columns - source % colours->n_columns;
            float fall = 1 + (float)(down * down + across * across) / (reach * reach);

            add_scaled(shares + start_of(colours, 0, place), softened, 1 / (fall * fall));
            totals[place] += total / (fall * fall);
        }
    }
    for (int place = 0; place < n_places(colours); place++)
        for (int word = 0; totals[place] > 0 && word < PT_N_WORDS; word++)
            shares[place * PT_N_WORDS + word] /= totals[place];
}

static float *
shares_of(const PtClassColours *colours, const Samples *samples)
{
    float *shares = PT_NEW0(float, table_size(colours));

    for (int label = 0; label < colours->n_classes; label++)
        spread_samples(colours, samples, label, shares + start_of(colours, label, 0));
    return shares;
}

static void
set_costs(PtClassColours *colours, const float *shares)
{
    gsize stride = start_of(colours, 1, 0);

    for (gsize first = 0; first < stride; first++) {
        float most = 0;

        for (gsize i = first; i < table_size(colours); i += stride)
            most = MAX(most, shares[i]);
        for (gsize i = first; i < table_size(colours); i += stride) {
            float cost = logf((most + LEAST_SHARE) / (shares[i] + LEAST_SHARE));

            colours->costs[i] = MIN(cost, HIGHEST_COST);
        }
    }
}

typedef struct {
    int left, right, top, bottom;
} Box;

static void
sample_strokes(const PtClassColours *colours, const int *paints, Samples *samples)
{
    const PtStrokeCues *cues = colours->cues;
    g_autofree int *strokes = PT_NEW(int, cues->n_pixels);
    int n_strokes = pt_find_graph_pieces(cues->n_pixels, &cues->pixel_ties, paints, strokes);
    g_autofree Box *boxes = PT_NEW(Box, n_strokes);

    for (int stroke = 0; stroke < n_strokes; stroke++)
        boxes[stroke] = (Box){G_MAXINT, 0, G_MAXINT, 0};
    for (int pixel = 0; pixel < cues->n_pixels; pixel++) {
        Box *box = &boxes[strokes[pixel]];
        int x = pixel % cues->width, y = pixel / cues->width;

        *box = (Box){MIN(box->left, x), MAX(box->right, x), MIN(box->top, y), MAX(box->bottom, y)};
    }
    for (int pixel = 0; pixel < cues->n_pixels; pixel++) {
        if (paints[pixel] < 0)
            continue;

        Box box = boxes[strokes[pixel]];
        div_t at = div(pixel, cues->width);
        int place = nearest_place(colours, (float)at.rem, (float)at.quot);
        float length = hypotf((float)(box.right - box.left), (float)(box.bottom - box.top));
        add_sample(samples, start_of(colours, paints[pixel], place),
                   (PtWordCount){cues->words[pixel], 1}, STROKE_REACH * length);
    }
}

PtClassColours
pt_class_colours_new(const PtStrokeCues *cues, const int *paints, int n_classes)
{
    float spacing = (float)MAX(cues->width, cues->height) / N_SPANS;
    PtClassColours colours = {cues, n_classes, (int)((float)(cues->width - 1) / spacing) + 2,
                              (int)((float)(cues->height - 1) / spacing) + 2, spacing};
    g_auto(Samples) samples = samples_new(&colours);

    sample_strokes(&colours, paints, &samples);
    colours.painted = shares_of(&colours, &samples);
    colours.costs = PT_NEW(float, table_size(&colours));
    set_costs(&colours, colours.painted);
    return colours;
}

void
pt_class_colours_clear(PtClassColours *colours)
{
    g_free(colours->painted);
    g_free(colours->costs);
}

void
pt_class_colours_learn(PtClassColours *colours, const int *part_labels, float share)
{
    g_auto(Samples) samples = samples_new(colours);

    for (int index = 0; index < colours->cues->n_parts; index++) {
        const PtPartCues *part = &colours->cues->parts[index];
        gsize start =
            start_of(colours, part_labels[index], nearest_place(colours, part->x, part->y));

        for (int i = 0; i < part->n_words; i++)
            add_sample(&samples, start, part->words[i], REGION_REACH * N_SPANS * colours->spacing);
    }

    g_autofree float *shares = shares_of(colours, &samples);
    for (gsize i = 0; i < table_size(colours); i++)
        shares[i] = share * shares[i] + (1 - share) * colours->painted[i];
    set_costs(colours, shares);
}

/* Between the four places round the point. */
static float
cost_at(const PtClassColours *colours, int label, float x, float y, int word)
{
    float across = x / colours->spacing, down = y / colours->spacing;
    int column = (int)across, row = (int)down;
    const float *above =
        colours->costs + start_of(colours, label, row * colours->n_columns + column) + word;
    const float *below = above + start_of(colours, 0, colours->n_columns);
    float upper = above[0] + (across - (float)column) * (above[PT_N_WORDS] - above[0]);
    float lower = below[0] + (across - (float)column) * (below[PT_N_WORDS] - below[0]);

    return upper + (down - (float)row) * (lower - upper);
}

float
pt_class_colours_pixel_cost(const PtClassColours *colours, int label, int pixel)
{
    div_t at = div(pixel, colours->cues->width);

    return cost_at(colours, label, (float)at.rem, (float)at.quot, colours->cues->words[pixel]);
}

float
pt_class_colours_part_cost(const PtClassColours *colours, int label, int part)
{
    const PtPartCues *cues = &colours->cues->parts[part];
    float cost = 0;

    for (int i = 0; i < cues->n_words; i++)
        cost +=
            cues->words[i].count * cost_at(colours, label, cues->x, cues->y, cues->words[i].word);
    return cost;
}
