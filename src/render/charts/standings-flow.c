/* Two partitions as bars, one above the other, with a ribbon for the nodes that two communities
 * share. */
#include "core/arrays.h"
#include "core/overlap.h"
#include "render/charts/standings.h"
#include "render/text.h"

#define MARGIN 14
#define BAR_HEIGHT 12
#define GAP 4

/* Smaller communities share one grey block. */
#define MAX_BLOCKS 30

typedef struct {
    int count;
    int *blocks;               /* by node */
    double starts[MAX_BLOCKS]; /* where the next ribbon meets each */
    PtColour colours[MAX_BLOCKS];
    double y;
} Bar;

static Bar
bar_of(const PtContender *contender, double y)
{
    const PtPartition *partition = contender->partition;
    Bar bar = {MIN(partition->n_communities, MAX_BLOCKS), PT_NEW(int, partition->n_nodes), .y = y};

    for (int node = 0; node < partition->n_nodes; node++)
        bar.blocks[node] = MIN(partition->labels[node], MAX_BLOCKS - 1);
    for (int block = 0; block < bar.count; block++)
        bar.colours[block] =
            pt_slot_colour(block == MAX_BLOCKS - 1 ? -1 : contender->colouring->label_slots[block]);
    return bar;
}

static void
draw_bar(cairo_t *cr, Bar *bar, const int *sizes, const double *keys, double width, double scale)
{
    g_autofree int *order = pt_order_by(keys, bar->count);
    double x = width - (bar->count - 1) * GAP;

    for (int block = 0; block < bar->count; block++)
        x -= scale * sizes[block];
    x /= 2;
    for (int i = 0; i < bar->count; i++) {
        bar->starts[order[i]] = x;
        pt_set_colour(cr, bar->colours[order[i]], 1);
        cairo_rectangle(cr, x, bar->y - BAR_HEIGHT / 2.0, scale * sizes[order[i]], BAR_HEIGHT);
        cairo_fill(cr);
        x += scale * sizes[order[i]] + GAP;
    }
}

static void
draw_ribbon(cairo_t *cr, Bar *bars, PtOverlapCell cell, double scale)
{
    double from = bars[0].starts[cell.row], to = bars[1].starts[cell.column],
           size = scale * cell.count;
    double top = bars[0].y + BAR_HEIGHT / 2.0 + 1, bottom = bars[1].y - BAR_HEIGHT / 2.0 - 1,
           middle = (top + bottom) / 2;

    cairo_move_to(cr, from, top);
    cairo_curve_to(cr, from, middle, to, middle, to, bottom);
    cairo_line_to(cr, to + size, bottom);
    cairo_curve_to(cr, to + size, middle, from + size, middle, from + size, top);
    pt_set_colour(cr, bars[0].colours[cell.row], 0.45);
    cairo_fill(cr);
    bars[0].starts[cell.row] += size;
    bars[1].starts[cell.column] += size;
}

void
pt_draw_flow(cairo_t *cr, double width, double height, const PtTheme *theme, gconstpointer data)
{
    const PtStandings *standings = data;
    const PtContender *upper = &standings->comparison->contenders[standings->pair[0]],
                      *lower = &standings->comparison->contenders[standings->pair[1]];
    Bar bars[] = {bar_of(upper, 32), bar_of(lower, height - 32)};
    g_autoptr(PtOverlap) overlap =
        pt_overlap_new(bars[0].blocks, bars[1].blocks, upper->partition->n_nodes);
    g_autoptr(PangoLayout) layout = pt_text_new(cr, 12, FALSE, width - 2 * MARGIN);
    double scale = (width - 2 * MARGIN - GAP * (MAX(bars[0].count, bars[1].count) - 1)) /
                   MAX(overlap->n_nodes, 1);
    double keys[2][MAX_BLOCKS] = {{0}};
    g_autofree double *places = PT_NEW0(double, overlap->n_cells);

    /* A lower block stands under the middle of its sources, so that few ribbons cross. */
    for (int i = 0; i < overlap->n_cells; i++)
        keys[1][overlap->cells[i].column] += (double)overlap->cells[i].row *
                                             overlap->cells[i].count /
                                             overlap->column_totals[overlap->cells[i].column];
    draw_bar(cr, &bars[0], overlap->row_totals, keys[0], width, scale);
    draw_bar(cr, &bars[1], overlap->column_totals, keys[1], width, scale);
    for (int i = 0; i < overlap->n_cells; i++)
        places[i] = overlap->cells[i].row * width + bars[1].starts[overlap->cells[i].column];

    g_autofree int *order = pt_order_by(places, overlap->n_cells);
    for (int i = 0; i < overlap->n_cells; i++)
        draw_ribbon(cr, bars, overlap->cells[order[i]], scale);
    pt_set_colour(cr, theme->ink, 0.9);
    pt_text_draw(cr, layout, upper->name, MARGIN, 14, 0);
    pt_text_draw(cr, layout, lower->name, MARGIN, height - 14, 0);
    g_free(bars[0].blocks);
    g_free(bars[1].blocks);
}
