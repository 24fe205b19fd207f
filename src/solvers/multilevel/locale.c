#include <string.h>

#include "core/arrays.h"
#include "solvers/multilevel/embedding.h"
#include "solvers/multilevel/frame.h"
#include "solvers/multilevel/moves.h"
#include "solvers/multilevel/narration.h"
#include "solvers/solver.h"

/* The embedding has converged when a round adds less than this to the relaxed modularity. */
#define CONVERGED 1e-7

static const PtParamSpec rounds = {
    .key = "rounds",
    .label = N_("Rounds"),
    .help = N_("The most updates for each node. It stops sooner once the memberships settle."),
    .type = PT_PARAM_INT,
    .initial = 1000,
    .minimum = 1,
    .maximum = 1000000,
    .advanced = TRUE,
};

/* For each coordinate, the label whose nodes hold most of it. */
static int *
find_owners(const PtMemberships *memberships, const int *labels)
{
    int n_nodes = memberships->n_nodes, n_held = pt_memberships_limit(memberships);
    g_auto(PtBuckets) by_label = pt_buckets_new(labels, n_nodes, pt_ints_limit(labels, n_nodes));
    g_autofree double *held = PT_NEW0(double, n_held);
    g_autofree double *most_held = PT_NEW0(double, n_held);
    g_autofree int *holders = pt_ints_new(n_held, -1);
    int *owners = PT_NEW0(int, n_held);

    for (int i = 0; i < n_nodes; i++) {
        int node = by_label.members[i];
        const PtShare *shares = pt_memberships_of(memberships, node);

        for (int k = 0; k < memberships->width && shares[k].community >= 0; k++) {
            int coordinate = shares[k].community;

            held[coordinate] =
                shares[k].share + (holders[coordinate] == labels[node] ? held[coordinate] : 0);
            holders[coordinate] = labels[node];
            if (held[coordinate] > most_held[coordinate]) {
                most_held[coordinate] = held[coordinate];
                owners[coordinate] = labels[node];
            }
        }
    }
    return owners;
}

/* The objective is the same when a community is spread over several coordinates, so it often is.
 * What the user wants to know is each node's shares in the communities themselves. */
static void
fold_into_communities(PtMemberships *memberships, const int *labels)
{
    g_autofree int *owners = find_owners(memberships, labels);

    pt_memberships_rename(memberships, owners);
    pt_memberships_merge_repeats(memberships);
}

/* Rounding may split a community between its coordinates, and no single move mends that. Starting
 * again from each node's largest folded share often does. */
static int
reunite_split_communities(PtLevel *level, const PtMemberships *memberships)
{
    int n_nodes = memberships->n_nodes;
    double before = pt_level_modularity(level, level->communities);
    g_autoptr(PtMemberships) folded = pt_memberships_copy(memberships);
    g_autofree int *rounded = pt_ints_copy(level->communities, n_nodes);
    g_autofree int *largest = pt_ints_copy(rounded, n_nodes);
    PtDetail finest = level->finest;

    fold_into_communities(folded, rounded);
    for (int node = 0; node < n_nodes; node++)
        if (pt_memberships_of(folded, node)->community >= 0)
            largest[node] = pt_memberships_of(folded, node)->community;
    level->finest = PT_DETAIL_STAGE;
    pt_level_reset(level, largest);
    pt_level_queue_all(level);
    pt_move_from_queue(level);
    if (pt_level_modularity(level, level->communities) <= before)
        pt_level_reset(level, rounded);
    level->finest = finest;
    return pt_ints_renumber(memcpy(largest, level->communities, sizeof(int) * n_nodes), n_nodes);
}

static gboolean
solve_locale(PtSolve *solve, GError **error)
{
    int restarts = pt_params_get_int(&solve->params, "restarts");
    g_autoptr(PtLevel) level = pt_level_new(solve);
    g_autoptr(PtEmbedding) embedding =
        pt_embedding_new(level, pt_params_get_int(&solve->params, "cardinality"));

    pt_level_reset(level, NULL);
    pt_narrate_start(level);
    for (int restart = 0; restart < restarts; restart++) {
        double before = solve->objective;

        pt_level_reset(level, NULL);
        pt_embedding_optimise(embedding, pt_params_get_int(&solve->params, "rounds"), CONVERGED);

        g_autoptr(PtMemberships) memberships = pt_embedding_memberships(embedding);
        level->finest = pt_solve_should_stop(solve) ? PT_DETAIL_STAGE : level->finest;
        pt_embedding_round(embedding);
        pt_ints_renumber(level->communities, level->graph.n_nodes);
        pt_narrate_rounding(level);
        pt_level_queue_all(level);
        pt_move_from_queue(level);
        if (!pt_solve_should_stop(solve))
            pt_narrate_settled(level, reunite_split_communities(level, memberships));

        double objective = pt_level_modularity(level, level->communities);
        if (pt_solve_keep_best(solve, level->communities, objective)) {
            fold_into_communities(memberships, solve->labels);
            PT_SWAP(PtMemberships *, solve->memberships, memberships);
            if (restart > 0)
                pt_narrate_improvement(solve, restart, 0, before);
        }
        level->finest = PT_DETAIL_STAGE;
        pt_solve_progress(solve, (restart + 1.0) / restarts, solve->objective);
        if (solve->graph->volume <= 0 || (restart + 1 < restarts && pt_solve_should_stop(solve)))
            break;
    }
    return TRUE;
}

const PtSolver pt_solver_locale = {
    .id = "locale",
    .name = N_("Locale"),
    .summary = N_("Lets every node spread over several communities until nothing changes, on one "
                  "level, and keeps the overlaps."),
    .idea = N_("Each node is a unit vector over a few communities. Updating one vector at a time "
               "climbs a relaxation of modularity that has far fewer local optima."),
    .watch = N_(
        "Nodes deep inside a community become one colour. Those that stay pies are the overlaps."),
    .citation = PT_LOCALE_CITATION,
    .objective = PT_OBJECTIVE_MODULARITY,
    .has_memberships = TRUE,
    .params =
        (const PtParamSpec *const[]){
            &pt_param_resolution,
            &pt_param_cardinality,
            &(const PtParamSpec){PT_RESTARTS_SPEC, .initial = 1, .advanced = TRUE},
            &rounds,
            NULL,
        },
    .solve = solve_locale,
};
