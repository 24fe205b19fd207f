/* The tree of a run's splits so far, from the whole graph at the top down to the communities. */
#include <glib/gi18n.h>

#include "core/arrays.h"
#include "core/overlap.h"
#include "render/text.h"
#include "render/view.h"

#define MARGIN 30
#define MAX_RADIUS 21

typedef struct {
    int parent, depth, size;
    int member; /* any of its nodes */
    int n_leaves, n_placed;
    double gain; /* of its split, or NAN for a leaf */
    double x;    /* in leaves from the left */
} Branch;

static gboolean
applies(const PtMoment *moment)
{
    for (guint i = 0; moment->steps && i < moment->steps->len; i++)
        if (pt_moment_step(moment, (int)i)->divides)
            return TRUE;
    return FALSE;
}

/* @branch_of has each node's leaf, and moves on to the new ones. */
static void
add_splits(GArray *tree, int *branch_of, const PtStep *step, double gain)
{
    g_autoptr(PtOverlap) overlap = pt_overlap_new(branch_of, step->labels, step->n_nodes);
    g_autofree int *children = pt_ints_new(overlap->n_columns, -1);

    for (const PtOverlapCell *cell = overlap->cells; cell < overlap->cells + overlap->n_cells;
         cell++) {
        Branch *parent = &g_array_index(tree, Branch, cell->row);

        if (cell->count == parent->size)
            continue;
        parent->gain = gain;
        children[cell->column] = (int)tree->len;
        g_array_append_vals(tree, &(Branch){cell->row, parent->depth + 1, cell->count, .gain = NAN},
                            1);
    }
    for (int node = 0; node < step->n_nodes; node++) {
        if (children[step->labels[node]] >= 0)
            branch_of[node] = children[step->labels[node]];
        g_array_index(tree, Branch, branch_of[node]).member = node;
    }
}

/* Parents come before their children, so one pass up counts leaves and one pass down places them.
 */
static GArray *
grow_tree(const PtMoment *moment)
{
    GArray *tree = g_array_new(FALSE, FALSE, sizeof(Branch));
    g_autofree int *branch_of = PT_NEW0(int, moment->dataset->n_nodes);
    double last_objective = pt_moment_step(moment, 0)->objective;

    g_array_append_vals(tree, &(Branch){-1, 0, moment->dataset->n_nodes, .gain = NAN}, 1);
    for (int i = 1; i <= moment->position; i++) {
        const PtStep *step = pt_moment_step(moment, i);

        if (step->divides) {
            add_splits(tree, branch_of, step, step->objective - last_objective);
            last_objective = step->objective;
        }
    }

    Branch *branches = (Branch *)tree->data;
    for (int i = (int)tree->len - 1; i >= 0; i--) {
        branches[i].n_leaves = MAX(branches[i].n_leaves, 1);
        if (i > 0)
            branches[branches[i].parent].n_leaves += branches[i].n_leaves;
    }
    branches[0].x = branches[0].n_leaves / 2.0;
    for (guint i = 1; i < tree->len; i++) {
        Branch *parent = &branches[branches[i].parent];

        branches[i].x =
            parent->x - parent->n_leaves / 2.0 + parent->n_placed + branches[i].n_leaves / 2.0;
        parent->n_placed += branches[i].n_leaves;
    }
    return tree;
}

static void
draw_branch(cairo_t *cr, const PtMoment *moment, const Branch *branch, double x, double y,
            double radius)
{
    const PtTheme *theme = moment->theme;
    PtColour fill = isnan(branch->gain) ? pt_slot_colour(moment->styles->slots[branch->member])
                                        : pt_colour_mix(theme->background, theme->ink, 0.12f);
    g_autoptr(PangoLayout) layout = pt_text_new(cr, MIN(0.75 * radius, 14), FALSE, 0);
    char text[32];

    pt_set_colour(cr, fill, 1);
    cairo_new_path(cr);
    cairo_arc(cr, x, y, radius, 0, 2 * G_PI);
    cairo_fill(cr);
    if (radius < 9)
        return;
    pt_set_colour(cr, pt_colour_contrasting(fill), 1);
    g_snprintf(text, sizeof text, "%d", branch->size);
    pt_text_draw(cr, layout, text, x, y, 0.5);
    pt_set_colour(cr, theme->ink, 0.65);
    g_snprintf(text, sizeof text, "%+.3g", branch->gain);
    if (!isnan(branch->gain))
        pt_text_draw(cr, layout, text, x + radius + 5, y - radius / 2, 0);
}

static void
draw(cairo_t *cr, double width, double height, gconstpointer data)
{
    const PtMoment *moment = data;
    g_autoptr(GArray) tree = grow_tree(moment);
    g_autoptr(PangoLayout) layout = pt_text_new(cr, 13, FALSE, width - MARGIN);
    const Branch *branches = (Branch *)tree->data;
    int depth = 1;

    for (guint i = 0; i < tree->len; i++)
        depth = MAX(depth, branches[i].depth);

    double across = (width - 2 * MARGIN) / branches[0].n_leaves,
           down = MIN((height - 3.5 * MARGIN) / depth, 130);
    double radius = CLAMP(0.45 * MIN(across, down), 1.5, MAX_RADIUS), top = 2.2 * MARGIN;

    pt_set_colour(cr, moment->theme->ink, 0.65);
    pt_text_draw(cr, layout, _("The nodes in each part, and what its split added"), width / 2,
                 0.7 * MARGIN, 0.5);
    pt_set_colour(cr, moment->theme->faint, 1);
    cairo_set_line_width(cr, 1.5);
    for (guint i = 1; i < tree->len; i++) {
        cairo_move_to(cr, MARGIN + across * branches[branches[i].parent].x,
                      top + down * (branches[i].depth - 1));
        cairo_line_to(cr, MARGIN + across * branches[i].x, top + down * branches[i].depth);
    }
    cairo_stroke(cr);
    for (guint i = 0; i < tree->len; i++)
        draw_branch(cr, moment, &branches[i], MARGIN + across * branches[i].x,
                    top + down * branches[i].depth, radius);
}

const PtView pt_view_splits = {"splits", N_("Tree of Splits"), applies, draw};
