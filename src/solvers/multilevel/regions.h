/* Settles a level: Locale if it is wanted, and then Leiden's moves. A large level is cut into
 * regions, each of which works on its own copy of the partition, where the others stand still. The
 * regions do not depend on the number of threads, and so neither does the result. */
#pragma once

#include "solvers/multilevel/level.h"

typedef struct PtRegions PtRegions;

PtRegions *pt_regions_new(PtLevel *level, PtMultilevelMethod method);
void pt_regions_free(PtRegions *regions);

/* Returns the number of communities. */
int pt_regions_settle(PtRegions *regions);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(PtRegions, pt_regions_free)
