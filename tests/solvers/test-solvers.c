/* What every solver in the registry must do. */
#include "support/support.h"

#include "core/error.h"
#include "engine/jobs/job.h"

static double
objective_of(const PtSolver *solver, const PtParams *params, const PtGraph *graph,
             const int *labels)
{
    return pt_objective(solver->objective)
        ->score(graph, labels,
                pt_params_find(params, "resolution") >= 0 ? pt_params_get(params, "resolution")
                                                          : 1);
}

static void
assert_objective(double reported, double recomputed)
{
    if (isnan(recomputed))
        g_assert_true(isnan(reported));
    else
        assert_close(reported, recomputed, 1e-9 * MAX(1, fabs(recomputed)));
}

static void
assert_sound(const PtRun *run, const PtGraph *graph)
{
    const PtSolver *solver = run->request.solver;

    g_assert_cmpint(run->partition->n_nodes, ==, graph->n_nodes);
    if (pt_run_has_usual_null_model(run))
        assert_objective(run->objective,
                         objective_of(solver, &run->resolved, graph, run->partition->labels));
    else
        g_assert_true(isfinite(run->objective));
    g_assert_false(run->upper_bound < run->objective - 1e-7 * fabs(run->objective));
    for (int i = 0; i < run->resolved.count && run->status == PT_STATUS_FINISHED; i++)
        g_assert_false(isnan(run->resolved.values[i]) && pt_params_applies(&run->resolved, i) &&
                       graph->n_edges > 0);
}

/* Each level is judged from its cut alone. */
static void
assert_hierarchy(const PtSolver *solver, const PtSolve *solve)
{
    const PtHierarchy *hierarchy = solve->hierarchy;
    int n_nodes = solve->graph->n_nodes, n_coarser = -1;

    g_assert_cmpint(hierarchy != NULL, ==, solver->has_hierarchy);
    if (!hierarchy)
        return;

    g_autofree int *coarser = PT_NEW0(int, n_nodes);
    g_autofree int *labels = PT_NEW(int, n_nodes);
    g_assert_cmpint(hierarchy->n_nodes, ==, n_nodes);
    for (int level = 0; level < hierarchy->n_levels; level++) {
        g_autofree int *holders = pt_ints_new(n_nodes, -1);

        pt_hierarchy_cut(hierarchy, level, labels);
        g_assert_cmpint(pt_ints_renumber(labels, n_nodes), ==, hierarchy->n_communities[level]);
        g_assert_cmpint(hierarchy->n_communities[level], >, n_coarser);
        for (int node = 0; node < n_nodes; node++) {
            g_assert_true(holders[labels[node]] < 0 || holders[labels[node]] == coarser[node]);
            holders[labels[node]] = coarser[node];
        }
        assert_objective(hierarchy->values[level],
                         objective_of(solver, &solve->params, solve->graph, labels));
        n_coarser = hierarchy->n_communities[level];
        PT_SWAP(int *, coarser, labels);
    }
    g_assert_cmpint(pt_hierarchy_find_level(hierarchy, solve->labels), ==,
                    hierarchy->kind == PT_HIERARCHY_SPLITS ? hierarchy->n_levels - 1 : 0);
    if (hierarchy->kind == PT_HIERARCHY_LEVELS && hierarchy->n_levels > 1)
        g_assert_cmpint(n_coarser, <, n_nodes);
}

static void
test_degenerate_graphs(gconstpointer solver)
{
    const struct {
        int n_nodes;
        const char *edges;
    } graphs[] = {
        {0, ""},
        {1, ""},
        {1, "0-0"},
        {2, "0-1"},
        {5, ""},
        {3, "0-0 1-1:2 2-2"},
        {6, "0-1 0-2 0-3 0-4 0-5"},
        {4, "0-1 0-2 0-3 1-2 1-3 2-3"},
        {8, "0-1 1-2 0-2 3-4 4-5 3-5 6-6"},
        {6, "0-1:1e-12 1-2:1e-12 0-2:1e-12 2-3:1e-12 3-4:1e-12 4-5:1e-12 3-5:1e-12"},
        {6, "0-1:1e12 1-2:1e12 0-2:1e12 2-3:1e12 3-4:1e12 4-5:1e12 3-5:1e12"},
        {6, "0-1:1e12 1-2:1e-12 0-2 2-3:1e-12 3-4:1e12 4-5 3-5:1e-12"},
    };
    PtRequest request = pt_request_new(solver, PT_DATA_GRAPH);

    for (gsize i = 0; i < G_N_ELEMENTS(graphs); i++) {
        g_autoptr(PtDataset) dataset = dataset_of(graph_from(graphs[i].n_nodes, graphs[i].edges));
        g_autoptr(PtRun) run = run_request(dataset, &request, TRUE);

        assert_sound(run, dataset->graph);
        g_assert_cmpint(run->status, ==, PT_STATUS_FINISHED);
    }
}

static void
test_random_graphs(gconstpointer solver)
{
    PtRandom random = pt_random_new(1);
    PtRequest request = pt_request_new(solver, PT_DATA_GRAPH);
    int max_nodes = request.solver->max_nodes > 0 && request.solver->max_nodes < 100 ? 7 : 14;

    for (request.seed = 0; request.seed < 25; request.seed++) {
        g_autoptr(PtDataset) dataset = dataset_of(varied_graph(&random, max_nodes));
        g_autoptr(PtRun) plain = run_request(dataset, &request, FALSE);
        g_autoptr(PtRun) traced = run_request(dataset, &request, TRUE);

        assert_sound(plain, dataset->graph);
        g_assert_true(pt_partition_equal(plain->partition, traced->partition));
    }
}

static void
test_steps(gconstpointer solver)
{
    g_autoptr(PtDataset) karate = load("sample:karate");
    PtRequest request = pt_request_new(solver, PT_DATA_GRAPH);
    const PtStep *step = NULL;

    request.time_limit = 2;

    g_autoptr(PtRun) run = run_request(karate, &request, TRUE);
    g_assert_cmpuint(run->steps->len, >=, 3);
    for (guint i = 0; i < run->steps->len; i++) {
        step = run->steps->pdata[i];
        g_assert_cmpuint(strlen(step->phase), >, 0);
        g_assert_cmpuint(strlen(step->caption), >, 10);
        assert_objective(step->objective,
                         objective_of(solver, &run->resolved, karate->graph, step->labels));
    }

    g_autoptr(PtPartition) last = pt_partition_new(step->labels, step->n_nodes);
    g_assert_true(pt_partition_equal(last, run->partition));
}

/* The splitters stop at two communities unless they are told otherwise. */
static PtParams
deep_params(const PtSolver *solver)
{
    PtParams params = pt_params_new(solver->params);

    if (pt_params_find(&params, "clusters") >= 0)
        pt_params_set(&params, "clusters", PT_AUTO);
    return params;
}

static PtDetail
keep_split(PtStep *step, gpointer splits)
{
    if (step->divides)
        g_ptr_array_add(splits, step);
    else
        pt_step_unref(step);
    return PT_DETAIL_SWEEP;
}

static void
test_hierarchy(gconstpointer data)
{
    const PtSolver *solver = data;
    PtRandom random = pt_random_new(2);
    int max_nodes = solver->max_nodes > 0 ? 30 : 150, most_levels = 0;

    for (int trial = 0; trial < 60; trial++) {
        g_autoptr(PtGraph) graph =
            trial == 0 ? graph_from(0, "") : varied_graph(&random, trial % 2 ? 10 : max_nodes);
        g_autoptr(GPtrArray) splits = g_ptr_array_new_with_free_func((GDestroyNotify)pt_step_unref);
        PtParams params = deep_params(solver);

        if (pt_params_find(&params, "resolution") >= 0)
            pt_params_set(&params, "resolution", 0.5 + trial % 3);
        if (pt_params_find(&params, "restarts") >= 0)
            pt_params_set(&params, "restarts", 1 + trial % 4);
        if (pt_params_find(&params, "iterations") >= 0)
            pt_params_set(&params, "iterations", trial < 30 ? 1 : 2 + trial % 5);

        g_auto(PtSolve) solve = pt_solve_new(graph, &params, trial);
        solve.observer = (PtObserver){PT_DETAIL_SWEEP, keep_split, NULL, splits};
        g_assert_true(solver->solve(&solve, NULL));
        assert_hierarchy(solver, &solve);
        most_levels = MAX(most_levels, solve.hierarchy->n_levels);

        /* A tree of splits has a level for each split that the steps show, in their order. */
        g_assert_cmpint(splits->len, ==,
                        solve.hierarchy->kind == PT_HIERARCHY_SPLITS ? solve.hierarchy->n_levels - 1
                                                                     : 0);
        for (guint i = 0; i < splits->len; i++)
            g_assert_cmpint(
                pt_hierarchy_find_level(solve.hierarchy, ((PtStep *)splits->pdata[i])->labels), ==,
                i + 1);
    }
    g_assert_cmpint(most_levels, >=, 3);
}

/* Large enough for the multilevel solvers to work on a copy with the nodes in another order. */
static void
test_hierarchy_of_a_sorted_graph(void)
{
    PtRandom random = pt_random_new(3);
    g_auto(PtEdges) edges = {0};
    int n_nodes = 40000;

    for (int i = 0; i < 400000; i++) {
        int from = pt_random_below(&random, n_nodes), to = pt_random_below(&random, n_nodes);

        pt_edges_add(&edges, from, i % 5 ? to - to % 400 + from % 400 : to, 1 + i % 3);
    }

    g_autoptr(PtGraph) graph = pt_graph_new(n_nodes, &edges);
    for (const char *const *name = (const char *[]){"louvain", "leiden", NULL}; *name; name++) {
        PtRequest request = request_for(*name, 1);
        g_auto(PtSolve) solve = pt_solve_new(graph, &request.params, 1);

        g_assert_true(request.solver->solve(&solve, NULL));
        assert_hierarchy(request.solver, &solve);
        g_assert_cmpint(solve.hierarchy->n_levels, >=, 2);
    }
}

typedef struct {
    GCancellable *cancellable;
    int steps_left;
} Fuse;

static PtDetail
burn_fuse(PtStep *step, gpointer data)
{
    Fuse *fuse = data;

    if (--fuse->steps_left == 0)
        g_cancellable_cancel(fuse->cancellable);
    pt_step_unref(step);
    return PT_DETAIL_MOVE;
}

/* Cancels before the start, at step 1, at step 2 and so on, until the solver ends first. */
static void
test_cancel_at_every_step(gconstpointer data)
{
    const PtSolver *solver = data;
    g_autoptr(PtGraph) graph = graph_from(
        12, "0-1 0-2 1-2 2-3 1-3 3-4 4-5 4-6 5-6 6-7 5-7 7-8 8-9 8-10 9-10 10-11 9-11 11-0");
    PtParams params = solver->has_hierarchy ? deep_params(solver) : pt_params_new(solver->params);
    int n_cancelled = 0;

    for (int n_steps = 0, steps_left = 0; steps_left <= 0; n_steps++) {
        g_autoptr(GCancellable) cancellable = g_cancellable_new();
        g_auto(PtSolve) solve = pt_solve_new(graph, &params, 1);
        Fuse fuse = {cancellable, n_steps};

        solve.cancellable = cancellable;
        solve.observer = (PtObserver){PT_DETAIL_MOVE, burn_fuse, NULL, &fuse};
        if (n_steps == 0)
            g_cancellable_cancel(cancellable);
        g_assert_true(solver->solve(&solve, NULL));
        assert_objective(solve.objective, objective_of(solver, &solve.params, graph, solve.labels));
        assert_hierarchy(solver, &solve);
        n_cancelled += solve.status == PT_STATUS_CANCELLED;
        steps_left = fuse.steps_left;
    }
    g_assert_cmpint(n_cancelled, >=, 1);
}

static void
test_time_limit(gconstpointer solver)
{
    g_autoptr(PtDataset) dolphins = load("sample:dolphins");
    PtRequest request = pt_request_new(solver, PT_DATA_GRAPH);

    request.time_limit = 1e-9;

    g_autoptr(PtRun) run = run_request(dolphins, &request, TRUE);
    g_assert_cmpint(run->status, ==, PT_STATUS_TIME_LIMIT);
    assert_sound(run, dolphins->graph);
}

static void
assert_sound_or_refused(PtDataset *dataset, PtRequest request)
{
    g_autoptr(PtInput) input = pt_input_new("-");
    g_autoptr(GError) error = NULL;
    g_autofree char *name = pt_request_describe(&request);

    g_test_message("%s", name);
    request.time_limit = 0.05;

    g_autoptr(PtJob) job = pt_job_new(input, dataset, &request, TRUE);
    g_autoptr(PtRun) run = pt_job_run(job, &error);
    if (run)
        assert_sound(run, dataset->graph);
    else
        g_assert_true(error->domain == PT_ERROR && strlen(error->message) > 20);
}

/* Each parameter alone at each of its ends and choices, and then all together at each end. */
static void
test_parameter_extremes(gconstpointer solver)
{
    g_autoptr(PtDataset) dataset =
        dataset_of(graph_from(9, "0-1 0-2:2 1-2 2-3:0.5 3-4 3-5 4-5 5-6 6-7:3 7-7"));
    PtRequest plain = pt_request_new(solver, PT_DATA_GRAPH), ends[] = {plain, plain};

    dataset->truth = pt_attribute_new_numbered("class", (int[]){0, 0, 0, 1, 1, 1, 2, 2, -1}, 9);
    for (int i = 0; i < plain.params.count; i++) {
        g_autoptr(GArray) values = extreme_values(plain.params.specs[i]);

        for (guint j = 0; j < values->len; j++) {
            PtRequest request = plain;

            request.params.values[i] = ends[j > 0].params.values[i] =
                g_array_index(values, double, j);
            assert_sound_or_refused(dataset, request);
        }
    }
    assert_sound_or_refused(dataset, ends[0]);
    assert_sound_or_refused(dataset, ends[1]);
}

static void
test_low_bounds_are_refuted(void)
{
    g_autoptr(PtGraph) graph = graph_from(2, "0-1");

    for (int order = 0; order < 2; order++) {
        g_auto(PtSolve) solve = pt_solve_new(graph, &(PtParams){0}, 1);
        g_autoptr(GError) error = NULL;

        pt_solve_keep_best(&solve, solve.labels, 0.5);
        pt_solve_keep_bound(&solve, 0.5 - 1e-14);
        g_assert_cmpfloat(solve.upper_bound, ==, 0.5);
        g_assert_true(pt_solve_check_bound(&solve, NULL));

        if (order == 0)
            pt_solve_keep_bound(&solve, 0.5 - 1e-8);
        else
            pt_solve_keep_best(&solve, solve.labels, 0.5 + 1e-8);
        pt_solve_keep_bound(&solve, solve.objective);
        g_assert_true(isnan(solve.upper_bound));
        g_assert_true(pt_solve_should_stop(&solve));
        g_assert_false(pt_solve_check_bound(&solve, &error));
        g_assert_error(error, PT_ERROR, PT_ERROR_NUMERIC);
    }
}

/* As if the solver's own first bound had been too low. */
static void
test_low_bounds_fail_the_solve(void)
{
    g_autoptr(PtGraph) graph = graph_from(6, "0-1 0-2 1-2 2-3 3-4 3-5 4-5");

    for (const PtSolver *const *solver = pt_solvers(); *solver; solver++) {
        if ((*solver)->needs_cues)
            continue;

        PtParams params = pt_params_new((*solver)->params);
        g_auto(PtSolve) sound = pt_solve_new(graph, &params, 1);
        g_auto(PtSolve) unsound = pt_solve_new(graph, &params, 1);
        g_autoptr(GError) error = NULL;

        g_assert_true((*solver)->solve(&sound, NULL));
        if (isnan(sound.upper_bound))
            continue;
        unsound.upper_bound = -100;
        g_assert_false((*solver)->solve(&unsound, &error));
        g_assert_error(error, PT_ERROR, PT_ERROR_NUMERIC);
    }
}

static void
test_descriptor(gconstpointer data)
{
    const PtSolver *solver = data;
    PtParams params = pt_params_new(solver->params);

    g_assert_true(pt_solver_find(solver->id, NULL) == solver);
    g_assert_true(g_str_has_suffix(solver->summary, "."));
    for (int i = 0; i < params.count; i++) {
        const PtParamSpec *spec = params.specs[i];
        g_autofree char *initial = pt_param_format(spec, spec->initial);

        g_assert_cmpint(pt_params_find(&params, spec->key), ==, i);
        g_assert_true(pt_params_parse(&params, spec->key, initial, NULL));
        g_assert_true(g_str_has_suffix(spec->help, "."));
    }
}

int
main(int argc, char **argv)
{
    const struct {
        const char *name;
        GTestDataFunc test;
    } tests[] = {
        {"descriptor", test_descriptor},
        {"degenerate-graphs", test_degenerate_graphs},
        {"random-graphs", test_random_graphs},
        {"steps", test_steps},
        {"cancel-at-every-step", test_cancel_at_every_step},
        {"time-limit", test_time_limit},
        {"parameter-extremes", test_parameter_extremes},
    };

    test_init(&argc, &argv);
    for (const PtSolver *const *solver = pt_solvers(); *solver; solver++) {
        /* Only the first test does without a graph. A solver for photographs has its own. */
        gsize n_tests = (*solver)->needs_cues ? 1 : G_N_ELEMENTS(tests);

        for (gsize i = 0; i < n_tests; i++) {
            g_autofree char *path = g_strdup_printf("/solvers/%s/%s", (*solver)->id, tests[i].name);
            g_test_add_data_func(path, *solver, tests[i].test);
        }
        if ((*solver)->has_hierarchy && !(*solver)->needs_cues) {
            g_autofree char *path = g_strdup_printf("/solvers/%s/hierarchy", (*solver)->id);
            g_test_add_data_func(path, *solver, test_hierarchy);
        }
    }
    g_test_add_func("/solvers/hierarchy-of-a-sorted-graph", test_hierarchy_of_a_sorted_graph);
    g_test_add_func("/solvers/low-bounds-are-refuted", test_low_bounds_are_refuted);
    g_test_add_func("/solvers/low-bounds-fail-the-solve", test_low_bounds_fail_the_solve);
    return test_run();
}
