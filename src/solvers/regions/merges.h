/* Merges touching regions, cheapest first, until one is left. */
#pragma once

#include "core/hierarchy.h"
#include "solvers/regions/cues.h"

/* A new tree of merges over the regions. Each level's value is the cost of the merge that made it,
 * and that of the finest is NAN. */
PtHierarchy *pt_merge_regions(const PtCues *cues);
