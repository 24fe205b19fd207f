/* Enlarges labels. The middles of the small pixels cut the large picture into cells. In a cell
 * whose corners disagree, their labels compete for each pixel, by how common they are nearby, which
 * rounds off stairs, and by their colours, which draws the border to the edge. */
#include <string.h>

#include "core/arrays.h"
#include "core/image.h"
#include "core/parallel.h"

/* Squared distances in RGB that are well below this count as noise. */
#define COLOUR_NOISE 500.0f

/* The least by which a label wins at its own corner. Each of its two scores is at most 1. */
#define LEAD_AT_CORNER 0.08f

/* A corner that needs help gets more than enough, or the border would sag between two such. */
#define SPARE_LEAD 1.5f

typedef struct {
    const PtImage *small, *large;
    const int *labels;
    int *enlarged;
    guint8 *settled; /* by large pixel: whether its label connects it to a middle */
    int stride;      /* between the pixels that are averaged against noise */
} Enlargement;

/* A label in the surroundings of some place. */
typedef struct {
    float share, colour[3];
} Presence;

/* One side of a cell: the small pixels at its ends, and its large ones from @first up to @end. */
typedef struct {
    int ends[2], first, end;
} Span;

typedef struct {
    Span across, down;
    int corners[4]; /* small pixels, row by row */
    int n_labels, labels[4];
    Presence presences[4][4]; /* by corner, then by label */
} Cell;

/* Span 0 lies before the first middle, and span @n_small after the last. */
static Span
span_of(int index, int n_small, int n_large)
{
    return (Span){{MAX(index - 1, 0), MIN(index, n_small - 1)},
                  index > 0 ? pt_middle_covered(index - 1, n_small, n_large) : 0,
                  index < n_small ? pt_middle_covered(index, n_small, n_large) : n_large};
}

static Presence
presence_at(const Enlargement *work, int node, int label)
{
    static const float weights[] = {1 / 16.0f, 4 / 16.0f, 6 / 16.0f, 4 / 16.0f, 1 / 16.0f};
    const PtImage *small = work->small;
    int x = node % small->width, y = node / small->width, count = 0;
    Presence presence = {0};

    for (int row = 0; row < 5; row++) {
        for (int column = 0; column < 5; column++) {
            int other = CLAMP(y + row - 2, 0, small->height - 1) * small->width +
                        CLAMP(x + column - 2, 0, small->width - 1);

            if (work->labels[other] != label)
                continue;
            count++;
            presence.share += weights[row] * weights[column];
            for (int channel = 0; channel < 3; channel++)
                presence.colour[channel] += (float)pt_pixel_channel(small->pixels[other], channel);
        }
    }
    for (int channel = 0; channel < 3; channel++)
        presence.colour[channel] /= (float)count;
    return presence;
}

static inline void
read_colour(const Enlargement *work, int x, int y, float *colour)
{
    const PtImage *large = work->large;
    int left = MIN(work->stride, x), right = MIN(work->stride, large->width - 1 - x);
    guint32 red_and_blue = 0, green = 0;

    for (int i = -1; i <= 1; i++) {
        const guint32 *row =
            &large->pixels[CLAMP(y + i * work->stride, 0, large->height - 1) * large->width + x];

        red_and_blue += (row[-left] & 0xff00ff) + (row[0] & 0xff00ff) + (row[right] & 0xff00ff);
        green += (row[-left] & 0xff00) + (row[0] & 0xff00) + (row[right] & 0xff00);
    }
    colour[0] = (float)(red_and_blue >> 16) * (1 / 9.0f);
    colour[1] = (float)(green >> 8) * (1 / 9.0f);
    colour[2] = (float)(red_and_blue & 0xffff) * (1 / 9.0f);
}

/* Returns the index of the highest of the @scores that it fills in. */
static inline int
score_labels(const Presence *presences, int count, const float *colour, float *scores)
{
    float total = 0;
    int best = 0;

    for (int i = 0; i < count; i++) {
        float unlikeness = COLOUR_NOISE;

        for (int channel = 0; channel < 3; channel++) {
            float difference = colour[channel] - presences[i].colour[channel];
            unlikeness += difference * difference;
        }
        scores[i] = 1 / unlikeness;
        total += scores[i];
    }
    for (int i = 0; i < count; i++) {
        scores[i] = scores[i] / total + presences[i].share;
        best = scores[i] > scores[best] ? i : best;
    }
    return best;
}

/* A label that would lose at its own corner is raised there, so that the border bends round it. */
static void
measure_corner(const Enlargement *work, Cell *cell, int corner)
{
    int node = cell->corners[corner], own = 0;
    int middle = pt_image_middle_of(work->small, node, work->large);
    Presence *presences = cell->presences[corner];
    float colour[3], scores[4], shortfall = 0;

    for (int i = 0; i < cell->n_labels; i++) {
        presences[i] = presence_at(work, node, cell->labels[i]);
        own = cell->labels[i] == work->labels[node] ? i : own;
    }
    read_colour(work, middle % work->large->width, middle / work->large->width, colour);
    score_labels(presences, cell->n_labels, colour, scores);
    for (int i = 0; i < cell->n_labels; i++)
        if (i != own)
            shortfall = MAX(shortfall, scores[i] + LEAD_AT_CORNER - scores[own]);
    presences[own].share += SPARE_LEAD * shortfall;
}

static inline void
blend(const Presence *from, const Presence *to, int count, float part, Presence *blended)
{
    for (int i = 0; i < count; i++) {
        blended[i].share = from[i].share + part * (to[i].share - from[i].share);
        for (int channel = 0; channel < 3; channel++)
            blended[i].colour[channel] =
                from[i].colour[channel] + part * (to[i].colour[channel] - from[i].colour[channel]);
    }
}

static void
contest_row(const Enlargement *work, const Cell *cell, int y)
{
    Span across = cell->across, down = cell->down;
    float lowness = (float)(y - down.first) / (float)(down.end - down.first);
    float step = 1 / (float)(across.end - across.first), colour[3], scores[4];
    Presence left[4], right[4], here[4];

    blend(cell->presences[0], cell->presences[2], cell->n_labels, lowness, left);
    blend(cell->presences[1], cell->presences[3], cell->n_labels, lowness, right);
    for (int x = across.first; x < across.end; x++) {
        blend(left, right, cell->n_labels, (float)(x - across.first) * step, here);
        read_colour(work, x, y, colour);
        work->enlarged[y * work->large->width + x] =
            cell->labels[score_labels(here, cell->n_labels, colour, scores)];
    }
}

/* Gives the label of the cell's first corner to as many columns and rows from there. */
static void
settle(const Enlargement *work, const Cell *cell, int n_columns, int n_rows)
{
    for (int y = cell->down.first; y < cell->down.first + n_rows; y++) {
        int first = y * work->large->width + cell->across.first;

        pt_ints_fill(work->enlarged + first, n_columns, cell->labels[0]);
        memset(work->settled + first, TRUE, n_columns);
    }
}

static void
fill_cell(const Enlargement *work, Span across, Span down)
{
    int width = across.end - across.first, height = down.end - down.first;
    Cell cell = {across, down};

    for (int corner = 0; corner < 4; corner++) {
        int node = down.ends[corner / 2] * work->small->width + across.ends[corner % 2], i = 0;

        cell.corners[corner] = node;
        while (i < cell.n_labels && cell.labels[i] != work->labels[node])
            i++;
        cell.labels[i] = work->labels[node];
        cell.n_labels = MAX(cell.n_labels, i + 1);
    }
    if (cell.n_labels == 1 || width * height <= 1) {
        settle(work, &cell, width, height);
        return;
    }
    for (int corner = 0; corner < 4; corner++)
        measure_corner(work, &cell, corner);
    for (int y = down.first; y < down.end; y++)
        contest_row(work, &cell, y);

    /* A line joins neighbouring middles that agree, so that no segment falls apart. */
    settle(work, &cell, work->labels[cell.corners[1]] == cell.labels[0] ? width : 1, 1);
    settle(work, &cell, 1, work->labels[cell.corners[2]] == cell.labels[0] ? height : 1);
}

static void
fill_rows_of_cells(int first, int end, gpointer data)
{
    const Enlargement *work = data;
    const PtImage *small = work->small, *large = work->large;

    for (int row = first; row < end; row++) {
        Span down = span_of(row, small->height, large->height);

        for (int column = 0; column <= small->width; column++)
            fill_cell(work, span_of(column, small->width, large->width), down);
    }
}

/* Settles the piece of unsettled pixels with one label that holds @seed, and gives it @label. */
static void
settle_piece(const Enlargement *work, int seed, int label, GArray *stack)
{
    int old_label = work->enlarged[seed];

    work->settled[seed] = TRUE;
    g_array_append_val(stack, seed);
    while (stack->len > 0) {
        int pixel = g_array_index(stack, int, stack->len - 1), neighbours[4];
        int count = pt_image_neighbours(work->large, pixel, neighbours);

        g_array_set_size(stack, stack->len - 1);
        work->enlarged[pixel] = label;
        for (int i = 0; i < count; i++) {
            if (!work->settled[neighbours[i]] && work->enlarged[neighbours[i]] == old_label) {
                work->settled[neighbours[i]] = TRUE;
                g_array_append_val(stack, neighbours[i]);
            }
        }
    }
}

/* Each unsettled piece joins a settled neighbour, which with @must_agree has the same label. */
static void
settle_pieces(const Enlargement *work, gboolean must_agree)
{
    int n_pixels = pt_image_n_pixels(work->large);
    g_autoptr(GArray) stack = g_array_new(FALSE, FALSE, sizeof(int));

    for (int pixel = 0; pixel < n_pixels; pixel++) {
        int neighbours[4];
        int count = work->settled[pixel] ? 0 : pt_image_neighbours(work->large, pixel, neighbours);

        for (int i = 0; i < count && !work->settled[pixel]; i++) {
            int label = work->enlarged[neighbours[i]];

            if (work->settled[neighbours[i]] && (label == work->enlarged[pixel] || !must_agree))
                settle_piece(work, pixel, label, stack);
        }
    }
}

int *
pt_image_enlarge_labels(const PtImage *small, const int *labels, const PtImage *large)
{
    int n_pixels = pt_image_n_pixels(large);

    if (n_pixels == pt_image_n_pixels(small))
        return pt_ints_copy(labels, n_pixels);

    int factor = MAX(large->width, large->height) / MAX(small->width, small->height);
    g_autofree guint8 *settled = PT_NEW0(guint8, n_pixels);
    Enlargement work = {small, large, labels, PT_NEW(int, n_pixels), settled, (factor + 5) / 8};

    pt_parallel_for(small->height + 1, 8, 0, fill_rows_of_cells, &work);

    /* What the first pass leaves holds no middle, and is speckle. */
    settle_pieces(&work, TRUE);
    settle_pieces(&work, FALSE);
    return work.enlarged;
}
