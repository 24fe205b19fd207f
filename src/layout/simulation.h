/* The force-directed layout of one connected graph, from its coarsest scale to its finest. */
#pragma once

#include "layout/positions.h"

typedef struct PtSimulation PtSimulation;

PtSimulation *pt_simulation_new(const PtGraph *graph);
void pt_simulation_free(PtSimulation *simulation);

/* Moves every node once. Returns FALSE, and does nothing, when the layout has settled. */
gboolean pt_simulation_advance(PtSimulation *simulation);

/* The layout so far: centred, lying on its long side, and with an area of about 1 for each node. */
void pt_simulation_get_points(PtSimulation *simulation, vec2 *points);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(PtSimulation, pt_simulation_free)
