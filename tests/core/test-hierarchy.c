#include "support/support.h"

#include "core/hierarchy.h"

#define MAX_NODES 24

static void
assert_level(const PtHierarchy *hierarchy, int level, const int *labels, double value)
{
    int cut[3 * MAX_NODES];

    pt_hierarchy_cut(hierarchy, level, cut);

    g_autoptr(PtPartition) got = pt_partition_new(cut, hierarchy->n_nodes);
    g_autoptr(PtPartition) wanted = pt_partition_new(labels, hierarchy->n_nodes);
    g_assert_true(pt_partition_equal(got, wanted));
    g_assert_cmpint(hierarchy->n_communities[level], ==, wanted->n_communities);
    g_assert_cmpint(pt_hierarchy_level_for(hierarchy, wanted->n_communities), ==, level);
    g_assert_cmpint(pt_hierarchy_find_level(hierarchy, labels), ==, level);
    g_assert_cmpfloat(hierarchy->values[level], ==, value);
    for (int node = 0; node < hierarchy->n_nodes; node++)
        g_assert_cmpint(hierarchy->sizes[cut[node]], ==, wanted->sizes[wanted->labels[node]]);
}

static int
count_labels(const int *labels, int n_nodes)
{
    g_autofree int *copy = pt_ints_copy(labels, n_nodes);

    return pt_ints_renumber(copy, n_nodes);
}

/* The maps have unused labels, and some merge nothing. */
static void
test_from_levels(void)
{
    PtRandom random = pt_random_new(1);

    for (int trial = 0; trial < 300; trial++) {
        int n_nodes = trial % MAX_NODES, n_maps = 1 + trial % 5, maps[5][40], labels[5][MAX_NODES];

        for (int i = 0; i < n_maps; i++) {
            for (int label = 0; label < 40; label++)
                maps[i][label] = pt_random_below(&random, 40 >> i);
            if (pt_random_below(&random, 3) == 0)
                pt_random_permutation(&random, maps[i], 40);
            for (int node = 0; node < n_nodes; node++)
                labels[i][node] = maps[i][i > 0 ? labels[i - 1][node] : node];
        }

        g_autoptr(PtHierarchy) hierarchy = pt_hierarchy_from_levels(
            n_nodes, (const int *[]){maps[0], maps[1], maps[2], maps[3], maps[4]},
            (double[]){0, 1, 2, 3, 4}, n_maps);
        int level = 0;
        for (int i = n_maps - 1; i >= 0; i--)
            if (i == n_maps - 1 ||
                count_labels(labels[i], n_nodes) > count_labels(labels[i + 1], n_nodes))
                assert_level(hierarchy, level++, labels[i], i);
        g_assert_cmpint(hierarchy->n_levels, ==, level);
    }
}

/* Merge i leads from @labels[i] to @labels[i + 1], and is worth i + 1. Returns how many it made. */
static int
merge_at_random(PtRandom *random, int n_nodes, int labels[][MAX_NODES], PtFork *merges)
{
    int count = 0;

    for (int node = 0; node < n_nodes; node++)
        labels[0][node] = pt_random_below(random, 2 * n_nodes);
    for (int attempt = 0; attempt < n_nodes; attempt++) {
        int first = pt_random_below(random, n_nodes), second = pt_random_below(random, n_nodes);
        const int *before = labels[count];

        if (before[first] == before[second])
            continue;
        merges[count] = (PtFork){first, second, count + 1};
        count++;
        for (int node = 0; node < n_nodes; node++)
            labels[count][node] = before[node] == before[second] ? before[first] : before[node];
    }
    return count;
}

static void
test_from_merges_and_splits(void)
{
    PtRandom random = pt_random_new(2);

    for (int trial = 0; trial < 300; trial++) {
        int n_nodes = trial % MAX_NODES, labels[MAX_NODES][MAX_NODES];
        PtFork merges[MAX_NODES], splits[MAX_NODES];
        int count = merge_at_random(&random, n_nodes, labels, merges);

        for (int i = 0; i < count; i++)
            splits[count - 1 - i] = (PtFork){merges[i].first, merges[i].second, i};

        g_autoptr(PtHierarchy) up = pt_hierarchy_from_merges(labels[0], n_nodes, 0, merges, count);
        g_autoptr(PtHierarchy) down =
            pt_hierarchy_from_splits(labels[0], n_nodes, count, splits, count);
        g_assert_cmpint(up->n_levels, ==, count + 1);
        g_assert_cmpint(down->n_levels, ==, count + 1);
        for (int i = 0; i <= count; i++) {
            assert_level(up, count - i, labels[i], i);
            assert_level(down, count - i, labels[i], i);
        }
    }
}

static void
test_lift(void)
{
    g_autoptr(PtHierarchy) nodes =
        pt_hierarchy_from_merges((int[]){0, 1, 2}, 3, 0, (PtFork[]){{2, 0, 0.5}, {1, 0, 4}}, 2);
    g_autoptr(PtHierarchy) items = pt_hierarchy_lift(nodes, (int[]){1, 1, 2, 0, 2}, 5);
    g_autoptr(PtHierarchy) same = pt_hierarchy_lift(nodes, NULL, 3);

    g_assert_cmpint(items->kind, ==, PT_HIERARCHY_MERGES);
    assert_level(items, 0, (int[]){0, 0, 0, 0, 0}, 4);
    assert_level(items, 1, (int[]){0, 0, 1, 1, 1}, 0.5);
    assert_level(items, 2, (int[]){0, 0, 1, 2, 1}, 0);
    assert_level(same, 1, (int[]){0, 1, 0}, 0.5);
    g_assert_cmpint(pt_hierarchy_find_level(items, (int[]){0, 1, 1, 1, 1}), ==, -1);
    g_assert_cmpint(pt_hierarchy_level_for(items, 0), ==, 0);
    g_assert_cmpint(pt_hierarchy_level_for(items, 9), ==, 2);
}

/* All that the header promises, judged from the cuts alone. */
static void
assert_nested(const PtHierarchy *hierarchy)
{
    int n_nodes = hierarchy->n_nodes, coarse[MAX_NODES], fine[MAX_NODES];
    g_autofree gboolean *seen = PT_NEW0(gboolean, hierarchy->n_groups);

    for (int level = 0; level < hierarchy->n_levels; level++) {
        pt_hierarchy_cut(hierarchy, level, fine);
        assert_level(hierarchy, level, fine, hierarchy->values[level]);
        for (int node = 0; node < n_nodes; node++) {
            seen[fine[node]] = TRUE;
            for (int other = 0; other < node && level > 0; other++)
                g_assert_true(fine[node] != fine[other] || coarse[node] == coarse[other]);
        }
        memcpy(coarse, fine, sizeof(int) * n_nodes);
    }
    for (int group = 0; group < hierarchy->n_groups; group++)
        g_assert_true(seen[group]);
}

static gboolean
is_accepted(const PtHierarchy *stored)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(PtHierarchy) hierarchy = pt_hierarchy_new(stored, &error);

    if (hierarchy)
        assert_nested(hierarchy);
    else
        g_assert_error(error, PT_ERROR, PT_ERROR_INPUT);
    return hierarchy != NULL;
}

/* Each stored number in turn takes every value near its range, and the extremes. */
static void
test_damaged_arrays(void)
{
    int leaves[] = {4, 4, 5, 3, 6, 7, 8, 8}, parents[] = {-1, -1, 0, 0, 2, 2, 1, 1, 1};
    int levels[] = {0, 0, 1, 1, 2, 2, 2, 2, 2};
    PtHierarchy stored = {PT_HIERARCHY_LEVELS, 8, 9, 3, leaves, parents, levels, (double[9]){0}};
    const struct {
        int *numbers, count, most;
    } fields[] = {{leaves, 8, G_MAXINT},   {parents, 9, G_MAXINT},   {levels, 9, G_MAXINT},
                  {&stored.n_nodes, 1, 8}, {&stored.n_groups, 1, 9}, {&stored.n_levels, 1, 9}};
    const int values[] = {G_MININT, -2, -1, 0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, G_MAXINT};

    g_assert_true(is_accepted(&stored));
    for (gsize field = 0; field < G_N_ELEMENTS(fields); field++) {
        for (int i = 0; i < fields[field].count; i++) {
            int *number = &fields[field].numbers[i], original = *number;

            for (gsize k = 0; k < G_N_ELEMENTS(values) && values[k] <= fields[field].most; k++) {
                *number = values[k];
                is_accepted(&stored);
            }
            *number = original;
        }
    }
    stored.kind = PT_HIERARCHY_SPLITS + 1;
    g_assert_false(is_accepted(&stored));
}

static void
test_misshapen_trees(void)
{
    double values[3] = {0};
    PtHierarchy only_child = {
        .n_nodes = 1, 2, 2, (int[]){1}, (int[]){-1, 0}, (int[]){0, 1}, values};
    PtHierarchy late_child = {
        .n_nodes = 3, 4, 3, (int[]){1, 2, 3}, (int[]){-1, 0, 0, 0}, (int[]){0, 1, 1, 2}, values};

    g_assert_false(is_accepted(&only_child));
    g_assert_false(is_accepted(&late_child));
}

int
main(int argc, char **argv)
{
    test_init(&argc, &argv);
    g_test_add_func("/hierarchy/from-levels", test_from_levels);
    g_test_add_func("/hierarchy/from-merges-and-splits", test_from_merges_and_splits);
    g_test_add_func("/hierarchy/lift", test_lift);
    g_test_add_func("/hierarchy/damaged-arrays", test_damaged_arrays);
    g_test_add_func("/hierarchy/misshapen-trees", test_misshapen_trees);
    return test_run();
}
