/* The tree of a run's splits so far, from the whole graph at the top down to the communities. */
#include <glib/gi18n.h>

#include "core/arrays.h"
#include "core/partition.h"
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
    const PtHierarchy *hierarchy = moment->hierarchy;

    return hierarchy && hierarchy->kind == PT_HIERARCHY_SPLITS && hierarchy->n_levels > 1;
}

/* That of the latest split that playback has reached. */
static int
level_on_show(const PtMoment *moment)
{
    int index = moment->position;

    while (index > 0 && index + 1 < (int)moment->steps->len &&
           !pt_moment_step(moment, index)->divides)
        index--;

    const int *labels =
        moment->steps ? pt_moment_step(moment, index)->labels : moment->styles->slots;
    g_autoptr(PtPartition) partition = pt_partition_new(labels, moment->styles->n_nodes);
    return pt_hierarchy_level_for(moment->hierarchy, partition->n_communities);
}

/* A branch for each group down to @level. Several at the top get a root to hang from. */
static void
add_branches(GArray *tree, const PtHierarchy *hierarchy, int level)
{
    int first = hierarchy->n_communities[0] > 1;
    g_autofree int *groups = PT_NEW(int, hierarchy->n_nodes);

    if (first > 0)
        g_array_append_vals(tree, &(Branch){-1, 0, hierarchy->n_nodes, .gain = 0}, 1);
    for (int group = 0; group < hierarchy->n_groups && hierarchy->levels[group] <= level; group++) {
        Branch branch = {first + hierarchy->parents[group], 0, hierarchy->sizes[group],
                         .gain = NAN};
        int begins = hierarchy->levels[group];

        if (branch.parent >= 0)
            branch.depth = g_array_index(tree, Branch, branch.parent).depth + 1;
        if (begins > 0)
            g_array_index(tree, Branch, branch.parent).gain =
                hierarchy->values[begins] - hierarchy->values[begins - 1];
        g_array_append_val(tree, branch);
    }
    pt_hierarchy_cut(hierarchy, level, groups);
    for (int node = 0; node < hierarchy->n_nodes; node++)
        g_array_index(tree, Branch, first + groups[node]).member = node;
}

/* Parents come before their children, so one pass up counts leaves and one pass down places them.
 */
static GArray *
grow_tree(const PtMoment *moment)
{
    GArray *tree = g_array_new(FALSE, FALSE, sizeof(Branch));
    add_branches(tree, moment->hierarchy, level_on_show(moment));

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
