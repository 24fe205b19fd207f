/* Where the nodes are drawn, in units that give each node an area of about 1. */
#pragma once

#include <cglm/cglm.h>

#include "core/graph.h"

typedef struct {
    vec2 low, high;
} PtBox;

typedef struct {
    int n_nodes;
    vec2 *points;
    float *radii; /* larger for a higher degree */
} PtPositions;

/* With every point at the origin. */
PtPositions *pt_positions_new(const PtGraph *graph);

/* From a file's own places, as a dataset has them. */
PtPositions *pt_positions_from_places(const PtGraph *graph, GBytes *places);
PtPositions *pt_positions_copy(const PtPositions *positions);
PtPositions *pt_positions_ref(PtPositions *positions);
void pt_positions_unref(PtPositions *positions);

/* Of the discs, not only their centres. */
PtBox pt_positions_bounds(const PtPositions *positions);

/* Of @count points, which must be at least one. */
PtBox pt_box_around(vec2 *points, int count);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(PtPositions, pt_positions_unref)
