/* Settles a level: Locale if it is wanted, and then Leiden's moves. A large level is cut into
 * zones, each of which works on its own copy of the partition, where the others stand still. The
 * zones do not depend on the number of threads, and so neither does the result. */
#pragma once

#include "solvers/multilevel/level.h"

typedef struct PtZones PtZones;

PtZones *pt_zones_new(PtLevel *level, PtMultilevelMethod method);
void pt_zones_free(PtZones *zones);

/* Returns the number of communities. */
int pt_zones_settle(PtZones *zones);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(PtZones, pt_zones_free)
