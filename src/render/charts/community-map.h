/* The largest communities as discs, each near those that it has most edges to. It needs no layout
 * of the nodes, so it suits a graph that is too large to read. */
#pragma once

#include "render/view.h"

extern const PtView pt_view_communities;

/* From this size on, it is the view to begin with. */
#define PT_NODES_FOR_COMMUNITY_MAP 100000

/* The rank by size of the community at a point of the view, or −1. It takes a pass over the edges.
 */
int pt_community_map_pick(const PtMoment *moment, double width, double height, double x, double y);
