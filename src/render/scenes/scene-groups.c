/* A soft shape round each group of nodes that the solver moves as one. */
#include "render/scenes/scene-layers.h"

#include "core/arrays.h"

#define OPACITY 0.17

/* Wraps the convex hull of @count @members, by Jarvis's march. */
static void
add_hull(const PtFrame *frame, const int *members, int count)
{
    PtDisc *discs = frame->discs;
    int start = members[0];

    for (int i = 1; i < count; i++)
        if (discs[members[i]].centre[0] < discs[start].centre[0])
            start = members[i];

    for (int corner = start, n_corners = 0;
         n_corners == 0 || (corner != start && n_corners < count); n_corners++) {
        int next = corner;

        cairo_line_to(frame->cr, discs[corner].centre[0], discs[corner].centre[1]);
        for (int i = 0; i < count; i++) {
            vec2 to_next, to_member;

            glm_vec2_sub(discs[next].centre, discs[corner].centre, to_next);
            glm_vec2_sub(discs[members[i]].centre, discs[corner].centre, to_member);
            if (next == corner || glm_vec2_cross(to_next, to_member) < 0)
                next = members[i];
        }
        corner = next;
    }
    cairo_close_path(frame->cr);
}

void
pt_draw_groups(const PtFrame *frame)
{
    const PtNodeStyles *styles = frame->scene->styles;
    cairo_t *cr = frame->cr;

    if (!styles->groups)
        return;

    int n_groups = pt_ints_limit(styles->groups, styles->n_nodes);
    g_auto(PtBuckets) groups = pt_buckets_new(styles->groups, styles->n_nodes, n_groups);

    cairo_push_group(cr);
    cairo_set_line_join(cr, CAIRO_LINE_JOIN_ROUND);
    for (int group = 0; group < n_groups; group++) {
        const int *members = groups.members + groups.starts[group];
        int count = groups.starts[group + 1] - groups.starts[group];
        float radius = 0;

        if (count < 2)
            continue;
        for (int i = 0; i < count; i++)
            radius = MAX(radius, frame->discs[members[i]].radius);
        pt_set_colour(cr, pt_scene_node_colour(frame->scene, members[0]), 1);
        cairo_set_line_width(cr, 2.3 * radius + 6);
        add_hull(frame, members, count);
        cairo_fill_preserve(cr);
        cairo_stroke(cr);
    }
    cairo_pop_group_to_source(cr);
    cairo_paint_with_alpha(cr, frame->scene->theme->dark ? 1.4 * OPACITY : OPACITY);
}
