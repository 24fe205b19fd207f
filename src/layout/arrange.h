/* Finishing touches to a layout. */
#pragma once

#include "core/arrays.h"
#include "layout/positions.h"

/* Moves each component as a whole, so that they stand in columns that fill a landscape frame.
 * @components lists their nodes, largest first. */
void pt_pack_components(PtPositions *positions, const PtBuckets *components, int n_components);

/* Nudges @count @nodes until their discs leave a gap between them. Takes quadratic time. */
void pt_separate_nodes(PtPositions *positions, const int *nodes, int count);
