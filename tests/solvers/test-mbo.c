/* The MBO solvers and spectral clustering, on graphs whose communities are planted. */
#include "core/numbers.h"
#include "model/generator.h"
#include "support/support.h"

#define N_GROUPS 4
#define N_POINTS 4000

/* The block models take twenty times as long under the sanitizers, which learn all from one seed.
 */
#ifdef __SANITIZE_ADDRESS__
#define N_SEEDS 1
#else
#define N_SEEDS 5
#endif

static const char *const family[] = {"mmbo", "mbo-hu", "mbo-boyd", "spectral"};

static PtDataset *
block_model(const char *settings, guint64 seed)
{
    const PtGenerator *generator = pt_generator_find("sbm", NULL);
    PtParams params = pt_params_new(generator->params);
    g_auto(GStrv) assignments = g_strsplit(settings, " ", -1);

    for (int i = 0; assignments[i]; i++)
        g_assert_true(pt_params_parse_assignment(&params, assignments[i], NULL));
    return pt_generate(generator, &params, seed, NULL);
}

/* Node i is in group i mod N_GROUPS. At rank 1 and without @noise all nodes are alike. */
static PtGraph *
low_rank_graph(int n_nodes, int rank, double noise)
{
    PtRandom random = pt_random_new(1);
    float *factor = PT_NEW(float, n_nodes *rank);
    double *degrees = PT_NEW0(double, n_nodes);
    g_autofree double *totals = PT_NEW0(double, rank);

    for (int i = 0; i < n_nodes * rank; i++) {
        factor[i] =
            (float)((i / rank % N_GROUPS % rank == i % rank) + noise * pt_random_uniform(&random));
        totals[i % rank] += factor[i];
    }
    for (int i = 0; i < n_nodes * rank; i++)
        degrees[i / rank] += factor[i] * totals[i % rank];
    return pt_graph_new_low_rank(n_nodes, rank, factor, degrees);
}

static int *
planted_groups(int n_nodes)
{
    int *groups = PT_NEW(int, n_nodes);

    for (int node = 0; node < n_nodes; node++)
        groups[node] = node % N_GROUPS;
    return groups;
}

static PtSolve
solve_with(const PtGraph *graph, const char *settings, const int *classes, PtCache *cache)
{
    PtRequest request = request_for(settings, 1);
    PtSolve solve = pt_solve_new(graph, &request.params, 1);
    g_autoptr(GError) error = NULL;

    solve.classes = classes;
    solve.cache = cache;
    solve.threads = cache ? 2 : 1;
    request.solver->solve(&solve, &error);
    g_assert_no_error(error);
    return solve;
}

static int
count_communities(const PtSolve *solve)
{
    g_autofree int *labels = pt_ints_copy(solve->labels, solve->graph->n_nodes);

    return pt_ints_renumber(labels, solve->graph->n_nodes);
}

static double
ari(const PtSolve *solve, const int *classes)
{
    return pt_agreement(solve->labels, classes, solve->graph->n_nodes).ari;
}

static void
assert_same_labels(const PtSolve *a, const PtSolve *b)
{
    g_assert_cmpmem(a->labels, sizeof(int) * a->graph->n_nodes, b->labels,
                    sizeof(int) * b->graph->n_nodes);
}

static void
test_block_models(void)
{
    for (int seed = 1; seed <= N_SEEDS; seed++) {
        g_autoptr(PtDataset) strong = block_model("preset=strong", seed);
        g_autoptr(PtDataset) weak = block_model("preset=weak", seed);
        g_autoptr(PtRun) on_strong = run_solver(strong, "mmbo", seed);
        g_autoptr(PtRun) on_weak = run_solver(weak, "mmbo", seed);
        g_autoptr(PtRun) leiden = run_solver(weak, "leiden", seed);

        assert_close(
            pt_agreement(on_strong->partition->labels, pt_dataset_classes(strong), 3000).ari, 1,
            1e-12);
        g_assert_cmpfloat(on_weak->objective, >=, leiden->objective - 0.003);
    }
}

static void
test_every_variant_finds_groups(void)
{
    const char *const variants[] = {
        "mmbo",
        "mmbo operator=sym",
        "mmbo operator=split-rw",
        "mmbo operator=split-sym",
        "mmbo scheme=euler",
        "mmbo null-model=erdos-renyi",
        "mmbo stop=partition",
        "mmbo start=random restarts=20",
        "mmbo resolution=0.5",
        "mmbo resolution=2",
        "mbo-hu",
        "mbo-hu operator=sym",
        "mbo-boyd",
        "mbo-boyd operator=sym",
        "spectral",
    };
    g_autoptr(PtDataset) blocks = block_model("blocks=4 size=30 p-in=0.6 p-out=0.02", 1);
    g_autoptr(PtGraph) dense = low_rank_graph(N_POINTS, 8, 0.1);
    g_autofree int *groups = planted_groups(N_POINTS);

    for (gsize i = 0; i < G_N_ELEMENTS(variants); i++) {
        g_auto(PtSolve) sparse = solve_with(blocks->graph, variants[i], NULL, NULL);
        g_auto(PtSolve) low_rank = solve_with(dense, variants[i], NULL, NULL);

        g_test_message("%s", variants[i]);
        assert_close(ari(&sparse, pt_dataset_classes(blocks)), 1, 1e-12);
        assert_close(ari(&low_rank, groups), 1, 1e-12);
        g_assert_cmpuint(sparse.spectrum->len, >=, 12);
    }
}

static void
test_starts_rehearsed_on_a_sample(void)
{
    g_autoptr(PtGraph) dense = low_rank_graph(10 * N_POINTS, 8, 0.3);
    g_autofree int *groups = planted_groups(dense->n_nodes);
    g_autoptr(PtCache) cache = pt_cache_new(PT_CACHE_BUDGET);

    for (gsize i = 0; i < G_N_ELEMENTS(family); i++) {
        g_auto(PtSolve) solve = solve_with(dense, family[i], NULL, NULL);
        g_auto(PtSolve) cached = solve_with(dense, family[i], NULL, cache);

        assert_close(ari(&solve, groups), 1, 1e-12);
        assert_close(solve.objective, pt_modularity(dense, groups, 1), 1e-9);
        assert_same_labels(&solve, &cached);
    }
}

static void
test_objectives(void)
{
    g_autoptr(PtGraph) dense = low_rank_graph(N_POINTS, 8, 1);
    g_autoptr(PtGraph) kite = graph_from(7, "0-1 0-2 0-3 1-2 1-3 2-3 3-4 4-5 5-6 4-6");
    g_auto(PtSolve) low_rank = solve_with(dense, "mmbo clusters=6 resolution=1.5", NULL, NULL);
    g_auto(PtSolve) by_size =
        solve_with(kite, "mmbo clusters=2 null-model=erdos-renyi", NULL, NULL);

    assert_close(low_rank.objective, pt_modularity(dense, low_rank.labels, 1.5), 1e-9);
    assert_close(by_size.objective, 9.0 / 10 - (4 * 4 + 3 * 3) / 49.0, 1e-12);
}

/* Two blocks of 40 with one edge between them, 30 separate edges and 10 isolated nodes. */
static PtGraph *
archipelago(void)
{
    g_autoptr(GString) edges = g_string_new("0-40");

    for (int from = 0; from < 80; from++)
        for (int to = from + 1; to < (from < 40 ? 40 : 80); to++)
            g_string_append_printf(edges, " %d-%d", from, to);
    for (int from = 80; from < 140; from += 2)
        g_string_append_printf(edges, " %d-%d", from, from + 1);
    return graph_from(150, edges->str);
}

static void
test_disconnected(void)
{
    g_autoptr(PtGraph) graph = archipelago();

    for (gsize i = 0; i < G_N_ELEMENTS(family); i++) {
        g_auto(PtSolve) automatic = solve_with(graph, family[i], NULL, NULL);

        g_assert_cmpint(count_communities(&automatic), ==, 2 + 30 + 10);
        for (int n_clusters = 2; n_clusters < 42; n_clusters += 13) {
            g_autofree char *settings = g_strdup_printf("%s clusters=%d", family[i], n_clusters);
            g_auto(PtSolve) solve = solve_with(graph, settings, NULL, NULL);

            g_assert_cmpint(count_communities(&solve), ==, n_clusters);
            g_assert_cmpint(solve.labels[0], !=, solve.labels[40]);
            for (int node = 0; node < 140; node++)
                g_assert_cmpint(solve.labels[node], ==,
                                solve.labels[node - node % (node < 80 ? 40 : 2)]);
        }
    }
}

static void
test_odd_settings(void)
{
    const char *const variants[] = {
        "mmbo clusters=1",
        "mmbo clusters=1000 eigenvectors=1000",
        "mmbo clusters=5 eigenvectors=1",
        "mmbo clusters=3 resolution=0",
        "mmbo operator=split-sym resolution=0 clusters=2",
        "mmbo operator=split-rw resolution=1e6",
        "mmbo operator=split-plain",
        "mmbo operator=plain start=random clusters=4",
        "mmbo time-step=1e30",
        "mmbo known=0.5",
        "mmbo known=1 clusters=9 start=random",
        "mbo-hu time-step=5",
        "mbo-hu operator=plain known=0.1",
        "mbo-boyd resolution=0 clusters=3",
        "spectral clusters=1000",
    };
    PtRandom random = pt_random_new(1);

    for (int round = 0; round < 40; round++) {
        g_autoptr(PtGraph) graph = varied_graph(&random, 14);
        g_autofree int *classes = planted_groups(graph->n_nodes);

        for (gsize i = 0; i < G_N_ELEMENTS(variants) && graph->volume > 0; i++) {
            g_auto(PtSolve) solve = solve_with(graph, variants[i], classes, NULL);
            gboolean has_resolution = pt_params_find(&solve.params, "resolution") >= 0;
            double resolution = has_resolution ? pt_params_get(&solve.params, "resolution") : 1;

            g_assert_cmpint(count_communities(&solve), <=,
                            pt_params_get(&solve.params, "clusters"));
            assert_close(solve.objective, pt_modularity(graph, solve.labels, resolution), 1e-8);
        }
    }
}

static void
test_all_nodes_alike(void)
{
    const char *const variants[] = {"mmbo",
                                    "mmbo clusters=3",
                                    "mmbo clusters=3 resolution=0.5",
                                    "mmbo clusters=3 operator=split-rw",
                                    "mbo-hu clusters=3",
                                    "mbo-boyd clusters=3",
                                    "spectral clusters=3"};

    for (int n_nodes = 1; n_nodes <= N_POINTS; n_nodes += N_POINTS - 1) {
        g_autoptr(PtGraph) graph = low_rank_graph(n_nodes, 1, 0);

        for (gsize i = 0; i < G_N_ELEMENTS(variants); i++) {
            g_auto(PtSolve) solve = solve_with(graph, variants[i], NULL, NULL);
            g_assert_cmpint(count_communities(&solve), ==, 1);
        }
    }
}

/* Each run finds what the earlier ones left in the cache, and uses more threads. */
static void
test_cache_changes_nothing(void)
{
    const char *const variants[] = {
        "mmbo clusters=20",
        "mmbo clusters=3",
        "mmbo",
        "mmbo clusters=3 resolution=0.5",
        "mmbo clusters=5 operator=sym",
        "mmbo clusters=5 null-model=erdos-renyi",
        "mmbo clusters=5 null-model=erdos-renyi operator=sym",
        "mmbo clusters=5 operator=split-rw",
        "mmbo clusters=5 operator=split-rw resolution=2",
        "mbo-hu",
        "mbo-boyd",
        "spectral",
    };
    g_autoptr(PtDataset) blocks = block_model("blocks=5 size=100 p-in=0.02 p-out=0.002", 1);
    g_autoptr(PtGraph) dense = low_rank_graph(N_POINTS, 30, 1);
    const PtGraph *graphs[] = {blocks->graph, dense};

    for (gsize g = 0; g < G_N_ELEMENTS(graphs); g++) {
        g_autoptr(PtCache) cache = pt_cache_new(PT_CACHE_BUDGET);

        for (gsize i = 0; i < G_N_ELEMENTS(variants); i++) {
            g_auto(PtSolve) cached = solve_with(graphs[g], variants[i], NULL, cache);
            g_auto(PtSolve) fresh = solve_with(graphs[g], variants[i], NULL, NULL);
            g_auto(PtSolve) resolved = pt_solve_new(graphs[g], &cached.params, 1);

            assert_same_labels(&cached, &fresh);

            /* What `auto` chose repeats the run. */
            resolved.cache = cache;
            g_assert_true(request_for(variants[i], 1).solver->solve(&resolved, NULL));
            assert_same_labels(&cached, &resolved);
        }
        g_assert_cmpuint(pt_cache_n_bytes(cache), >, 0);
    }
}

static void
test_known_labels(void)
{
    g_autoptr(PtDataset) faint = block_model("blocks=4 size=90 p-in=0.12 p-out=0.05", 1);
    const int *classes = pt_dataset_classes(faint);
    g_auto(PtSolve) blind = solve_with(faint->graph, "mmbo clusters=4", classes, NULL);
    g_auto(PtSolve) started = solve_with(faint->graph, "mmbo known=0.4 fidelity=0", classes, NULL);
    g_auto(PtSolve) held = solve_with(faint->graph, "mmbo known=0.4", classes, NULL);
    g_auto(PtSolve) told = solve_with(faint->graph, "mmbo known=1", classes, NULL);

    g_assert_cmpfloat(ari(&started, classes), >, ari(&blind, classes));
    g_assert_cmpfloat(ari(&held, classes), >, ari(&started, classes));
    g_assert_cmpfloat(ari(&held, classes), <, 1);
    assert_close(ari(&told, classes), 1, 1e-12);
}

static void
assert_refused(const PtGraph *graph, const char *settings, const int *classes, const char *reason)
{
    PtRequest request = request_for(settings, 1);
    g_auto(PtSolve) solve = pt_solve_new(graph, &request.params, 1);
    g_autoptr(GError) error = NULL;

    solve.classes = classes;
    g_assert_false(pt_solver_accepts(request.solver, graph, &error) &&
                   request.solver->solve(&solve, &error));
    g_assert_error(error, PT_ERROR, PT_ERROR_REFUSED);
    assert_contains(error->message, reason);
}

static void
test_refusals(void)
{
    g_autoptr(PtGraph) dense = low_rank_graph(40, 8, 0.1);
    g_autofree int *groups = planted_groups(40);

    assert_refused(dense, "leiden", NULL, "mmbo");
    assert_refused(dense, "mmbo operator=plain", NULL, "sparse");
    assert_refused(dense, "mmbo known=0.1", NULL, "no true classes");
    assert_refused(dense, "mmbo known=0.1 clusters=3", groups, "4 classes");
}

static void
test_steps_blur_then_snap(void)
{
    g_autoptr(PtDataset) karate = load("sample:karate");
    PtRequest request = request_for("mmbo start=random restarts=1", 1);
    g_autoptr(PtRun) run = run_request(karate, &request, TRUE);

    g_assert_cmpuint(run->steps->len, >=, 6);
    for (guint i = 1; i + 2 < run->steps->len; i += 2) {
        const PtStep *blurred = run->steps->pdata[i], *snapped = run->steps->pdata[i + 1];

        g_assert_cmpstr(blurred->phase, ==, "Diffuse");
        g_assert_cmpstr(snapped->phase, ==, "Threshold");
        g_assert_nonnull(blurred->certainty);
        g_assert_null(snapped->certainty);

        /* Nodes share a label afterwards just when they share their largest slice before. */
        g_autofree int *leaders = PT_NEW(int, blurred->n_nodes);
        for (int node = 0; node < blurred->n_nodes; node++) {
            leaders[node] = pt_memberships_of(blurred->memberships, node)->community;
            if (leaders[node] != blurred->labels[node])
                g_assert_cmpint(blurred->certainty[node], ==, 0);
        }
        assert_close(pt_agreement(leaders, snapped->labels, blurred->n_nodes).ari, 1, 1e-12);
    }
}

/* Wherever the deadline falls, the partition is valid and nothing half-built stays in the cache. */
static void
test_stop_anywhere(void)
{
    g_autoptr(PtDataset) blocks = block_model("blocks=5 size=100 p-in=0.1 p-out=0.01", 1);
    g_autoptr(PtGraph) dense = low_rank_graph(N_POINTS, 30, 1);
    const PtGraph *graphs[] = {blocks->graph, dense};

    for (gsize i = 0; i < G_N_ELEMENTS(graphs) * G_N_ELEMENTS(family); i++) {
        const PtGraph *graph = graphs[i % 2];
        PtRequest request = request_for(family[i / 2], 1);
        g_auto(PtSolve) whole = solve_with(graph, family[i / 2], NULL, NULL);
        g_autoptr(PtCache) cache = pt_cache_new(PT_CACHE_BUDGET);
        PtStatus status = PT_STATUS_TIME_LIMIT;

        for (int attempt = 0; status != PT_STATUS_FINISHED; attempt++) {
            g_auto(PtSolve) solve = pt_solve_new(graph, &request.params, 1);

            solve.cache = cache;
            solve.deadline = pt_now() + 1e-5 * pow(1.6, attempt);
            g_assert_true(request.solver->solve(&solve, NULL));
            assert_close(solve.objective, pt_modularity(graph, solve.labels, 1), 1e-9);
            status = solve.status;
            if (status == PT_STATUS_FINISHED)
                assert_same_labels(&solve, &whole);
        }
    }
}

int
main(int argc, char **argv)
{
    test_init(&argc, &argv);
    g_test_add_func("/mbo/block-models", test_block_models);
    g_test_add_func("/mbo/every-variant-finds-groups", test_every_variant_finds_groups);
    g_test_add_func("/mbo/starts-rehearsed-on-a-sample", test_starts_rehearsed_on_a_sample);
    g_test_add_func("/mbo/objectives", test_objectives);
    g_test_add_func("/mbo/disconnected", test_disconnected);
    g_test_add_func("/mbo/odd-settings", test_odd_settings);
    g_test_add_func("/mbo/all-nodes-alike", test_all_nodes_alike);
    g_test_add_func("/mbo/cache-changes-nothing", test_cache_changes_nothing);
    g_test_add_func("/mbo/known-labels", test_known_labels);
    g_test_add_func("/mbo/refusals", test_refusals);
    g_test_add_func("/mbo/steps-blur-then-snap", test_steps_blur_then_snap);
    g_test_add_func("/mbo/stop-anywhere", test_stop_anywhere);
    return test_run();
}
