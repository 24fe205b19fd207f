#pragma once

#include "core/edges.h"
#include "core/random.h"

/* Adds a random simple graph on @count @nodes in which node i has @degrees[i] edges, by the
 * configuration model. With @classes, edges join only different classes. The few edges that
 * swapping cannot make valid are left out. */
void pt_wire_at_random(PtEdges *edges, PtRandom *random, const int *nodes, int count,
                       const int *degrees, const int *classes);
