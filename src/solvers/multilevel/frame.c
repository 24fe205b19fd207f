#include "solvers/multilevel/frame.h"

#include "core/arrays.h"
#include "solvers/multilevel/ancestry.h"
#include "solvers/multilevel/moves.h"
#include "solvers/multilevel/narration.h"
#include "solvers/multilevel/rebuild.h"
#include "solvers/multilevel/zones.h"

/* One iteration: from the level's partition up to a graph on which nothing merges. */
static void
climb_levels(PtLevel *level, PtZones *zones, PtMultilevelMethod method, PtAncestry *ancestry)
{
    for (;;) {
        int n_nodes = level->graph.n_nodes;
        int n_communities = method.refines ? pt_zones_settle(zones) : pt_move_in_sweeps(level);

        pt_narrate_settled(level, n_communities);
        if (n_communities == n_nodes)
            break;

        int n_groups = method.refines ? pt_refine(level) : pt_group_by_community(level);
        if (n_groups == n_nodes || pt_solve_should_stop(level->solve))
            break;
        pt_level_aggregate(level, n_groups);
        pt_ancestry_add_groups(ancestry, level, n_nodes);
        pt_narrate_aggregation(level, n_nodes, method.refines);
    }
    /* Refinement keeps groups connected, but an early end may leave communities that are not. */
    if (method.refines)
        pt_level_split_disconnected(level);
}

void
pt_multilevel_solve(PtSolve *solve, PtMultilevelMethod method)
{
    int iterations = pt_params_get_int(&solve->params, "iterations");
    int restarts = pt_params_get_int(&solve->params, "restarts");
    g_autoptr(PtLevel) level = pt_level_new(solve);
    g_autoptr(PtZones) zones = pt_zones_new(level, method);
    g_autofree int *labels = PT_NEW(int, solve->graph->n_nodes);
    g_auto(PtAncestry) best = pt_ancestry_new();

    pt_level_reset(level, NULL);
    pt_narrate_start(level);
    if (solve->graph->volume <= 0)
        pt_ancestry_add_communities(&best, level, NAN);

    for (int done = 0; solve->graph->volume > 0 && done < restarts * iterations;) {
        int restart = done / iterations, iteration = done % iterations;
        double before = solve->objective;
        g_auto(PtAncestry) ancestry = pt_ancestry_new();

        pt_level_reset(level, iteration > 0 ? labels : NULL);
        pt_level_sort(level);
        climb_levels(level, zones, method, &ancestry);
        pt_level_project(level, level->communities, labels);

        /* Rounding can lose a little, so a later iteration is not always better. */
        double objective = pt_level_modularity(level, level->communities);
        if (pt_solve_keep_best(solve, labels, objective)) {
            pt_ancestry_add_communities(&ancestry, level, objective);
            PT_SWAP(PtAncestry, best, ancestry);
            if (done > 0)
                pt_narrate_improvement(solve, restart, iteration, before);
        }

        /* The first iteration tells the story. Of the others only the gains are shown. */
        level->finest = PT_DETAIL_STAGE;
        done++;
        pt_solve_progress(solve, (double)done / restarts / iterations, solve->objective);
        if (done < restarts * iterations && pt_solve_should_stop(solve))
            break;
    }
    solve->hierarchy = pt_ancestry_to_hierarchy(&best, solve->graph->n_nodes);
}
