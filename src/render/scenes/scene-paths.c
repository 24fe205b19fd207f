/* Edges, nodes and marks as Cairo paths: the best quality, for small graphs and for export. */
#include "render/scenes/scene-layers.h"

#define MAX_EDGES_OF_A_NODE 500
#define MAX_MARKS 2000

static void
add_circle(cairo_t *cr, PtDisc disc, double extra)
{
    cairo_new_sub_path(cr);
    cairo_arc(cr, disc.centre[0], disc.centre[1], disc.radius + extra, 0, 2 * G_PI);
}

static double
edge_width(const PtFrame *frame, int arc)
{
    const PtGraph *graph = frame->scene->graph;
    double mean_weight = graph->volume / (2.0 * (graph->n_edges + graph->n_loops));
    double relative = graph->weights ? sqrt(graph->weights[arc] / mean_weight) : 1;
    double usual = frame->scene->camera.scale / 48;

    return CLAMP(usual, 0.5, 1.7) * CLAMP(relative, 0.5, 3.5);
}

static void
stroke_edge(const PtFrame *frame, int node, int arc, double boldness)
{
    const float *from = frame->discs[node].centre;
    const float *to = frame->discs[frame->scene->graph->neighbours[arc]].centre;

    cairo_set_line_width(frame->cr, boldness * edge_width(frame, arc));
    cairo_move_to(frame->cr, from[0], from[1]);
    cairo_line_to(frame->cr, to[0], to[1]);
    cairo_stroke(frame->cr);
}

void
pt_draw_edges(const PtFrame *frame)
{
    const PtGraph *graph = frame->scene->graph;
    double thinning = CLAMP(sqrt(3000.0 / MAX(graph->n_edges, 1)), 0.25, 1);

    for (int node = 0; node < graph->n_nodes; node++) {
        for (int arc = graph->offsets[node]; arc < graph->offsets[node + 1]; arc++) {
            float alpha;

            if (graph->neighbours[arc] < node)
                continue;

            PtColour colour =
                pt_scene_edge_colour(frame->scene, node, graph->neighbours[arc], &alpha);
            pt_set_colour(frame->cr, colour, alpha * thinning);
            stroke_edge(frame, node, arc, 1);
        }
    }
}

void
pt_draw_edges_of(const PtFrame *frame, int node)
{
    const PtGraph *graph = frame->scene->graph;

    if (node < 0)
        return;

    int stride = 1 + pt_graph_n_neighbours(graph, node) / MAX_EDGES_OF_A_NODE;
    pt_set_colour(frame->cr, frame->scene->theme->ink, 0.7);
    for (int arc = graph->offsets[node]; arc < graph->offsets[node + 1]; arc += stride)
        stroke_edge(frame, node, arc, 1.3);
}

/* Paints @node as @styles has it: a pie where it has several shares. */
static void
fill_node(const PtFrame *frame, const PtNodeStyles *styles, int node, double alpha)
{
    PtDisc disc = frame->discs[node];
    PtShare whole = {pt_node_styles_fill(styles, node), 1};
    const PtShare *shares = styles->pies ? pt_memberships_of(styles->pies, node) : &whole;
    double angle = -G_PI / 2;

    for (int i = 0; i == 0 || (styles->pies && i < styles->pies->width && shares[i].community >= 0);
         i++) {
        int slot = shares[i].community;

        /* Each slice runs on to the end and the next covers it, so no seams show. */
        pt_set_colour(frame->cr, pt_scene_colour(frame->scene, node, slot, slot), alpha);
        if (i > 0)
            cairo_move_to(frame->cr, disc.centre[0], disc.centre[1]);
        cairo_arc(frame->cr, disc.centre[0], disc.centre[1], disc.radius, angle, 1.5 * G_PI);
        cairo_fill(frame->cr);
        angle = MIN(angle + 2 * G_PI * shares[i].share, 1.5 * G_PI);
    }
}

void
pt_draw_nodes(const PtFrame *frame)
{
    const PtScene *scene = frame->scene;

    for (int i = 0; i < frame->n_visible; i++) {
        int node = frame->visible[i];
        PtDisc disc = frame->discs[node];

        if (disc.radius > 2.5) {
            pt_set_colour(frame->cr, scene->theme->background, 1);
            add_circle(frame->cr, disc, MIN(0.14 * disc.radius, 1.8));
            cairo_fill(frame->cr);
        }
        if (scene->fading_from)
            fill_node(frame, scene->fading_from, node, 1);
        fill_node(frame, scene->styles, node, scene->fading_from ? scene->fade : 1);
    }
}

static void
ring(const PtFrame *frame, int node, PtColour colour, double width)
{
    if (node < 0)
        return;
    pt_set_colour(frame->cr, colour, 1);
    cairo_set_line_width(frame->cr, width);
    add_circle(frame->cr, frame->discs[node], 1.4 * width);
    cairo_stroke(frame->cr);
}

void
pt_draw_marks(const PtFrame *frame)
{
    const PtScene *scene = frame->scene;
    const PtNodeStyles *styles = scene->styles;

    for (int i = 0, n_marks = 0; styles->disagrees && i < frame->n_visible && n_marks < MAX_MARKS;
         i++) {
        int node = frame->visible[i];

        if (styles->disagrees[node] && !pt_scene_dims(scene, node)) {
            ring(frame, node, scene->theme->warning,
                 CLAMP(frame->discs[node].radius / 4, 0.7, 2.8));
            n_marks++;
        }
    }
    ring(frame, styles->focus, scene->theme->ink, 2.6);
    ring(frame, scene->selected, scene->theme->accent, 2.6);
    if (scene->hovered != scene->selected)
        ring(frame, scene->hovered, scene->theme->ink, 1.5);
}
