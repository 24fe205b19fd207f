/* The greedy phases of Louvain and Leiden, which move one node at a time. */
#pragma once

#include "solvers/multilevel/level.h"

/* Louvain: sweeps over all nodes until none moves. Returns the number of communities. */
int pt_move_in_sweeps(PtLevel *level);

/* Leiden: looks at the queued nodes, and again only at the neighbours of a node that moved. Returns
 * the same. */
int pt_move_from_queue(PtLevel *level);

/* Only the first sweep of that, which leaves the next in the queue. */
void pt_move_once(PtLevel *level);

/* Fills level->groups with connected groups inside the communities, and returns their number. */
int pt_refine(PtLevel *level);

/* Fills level->groups with the communities themselves, and returns their number. */
int pt_group_by_community(PtLevel *level);
