/* Overlapping communities: each node's shares in up to `width` of them. */
#pragma once

#include <glib.h>

typedef struct {
    int community; /* −1 in an unused place */
    float share;
} PtShare;

typedef struct {
    int n_nodes;
    int width;
    PtShare *shares; /* node by node, largest first; a node's shares add up to 1 */
} PtMemberships;

/* With every place unused. */
PtMemberships *pt_memberships_new(int n_nodes, int width);
PtMemberships *pt_memberships_copy(const PtMemberships *memberships);
void pt_memberships_unref(PtMemberships *memberships);

/* One more than the largest community. */
int pt_memberships_limit(const PtMemberships *memberships);

/* Gives community c the name @renamed[c]. Only for memberships that are not shared yet. */
void pt_memberships_rename(PtMemberships *memberships, const int *renamed);

/* Adds up a node's shares in the same community. Likewise only before they are shared. */
void pt_memberships_merge_repeats(PtMemberships *memberships);

static inline PtShare *
pt_memberships_of(const PtMemberships *memberships, int node)
{
    return memberships->shares + (gsize)node * memberships->width;
}

static inline gsize
pt_memberships_n_places(const PtMemberships *memberships)
{
    return (gsize)memberships->n_nodes * memberships->width;
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC(PtMemberships, pt_memberships_unref)
