/* The two laws of motion of a layout. Each node moves by its force over its stiffness, with
 * momentum, so there is no step size to tune. */
#pragma once

#include "layout/repulsion.h"
#include "layout/springs.h"

typedef struct {
    const PtSprings *springs;
    vec2 *points, *velocities;
    PtPush *pushes; /* scratch */
} PtBodies;

/* Springs pull with distance^@exponent and masses repel with 1/distance. This finds a graph's
 * overall shape, and spaces a small graph's nodes evenly. */
void pt_move_by_springs(PtBodies *bodies, float exponent, float momentum);

/* t-SNE's forces, whose pull fades with distance, times @exaggeration. These open a large graph's
 * tangle into islands. */
void pt_move_by_neighbours(PtBodies *bodies, float exaggeration, float momentum);
