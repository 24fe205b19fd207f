#include "layout/arrange.h"

#define FRAME_ASPECT 1.4f
#define COMPONENT_GAP 1.0f
#define LEAST_USUAL_SPACING 0.25
#define NODE_GAP 0.12f
#define MAX_SEPARATION_PASSES 60

static PtBox
box_of(const PtPositions *positions, const PtBuckets *components, int component)
{
    const int *first = components->members + components->starts[component];
    const int *end = components->members + components->starts[component + 1];
    PtBox box = pt_box_around(&positions->points[*first], 1);

    for (const int *node = first; node < end; node++) {
        glm_vec2_minv(box.low, positions->points[*node], box.low);
        glm_vec2_maxv(box.high, positions->points[*node], box.high);
    }
    glm_vec2_adds(box.high, COMPONENT_GAP, box.high);
    return box;
}

void
pt_pack_components(PtPositions *positions, const PtBuckets *components, int n_components)
{
    g_autofree PtBox *boxes = PT_NEW(PtBox, n_components);
    float area = 0, height = 0, column_width = 0;
    vec2 corner = {0, 0}, size, shift;

    if (n_components < 2)
        return;
    for (int i = 0; i < n_components; i++) {
        boxes[i] = box_of(positions, components, i);
        glm_vec2_sub(boxes[i].high, boxes[i].low, size);
        area += size[0] * size[1];
        height = MAX(height, size[1]);
    }
    height = MAX(height, sqrtf(area / FRAME_ASPECT));

    for (int i = 0; i < n_components; i++) {
        glm_vec2_sub(boxes[i].high, boxes[i].low, size);
        if (corner[1] > 0 && (corner[1] + size[1] > height || 3 * size[0] < column_width)) {
            glm_vec2_copy((vec2){corner[0] + column_width, 0}, corner);
            column_width = 0;
        }
        glm_vec2_sub(corner, boxes[i].low, shift);
        for (int k = components->starts[i]; k < components->starts[i + 1]; k++) {
            float *point = positions->points[components->members[k]];
            glm_vec2_add(point, shift, point);
        }
        corner[1] += size[1];
        column_width = MAX(column_width, size[0]);
    }
}

/* Returns whether the two were too close. */
static gboolean
separate_pair(PtPositions *positions, int node, int other)
{
    float wanted = positions->radii[node] + positions->radii[other] + NODE_GAP;
    vec2 offset;

    glm_vec2_sub(positions->points[other], positions->points[node], offset);
    if (glm_vec2_norm2(offset) >= 0.98f * wanted * wanted)
        return FALSE;
    if (glm_vec2_norm2(offset) < 1e-8f)
        glm_vec2_rotate((vec2){1e-3f, 0}, (float)other, offset);

    float share = (wanted / glm_vec2_norm(offset) - 1) / 2;
    glm_vec2_muladds(offset, share, positions->points[other]);
    glm_vec2_muladds(offset, -share, positions->points[node]);
    return TRUE;
}

/* A ring or a chain leaves most of its area empty, and needs more of it for its nodes. */
static void
make_room(PtPositions *positions, const int *nodes, int count)
{
    g_autofree double *nearest = PT_NEW(double, count);

    for (int i = 0; i < count; i++) {
        nearest[i] = INFINITY;
        for (int k = 0; k < count; k++)
            if (k != i)
                nearest[i] = MIN(nearest[i], glm_vec2_distance(positions->points[nodes[i]],
                                                               positions->points[nodes[k]]));
    }
    qsort(nearest, count, sizeof(double), pt_compare_doubles);

    float factor = (float)CLAMP(LEAST_USUAL_SPACING / (nearest[count / 2] + 1e-9), 1, 2.2);
    for (int i = 0; i < count; i++)
        glm_vec2_scale(positions->points[nodes[i]], factor, positions->points[nodes[i]]);
}

void
pt_separate_nodes(PtPositions *positions, const int *nodes, int count)
{
    gboolean crowded = TRUE;

    make_room(positions, nodes, count);
    for (int pass = 0; crowded && pass < MAX_SEPARATION_PASSES; pass++) {
        crowded = FALSE;
        for (int i = 0; i < count; i++)
            for (int k = i + 1; k < count; k++)
                crowded |= separate_pair(positions, nodes[i], nodes[k]);
    }
}
