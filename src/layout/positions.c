#include "layout/positions.h"

#include <string.h>

#include "core/arrays.h"

#define USUAL_RADIUS 0.16f

static PtPositions *
allocate(int n_nodes)
{
    PtPositions *positions = g_atomic_rc_box_new0(PtPositions);

    positions->n_nodes = n_nodes;
    positions->points = PT_NEW0(vec2, n_nodes);
    positions->radii = PT_NEW(float, n_nodes);
    return positions;
}

PtPositions *
pt_positions_new(const PtGraph *graph)
{
    PtPositions *positions = allocate(graph->n_nodes);

    for (int node = 0; node < graph->n_nodes; node++) {
        double share = graph->volume > 0 ? graph->degrees[node] / graph->volume : 0;
        float relative = sqrtf((float)share * (float)graph->n_nodes);

        positions->radii[node] = USUAL_RADIUS * (0.62f + 0.42f * MIN(relative, 6.0f));
    }
    return positions;
}

PtPositions *
pt_positions_from_places(const PtGraph *graph, GBytes *places)
{
    PtPositions *positions = pt_positions_new(graph);
    vec2 centre;

    memcpy(positions->points, g_bytes_get_data(places, NULL), g_bytes_get_size(places));

    PtBox box = pt_box_around(positions->points, graph->n_nodes);
    double scale =
        1.2 * sqrt(graph->n_nodes) / MAX(box.high[0] - box.low[0], box.high[1] - box.low[1]);
    glm_vec2_lerp(box.low, box.high, 0.5f, centre);
    for (int node = 0; node < graph->n_nodes; node++)
        for (int axis = 0; axis < 2; axis++)
            positions->points[node][axis] =
                (float)(scale * (positions->points[node][axis] - centre[axis]));
    return positions;
}

PtPositions *
pt_positions_copy(const PtPositions *positions)
{
    PtPositions *copy = allocate(positions->n_nodes);

    memcpy(copy->points, positions->points, sizeof(vec2) * positions->n_nodes);
    memcpy(copy->radii, positions->radii, sizeof(float) * positions->n_nodes);
    return copy;
}

PtPositions *
pt_positions_ref(PtPositions *positions)
{
    return g_atomic_rc_box_acquire(positions);
}

static void
clear_positions(gpointer data)
{
    PtPositions *positions = data;

    g_free(positions->points);
    g_free(positions->radii);
}

void
pt_positions_unref(PtPositions *positions)
{
    g_atomic_rc_box_release_full(positions, clear_positions);
}

PtBox
pt_positions_bounds(const PtPositions *positions)
{
    PtBox box = pt_box_around(positions->points, MAX(positions->n_nodes, 1));

    glm_vec2_subs(box.low, 1.5f * USUAL_RADIUS, box.low);
    glm_vec2_adds(box.high, 1.5f * USUAL_RADIUS, box.high);
    return box;
}

PtBox
pt_box_around(vec2 *points, int count)
{
    PtBox box = {{points[0][0], points[0][1]}, {points[0][0], points[0][1]}};

    for (int i = 1; i < count; i++) {
        glm_vec2_minv(box.low, points[i], box.low);
        glm_vec2_maxv(box.high, points[i], box.high);
    }
    return box;
}
