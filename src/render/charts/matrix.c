/* The adjacency matrix with the nodes in order of community, and beside it a relaxation's matrix.
 */
#include <glib/gi18n.h>

#include "core/arrays.h"
#include "core/partition.h"
#include "render/scenes/pixels.h"
#include "render/text.h"
#include "render/view.h"

#define MARGIN 16
#define HEADING 30
#define BAND 8
#define MAX_CELLS 900

typedef struct {
    const PtMoment *moment;
    int n_nodes, n_cells; /* along a side */
    int *order, *places;
} Matrix;

static gboolean
applies(const PtMoment *moment)
{
    return moment->dataset->kind == PT_DATA_GRAPH && moment->dataset->n_nodes > 0;
}

/* Largest community first, and within each the nodes of highest degree. */
static int *
order_nodes(const PtGraph *graph, const int *labels)
{
    g_autoptr(PtPartition) partition = pt_partition_new(labels, graph->n_nodes);
    g_autofree double *keys = PT_NEW(double, graph->n_nodes);

    for (int node = 0; node < graph->n_nodes; node++)
        keys[node] = partition->labels[node] + 1 / (2.0 + pt_graph_n_neighbours(graph, node));
    return pt_order_by(keys, graph->n_nodes);
}

static guint32 *
cell_of(const Matrix *matrix, const PtPixels *pixels, int row_node, int column_node)
{
    return pixels->data +
           (gint64)matrix->places[row_node] * matrix->n_cells / matrix->n_nodes * pixels->stride +
           (gint64)matrix->places[column_node] * matrix->n_cells / matrix->n_nodes;
}

static void
paint_edges(const Matrix *matrix, const PtPixels *pixels)
{
    const PtGraph *graph = matrix->moment->dataset->graph;
    const int *slots = matrix->moment->styles->slots;
    guint32 between = pt_colour_to_rgb(matrix->moment->theme->ink);
    double mean_weight = graph->volume / MAX(2.0 * (graph->n_edges + graph->n_loops), 1);
    double strength =
        matrix->n_cells == matrix->n_nodes
            ? 256
            : CLAMP(8.0 * matrix->n_cells * matrix->n_cells / (graph->n_edges + 1), 20, 200);

    for (int node = 0; node < graph->n_nodes; node++) {
        guint32 own = pt_colour_to_rgb(pt_slot_colour(slots[node]));

        for (int arc = graph->offsets[node] - (pt_graph_loop(graph, node) > 0);
             arc < graph->offsets[node + 1]; arc++) {
            int other = arc < graph->offsets[node] ? node : graph->neighbours[arc];
            double weight = other == node ? graph->loops[node] : pt_graph_weight(graph, arc);
            double share = strength * CLAMP(sqrt(weight / mean_weight), 0.3, 1);
            guint32 *cell = cell_of(matrix, pixels, node, other);

            *cell = slots[other] == slots[node]
                        ? pt_rgb_mix(*cell, own, (guint32)share)
                        : pt_rgb_mix(*cell, between, (guint32)(0.6 * share));
        }
    }
}

static void
paint_pairs(const Matrix *matrix, const PtPixels *pixels)
{
    const guint8 *pairs = pt_moment_step(matrix->moment, matrix->moment->position)->pairs;
    guint32 full = pt_colour_to_rgb(matrix->moment->theme->accent);

    for (int i = 0; i < matrix->n_nodes * matrix->n_nodes; i++) {
        guint32 *cell = cell_of(matrix, pixels, i / matrix->n_nodes, i % matrix->n_nodes);
        *cell = pt_rgb_mix(*cell, full, pairs[i]);
    }
}

/* A band of colour along two sides, and a frame round each community's block. */
static void
draw_blocks(const Matrix *matrix, cairo_t *cr, double side)
{
    double unit = side / matrix->n_nodes;
    const int *slots = matrix->moment->styles->slots;

    cairo_set_line_width(cr, 1);
    for (int first = 0, end = 1; first < matrix->n_nodes; first = end++) {
        while (end < matrix->n_nodes && slots[matrix->order[end]] == slots[matrix->order[first]])
            end++;
        if ((end - first) * unit < 0.5)
            continue;
        pt_set_colour(cr, pt_slot_colour(slots[matrix->order[first]]), 1);
        cairo_rectangle(cr, first * unit, -BAND, (end - first) * unit, BAND - 3);
        cairo_rectangle(cr, -BAND, first * unit, BAND - 3, (end - first) * unit);
        cairo_fill(cr);
        cairo_rectangle(cr, first * unit, first * unit, (end - first) * unit, (end - first) * unit);
        cairo_stroke(cr);
    }
}

static void
draw_square(const Matrix *matrix, cairo_t *cr, const char *title, double left, double top,
            double side, void (*paint)(const Matrix *matrix, const PtPixels *pixels))
{
    const PtTheme *theme = matrix->moment->theme;
    g_autoptr(cairo_surface_t) image =
        cairo_image_surface_create(CAIRO_FORMAT_RGB24, matrix->n_cells, matrix->n_cells);
    g_autoptr(PangoLayout) layout = pt_text_new(cr, 13, FALSE, side);
    PtPixels pixels = pt_pixels_of(image);
    guint32 paper = pt_colour_to_rgb(pt_colour_mix(theme->background, theme->ink, 0.04f));

    for (int i = 0; i < pixels.height * pixels.stride; i++)
        pixels.data[i] = paper;
    paint(matrix, &pixels);
    cairo_surface_mark_dirty(image);

    cairo_save(cr);
    cairo_translate(cr, left, top);
    pt_set_colour(cr, theme->ink, 0.65);
    pt_text_draw(cr, layout, title, side / 2, -HEADING + 8, 0.5);
    cairo_save(cr);
    cairo_scale(cr, side / matrix->n_cells, side / matrix->n_cells);
    cairo_set_source_surface(cr, image, 0, 0);
    cairo_pattern_set_filter(cairo_get_source(cr), CAIRO_FILTER_NEAREST);
    cairo_paint(cr);
    cairo_restore(cr);
    draw_blocks(matrix, cr, side);
    cairo_restore(cr);
}

/* A relaxation keeps the order of its result, so that its blocks form in place. */
static void
draw(cairo_t *cr, double width, double height, gconstpointer data)
{
    const PtMoment *moment = data;
    const PtGraph *graph = moment->dataset->graph;
    const PtStep *step = pt_moment_step(moment, moment->position);
    gboolean has_pairs = step && step->pairs;
    double side = MAX(
        MIN((width - MARGIN) / (1 + has_pairs) - MARGIN - BAND, height - HEADING - 2 * MARGIN), 1);
    double left = (width - side * (1 + has_pairs) - (MARGIN + BAND) * has_pairs + BAND) / 2,
           top = (height - side + HEADING) / 2;

    if (!step && moment->styles->slots[0] < 0)
        return;

    g_autofree int *order =
        order_nodes(graph, has_pairs ? pt_moment_step(moment, (int)moment->steps->len - 1)->labels
                                     : moment->styles->slots);
    g_autofree int *places = PT_NEW(int, graph->n_nodes);
    Matrix matrix = {moment, graph->n_nodes,
                     graph->n_nodes <= MAX_CELLS && (has_pairs || graph->n_nodes <= side)
                         ? graph->n_nodes
                         : MIN((int)side, MAX_CELLS),
                     order, places};

    for (int i = 0; i < graph->n_nodes; i++)
        places[order[i]] = i;
    draw_square(&matrix, cr, _("Edges, with the nodes in order of community"), left, top, side,
                paint_edges);
    if (has_pairs)
        draw_square(&matrix, cr, _("The relaxation: how far two nodes belong together"),
                    left + side + MARGIN + BAND, top, side, paint_pairs);
}

const PtView pt_view_matrix = {"matrix", N_("Matrix"), applies, draw};
