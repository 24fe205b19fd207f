#include "solvers/multilevel/ancestry.h"

#include "core/arrays.h"

PtAncestry
pt_ancestry_new(void)
{
    return (PtAncestry){g_ptr_array_new_with_free_func(g_free),
                        g_array_new(FALSE, FALSE, sizeof(double))};
}

void
pt_ancestry_clear(PtAncestry *ancestry)
{
    g_clear_pointer(&ancestry->maps, g_ptr_array_unref);
    g_clear_pointer(&ancestry->modularities, g_array_unref);
}

/* With each node of an aggregated level alone, every arc is cut, so no labels need looking up. */
static double
modularity_of_nodes(const PtLevel *level)
{
    const PtLevelGraph *graph = &level->graph;
    double volume = level->solve->graph->volume, cut = 0, expected = 0;

    for (int arc = 0; arc < graph->offsets[graph->n_nodes]; arc++)
        cut += graph->weights[arc];
    for (int node = 0; node < graph->n_nodes; node++) {
        double share = graph->degrees[node] / volume;

        expected += share * share;
    }
    return 1 - cut / volume - level->resolution * expected;
}

/* The first level may have been sorted, so only `node_of` speaks of the original nodes. */
void
pt_ancestry_add_groups(PtAncestry *ancestry, const PtLevel *level, int n_before)
{
    double modularity = modularity_of_nodes(level);

    if (level->depth == 1)
        g_ptr_array_add(ancestry->maps, pt_ints_copy(level->node_of, level->solve->graph->n_nodes));
    else
        g_ptr_array_add(ancestry->maps, pt_ints_copy(level->groups, n_before));
    g_array_append_val(ancestry->modularities, modularity);
}

void
pt_ancestry_add_communities(PtAncestry *ancestry, const PtLevel *level, double modularity)
{
    if (level->depth == 0) {
        int *labels = PT_NEW(int, level->graph.n_nodes);

        pt_level_project(level, level->communities, labels);
        g_ptr_array_add(ancestry->maps, labels);
    } else {
        g_ptr_array_add(ancestry->maps, pt_ints_copy(level->communities, level->graph.n_nodes));
    }
    g_array_append_val(ancestry->modularities, modularity);
}

PtHierarchy *
pt_ancestry_to_hierarchy(const PtAncestry *ancestry, int n_nodes)
{
    return pt_hierarchy_from_levels(n_nodes, (const int *const *)ancestry->maps->pdata,
                                    (const double *)ancestry->modularities->data,
                                    (int)ancestry->maps->len);
}
