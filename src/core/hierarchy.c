#include "core/hierarchy.h"

#include <glib/gi18n.h>
#include <string.h>

#include "core/arrays.h"
#include "core/error.h"

static gboolean
has_possible_counts(const PtHierarchy *stored)
{
    if ((guint)stored->kind > PT_HIERARCHY_SPLITS || stored->n_nodes < 0 || stored->n_groups < 0)
        return FALSE;
    return stored->n_levels >= 1 && stored->n_levels <= MAX(stored->n_groups, 1);
}

/* Levels run from 0 to the last without a gap, and each group begins later than its parent. */
static gboolean
has_groups_in_order(const PtHierarchy *stored)
{
    int last_level = 0;

    for (int group = 0; group < stored->n_groups; group++) {
        int level = stored->levels[group], parent = stored->parents[group];

        if (level != last_level && level != last_level + 1)
            return FALSE;
        if (level == 0 && parent != -1)
            return FALSE;
        if (level > 0 && (parent < 0 || parent >= group || stored->levels[parent] == level))
            return FALSE;
        last_level = level;
    }
    return last_level == stored->n_levels - 1;
}

/* Also fails if some group's children begin at different levels. */
static gboolean
count_communities(PtHierarchy *hierarchy, int *ends)
{
    int count = 0;

    for (int group = 0; group < hierarchy->n_groups; group++) {
        int level = hierarchy->levels[group], parent = hierarchy->parents[group];

        if (parent >= 0 && ends[parent] == 0) {
            ends[parent] = level;
            count--;
        }
        if (parent >= 0 && ends[parent] != level)
            return FALSE;
        hierarchy->n_communities[level] = ++count;
    }
    return TRUE;
}

/* Also fails if a node is not in a leaf, or a group is empty or its parent's only child. */
static gboolean
count_nodes(PtHierarchy *hierarchy, const int *ends)
{
    int *sizes = hierarchy->sizes;

    for (int node = 0; node < hierarchy->n_nodes; node++) {
        int leaf = hierarchy->leaves[node];

        if (leaf < 0 || leaf >= hierarchy->n_groups || ends[leaf] != 0)
            return FALSE;
        sizes[leaf]++;
    }
    for (int group = hierarchy->n_groups - 1; group >= 0; group--)
        if (hierarchy->parents[group] >= 0)
            sizes[hierarchy->parents[group]] += sizes[group];
    for (int group = 0; group < hierarchy->n_groups; group++) {
        int parent = hierarchy->parents[group];

        if (sizes[group] == 0 || (parent >= 0 && sizes[group] == sizes[parent]))
            return FALSE;
    }
    return TRUE;
}

static PtHierarchy *
copy_if_valid(const PtHierarchy *stored)
{
    if (!has_possible_counts(stored) || !has_groups_in_order(stored))
        return NULL;

    g_autoptr(PtHierarchy) hierarchy = g_atomic_rc_box_new0(PtHierarchy);
    g_autofree int *ends = PT_NEW0(int, stored->n_groups); /* the children's level; 0 for a leaf */

    *hierarchy = *stored;
    hierarchy->leaves = pt_ints_copy(stored->leaves, stored->n_nodes);
    hierarchy->parents = pt_ints_copy(stored->parents, stored->n_groups);
    hierarchy->levels = pt_ints_copy(stored->levels, stored->n_groups);
    hierarchy->values = g_memdup2(stored->values, sizeof(double) * stored->n_levels);
    hierarchy->sizes = PT_NEW0(int, stored->n_groups);
    hierarchy->n_communities = PT_NEW0(int, stored->n_levels);
    if (!count_communities(hierarchy, ends) || !count_nodes(hierarchy, ends))
        return NULL;
    return g_steal_pointer(&hierarchy);
}

PtHierarchy *
pt_hierarchy_new(const PtHierarchy *stored, GError **error)
{
    PtHierarchy *hierarchy = copy_if_valid(stored);

    if (!hierarchy)
        pt_fail(error, PT_ERROR_INPUT, _("The levels of the hierarchy do not fit together"));
    return hierarchy;
}

/* For arrays of our own making, which can only be wrong if a caller broke a precondition. */
static PtHierarchy *
finish(const PtHierarchy *draft)
{
    PtHierarchy *hierarchy = copy_if_valid(draft);

    g_return_val_if_fail(hierarchy != NULL, NULL);
    return hierarchy;
}

static int
add_group(PtHierarchy *draft, int parent, int level)
{
    draft->parents[draft->n_groups] = parent;
    draft->levels[draft->n_groups] = level;
    return draft->n_groups++;
}

/* The labels that one map gives. */
typedef struct {
    int n_labels;
    int *n_parts; /* by label: how many nodes, or used labels of the map before, it has */
    int *groups;  /* by used label */
} Tier;

static Tier
tier_new(const int *map, int count, const int *used)
{
    Tier tier = {0};

    for (int i = 0; i < count; i++)
        if (!used || used[i])
            tier.n_labels = MAX(tier.n_labels, map[i] + 1);
    tier.n_parts = PT_NEW0(int, tier.n_labels);
    tier.groups = PT_NEW0(int, tier.n_labels);
    for (int i = 0; i < count; i++)
        if (!used || used[i])
            tier.n_parts[map[i]]++;
    return tier;
}

/* @map leads to the @coarser tier, or both are NULL. An only part goes on as the same group. */
static void
add_tier(PtHierarchy *draft, const Tier *tier, const int *map, const Tier *coarser, double value)
{
    int n_before = draft->n_groups;

    for (int label = 0; label < tier->n_labels; label++) {
        if (tier->n_parts[label] == 0)
            continue;
        if (!coarser)
            tier->groups[label] = add_group(draft, -1, 0);
        else if (coarser->n_parts[map[label]] == 1)
            tier->groups[label] = coarser->groups[map[label]];
        else
            tier->groups[label] = add_group(draft, coarser->groups[map[label]], draft->n_levels);
    }
    if (!coarser || draft->n_groups > n_before)
        draft->values[draft->n_levels++] = value;
}

PtHierarchy *
pt_hierarchy_from_levels(int n_nodes, const int *const *maps, const double *values, int n_maps)
{
    g_return_val_if_fail(n_maps >= 1, NULL);

    g_autofree Tier *tiers = PT_NEW0(Tier, n_maps);
    tiers[0] = tier_new(maps[0], n_nodes, NULL);
    for (int i = 1; i < n_maps; i++)
        tiers[i] = tier_new(maps[i], tiers[i - 1].n_labels, tiers[i - 1].n_parts);

    PtHierarchy draft = {PT_HIERARCHY_LEVELS, n_nodes};
    g_autofree int *leaves = draft.leaves = PT_NEW(int, n_nodes);
    g_autofree int *parents = draft.parents = PT_NEW(int, 2 * tiers[0].n_labels);
    g_autofree int *levels = draft.levels = PT_NEW(int, 2 * tiers[0].n_labels);
    g_autofree double *kept_values = draft.values = PT_NEW(double, n_maps);

    add_tier(&draft, &tiers[n_maps - 1], NULL, NULL, values[n_maps - 1]);
    for (int i = n_maps - 2; i >= 0; i--)
        add_tier(&draft, &tiers[i], maps[i + 1], &tiers[i + 1], values[i]);
    for (int node = 0; node < n_nodes; node++)
        leaves[node] = tiers[0].groups[maps[0][node]];
    for (int i = 0; i < n_maps; i++) {
        g_free(tiers[i].n_parts);
        g_free(tiers[i].groups);
    }
    return finish(&draft);
}

/* Splits are merges in reverse, so both are first made from the leaves up, with a union-find over
 * the leaves, and then undone from the top, where the groups get their numbers. */
static PtHierarchy *
from_forks(PtHierarchyKind kind, const int *labels, int n_nodes, double first_value,
           const PtFork *forks, int n_forks)
{
    PtHierarchy draft = {kind, n_nodes, 0, n_forks + 1};
    g_autofree int *leaves = draft.leaves = pt_ints_copy(labels, n_nodes);
    int n_leaves = pt_ints_renumber(leaves, n_nodes);
    g_autofree int *parents = draft.parents = PT_NEW(int, n_leaves + n_forks);
    g_autofree int *levels = draft.levels = PT_NEW(int, n_leaves + n_forks);
    g_autofree double *values = draft.values = PT_NEW(double, draft.n_levels);
    g_autofree int *links = PT_NEW(int, n_leaves);
    g_autofree int *kept = PT_NEW(int, draft.n_levels); /* by level: the roots that part there */
    g_autofree int *gone = PT_NEW(int, draft.n_levels);
    g_autofree int *groups = PT_NEW(int, n_leaves); /* by root */
    gboolean merges = kind == PT_HIERARCHY_MERGES;

    pt_ints_identity(links, n_leaves);
    values[merges ? n_forks : 0] = first_value;
    for (int level = n_forks; level > 0; level--) {
        const PtFork *fork = &forks[merges ? n_forks - level : level - 1];

        kept[level] = pt_find_root(links, leaves[fork->first]);
        gone[level] = pt_find_root(links, leaves[fork->second]);
        g_return_val_if_fail(kept[level] != gone[level], NULL);
        links[gone[level]] = kept[level];
        values[merges ? level - 1 : level] = fork->value;
    }
    for (int leaf = 0; leaf < n_leaves; leaf++)
        if (links[leaf] == leaf)
            groups[leaf] = add_group(&draft, -1, 0);
    for (int level = 1; level <= n_forks; level++) {
        int parent = groups[kept[level]];

        groups[kept[level]] = add_group(&draft, parent, level);
        groups[gone[level]] = add_group(&draft, parent, level);
    }
    for (int node = 0; node < n_nodes; node++)
        leaves[node] = groups[leaves[node]];
    return finish(&draft);
}

PtHierarchy *
pt_hierarchy_from_merges(const int *labels, int n_nodes, double first_value, const PtFork *merges,
                         int n_merges)
{
    return from_forks(PT_HIERARCHY_MERGES, labels, n_nodes, first_value, merges, n_merges);
}

PtHierarchy *
pt_hierarchy_from_splits(const int *labels, int n_nodes, double first_value, const PtFork *splits,
                         int n_splits)
{
    return from_forks(PT_HIERARCHY_SPLITS, labels, n_nodes, first_value, splits, n_splits);
}

PtHierarchy *
pt_hierarchy_lift(const PtHierarchy *hierarchy, const int *nodes, int n_items)
{
    PtHierarchy draft = *hierarchy;
    g_autofree int *leaves = draft.leaves = PT_NEW(int, n_items);

    draft.n_nodes = n_items;
    for (int item = 0; item < n_items; item++)
        leaves[item] = hierarchy->leaves[nodes ? nodes[item] : item];
    return finish(&draft);
}

PtHierarchy *
pt_hierarchy_ref(PtHierarchy *hierarchy)
{
    return g_atomic_rc_box_acquire(hierarchy);
}

static void
clear_hierarchy(gpointer data)
{
    PtHierarchy *hierarchy = data;

    g_free(hierarchy->leaves);
    g_free(hierarchy->parents);
    g_free(hierarchy->levels);
    g_free(hierarchy->values);
    g_free(hierarchy->sizes);
    g_free(hierarchy->n_communities);
}

void
pt_hierarchy_unref(PtHierarchy *hierarchy)
{
    g_atomic_rc_box_release_full(hierarchy, clear_hierarchy);
}

void
pt_hierarchy_cut(const PtHierarchy *hierarchy, int level, int *labels)
{
    g_return_if_fail(level >= 0 && level < hierarchy->n_levels);

    g_autofree int *within = PT_NEW(int, hierarchy->n_groups);
    for (int group = 0; group < hierarchy->n_groups; group++)
        within[group] =
            hierarchy->levels[group] <= level ? group : within[hierarchy->parents[group]];
    for (int node = 0; node < hierarchy->n_nodes; node++)
        labels[node] = within[hierarchy->leaves[node]];
}

int
pt_hierarchy_level_for(const PtHierarchy *hierarchy, int n_communities)
{
    int low = 0;

    for (int high = hierarchy->n_levels - 1; low < high;) {
        int middle = high - (high - low) / 2;

        if (hierarchy->n_communities[middle] <= n_communities)
            low = middle;
        else
            high = middle - 1;
    }
    return low;
}

int
pt_hierarchy_find_level(const PtHierarchy *hierarchy, const int *labels)
{
    int n_nodes = hierarchy->n_nodes;
    g_autofree int *wanted = pt_ints_copy(labels, n_nodes);
    g_autofree int *cut = PT_NEW(int, n_nodes);
    int level = pt_hierarchy_level_for(hierarchy, pt_ints_renumber(wanted, n_nodes));

    pt_hierarchy_cut(hierarchy, level, cut);
    pt_ints_renumber(cut, n_nodes);
    return memcmp(cut, wanted, sizeof(int) * n_nodes) == 0 ? level : -1;
}
