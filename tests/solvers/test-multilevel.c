#include "support/support.h"

static void
test_best_known_values(void)
{
    const struct {
        const char *path;
        double modularity;
    } samples[] = {
        {"sample:karate", 0.419790},   {"sample:dolphins", 0.528519}, {"sample:lesmis", 0.566688},
        {"sample:polbooks", 0.527237}, {"sample:football", 0.604570},
    };

    for (gsize i = 0; i < G_N_ELEMENTS(samples); i++) {
        g_autoptr(PtDataset) dataset = load(samples[i].path);

        for (int seed = 1; seed <= 3; seed++) {
            g_autoptr(PtRun) run = run_solver(dataset, "leiden-locale", seed);
            assert_close(run->scores.modularity, samples[i].modularity, 0.0005);
        }
    }
}

static void
test_against_brute_force(void)
{
    PtRandom random = pt_random_new(1);
    int n_optimal = 0, n_trials = 150;

    for (int trial = 0; trial < n_trials; trial++) {
        g_autoptr(PtDataset) dataset =
            dataset_of(random_graph(&random, (Shape){8, 0.45, trial % 2, trial % 3 == 0}));
        g_autoptr(PtRun) run = run_solver(dataset, "leiden-locale", trial);
        double optimum = brute_force_optimum(dataset->graph, PT_OBJECTIVE_MODULARITY);

        g_assert_cmpfloat(run->objective, <=, optimum + 1e-12);
        n_optimal += run->objective > optimum - 1e-12;
    }
    g_assert_cmpint(n_optimal, >=, 0.95 * n_trials);
}

static void
test_communities_are_connected(void)
{
    const char *solvers[] = {"leiden iterations=1", "leiden-locale iterations=2 restarts=1",
                             "leiden-locale iterations=1 restarts=1 resolution=0.2"};
    PtRandom random = pt_random_new(2);

    for (int trial = 0; trial < 240; trial++) {
        g_autoptr(PtDataset) dataset = dataset_of(varied_graph(&random, 200));
        g_autoptr(PtRun) run = run_solver(dataset, solvers[trial % 3], trial);
        g_autofree int *parts = PT_NEW(int, dataset->n_nodes);

        g_assert_cmpint(pt_graph_components(dataset->graph, run->partition->labels, parts), ==,
                        run->partition->n_communities);
    }
}

static void
test_no_merge_improves_louvain(void)
{
    PtRandom random = pt_random_new(3);

    for (int trial = 0; trial < 60; trial++) {
        g_autoptr(PtDataset) dataset =
            dataset_of(random_graph(&random, (Shape){30, 0.15, TRUE, TRUE}));
        g_autoptr(PtRun) run = run_solver(dataset, "louvain resolution=1.5", trial);
        int count = run->partition->n_communities, labels[30];

        for (int pair = 0; pair < count * count; pair++) {
            for (int node = 0; node < 30; node++)
                labels[node] = run->partition->labels[node] == pair / count
                                   ? pair % count
                                   : run->partition->labels[node];
            g_assert_cmpfloat(pt_modularity(dataset->graph, labels, 1.5), <=,
                              run->objective + 1e-9);
        }
    }
}

static void
test_resolution_extremes(void)
{
    g_autoptr(PtDataset) karate = load("sample:karate");
    const char *solvers[] = {"louvain", "leiden", "leiden-locale"};

    for (gsize i = 0; i < G_N_ELEMENTS(solvers); i++) {
        g_autofree char *lowest = g_strconcat(solvers[i], " resolution=0", NULL);
        g_autofree char *highest = g_strconcat(solvers[i], " resolution=1000000", NULL);
        g_autoptr(PtRun) whole = run_solver(karate, lowest, 1);
        g_autoptr(PtRun) apart = run_solver(karate, highest, 1);

        g_assert_cmpint(whole->scores.communities, ==, 1);
        g_assert_cmpint(apart->scores.communities, ==, 34);
    }
}

static double
dot(const PtMemberships *memberships, int i, int j)
{
    const PtShare *a = pt_memberships_of(memberships, i), *b = pt_memberships_of(memberships, j);
    double sum = 0;

    for (int p = 0; p < memberships->width; p++)
        for (int q = 0; q < memberships->width; q++)
            if (a[p].community == b[q].community)
                sum += sqrt((double)a[p].share * b[q].share);
    return sum;
}

/* Equation 5, term by term. */
static double
relaxed_modularity(const PtGraph *graph, const PtMemberships *memberships)
{
    double sum = 0;

    for (int i = 0; i < graph->n_nodes; i++)
        for (int j = 0; j < graph->n_nodes; j++)
            sum +=
                (adjacency(graph, i, j) - graph->degrees[i] * graph->degrees[j] / graph->volume) *
                dot(memberships, i, j);
    return sum / graph->volume;
}

static void
test_embedding_climbs_its_objective(void)
{
    PtRandom random = pt_random_new(4);
    PtRequest request = request_for("locale cardinality=4", 1);

    for (int trial = 0; trial < 6; trial++) {
        g_autoptr(PtDataset) dataset =
            dataset_of(random_graph(&random, (Shape){25, 0.2, TRUE, TRUE}));
        g_autoptr(PtRun) run = run_request(dataset, &request, TRUE);
        double last = -1;

        for (guint i = 0; i < run->steps->len; i++) {
            const PtStep *step = run->steps->pdata[i];

            if (isnan(step->relaxed))
                continue;
            g_assert_cmpint(step->memberships->width, <=, 4);
            assert_close(step->relaxed, relaxed_modularity(dataset->graph, step->memberships),
                         1e-5);
            g_assert_cmpfloat(step->relaxed, >=, last - 1e-6);
            last = step->relaxed;
        }
        g_assert_cmpfloat(last, >, 0);
    }
}

/* The semidefinite relaxation's optimum on karate is 0.43879, which Locale nearly reaches. */
static void
test_locale_converges(void)
{
    g_autoptr(PtDataset) karate = load("sample:karate");
    PtRequest request = request_for("locale", 1);
    g_autoptr(PtRun) run = run_request(karate, &request, TRUE);
    double relaxed = 0;
    int n_at_home = 0;

    for (guint i = 0; i < run->steps->len; i++)
        relaxed = fmax(relaxed, ((PtStep *)run->steps->pdata[i])->relaxed);

    g_assert_cmpfloat(relaxed, >, 0.437);
    g_assert_cmpfloat(relaxed, <, 0.4388);
    for (int node = 0; node < 34; node++) {
        assert_close(dot(run->memberships, node, node), 1, 1e-5);
        n_at_home +=
            pt_memberships_of(run->memberships, node)->community == run->partition->labels[node];
    }
    g_assert_cmpint(pt_memberships_limit(run->memberships), <=, run->scores.communities);
    g_assert_cmpint(n_at_home, >=, 30);
}

/* Large enough to be sorted and cut into regions, with weights, loops and isolated nodes. */
static void
test_large_graph_on_any_threads(void)
{
    PtRandom random = pt_random_new(8);
    g_auto(PtEdges) edges = {0};
    int n_nodes = 40000;

    for (int i = 0; i < 400000; i++) {
        int from = pt_random_below(&random, n_nodes - 400),
            to = pt_random_below(&random, n_nodes - 400);

        pt_edges_add(&edges, from, i % 5 ? to - to % 400 + from % 400 : to, 1 + i % 3);
    }

    g_autoptr(PtDataset) dataset = dataset_of(pt_graph_new(n_nodes, &edges));
    g_autofree int *planted = PT_NEW(int, n_nodes);
    for (int node = 0; node < n_nodes; node++)
        planted[node] = node % 400;
    for (const char *const *solver =
             (const char *[]){"louvain", "leiden", "leiden-locale cardinality=3 rounds=1", NULL};
         *solver; solver++) {
        PtRequest alone = request_for(*solver, 1), several = alone;

        alone.threads = 1;
        several.threads = 5;

        g_autoptr(PtRun) first = run_request(dataset, &alone, FALSE);
        g_autoptr(PtRun) second = run_request(dataset, &several, TRUE);
        g_assert_true(pt_partition_equal(first->partition, second->partition));
        g_assert_cmpfloat(first->scores.modularity, >,
                          pt_modularity(dataset->graph, planted, 1) - 0.001);
        assert_close(first->objective, first->scores.modularity, 1e-9);
        for (guint i = 0; i < second->steps->len; i++) {
            const PtStep *step = second->steps->pdata[i];
            assert_close(step->objective, pt_modularity(dataset->graph, step->labels, 1), 1e-9);
        }
    }
}

int
main(int argc, char **argv)
{
    test_init(&argc, &argv);
    g_test_add_func("/multilevel/best-known-values", test_best_known_values);
    g_test_add_func("/multilevel/against-brute-force", test_against_brute_force);
    g_test_add_func("/multilevel/communities-are-connected", test_communities_are_connected);
    g_test_add_func("/multilevel/no-merge-improves-louvain", test_no_merge_improves_louvain);
    g_test_add_func("/multilevel/resolution-extremes", test_resolution_extremes);
    g_test_add_func("/multilevel/embedding-climbs-its-objective",
                    test_embedding_climbs_its_objective);
    g_test_add_func("/multilevel/locale-converges", test_locale_converges);
    g_test_add_func("/multilevel/large-graph-on-any-threads", test_large_graph_on_any_threads);
    return test_run();
}
