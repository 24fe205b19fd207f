/* Cuts the tree of merges of a photograph's superpixels. */
#include <glib/gi18n.h>

#include "core/arrays.h"
#include "core/error.h"
#include "solvers/regions/merges.h"
#include "solvers/solver.h"

/* Each of the last merges is a step. Before them, a step leaves a share of the regions. */
#define N_SINGLE_STEPS 12
#define SHARE_LEFT_BY_STEP 0.7

static gpointer
build_tree(gpointer cues, GError **error)
{
    return pt_merge_regions(cues);
}

static gsize
count_bytes(gconstpointer data)
{
    const PtHierarchy *tree = data;

    return sizeof(int) * (tree->n_nodes + 3 * tree->n_groups + 3 * tree->n_levels);
}

static PtHierarchy *
get_tree(PtSolve *solve)
{
    static const PtCacheKind kind = {build_tree, (GBoxedCopyFunc)pt_hierarchy_ref,
                                     (GDestroyNotify)pt_hierarchy_unref, count_bytes};

    return pt_cache_get(solve->cache, &kind, solve->graph_key, (gpointer)solve->cues, NULL, NULL);
}

static int
level_of_things(const PtHierarchy *tree)
{
    int level = tree->n_levels - 1;

    while (level > 0 && tree->values[level - 1] <= PT_COST_BETWEEN_THINGS)
        level--;
    return level;
}

static void
take_level(PtSolve *solve, int level)
{
    pt_hierarchy_cut(solve->hierarchy, level, solve->labels);
    pt_ints_renumber(solve->labels, solve->graph->n_nodes);
    solve->objective = pt_modularity(solve->graph, solve->labels, 1);
}

static PtStep *
new_step(PtSolve *solve, PtDetail detail, const char *phase, int level)
{
    take_level(solve, level);
    return pt_solve_new_step(solve, detail, phase, solve->labels, solve->objective);
}

/* The two groups that begin at @level are the ones that its merge joins. */
static void
narrate_merge(PtSolve *solve, int level)
{
    const PtHierarchy *tree = solve->hierarchy;
    g_autofree int *groups = PT_NEW(int, tree->n_nodes);
    double areas[2] = {0};

    pt_hierarchy_cut(tree, level, groups);
    for (int node = 0, first = -1; node < tree->n_nodes; node++) {
        if (tree->levels[groups[node]] != level)
            continue;
        first = first < 0 ? groups[node] : first;
        areas[groups[node] != first] += solve->cues->regions[node].area;
    }
    pt_solve_report(solve, new_step(solve, PT_DETAIL_PHASE, _("Merge"), level - 1),
                    _("The cheapest merge, at a cost of %.2f, joins regions with %.2f%% and %.2f%% "
                      "of the picture, which leaves %'d"),
                    tree->values[level - 1], 100 * MAX(areas[0], areas[1]),
                    100 * MIN(areas[0], areas[1]), tree->n_communities[level - 1]);
}

static void
narrate(PtSolve *solve, int last_level)
{
    const int *counts = solve->hierarchy->n_communities;
    int level = solve->hierarchy->n_levels - 1;

    pt_solve_report(solve, new_step(solve, PT_DETAIL_STAGE, _("Superpixels"), level),
                    ngettext("The picture is cut along its edges into %'d superpixel",
                             "The picture is cut along its edges into %'d superpixels",
                             counts[level]),
                    counts[level]);
    while (level > last_level && pt_solve_wants(solve, PT_DETAIL_PHASE)) {
        int next = MAX((int)(SHARE_LEFT_BY_STEP * level), last_level + N_SINGLE_STEPS);

        if (next >= level - 1) {
            narrate_merge(solve, level--);
            continue;
        }
        pt_solve_report(solve, new_step(solve, PT_DETAIL_PHASE, _("Merge"), next),
                        _("Neighbours that look alike and have a faint border merge first: %'d "
                          "regions become %'d"),
                        counts[level], counts[next]);
        level = next;
    }
}

/* The tree takes milliseconds, so there is nothing to gain from stopping early. */
static gboolean
solve_regions(PtSolve *solve, GError **error)
{
    if (!solve->cues)
        return pt_fail(error, PT_ERROR_REFUSED,
                       _("The solver regions takes only a photograph, through the model regions"));

    const PtHierarchy *tree = solve->hierarchy = get_tree(solve);
    int wanted = (int)pt_params_resolve(&solve->params, "clusters",
                                        tree->n_communities[level_of_things(tree)]);
    int level = pt_hierarchy_level_for(tree, wanted);

    if (pt_solve_wants(solve, PT_DETAIL_STAGE))
        narrate(solve, level);
    take_level(solve, level);
    return TRUE;
}

const PtSolver pt_solver_regions = {
    .id = "regions",
    .name = N_("Region merging"),
    .summary =
        N_("Finds the things in a photograph by colour, texture and the edges between them."),
    .idea = N_("The picture is cut into superpixels, and the two neighbours that are cheapest to "
               "merge become one, again and again. A merge is cheap if the two are small, alike "
               "in colour and texture, and parted by a faint edge. The merges form one tree, "
               "which holds every number of segments."),
    .watch = N_("Sky, grass and fur close up first, and outlines hold out longest. Modularity "
                "is only reported, and plays no part in the choice."),
    .objective = PT_OBJECTIVE_MODULARITY,
    .needs_cues = TRUE,
    .ignores_objective = TRUE,
    .ignores_seed = TRUE,
    .has_hierarchy = TRUE,
    .params =
        (const PtParamSpec *const[]){
            &(const PtParamSpec){
                "clusters", N_("Segments"),
                N_("Merging stops at this many, or with auto when the neighbours that are left "
                   "look like different things."),
                PT_PARAM_INT, .initial = PT_AUTO, .minimum = 1, .maximum = 1e9, .usual_minimum = 2,
                .usual_maximum = 200, .logarithmic = TRUE},
            NULL,
        },
    .solve = solve_regions,
};
