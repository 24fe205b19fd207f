#include "core/arrays.h"
#include "core/overlap.h"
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

/* Rounding renames communities. Name the memberships after the labels that they overlap most. */
static void
align_with_labels(PtMemberships *memberships, const int *labels)
{
    int n_nodes = memberships->n_nodes, n_held = pt_memberships_limit(memberships);
    int n_labels = pt_ints_limit(labels, n_nodes);
    g_autofree int *strongest = PT_NEW(int, n_nodes);

    for (int node = 0; node < n_nodes; node++)
        strongest[node] = pt_memberships_of(memberships, node)->community;

    g_autoptr(PtOverlap) overlap = pt_overlap_new(strongest, labels, n_nodes);
    g_autofree int *match = pt_overlap_match(overlap, NULL);
    g_autofree int *renamed = PT_NEW(int, n_held);
    for (int held = 0; held < n_held; held++)
        renamed[held] = held < overlap->n_rows && match[held] >= 0 ? match[held] : n_labels++;
    pt_memberships_rename(memberships, renamed);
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
        pt_embedding_round(embedding);
        pt_narrate_settled(level, pt_move_from_queue(level));

        double objective = pt_level_modularity(level, level->communities);
        if (pt_multilevel_keep_best(solve, level->communities, objective)) {
            align_with_labels(memberships, solve->labels);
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
