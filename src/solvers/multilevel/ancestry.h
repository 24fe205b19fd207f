/* The groups that one iteration makes on its way up, which become the levels of a hierarchy. */
#pragma once

#include "solvers/multilevel/level.h"

typedef struct {
    GPtrArray *maps; /* from the original nodes to the first groups, from those to the next, … */
    GArray *modularities;
} PtAncestry;

PtAncestry pt_ancestry_new(void);
void pt_ancestry_clear(PtAncestry *ancestry);

/* Just after the @n_before nodes of a level were aggregated. */
void pt_ancestry_add_groups(PtAncestry *ancestry, const PtLevel *level, int n_before);

/* At the end of the iteration: its communities are the coarsest level. */
void pt_ancestry_add_communities(PtAncestry *ancestry, const PtLevel *level, double modularity);

PtHierarchy *pt_ancestry_to_hierarchy(const PtAncestry *ancestry, int n_nodes);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(PtAncestry, pt_ancestry_clear)
