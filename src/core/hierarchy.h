/* Nested partitions of the same nodes: a few levels, or a long tree of merges or splits. Level 0 is
 * the coarsest, and each later one divides at least one community of the one before. Immutable.
 *
 * A group is a set of nodes that is a community at some level, and is stored once however long it
 * lasts. All its children begin at the same level, where it ends, and there are at least two. A
 * group without children is a leaf. Groups are in order of level, so parents come first. */
#pragma once

#include <glib.h>

/* How it came about. The numbers may be stored. */
typedef enum {
    PT_HIERARCHY_LEVELS,
    PT_HIERARCHY_MERGES,
    PT_HIERARCHY_SPLITS,
} PtHierarchyKind;

typedef struct {
    PtHierarchyKind kind;
    int n_nodes, n_groups, n_levels;
    int *leaves;    /* by node: its smallest group */
    int *parents;   /* by group; −1 at level 0 */
    int *levels;    /* by group: the coarsest level at which it is a community */
    double *values; /* by level: its objective, or the cost of the merge that made it; may be NAN */

    /* These follow from the above, and need not be stored. */
    int *sizes;         /* by group: its number of nodes */
    int *n_communities; /* by level; strictly rising */
} PtHierarchy;

/* A merge or a split of two groups, each named by any one of its nodes. */
typedef struct {
    int first, second;
    double value; /* of the level that it leads to */
} PtFork;

/* Copies the fields of @stored down to the values, whose arrays must be as long as its counts say.
 * Nothing else is trusted: it fails with PT_ERROR_INPUT unless they describe a hierarchy. */
PtHierarchy *pt_hierarchy_new(const PtHierarchy *stored, GError **error);

/* From fine to coarse: @maps[0] gives each node a label, and each later map takes a label of the
 * one before to its own. Labels are any non-negative numbers. Each of the one or more maps has a
 * value, and of equal levels only the last is kept. */
PtHierarchy *pt_hierarchy_from_levels(int n_nodes, const int *const *maps, const double *values,
                                      int n_maps);

/* The merges start from @labels, which is the finest level and is worth @first_value. */
PtHierarchy *pt_hierarchy_from_merges(const int *labels, int n_nodes, double first_value,
                                      const PtFork *merges, int n_merges);

/* The splits end in @labels, and start from a level 0 that is worth @first_value. */
PtHierarchy *pt_hierarchy_from_splits(const int *labels, int n_nodes, double first_value,
                                      const PtFork *splits, int n_splits);

/* The same levels over @n_items items, such as pixels, of which item i lies in node @nodes[i].
 * Every node must have an item. NULL stands for the nodes themselves. */
PtHierarchy *pt_hierarchy_lift(const PtHierarchy *hierarchy, const int *nodes, int n_items);

PtHierarchy *pt_hierarchy_ref(PtHierarchy *hierarchy);
void pt_hierarchy_unref(PtHierarchy *hierarchy);

/* Labels each node with its group at @level, so a community has the same label while it lasts. */
void pt_hierarchy_cut(const PtHierarchy *hierarchy, int level, int *labels);

/* The finest level with at most @n_communities, or 0 if all have more. */
int pt_hierarchy_level_for(const PtHierarchy *hierarchy, int n_communities);

/* The level that groups the nodes as @labels does, or −1. */
int pt_hierarchy_find_level(const PtHierarchy *hierarchy, const int *labels);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(PtHierarchy, pt_hierarchy_unref)
