/* The two ways in which a level gets a new graph. */
#pragma once

#include "solvers/multilevel/level.h"

/* Makes each of the @n_groups groups a node, which stays in its members' community. */
void pt_level_aggregate(PtLevel *level, int n_groups);

/* Just after a reset, renumbers a large level so that neighbours lie close in memory: community by
 * community if it inherited some, and otherwise as a search finds them. */
void pt_level_sort(PtLevel *level);
