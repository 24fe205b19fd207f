/* On a map of small pictures, the pictures themselves: as many as fit, once the zoom has room. */
#include "render/scenes/scene-layers.h"

#include "core/arrays.h"
#include "render/scenes/glyph.h"

#define LEAST_SCALE 18.0f
#define SINGLED_OUT_SIZE 64

/* The nodes drawn so far, by the square of the screen that they stand in. */
typedef struct {
    float side;
    int n_columns;
    int *nodes;
} Occupancy;

static gboolean
claim_room(Occupancy *occupancy, const PtFrame *frame, int node)
{
    const float *centre = frame->discs[node].centre;
    int cell = ((int)(MAX(centre[1], 0) / occupancy->side) + 1) * occupancy->n_columns +
               (int)(MAX(centre[0], 0) / occupancy->side) + 1;

    for (int i = 0; i < 9; i++) {
        int other = occupancy->nodes[cell + (i / 3 - 1) * occupancy->n_columns + i % 3 - 1];

        if (other >= 0 && fabsf(frame->discs[other].centre[0] - centre[0]) < occupancy->side &&
            fabsf(frame->discs[other].centre[1] - centre[1]) < occupancy->side)
            return FALSE;
    }
    occupancy->nodes[cell] = node;
    return TRUE;
}

static void
draw_node(const PtFrame *frame, int node, float size, float *values)
{
    const PtFeatures *features = frame->scene->dataset->features;

    pt_features_read_row(features, node, values);
    pt_draw_glyph(frame->cr, features, values, frame->discs[node].centre[0],
                  frame->discs[node].centre[1], size, pt_scene_node_colour(frame->scene, node));
}

void
pt_draw_glyphs(const PtFrame *frame)
{
    const PtScene *scene = frame->scene;
    float size = glm_clamp(4.5f * sqrtf(scene->camera.scale), 20, 56), side = size + 3;
    int n_columns = (int)(scene->camera.size[0] / side) + 4,
        n_rows = (int)(scene->camera.size[1] / side) + 4;
    g_autofree int *nodes = pt_ints_new(n_columns * n_rows, -1);
    g_autofree float *values = PT_NEW(float, scene->dataset->features->n_columns);
    Occupancy occupancy = {side, n_columns, nodes};

    for (int i = 0; scene->labelled && scene->camera.scale >= LEAST_SCALE && i < frame->n_visible;
         i++) {
        int node = frame->visible[i];

        if (!pt_scene_dims(scene, node) &&
            pt_camera_sees(&scene->camera, frame->discs[node].centre, 0) &&
            claim_room(&occupancy, frame, node))
            draw_node(frame, node, size, values);
    }
    if (scene->selected >= 0)
        draw_node(frame, scene->selected, SINGLED_OUT_SIZE, values);
    if (scene->hovered >= 0)
        draw_node(frame, scene->hovered, SINGLED_OUT_SIZE, values);
}
