/* Names on or beside the nodes: the largest nodes first, and only where there is room. */
#include <string.h>

#include "core/arrays.h"
#include "render/scenes/scene-layers.h"
#include "render/text.h"

#define MAX_CANDIDATES 160
#define MIN_RADIUS 4.5f
#define MIN_RADIUS_INSIDE 8.5f
#define MAX_WIDTH 170
#define N_SIDES 8
#define FIRST_CORNER 4
#define CLEARANCE 6
#define MAX_NODES_TO_AVOID 400

typedef struct {
    const PtFrame *frame;
    PangoLayout *beside, *inside;
    GArray *taken; /* of PtBox */
} Labeller;

static gboolean
boxes_meet(const PtBox *a, const PtBox *b)
{
    return a->low[0] < b->high[0] && b->low[0] < a->high[0] && a->low[1] < b->high[1] &&
           b->low[1] < a->high[1];
}

static gboolean
is_free(const Labeller *labeller, const PtBox *box)
{
    const PtCamera *camera = &labeller->frame->scene->camera;

    for (guint i = 0; i < labeller->taken->len; i++)
        if (boxes_meet(box, &g_array_index(labeller->taken, PtBox, i)))
            return FALSE;
    return pt_camera_sees(camera, box->low, 0) && pt_camera_sees(camera, box->high, 0);
}

static void
reserve_disc(Labeller *labeller, PtDisc disc)
{
    PtBox box;

    glm_vec2_subs(disc.centre, 0.85f * disc.radius, box.low);
    glm_vec2_adds(disc.centre, 0.85f * disc.radius, box.high);
    g_array_append_val(labeller->taken, box);
}

/* Right of the disc, left of it, below, above, or at a corner. */
static PtBox
box_beside(PtDisc disc, float width, float height, int side)
{
    static const vec2 directions[N_SIDES] = {{1, 0},  {-1, 0},  {0, 1}, {0, -1},
                                             {1, -1}, {-1, -1}, {1, 1}, {-1, 1}};
    float reach = side < FIRST_CORNER ? disc.radius + 2 : 0.86f * disc.radius;
    vec2 half = {width / 2 + 2, height / 2 - 1};
    PtBox box;

    for (int axis = 0; axis < 2; axis++) {
        float middle = disc.centre[axis] + directions[side][axis] * (reach + half[axis]);

        box.low[axis] = middle - half[axis];
        box.high[axis] = middle + half[axis];
    }
    return box;
}

/* Whether no other node is near enough to claim the name. */
static gboolean
is_unmistakable(const PtFrame *frame, int node, const PtBox *box)
{
    if (frame->n_visible > MAX_NODES_TO_AVOID)
        return FALSE;
    for (int i = 0; i < frame->n_visible; i++) {
        PtDisc other = frame->discs[frame->visible[i]];
        float dx = other.centre[0] - CLAMP(other.centre[0], box->low[0], box->high[0]);
        float dy = other.centre[1] - CLAMP(other.centre[1], box->low[1], box->high[1]);

        if (frame->visible[i] != node && hypotf(dx, dy) < other.radius + CLEARANCE)
            return FALSE;
    }
    return TRUE;
}

/* Failing an unmistakable place, a free one that is not at a corner; failing that, −1. */
static int
choose_side(const Labeller *labeller, int node, float width, float height)
{
    int fallback = -1;

    for (int side = 0; side < N_SIDES; side++) {
        PtBox box = box_beside(labeller->frame->discs[node], width, height, side);

        if (!is_free(labeller, &box))
            continue;
        if (is_unmistakable(labeller->frame, node, &box))
            return side;
        if (fallback < 0 && side < FIRST_CORNER)
            fallback = side;
    }
    return fallback;
}

static void
label_beside(Labeller *labeller, int node, const char *name, gboolean insist)
{
    const PtTheme *theme = labeller->frame->scene->theme;
    PtDisc disc = labeller->frame->discs[node];
    cairo_t *cr = labeller->frame->cr;
    double width, height;

    pt_text_measure(labeller->beside, name, &width, &height);

    int side = choose_side(labeller, node, (float)width, (float)height);
    if (side < 0 && !insist)
        return;

    PtBox box = box_beside(disc, (float)width, (float)height, MAX(side, 0));
    g_array_append_val(labeller->taken, box);
    pt_set_colour(cr, theme->background, insist ? 0.92 : 0.62);
    cairo_rectangle(cr, box.low[0], box.low[1], box.high[0] - box.low[0], box.high[1] - box.low[1]);
    cairo_fill(cr);
    pt_set_colour(cr, theme->ink, 1);
    cairo_move_to(cr, box.low[0] + 2, box.low[1] - 1);
    pango_cairo_show_layout(cr, labeller->beside);
    cairo_new_path(cr);
}

static void
label_node(Labeller *labeller, int node, gboolean insist)
{
    const PtScene *scene = labeller->frame->scene;
    PtDisc disc = labeller->frame->discs[node];
    PtIdBuffer buffer;
    const char *name = pt_graph_name(scene->graph, node, &buffer);

    /* Text inside would hide a pie. */
    if (scene->styles->pies || disc.radius < MIN_RADIUS_INSIDE || !g_ascii_isdigit(name[0]) ||
        (float)strlen(name) > MIN(disc.radius / 4, 3)) {
        label_beside(labeller, node, name, insist);
        return;
    }
    pt_set_colour(labeller->frame->cr, pt_colour_contrasting(pt_scene_node_colour(scene, node)), 1);
    pt_text_draw(labeller->frame->cr, labeller->inside, name, disc.centre[0], disc.centre[1], 0.5);
}

void
pt_draw_labels(const PtFrame *frame)
{
    const PtScene *scene = frame->scene;
    double size = CLAMP(scene->camera.scale / 6, 11, scene->graph->n_nodes > 130 ? 12 : 14);
    g_autoptr(PangoLayout) beside = pt_text_new(frame->cr, size, FALSE, MAX_WIDTH);
    g_autoptr(PangoLayout) inside = pt_text_new(frame->cr, size - 1, TRUE, 0);
    g_autoptr(GArray) taken = g_array_new(FALSE, FALSE, sizeof(PtBox));
    g_autofree double *minus_radii = PT_NEW(double, frame->n_visible);
    g_autofree int *candidates = PT_NEW(int, frame->n_visible);
    Labeller labeller = {frame, beside, inside, taken};
    int singled_out[] = {scene->hovered, scene->selected, scene->styles->focus}, count = 0;

    for (int i = 0; i < frame->n_visible; i++) {
        int node = frame->visible[i];

        if (frame->n_visible <= MAX_NODES_TO_AVOID)
            reserve_disc(&labeller, frame->discs[node]);
        if (frame->discs[node].radius >= MIN_RADIUS && !pt_scene_dims(scene, node) &&
            node != singled_out[0] && node != singled_out[1] && node != singled_out[2]) {
            minus_radii[count] = -frame->discs[node].radius;
            candidates[count++] = node;
        }
    }
    for (int i = 0; i < 3; i++)
        if (singled_out[i] >= 0 && (i == 0 || singled_out[i] != singled_out[0]) &&
            (i < 2 || singled_out[i] != singled_out[1]))
            label_node(&labeller, singled_out[i], TRUE);

    /* In a crowd, a few names orient the reader and many would bury the picture. */
    g_autofree int *order = pt_order_by(minus_radii, count);
    count = MIN(count, frame->n_visible > MAX_NODES_TO_AVOID ? 16 : MAX_CANDIDATES);
    for (int i = 0; i < count; i++)
        label_node(&labeller, candidates[order[i]], FALSE);
}
