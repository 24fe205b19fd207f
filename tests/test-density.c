#include "engine/runs/bounds.h"
#include "solvers/density/cut.h"
#include "solvers/density/glpk.h"
#include "solvers/density/split.h"
#include "support/cli.h"

#define CLOSE 1e-6

static void
test_exact_solvers_equal_brute_force(void)
{
    PtRandom random = pt_random_new(5);

    for (int trial = 0; trial < 200; trial++) {
        g_autoptr(PtDataset) dataset = dataset_of(varied_graph(&random, trial % 10 == 0 ? 10 : 8));
        double optimum = brute_force_optimum(dataset->graph, PT_OBJECTIVE_DENSITY);
        g_autoptr(PtRun) exact = run_solver(dataset, "density-exact", trial);
        g_autoptr(PtRun) dnn = run_solver(
            dataset, trial % 2 ? "density-dnn" : "density-dnn strengthen=false rounding=spectral",
            1);

        assert_close(exact->objective, optimum, CLOSE);
        g_assert_true(pt_run_is_optimal(exact));
        g_assert_cmpfloat(dnn->upper_bound, >=, optimum - 1e-9);
    }
}

/* With a number of communities that the local search would not choose, too. */
static void
test_milp_equals_brute_force(void)
{
    PtRandom random = pt_random_new(6);

    for (int trial = 0; trial < 200; trial++) {
        Shape shape = {4 + trial % 4 + 3 * (trial % 50 == 0), 0.5, trial % 3 == 0, trial % 7 == 0};
        g_autoptr(PtDataset) dataset = dataset_of(random_graph(&random, shape));
        int count = 1 + trial % 3;
        g_autofree char *solver = g_strdup_printf("density-milp clusters=%d", count);
        g_autoptr(PtRun) run = run_solver(dataset, solver, 1);

        assert_close(run->objective,
                     brute_force_within(dataset->graph, PT_OBJECTIVE_DENSITY, (Limits){count}),
                     1e-5);
        g_assert_cmpint(run->scores.communities, ==, count);
        g_assert_true(pt_run_is_optimal(run));
    }
}

/* Each step carries the bound that a run cut short there would report. */
static void
test_no_bound_is_below_the_optimum(void)
{
    static const char *const solvers[] = {"density-exact", "density-dnn",
                                          "density-dnn strengthen=false", "modularity-sdp",
                                          "density-milp"};
    PtRandom random = pt_random_new(7);

    for (int trial = 0; trial < 200; trial++) {
        g_autoptr(PtDataset) dataset = dataset_of(varied_graph(&random, 7));
        PtRequest request = request_for(solvers[trial % G_N_ELEMENTS(solvers)], 1);

        request.time_limit = trial % 3 == 0 ? 1e-4 * trial / 20 + 1e-9 : 0;

        g_autoptr(PtRun) run = run_request(dataset, &request, TRUE);
        double optimum = brute_force_within(dataset->graph, request.solver->objective,
                                            (Limits){run->bound_clusters});
        for (guint i = 0; i < run->steps->len; i++)
            g_assert_false(((PtStep *)run->steps->pdata[i])->bound < optimum - 1e-9);
    }
}

/* The variables after Y follow from it, as their names say. */
static double
evaluate_side(const PtProgramme *programme, unsigned side, int count)
{
    g_autofree double *values = PT_NEW0(double, programme->variables->len);

    for (int i = 0; i < (int)programme->variables->len; i++) {
        g_auto(GStrv) parts = g_strsplit(pt_programme_variable(programme, i)->name, "_", -1);
        int first = side >> (g_ascii_strtoll(parts[1], NULL, 10) - 1) & 1;
        int second = i < count ? 1 : side >> (g_ascii_strtoll(parts[2], NULL, 10) - 1) & 1;

        values[i] =
            parts[0][0] == 'L' ? 1 + 2 * first + second == parts[3][0] - '0' : first && second;
    }
    return pt_programme_evaluate(programme, values);
}

/* Also returns the best split of the cluster that leaves out the last two nodes. */
static double
enumerate_splits(const PtGraph *graph, const PtCluster *cluster)
{
    int count = cluster->graph->n_nodes, labels[16];
    double best = -INFINITY;

    for (unsigned side = 0; side < 1U << count; side++) {
        int size = __builtin_popcount(side);

        if (size == 0 || size == count)
            continue;
        pt_ints_fill(labels, 16, 0);
        labels[count] = labels[count + 1] = 2;

        double rest = pt_modularity_density(graph, labels) - cluster->mass / count;
        for (int node = 0; node < count; node++)
            labels[node] = side >> node & 1;
        best = MAX(best, pt_modularity_density(graph, labels) - rest);
        for (PtSplitModel model = 0; model <= PT_SPLIT_SQUARE; model++) {
            g_autoptr(PtProgramme) programme = pt_split_programme(cluster, model, size, FALSE);
            assert_close(evaluate_side(programme, side, count),
                         pt_modularity_density(graph, labels) - rest, 1e-9);
        }
    }
    return best;
}

static void
test_splits_against_enumeration(void)
{
    PtRandom random = pt_random_new(8);
    int n_split = 0;

    for (int trial = 0; trial < 40; trial++) {
        g_autoptr(PtGraph) graph =
            random_graph(&random, (Shape){7 + trial % 4, 0.3, trial % 2, trial % 3 == 0});
        int labels[16] = {0};

        labels[graph->n_nodes - 1] = labels[graph->n_nodes - 2] = 1;

        g_auto(PtCluster) cluster = pt_cluster_new(graph, labels, 0);
        g_auto(PtSolve) solve = pt_solve_new(graph, &(PtParams){0}, 1);
        double best = enumerate_splits(graph, &cluster);
        gboolean gains = best >= cluster.mass / cluster.graph->n_nodes - 1e-9, side[16];

        n_split += gains;
        for (int way = 0; way < 6; way++) {
            PtSplit split = {side};

            g_assert_true(pt_split_cluster(&solve, &cluster, (PtSplitMethod){way / 2, way % 2},
                                           &split, NULL));
            g_assert_true(split.proven);
            g_assert_true(gains ? fabs(split.density - best) < CLOSE : isinf(split.density));
        }
    }
    g_assert_cmpint(n_split, >, 10);
}

static void
count_set(const gboolean *members, double value, gpointer count)
{
    ++*(int *)count;
}

/* Without any heuristic to hide behind. */
static void
test_cut_search_against_enumeration(void)
{
    PtRandom random = pt_random_new(9);

    for (int trial = 0; trial < 300; trial++) {
        g_autoptr(PtGraph) graph = random_graph(&random, (Shape){11, 0.3, trial % 2});
        g_auto(PtSolve) solve = pt_solve_new(graph, &(PtParams){0}, 1);
        g_autoptr(PtCutSearch) search = pt_cut_search_new(graph, &solve);
        double prizes[11], best = -INFINITY;
        int size = 1 + trial % 11, n_above = 0, n_found = 0;

        for (int node = 0; node < 11; node++)
            prizes[node] = 6 * pt_random_uniform(&random) - 2;
        for (unsigned set = 0; set < 1U << 11; set++) {
            double value = 0;

            for (int node = 0; node < 11 && __builtin_popcount(set) == size; node++)
                for (int other = 0; other < 11 && set >> node & 1; other++)
                    value += other == node ? prizes[node]
                                           : -adjacency(graph, node, other) * !(set >> other & 1);
            best = __builtin_popcount(set) == size ? MAX(best, value) : best;
            n_above += __builtin_popcount(set) == size && value > -2;
        }

        PtCutQuery all = {prizes, size, -1, -2, count_set, &n_found, TRUE},
                   top = {prizes, size, -1, -1000, count_set, &n_found};
        g_assert_true(pt_cut_search_run(search, &all));
        g_assert_cmpint(n_found, ==, n_above);
        g_assert_true(pt_cut_search_run(search, &top));
        assert_close(top.floor, best, CLOSE);
    }
}

static void
test_resolution_limit(void)
{
    g_autoptr(PtDataset) ring = load("sample:ring-of-cliques");
    g_autoptr(PtRun) by_modularity = run_solver(ring, "leiden-locale", 1);
    g_autoptr(PtRun) by_density = run_solver(ring, "density-local", 1);

    g_assert_cmpint(by_modularity->scores.communities, <, 25);
    g_assert_cmpint(by_density->scores.communities, ==, 30);
    g_assert_cmpfloat(by_density->scores.agreement.ari, ==, 1);
}

static void
test_bounds_are_shared_with_their_like(void)
{
    g_autoptr(PtDataset) karate = load("sample:karate");
    g_autoptr(PtRun) leiden = run_solver(karate, "leiden-locale", 1);
    g_autoptr(PtRun) finer = run_solver(karate, "leiden resolution=2", 1);
    g_autoptr(PtRun) divisive = run_solver(karate, "density-divisive", 1);
    g_autoptr(GPtrArray) others = g_ptr_array_new_with_free_func((GDestroyNotify)pt_run_unref);

    g_ptr_array_add(others, run_solver(karate, "density-milp clusters=1", 1));
    g_assert_true(isnan(pt_best_bound(divisive, others)));
    g_ptr_array_add(others, run_solver(karate, pt_request_for_bound(leiden).solver->id, 1));
    g_ptr_array_add(others, run_solver(karate, pt_request_for_bound(divisive).solver->id, 1));
    assert_close(pt_best_bound(leiden, others), 0.43879, 0.0005);
    assert_close(pt_best_bound(divisive, others), 7.8451, 0.0001);
    g_assert_true(isnan(pt_best_bound(finer, others)));

    g_autofree char *text = pt_describe_gap(leiden, pt_best_bound(leiden, others));
    g_assert_cmpstr(text, ==, "At most 4.4% below the best possible");
}

static void
misuse_glpk(gpointer unused)
{
    glp_add_rows(glp_create_prob(), -1);
}

static void
solve_lp_file(gpointer objective)
{
    glp_prob *problem = glp_create_prob();
    glp_iocp settings;

    glp_init_iocp(&settings);
    settings.presolve = GLP_ON;
    g_assert_cmpint(glp_read_lp(problem, NULL, scratch_path("split-17.lp")), ==, 0);
    g_assert_cmpint(glp_intopt(problem, &settings), ==, 0);
    *(double *)objective = glp_mip_obj_val(problem);
}

static void
test_glpk_and_lp_files(void)
{
    g_autoptr(GError) error = NULL;
    g_auto(Outcome) square = cli("lp sample:karate --set formulation=square --set size=3");
    g_auto(Outcome) quiet = cli("run sample:karate --solver density-divisive --set "
                                "formulation=dual --no-history --output /dev/null --json");
    double objectives[2];

    g_assert_false(pt_glpk_guard(misuse_glpk, NULL, &error));
    assert_contains(error->message, "glp_add_rows");
    assert_contains(square.out, "Y_1 ^ 2");
    g_assert_true(quiet.out[0] == '{' && !quiet.err[0]);
    for (int i = 0; i < 2; i++) {
        cli_ok(i == 0 ? "lp sample:karate --set formulation=fortet -o split.lp"
                      : "lp sample:karate --set formulation=dual -o split.lp");
        g_assert_true(pt_glpk_guard(solve_lp_file, &objectives[i], NULL));
    }

    /* Karate's best bisection cuts 10 of its 78 edges. */
    assert_close(objectives[0], (156 - 4 * 10) / 17.0, CLOSE);
    assert_close(objectives[1], objectives[0], CLOSE);
    assert_cli_fails("run sample:power --solver density-exact --no-history", 1,
                     "Try density-local");
}

int
main(int argc, char **argv)
{
    test_init(&argc, &argv);
    g_test_add_func("/density/exact-solvers-equal-brute-force",
                    test_exact_solvers_equal_brute_force);
    g_test_add_func("/density/milp-equals-brute-force", test_milp_equals_brute_force);
    g_test_add_func("/density/no-bound-is-below-the-optimum", test_no_bound_is_below_the_optimum);
    g_test_add_func("/density/splits-against-enumeration", test_splits_against_enumeration);
    g_test_add_func("/density/cut-search-against-enumeration", test_cut_search_against_enumeration);
    g_test_add_func("/density/resolution-limit", test_resolution_limit);
    g_test_add_func("/density/bounds-are-shared-with-their-like",
                    test_bounds_are_shared_with_their_like);
    g_test_add_func("/density/glpk-and-lp-files", test_glpk_and_lp_files);
    return test_run();
}
