#include "solvers/mbo/scheme.h"

#include "core/arrays.h"
#include "solvers/mbo/narration.h"
#include "solvers/mbo/seeding.h"

/* η in (49). */
#define SETTLED 1e-5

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

static void
initialise(PtProblem *problem, PtDiffusion *diffusion, PtStart start, int *labels)
{
    PtRandom *random = &problem->solve->random;
    const int *known = problem->core_known;

    if (start == PT_START_RANDOM) {
        pt_seed_at_random(problem->n_nodes, problem->n_clusters, random, labels);
    } else if (known) {
        pt_diffusion_run(diffusion, known, &problem->effort);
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
run_scheme(PtProblem *problem, PtDiffusion *diffusion, PtStart start, gboolean narrated)
{
    PtSolve *solve = problem->solve;
    int max_iterations = pt_params_get_int(&solve->params, "iterations");
    gboolean by_modularity = pt_params_is(&solve->params, "stop", "modularity");
    g_autofree int *labels = PT_NEW0(int, problem->n_nodes);
    g_autofree int *next = PT_NEW0(int, problem->n_nodes);

    initialise(problem, diffusion, start, labels);
    if (pt_solve_should_stop(solve))
        return NAN;

    double modularity = pt_problem_score(problem, labels);
    if (narrated)
        pt_narrate_mbo_start(problem, start, modularity);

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

static void
keep_best_start(PtProblem *problem)
{
    PtSolve *solve = problem->solve;
    PtStart start = (PtStart)pt_params_get_int(&solve->params, "start");
    g_auto(PtDiffusion) diffusion = new_diffusion(problem);

    /* A start from known labels leaves nothing to chance. */
    int restarts = problem->known && start == PT_START_SEEDED
                       ? 1
                       : pt_params_get_int(&solve->params, "restarts");

    for (int restart = 0; restart < restarts && !pt_solve_should_stop(solve); restart++) {
        double modularity = run_scheme(problem, &diffusion, start, restart == 0);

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
