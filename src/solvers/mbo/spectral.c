#include "core/arrays.h"
#include "solvers/common-params.h"
#include "solvers/mbo/narration.h"
#include "solvers/mbo/seeding.h"
#include "solvers/solver.h"

static const PtParamSpec iterations = {
    .key = "iterations",
    .label = N_("Iterations"),
    .help = N_("The most rounds of k-means. Fewer is quicker and rougher."),
    .type = PT_PARAM_INT,
    .initial = 100,
    .minimum = 1,
    .maximum = 100000,
    .advanced = TRUE,
};

/* Each node's place in the eigenvectors of L_rw. */
static float *
embed(const PtProblem *problem)
{
    PtPoints symmetric = pt_basis_points(problem->basis, problem->n_vectors);
    gsize dimensions = problem->n_vectors;
    float *rows = PT_NEW(float, problem->n_nodes *dimensions);
    double unit = sqrt(problem->pieces.core->volume);

    for (int node = 0; node < problem->n_nodes; node++)
        for (gsize k = 0; k < dimensions; k++)
            rows[node * dimensions + k] =
                (float)(pt_points_row(symmetric, node)[k] * unit / problem->basis->roots[node]);
    return rows;
}

/* Gives every node its nearest centre. Returns their modularity, or NAN when told to stop. */
static double
score(PtProblem *problem, const PtKmeans *kmeans, PtPoints all)
{
    g_autofree int *labels = PT_NEW0(int, all.count);

    pt_kmeans_assign(kmeans, all, labels);
    return pt_solve_should_stop(problem->solve) ? NAN : pt_problem_score_afresh(problem, labels);
}

static void
narrate_round(PtProblem *problem, const PtKmeans *kmeans, PtPoints all, int round)
{
    PtSolve *solve = problem->solve;
    PtDetail detail = round == 0 ? PT_DETAIL_STAGE : round == 1 ? PT_DETAIL_PHASE : PT_DETAIL_SWEEP;
    double modularity = pt_solve_wants(solve, detail) ? score(problem, kmeans, all) : NAN;

    if (isnan(modularity))
        return;

    PtStep *step = pt_solve_new_step(solve, detail, round == 0 ? _("Embed") : _("Group"),
                                     problem->labels, modularity);
    if (round == 0)
        pt_solve_report(solve, step,
                        _("The eigenvectors place the nodes, and each joins the nearest seed"));
    else
        pt_solve_report(solve, step, _("Round %d: each centre moves to the middle of its nodes"),
                        round);
}

static void
cluster_spectrally(PtProblem *problem)
{
    PtSolve *solve = problem->solve;
    int restarts = pt_params_get_int(&solve->params, "restarts");
    int max_rounds = pt_params_get_int(&solve->params, "iterations");
    int dimensions = problem->n_vectors, n_sampled;
    g_autofree float *rows = embed(problem);
    PtPoints all = {rows, problem->n_nodes, dimensions, dimensions};
    g_autofree int *nodes =
        pt_seed_sample(problem->n_nodes, problem->n_clusters, &solve->random, &n_sampled);
    g_autofree float *sampled = pt_points_gather(all, nodes, n_sampled);
    PtPoints sample = {sampled, n_sampled, dimensions, dimensions};
    double least_inertia = INFINITY;

    for (int restart = 0; restart < restarts && !pt_solve_should_stop(solve); restart++) {
        g_auto(PtKmeans) kmeans =
            pt_kmeans_new(sample, problem->n_clusters, &solve->random, &problem->effort);
        int round = 0;

        do {
            if (restart == 0)
                narrate_round(problem, &kmeans, all, round);
        } while (round++ < max_rounds && pt_kmeans_improve(&kmeans) > 0);

        double inertia = pt_kmeans_inertia(&kmeans);
        double modularity = inertia < least_inertia ? score(problem, &kmeans, all) : NAN;
        if (!isnan(modularity)) {
            least_inertia = inertia;
            pt_problem_keep(problem, modularity);
            if (restart > 0)
                pt_narrate_better_start(problem, restart, modularity);
        }
        pt_solve_progress(solve, (restart + 1.0) / restarts, solve->objective);
    }
}

static gboolean
solve_spectral(PtSolve *solve, GError **error)
{
    PtOperator op = {PT_FORM_LAPLACIAN, PT_NORMALISE_RANDOM_WALK, PT_NULL_NEWMAN_GIRVAN, 1};

    return pt_problem_solve(solve, op, cluster_spectrally, error);
}

const PtSolver pt_solver_spectral = {
    .id = "spectral",
    .name = N_("Spectral clustering"),
    .summary = N_("Places the nodes by the slowest modes of a random walk, and groups them by "
                  "k-means. It seeks small cuts, not modularity."),
    .idea = N_("The lowest eigenvectors of the normalised Laplacian place well-connected nodes "
               "close together, and k-means groups them there."),
    .watch = N_("A wide gap in the spectrum suggests the number of clusters. Then the centres "
                "settle in a few rounds."),
    .citation = "J. Shi and J. Malik, “Normalized cuts and image segmentation”, IEEE Transactions "
                "on Pattern Analysis and Machine Intelligence, 2000",
    .objective = PT_OBJECTIVE_MODULARITY,
    .takes_low_rank = TRUE,
    .params =
        (const PtParamSpec *const[]){
            &pt_param_clusters,
            &pt_param_eigenvectors,
            &iterations,
            &(const PtParamSpec){PT_RESTARTS_SPEC, .initial = 10, .advanced = TRUE},
            &pt_param_smooth,
            NULL,
        },
    .solve = solve_spectral,
};
