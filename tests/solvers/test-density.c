/* Every proof and bound against a brute force that assumes nothing: it tries all partitions, and
 * scores them from the definitions. Warm starts are off wherever they could do the proof's work. */
#include "engine/runs/bounds.h"
#include "solvers/density/cut.h"
#include "solvers/density/glpk.h"
#include "solvers/density/pricing.h"
#include "solvers/density/split.h"
#include "solvers/relaxation/admm.h"
#include "support/cli.h"

#define CLOSE 1e-6
#define MAX_NODES 12

/* A solver that reports this often on so small a graph is going round in circles. */
#define ENDLESS 20000

/* As shares of the mean degree: how near a proof comes, and mere rounding error. */
#define PROVEN 1e-6
#define ROUNDING 1e-9

typedef struct {
    const PtGraph *graph;
    double unit;                   /* of the objective */
    double worths[1 << MAX_NODES]; /* what each set of nodes adds as a community */
    double optimum[MAX_NODES + 1]; /* by number of communities; at 0, for any number */
} Oracle;

static void
try_partitions(Oracle *oracle, unsigned left, int count, double sum)
{
    if (left == 0) {
        oracle->optimum[count] = MAX(oracle->optimum[count], sum);
        oracle->optimum[0] = MAX(oracle->optimum[0], sum);
    }
    for (unsigned set = left; set > 0; set = (set - 1) & left)
        if (set & left & -left)
            try_partitions(oracle, left & ~set, count + 1, sum + oracle->worths[set]);
}

/* Of modularity at @resolution, or of density if that is NAN. */
static Oracle *
oracle_new(const PtGraph *graph, double resolution)
{
    Oracle *oracle = g_new0(Oracle, 1);
    int n_nodes = graph->n_nodes;

    oracle->graph = graph;
    oracle->unit = isnan(resolution) ? MAX(graph->volume / n_nodes, DBL_MIN) : 1;
    for (unsigned set = 1; set < 1U << n_nodes; set++) {
        double inside = 0, cut = 0;

        for (int node = 0; node < n_nodes; node++)
            for (int other = 0; other < n_nodes && set >> node & 1; other++)
                *(set >> other & 1 ? &inside : &cut) += adjacency(graph, node, other);
        oracle->worths[set] =
            isnan(resolution)
                ? (inside - cut) / __builtin_popcount(set)
                : inside / graph->volume - resolution * pow((inside + cut) / graph->volume, 2);
    }
    for (int count = 0; count <= n_nodes; count++)
        oracle->optimum[count] = -INFINITY;
    try_partitions(oracle, (1U << n_nodes) - 1, 0, 0);
    return oracle;
}

/* The best split of @set into parts of any size, or for a @size above 0 with that many in one. */
static double
best_split(const Oracle *oracle, unsigned set, int size)
{
    double best = -INFINITY;

    for (unsigned side = (set - 1) & set; side > 0; side = (side - 1) & set)
        if (size == 0 || __builtin_popcount(side) == size)
            best = MAX(best, oracle->worths[side] + oracle->worths[set & ~side]);
    return best;
}

/* Sparse to dense, and so often disconnected or with isolated nodes. The weights are all 1, or
 * alike at any scale, or up to @most_orders of magnitude apart. */
static PtGraph *
trial_graph(PtRandom *random, int max_nodes, int most_orders)
{
    static const double scales[] = {1, 1, 1, 1e-9, 1e9};
    int n_nodes = max_nodes - pt_random_below(random, 1 + pt_random_below(random, max_nodes));
    int spread = pt_random_below(random, 4), looped = pt_random_below(random, 3) == 0;
    double density = 0.1 + 0.8 * pt_random_uniform(random) * pt_random_uniform(random);
    double scale = scales[pt_random_below(random, G_N_ELEMENTS(scales))];
    g_auto(PtEdges) edges = {0};

    for (int from = 0; from < n_nodes; from++) {
        for (int to = from + !looped; to < n_nodes; to++) {
            double orders = (spread == 3 ? most_orders : 1) * pt_random_uniform(random);

            if (pt_random_uniform(random) < density)
                pt_edges_add(&edges, from, to, spread < 2 ? 1 : scale * pow(10, orders));
        }
    }
    return pt_graph_new(n_nodes, &edges);
}

typedef struct {
    GCancellable *cancellable;
    int reports_left;
    double lowest_bound;
} Watch;

static void
count_report(double fraction, double objective, gpointer data)
{
    Watch *watch = data;

    if (--watch->reports_left == 0)
        g_cancellable_cancel(watch->cancellable);
}

static PtDetail
watch_step(PtStep *step, gpointer data)
{
    Watch *watch = data;

    watch->lowest_bound = fmin(watch->lowest_bound, step->bound);
    count_report(0, 0, watch);
    pt_step_unref(step);
    return PT_DETAIL_MOVE;
}

/* Stops the solver at that step or report of progress, where 0 is before it starts. No
 * bound on the way may be too low, and a bound that meets the partition must be the optimum. */
static PtSolve
solve_and_check(const Oracle *oracle, const char *solver, int stop)
{
    PtRequest request = request_for(solver, 1);
    PtSolve solve = pt_solve_new(oracle->graph, &request.params, 1);
    g_autoptr(GCancellable) cancellable = solve.cancellable = g_cancellable_new();
    g_autoptr(GError) error = NULL;
    Watch watch = {cancellable, stop, INFINITY};

    solve.observer = (PtObserver){PT_DETAIL_MOVE, watch_step, count_report, &watch};
    if (stop == 0)
        g_cancellable_cancel(cancellable);
    request.solver->solve(&solve, &error);
    g_assert_no_error(error);
    solve.cancellable = NULL;
    solve.observer = (PtObserver){0};

    double optimum = oracle->optimum[solve.bound_clusters];
    double slack = (solve.upper_bound == solve.objective ? PROVEN : ROUNDING) * oracle->unit;
    g_assert_cmpfloat(fmin(watch.lowest_bound, solve.upper_bound), >=, optimum - slack);
    g_assert_cmpfloat(solve.objective, <=, optimum + ROUNDING * oracle->unit);
    if (solve.bound_clusters > 0)
        g_assert_cmpint(pt_ints_renumber(solve.labels, oracle->graph->n_nodes), ==,
                        solve.bound_clusters);
    return solve;
}

static void
assert_proves(const Oracle *oracle, const char *solver)
{
    g_auto(PtSolve) solve = solve_and_check(oracle, solver, ENDLESS);

    g_assert_cmpint(solve.status, ==, PT_STATUS_FINISHED);
    assert_close(solve.objective, oracle->optimum[solve.bound_clusters], PROVEN * oracle->unit);
    g_assert_cmpfloat(solve.upper_bound, ==, solve.objective);
}

static void
test_exact(void)
{
    PtRandom random = pt_random_new(105);

    for (int trial = 0; trial < 500; trial++) {
        g_autoptr(PtGraph) graph = trial_graph(&random, trial % 10 == 0 ? 12 : 10, 12);
        g_autofree Oracle *oracle = oracle_new(graph, NAN);

        assert_proves(oracle, "density-exact warm-start=false");
        if (trial % 4 == 0)
            assert_proves(oracle, "density-exact");
    }
}

/* Round a ring, overlapping arcs at a share each beat any partition, so prices leave a gap. */
static void
test_exact_closes_a_gap(void)
{
    PtRandom random = pt_random_new(12);

    for (int trial = 0; trial < 40; trial++) {
        int n_nodes = 9 + trial % 3;
        g_auto(PtEdges) edges = {0};

        for (int node = 0; node < n_nodes; node++)
            pt_edges_add(&edges, node, (node + 1) % n_nodes, 1 + 0.1 * pt_random_uniform(&random));

        g_autoptr(PtGraph) ring = pt_graph_new(n_nodes, &edges);
        g_autofree Oracle *oracle = oracle_new(ring, NAN);
        assert_proves(oracle, "density-exact warm-start=false");
    }
}

/* At any prices. In a solve, local searches leave exact pricing little to find. */
static void
test_pricing(void)
{
    PtRandom random = pt_random_new(13);

    for (int trial = 0; trial < 200; trial++) {
        g_autoptr(PtGraph) graph = varied_graph(&random, 9);
        g_autofree Oracle *oracle = oracle_new(graph, NAN);
        g_auto(PtSolve) solve = pt_solve_new(graph, &(PtParams){0}, 1);
        g_autoptr(PtPricing) pricing = pt_pricing_new(graph, &solve);
        double most = 0;
        int n_near = 0;

        for (int node = 0; node < graph->n_nodes; node++)
            pricing->prices[node] = 1.5 * pt_random_uniform(&random) - 0.5;
        for (unsigned set = 1; set < 1U << graph->n_nodes; set++) {
            double profit = oracle->worths[set];

            for (int node = 0; node < graph->n_nodes; node++)
                profit -= (set >> node & 1) * pricing->prices[node];
            most = MAX(most, profit / __builtin_popcount(set));
            n_near += profit > -1;
        }
        assert_close(pt_price_exactly(pricing, G_MAXUINT), most, CLOSE);
        pt_pricing_forget(pricing);
        g_assert_true(pt_price_all(pricing, 1, G_MAXUINT));
        g_assert_cmpint(pricing->found->len, ==, n_near);
    }
}

static void
test_milp(void)
{
    PtRandom random = pt_random_new(6);

    for (int trial = 0; trial < 150; trial++) {
        g_autoptr(PtGraph) graph = trial_graph(&random, trial % 25 == 0 ? 8 : 6, 6);
        g_autofree Oracle *oracle = oracle_new(graph, NAN);

        assert_proves(oracle, trial % 2 ? "density-milp" : "density-milp warm-start=false");
        for (int count = 1; count <= graph->n_nodes; count++) {
            for (int warm = 0; warm < 2; warm++) {
                g_autofree char *solver = g_strdup_printf("density-milp clusters=%d warm-start=%s",
                                                          count, warm ? "true" : "false");
                assert_proves(oracle, solver);
            }
        }
    }
}

/* One community is best here, so the best two are the clique and the node that hangs from it. */
static void
test_milp_with_a_single_node(void)
{
    g_autoptr(PtDataset) dataset = dataset_of(
        graph_from(7, "0-1 1-2 1-3 1-4 1-5 1-6 2-3 2-4 2-5 2-6 3-4 3-5 3-6 4-5 4-6 5-6"));
    g_autoptr(PtRun) warm = run_solver(dataset, "density-milp clusters=2", 1);
    g_autoptr(PtRun) cold = run_solver(dataset, "density-milp clusters=2 warm-start=false", 1);

    assert_close(warm->objective, (2 * 15 - 1) / 6.0 - 1, ROUNDING);
    assert_close(cold->objective, warm->objective, ROUNDING);
    g_assert_true(pt_run_is_optimal(warm) && pt_run_is_optimal(cold));
}

/* At each iterate, with no partition to compare with or to stop at. */
static void
test_relaxations(void)
{
    PtRandom random = pt_random_new(7);

    for (int trial = 0; trial < 300; trial++) {
        g_autoptr(PtGraph) graph = trial_graph(&random, 9, 6);
        PtRelaxationKind kind = trial % 3;
        double resolution = kind == PT_RELAX_MODULARITY ? trial % 5 / 2.0 : NAN;

        if (graph->volume == 0)
            continue;

        g_autofree Oracle *oracle = oracle_new(graph, resolution);
        g_autoptr(PtRelaxation) relaxation = pt_relaxation_new(graph, kind, resolution);
        for (int iteration = 0; iteration < 150; iteration++) {
            g_assert_cmpfloat(pt_relaxation_bound(relaxation), >=,
                              oracle->optimum[0] - ROUNDING * oracle->unit);
            g_assert_true(pt_relaxation_advance(relaxation, NULL));
        }
    }
}

static void
test_stopped_runs(void)
{
    static const struct {
        const char *solver;
        double resolution;
    } kinds[] = {
        {"density-exact warm-start=false", NAN},
        {"density-exact", NAN},
        {"density-milp warm-start=false", NAN},
        {"density-milp clusters=3 warm-start=false", NAN},
        {"density-milp clusters=2", NAN},
        {"density-dnn", NAN},
        {"density-dnn strengthen=false rounding=spectral", NAN},
        {"modularity-sdp", 1},
        {"modularity-sdp resolution=2.5", 2.5},
    };
    PtRandom random = pt_random_new(8);

    for (gsize trial = 0; trial < 25 * G_N_ELEMENTS(kinds); trial++) {
        g_autoptr(PtGraph) graph = trial_graph(&random, 8, 6);
        gsize kind = trial % G_N_ELEMENTS(kinds);

        if (graph->n_nodes < 3 || graph->volume == 0)
            continue;

        g_autofree Oracle *oracle = oracle_new(graph, kinds[kind].resolution);
        for (int stop = 0, finished = FALSE; !finished; stop += 1 + stop / 8) {
            g_auto(PtSolve) solve = solve_and_check(oracle, kinds[kind].solver, stop);

            finished = solve.status == PT_STATUS_FINISHED;
        }
    }
}

static void
assert_best_split(const Oracle *oracle, const PtCluster *cluster, unsigned set,
                  PtSplitMethod method)
{
    g_auto(PtSolve) solve = pt_solve_new(oracle->graph, &(PtParams){0}, 1);
    double best = best_split(oracle, set, 0), slack = PROVEN * oracle->unit;
    gboolean side[MAX_NODES];
    PtSplit split = {side};
    unsigned chosen = 0;

    g_assert_true(pt_split_cluster(&solve, cluster, method, &split, NULL));
    g_assert_true(split.proven);
    if (isinf(split.density)) {
        g_assert_cmpfloat(best, <, oracle->worths[set] + slack);
        return;
    }
    for (int i = 0; i < cluster->graph->n_nodes; i++)
        chosen |= (unsigned)side[i] << cluster->nodes[i];
    assert_close(oracle->worths[chosen] + oracle->worths[set & ~chosen], best, slack);
    g_assert_cmpfloat(best, >, oracle->worths[set] - slack);
}

/* Of a cluster with neighbours outside it, in each model and with each way to break symmetry. */
static void
test_splits(void)
{
    PtRandom random = pt_random_new(9);

    for (int trial = 0; trial < 200; trial++) {
        g_autoptr(PtGraph) graph = trial_graph(&random, 10, 6);
        double scale;
        g_autoptr(PtGraph) normal = pt_graph_normalise(graph, &scale);
        g_autofree Oracle *oracle = oracle_new(normal, NAN);
        int labels[MAX_NODES];
        unsigned set = 0;

        for (int node = 0; node < graph->n_nodes; node++) {
            labels[node] = node > 0 && pt_random_below(&random, 6) == 0;
            set |= (unsigned)!labels[node] << node;
        }

        g_auto(PtCluster) cluster = pt_cluster_new(normal, labels, 0);
        for (int way = 0; way < 12; way++)
            assert_best_split(oracle, &cluster, set,
                              (PtSplitMethod){way % 3, way / 3 % 2, way / 6});
    }
}

/* Each group in the tree is split in the best way, or is a leaf that no split would improve. */
static void
test_divisive(void)
{
    PtRandom random = pt_random_new(10);

    for (int trial = 0; trial < 300; trial++) {
        g_autoptr(PtGraph) graph = trial_graph(&random, 10, 6);
        g_autofree Oracle *oracle = oracle_new(graph, NAN);
        g_auto(PtSolve) solve = solve_and_check(
            oracle, trial % 4 ? "density-divisive warm-start=false" : "density-divisive", ENDLESS);
        const PtHierarchy *tree = solve.hierarchy;
        unsigned sets[2 * MAX_NODES] = {0};
        double parts[2 * MAX_NODES] = {0};

        for (int node = 0; node < graph->n_nodes; node++)
            for (int group = tree->leaves[node]; group >= 0; group = tree->parents[group])
                sets[group] |= 1U << node;
        for (int node = 0; node < graph->n_nodes; node++)
            parts[tree->leaves[node]] = oracle->worths[sets[tree->leaves[node]]];
        for (int group = 1; group < tree->n_groups; group++)
            parts[tree->parents[group]] += oracle->worths[sets[group]];
        for (int group = 0; group < tree->n_groups; group++)
            assert_close(parts[group],
                         MAX(best_split(oracle, sets[group], 0), oracle->worths[sets[group]]),
                         PROVEN * oracle->unit);
    }
}

typedef struct {
    const char *path;
    double objective;
} LpFile;

static void
solve_lp_file(gpointer data)
{
    LpFile *file = data;
    glp_prob *problem = glp_create_prob();
    glp_iocp settings;

    glp_init_iocp(&settings);
    settings.presolve = GLP_ON;
    g_assert_cmpint(glp_read_lp(problem, NULL, file->path), ==, 0);
    g_assert_cmpint(glp_intopt(problem, &settings), ==, 0);
    file->objective = glp_mip_obj_val(problem);
}

/* As `partita-cli lp` writes them, for a cluster that leaves out the last two nodes. */
static void
test_exported_models(void)
{
    PtRandom random = pt_random_new(11);

    for (int trial = 0; trial < 60; trial++) {
        g_autoptr(PtGraph) graph =
            random_graph(&random, (Shape){9, 0.1 + trial % 5 / 8.0, trial % 3, trial % 4 == 0});
        g_autofree Oracle *oracle = oracle_new(graph, NAN);
        g_auto(PtCluster) cluster = pt_cluster_new(graph, (int[9]){[7] = 1, 1}, 0);

        for (int size = 1; size < 7; size++) {
            g_autoptr(PtProgramme) programme = pt_split_programme(
                &cluster, trial % 2 ? PT_SPLIT_FORTET : PT_SPLIT_DUAL, size, FALSE);
            g_autoptr(GString) text = pt_programme_to_lp(programme, "A split");
            LpFile file = {scratch_file("split.lp", text->str)};

            g_assert_true(pt_glpk_guard(solve_lp_file, &file, NULL));
            assert_close(file.objective, best_split(oracle, (1U << 7) - 1, size), PROVEN);
        }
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

static void
test_split_models_score_every_side(void)
{
    PtRandom random = pt_random_new(8);

    for (int trial = 0; trial < 40; trial++) {
        g_autoptr(PtGraph) graph =
            random_graph(&random, (Shape){7 + trial % 4, 0.3, trial % 2, trial % 3 == 0});
        int count = graph->n_nodes - 2, labels[16] = {0};

        labels[count] = labels[count + 1] = 2;

        g_auto(PtCluster) cluster = pt_cluster_new(graph, labels, 0);
        double rest = pt_modularity_density(graph, labels) - cluster.mass / count;
        for (unsigned side = 1; side < (1U << count) - 1; side++) {
            for (int node = 0; node < count; node++)
                labels[node] = side >> node & 1;
            for (PtSplitModel model = 0; model <= PT_SPLIT_SQUARE; model++) {
                g_autoptr(PtProgramme) programme =
                    pt_split_programme(&cluster, model, __builtin_popcount(side), FALSE);
                assert_close(evaluate_side(programme, side, count),
                             pt_modularity_density(graph, labels) - rest, 1e-9);
            }
        }
    }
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
test_glpk_and_lp_files(void)
{
    g_autoptr(GError) error = NULL;
    g_auto(Outcome) square = cli("lp sample:karate --set formulation=square --set size=3");
    g_auto(Outcome) quiet = cli("run sample:karate --solver density-divisive --set "
                                "formulation=dual --no-history --output /dev/null --json");
    LpFile halves = {scratch_path("split-17.lp")};

    g_assert_false(pt_glpk_guard(misuse_glpk, NULL, &error));
    assert_contains(error->message, "glp_add_rows");
    assert_contains(square.out, "Y_1 ^ 2");
    g_assert_true(quiet.out[0] == '{' && !quiet.err[0]);
    for (int i = 0; i < 2; i++) {
        cli_ok(i == 0 ? "lp sample:karate --set formulation=fortet -o split.lp"
                      : "lp sample:karate --set formulation=dual -o split.lp");
        g_assert_true(pt_glpk_guard(solve_lp_file, &halves, NULL));

        /* Karate's best bisection cuts 10 of its 78 edges. */
        assert_close(halves.objective, (156 - 4 * 10) / 17.0, CLOSE);
    }
    assert_cli_fails("run sample:power --solver density-exact --no-history", 1,
                     "Try density-local");
}

int
main(int argc, char **argv)
{
    test_init(&argc, &argv);
    g_test_add_func("/density/proofs/exact", test_exact);
    g_test_add_func("/density/proofs/exact-closes-a-gap", test_exact_closes_a_gap);
    g_test_add_func("/density/proofs/pricing", test_pricing);
    g_test_add_func("/density/proofs/milp", test_milp);
    g_test_add_func("/density/proofs/milp-with-a-single-node", test_milp_with_a_single_node);
    g_test_add_func("/density/proofs/relaxations", test_relaxations);
    g_test_add_func("/density/proofs/stopped-runs", test_stopped_runs);
    g_test_add_func("/density/proofs/splits", test_splits);
    g_test_add_func("/density/proofs/divisive", test_divisive);
    g_test_add_func("/density/proofs/exported-models", test_exported_models);
    g_test_add_func("/density/split-models-score-every-side", test_split_models_score_every_side);
    g_test_add_func("/density/cut-search-against-enumeration", test_cut_search_against_enumeration);
    g_test_add_func("/density/resolution-limit", test_resolution_limit);
    g_test_add_func("/density/bounds-are-shared-with-their-like",
                    test_bounds_are_shared_with_their_like);
    g_test_add_func("/density/glpk-and-lp-files", test_glpk_and_lp_files);
    return test_run();
}
