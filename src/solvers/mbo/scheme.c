#include "solvers/mbo/scheme.h"

#include "core/arrays.h"
#include "solvers/mbo/narration.h"
#include "solvers/mbo/seeding.h"

/* η in (49). */
#define SETTLED 1e-5

/* Starts are rehearsed on a sample if it is no more than this share of the nodes. */
#define MAX_REHEARSED_SHARE 0.25

static PtStart
start_of(const PtProblem *problem)
{
    return (PtStart)pt_params_get_int(&problem->solve->params, "start");
}

static PtDiffusion
new_diffusion(PtProblem *problem)
{
    PtParams *params = &problem->solve->params;
    double automatic = pt_diffusion_automatic_time(problem->basis, problem->n_clusters);
    PtDiffusionSettings settings = {
        .n_vectors = problem->n_vectors,
        .n_clusters = problem->n_clusters,
        .time = pt_params_resolve(params, "time-step", automatic),
        .euler = pt_params_find(params, "scheme") >= 0 ? pt_params_is(params, "scheme", "euler")
                                                       : problem->op.form == PT_FORM_HU,
        .known = problem->core_known,
        .fidelity = pt_params_get(params, "fidelity"),
    };

    return pt_diffusion_new(problem->basis, settings);
}

/* A seeded start spreads the @hints, labels for some of the nodes, if there are any. */
static void
initialise(PtProblem *problem, PtDiffusion *diffusion, const int *hints, int *labels)
{
    PtRandom *random = &problem->solve->random;
    const int *known = problem->core_known;

    if (start_of(problem) == PT_START_RANDOM) {
        pt_seed_at_random(problem->n_nodes, problem->n_clusters, random, labels);
    } else if (hints) {
        pt_diffusion_run(diffusion, hints, &problem->effort);
        pt_diffusion_threshold(diffusion, &problem->effort, labels);
    } else {
        pt_seed_by_direction(problem->basis, problem->n_vectors, problem->n_clusters, random,
                             &problem->effort, labels);
    }
    for (int node = 0; node < problem->n_nodes && known; node++)
        if (known[node] >= 0)
            labels[node] = known[node];
}

static int
count_differences(const int *a, const int *b, int count)
{
    int n_different = 0;

    for (int i = 0; i < count; i++)
        n_different += a[i] != b[i];
    return n_different;
}

/* Algorithms 1 and 2. Returns the modularity of the last partition, or NAN if there was none. */
static double
run_scheme(PtProblem *problem, PtDiffusion *diffusion, const int *hints, gboolean narrated)
{
    PtSolve *solve = problem->solve;
    int max_iterations = pt_params_get_int(&solve->params, "iterations");
    gboolean by_modularity = pt_params_is(&solve->params, "stop", "modularity");
    g_autofree int *labels = PT_NEW0(int, problem->n_nodes);
    g_autofree int *next = PT_NEW0(int, problem->n_nodes);

    initialise(problem, diffusion, hints, labels);
    if (pt_solve_should_stop(solve))
        return NAN;

    double modularity = pt_problem_score_afresh(problem, labels);
    if (narrated)
        pt_narrate_mbo_start(problem, start_of(problem), modularity);

    for (int iteration = 1; iteration <= max_iterations; iteration++) {
        pt_diffusion_run(diffusion, labels, &problem->effort);
        if (narrated)
            pt_narrate_diffusion(problem, diffusion, iteration, modularity);

        pt_diffusion_threshold(diffusion, &problem->effort, next);
        if (pt_solve_should_stop(solve))
            break;

        int n_moved = count_differences(labels, next, problem->n_nodes);
        double before = modularity;
        PT_SWAP(int *, labels, next);
        modularity = pt_problem_score(problem, labels);
        if (narrated)
            pt_narrate_threshold(problem, iteration, n_moved, modularity);

        /* (48) and (49) */
        if (n_moved == 0 || (by_modularity && fabs(modularity - before) < SETTLED))
            break;
    }
    return modularity;
}

/* On a large low-rank graph a sample behaves like the whole, so the restarts compete there. Returns
 * the winner's labels, with −1 outside the sample, or NULL for any other graph. */
static int *
rehearse(PtProblem *problem, int restarts)
{
    PtSolve *solve = problem->solve;
    int count;
    double best = -INFINITY;

    if (solve->graph->rank == 0)
        return NULL;

    g_autofree int *nodes =
        pt_seed_sample(problem->n_nodes, problem->n_clusters, &solve->random, &count);
    if (count > MAX_REHEARSED_SHARE * problem->n_nodes)
        return NULL;

    g_auto(PtProblem) sample = pt_problem_restrict(problem, nodes, count);
    g_auto(PtDiffusion) diffusion = new_diffusion(&sample);
    int *hints = pt_ints_new(problem->n_nodes, -1);

    for (int restart = 0; restart < restarts && !pt_solve_should_stop(solve); restart++) {
        double modularity = run_scheme(&sample, &diffusion, NULL, FALSE);

        if (modularity > best) {
            best = modularity;
            for (int i = 0; i < count; i++)
                hints[nodes[i]] = sample.labels[i];
        }
    }
    return hints;
}

static void
keep_best_start(PtProblem *problem)
{
    PtSolve *solve = problem->solve;
    g_auto(PtDiffusion) diffusion = new_diffusion(problem);
    int restarts = pt_params_get_int(&solve->params, "restarts");
    g_autofree int *hints = NULL;

    if (start_of(problem) == PT_START_SEEDED)
        hints = problem->known ? pt_ints_copy(problem->core_known, problem->n_nodes)
                               : rehearse(problem, restarts);

    /* A start from hints leaves nothing to chance. */
    if (hints)
        restarts = 1;
    for (int restart = 0; restart < restarts && !pt_solve_should_stop(solve); restart++) {
        double modularity = run_scheme(problem, &diffusion, hints, restart == 0);

        if (restart == 0 || modularity > solve->objective + 1e-12) {
            pt_problem_keep(problem, modularity);
            if (restart > 0)
                pt_narrate_better_start(problem, restart, modularity);
        }
        pt_solve_progress(solve, (restart + 1.0) / restarts, solve->objective);
    }
}

gboolean
pt_mbo_solve(PtSolve *solve, PtOperator op, GError **error)
{
    return pt_problem_solve(solve, op, keep_best_start, error);
}
