#include "store/hierarchy-blobs.h"

#include "core/arrays.h"
#include "store/packing.h"

void
pt_put_hierarchy(GVariantDict *dict, const PtHierarchy *hierarchy)
{
    if (!hierarchy)
        return;

    g_autoptr(GArray) values = g_array_new(FALSE, FALSE, sizeof(double));
    g_array_append_vals(values, hierarchy->values, hierarchy->n_levels);
    g_variant_dict_insert(dict, "hierarchy", "(ii)", (int)hierarchy->kind, hierarchy->n_groups);
    pt_put_words(dict, "leaves", hierarchy->leaves, hierarchy->n_nodes);
    pt_put_words(dict, "parents", hierarchy->parents, hierarchy->n_groups);
    pt_put_words(dict, "levels", hierarchy->levels, hierarchy->n_groups);
    pt_put_numbers(dict, "level-values", values);
}

gboolean
pt_get_hierarchy(GVariant *dict, int n_nodes, PtHierarchy **hierarchy)
{
    int kind, n_groups;

    if (!g_variant_lookup(dict, "hierarchy", "(ii)", &kind, &n_groups))
        return TRUE;
    if (n_groups < 0 || n_groups / 2 > n_nodes)
        return FALSE;

    g_autoptr(GArray) values = pt_dup_numbers(dict, "level-values");
    g_autofree int *leaves = PT_NEW0(int, n_nodes);
    g_autofree int *parents = PT_NEW0(int, n_groups);
    g_autofree int *levels = PT_NEW0(int, n_groups);
    if (!values || !pt_get_words(dict, "leaves", leaves, n_nodes) ||
        !pt_get_words(dict, "parents", parents, n_groups) ||
        !pt_get_words(dict, "levels", levels, n_groups))
        return FALSE;
    *hierarchy =
        pt_hierarchy_new(&(PtHierarchy){(PtHierarchyKind)kind, n_nodes, n_groups, (int)values->len,
                                        leaves, parents, levels, (double *)values->data},
                         NULL);
    return *hierarchy != NULL;
}

/* From each label of @finer to the one that its nodes have in @coarser. */
static int *
map_labels(const PtStep *finer, const PtStep *coarser)
{
    int *map = PT_NEW0(int, pt_ints_limit(finer->labels, finer->n_nodes));

    for (int node = 0; node < finer->n_nodes; node++)
        map[finer->labels[node]] = coarser->labels[node];
    return map;
}

PtHierarchy *
pt_hierarchy_from_old_steps(const GPtrArray *steps)
{
    g_autoptr(GPtrArray) maps = g_ptr_array_new_with_free_func(g_free);
    g_autofree double *values = PT_NEW(double, steps->len);
    const PtStep *finer = NULL;

    for (int i = (int)steps->len - 1; i >= 0; i--) {
        const PtStep *step = steps->pdata[i];

        if (!step->divides && i > 0)
            continue;
        values[maps->len] = step->objective;
        g_ptr_array_add(maps, finer ? map_labels(finer, step)
                                    : pt_ints_copy(step->labels, step->n_nodes));
        finer = step;
    }
    if (!finer || maps->len < 2)
        return NULL;

    PtHierarchy *hierarchy = pt_hierarchy_from_levels(
        finer->n_nodes, (const int *const *)maps->pdata, values, (int)maps->len);
    hierarchy->kind = PT_HIERARCHY_SPLITS;
    return hierarchy;
}
