/* The solvers that split at a threshold, and greedy merging. */
#include "core/heap.h"
#include "linalg/power-sums.h"
#include "solvers/leading/ties.h"
#include "solvers/leading/variation.h"
#include "support/peer.h"
#include "support/support.h"

static const char *const splitters[] = {"fast-atvo", "fast-atvo start=random swaps=2", "ratiodca",
                                        "leading-eigenvector", "bisect"};

/* Equation 9. */
static double
variation_by_pairs(const PtGraph *graph, const double *x, double power)
{
    double sum = 0;

    for (int i = 0; i < graph->n_nodes; i++)
        for (int j = 0; j < i; j++)
            sum +=
                (graph->degrees[i] * graph->degrees[j] / graph->volume - adjacency(graph, i, j)) *
                pow(fabs(x[i] - x[j]), power);
    return sum;
}

/* Equation 10. */
static double
gradient_by_pairs(const PtGraph *graph, const double *x, double power, int i)
{
    double sum = 0;

    for (int j = 0; j < graph->n_nodes; j++)
        sum += (graph->degrees[i] * graph->degrees[j] / graph->volume - adjacency(graph, i, j)) *
               copysign(pow(fabs(x[i] - x[j]), power - 1), x[i] - x[j]);
    return power * sum;
}

/* At a bound, shared with others, or anywhere in the box from −1 to 2. */
static double
random_value(PtRandom *random)
{
    const double values[] = {-1, 2, 0.25, 3 * pt_random_uniform(random) - 1};

    return values[pt_random_below(random, 4)];
}

static void
test_gradient(void)
{
    PtRandom random = pt_random_new(1);

    for (int trial = 0; trial < 12; trial++) {
        g_autoptr(PtGraph) graph =
            random_graph(&random, (Shape){10 + 25 * trial, 0.2, trial % 2, trial % 3 == 0});
        g_autofree double *start = PT_NEW0(double, graph->n_nodes);
        PtPart part = {&(PtSolve){.graph = graph}, graph, 1 / graph->volume};
        double power = 1.1 + 0.1 * trial;
        g_autoptr(PtVariation) fast = pt_variation_new(&part, power, -1, 2, start);

        for (int i = 0; i < 3 * graph->n_nodes; i++)
            pt_variation_set(fast, pt_random_below(&random, graph->n_nodes), random_value(&random));
        pt_variation_set(fast, 0, 0.7);

        double value = -fast->unit * pt_variation_update(fast), *x = fast->x;
        assert_close(value, variation_by_pairs(graph, x, power), 1e-7 * graph->volume);
        for (int node = 0; node < graph->n_nodes; node++)
            assert_close(-fast->unit * fast->gradient[node],
                         gradient_by_pairs(graph, x, power, node),
                         1e-6 * (1 + graph->degrees[node]));

        x[0] += 1e-6;
        double above = variation_by_pairs(graph, x, power);
        x[0] -= 2e-6;
        assert_close(-fast->unit * fast->gradient[0],
                     (above - variation_by_pairs(graph, x, power)) / 2e-6, 1e-3);
    }
}

/* Over the box, TV_Q is highest at a corner, where it is (a + b)·vol G·Q(S) for the best S. */
static void
test_theorem_one(void)
{
    PtRandom random = pt_random_new(2);

    for (int trial = 0; trial < 20; trial++) {
        g_autoptr(PtGraph) graph =
            random_graph(&random, (Shape){8, 0.5, trial % 2, trial % 3 == 0});
        PtPart part = {&(PtSolve){.graph = graph}, graph, 1 / graph->volume};
        double best_split = MAX(brute_force_within(graph, PT_OBJECTIVE_MODULARITY, (Limits){2}), 0),
               highest = 0, x[8];

        for (int corner = 0; corner < 256; corner++) {
            for (int node = 0; node < 8; node++)
                x[node] = corner >> node & 1 ? 2 : -1;
            highest = MAX(highest, variation_by_pairs(graph, x, 1));
        }
        assert_close(highest, 3 * graph->volume * best_split / 2, 1e-9);
        for (int sample = 0; sample < 200; sample++) {
            for (int node = 0; node < 8; node++)
                x[node] = random_value(&random);

            double value = pt_total_variation(&part, x);
            assert_close(value, variation_by_pairs(graph, x, 1), 1e-9);
            g_assert_cmpfloat(value, <=, highest + 1e-9);
            g_assert_cmpfloat(
                value, <=, 3 * graph->volume * pt_best_threshold(&part, x, NULL).gain / 2 + 1e-9);
        }
    }
}

static void
test_power_sums(void)
{
    PtRandom random = pt_random_new(3);
    double points[700], weights[700], sums[700];

    for (int i = 0; i < 700; i++) {
        points[i] = (i > 0 ? points[i - 1] : 0) + pow(10, -2 - 8 * pt_random_uniform(&random));
        weights[i] = pt_random_uniform(&random);
    }
    pt_power_sums(points, weights, 700, 0.4, sums);
    for (int i = 0; i < 700; i++) {
        double sum = 0;

        for (int j = 0; j < 700; j++)
            sum += weights[j] * copysign(pow(fabs(points[i] - points[j]), 0.4), i - j);
        assert_close(sums[i], sum, 1e-5);
    }
}

static void
test_heap(void)
{
    PtRandom random = pt_random_new(4);
    g_autoptr(GArray) heap = pt_heap_new();
    PtHeapEntry last = {INFINITY, 0};

    for (int item = 0; item < 200; item++)
        pt_heap_push(heap, (PtHeapEntry){pt_random_below(&random, 20), item});
    for (int i = 0; i < 200; i++) {
        PtHeapEntry top = pt_heap_pop(heap);

        g_assert_true(top.key < last.key || (top.key == last.key && top.item > last.item));
        last = top;
    }
    g_assert_cmpint(heap->len, ==, 0);
}

/* One triangle of a chain of four is stuck by itself, though two against two is better. */
static void
test_ties_are_broken(void)
{
    g_autoptr(PtGraph) graph =
        graph_from(12, "0-1 1-2 0-2 2-9 9-10 10-11 9-11 11-3 3-4 4-5 3-5 5-6 6-7 7-8 6-8");
    PtPart part = {&(PtSolve){.graph = graph}, graph, 1 / graph->volume};
    double x[12] = {1, 1, 1};

    g_assert_cmpint(pt_break_ties(&part, x), ==, 3);
    for (int node = 0; node < 12; node++)
        g_assert_cmpint(x[node] > 0, ==, node < 3 || node > 8);
    g_assert_cmpint(pt_break_ties(&part, x), ==, 0);
}

static void
test_splits_of_karate(void)
{
    g_autoptr(PtDataset) karate = load_simple("sample:karate");

    for (gsize i = 0; i < G_N_ELEMENTS(splitters); i++) {
        g_autofree char *unlimited = g_strconcat(splitters[i], " clusters=auto", NULL);
        g_autofree char *three = g_strconcat(splitters[i], " clusters=3", NULL);
        g_autoptr(PtRun) in_two = run_solver(karate, splitters[i], 1);
        g_autoptr(PtRun) in_three = run_solver(karate, three, 1);
        g_autoptr(PtRun) in_many = run_solver(karate, unlimited, 1);

        g_test_message("%s", splitters[i]);
        g_assert_cmpint(in_two->scores.communities, ==, 2);
        assert_close(in_two->scores.modularity, 0.3718, 0.001);
        g_assert_cmpint(in_three->scores.communities, ==, 3);
        g_assert_cmpfloat(in_three->scores.modularity, >, in_two->scores.modularity);
        g_assert_cmpfloat(in_many->scores.modularity, >=, in_three->scores.modularity);
        assert_close(in_many->objective, in_many->scores.modularity, 1e-12);
    }
}

static void
test_splitting_uses_the_whole_null_model(void)
{
    PtRandom random = pt_random_new(5);

    for (int trial = 0; trial < 30; trial++) {
        g_autoptr(PtGraph) graph = random_graph(&random, (Shape){14, 0.4, TRUE, trial % 2});
        PtParams params = pt_params_new(pt_solver_find("bisect", NULL)->params);
        g_auto(PtSolve) solve = pt_solve_new(graph, &params, 1);
        g_autofree int *index_of = pt_ints_new(14, -1);
        g_auto(PtPart) part = pt_part_new(&solve, (int[]){0, 1, 2, 3, 4, 5, 6, 7}, 8, index_of);
        int labels[14] = {0, 0, 0, 0, 0, 0, 0, 0, 1, 1, 1, 1, 1, 1};
        double x[8], before = pt_modularity(graph, labels, 1);

        for (int node = 0; node < 8; node++)
            x[node] = pt_random_uniform(&random);

        PtThreshold threshold = pt_best_threshold(&part, x, NULL);
        for (int node = 0; node < 8; node++)
            labels[node] = 2 * (x[node] > threshold.value);
        assert_close(pt_modularity(graph, labels, 1) - before, threshold.gain, 1e-12);
    }
}

/* Tries every pair at every merge. */
static double
greedy_by_definition(const PtGraph *graph)
{
    double terms[60][60], modularity = 0;

    for (int i = 0; i < 60; i++) {
        for (int j = 0; j < 60; j++)
            terms[i][j] =
                (adjacency(graph, i, j) - graph->degrees[i] * graph->degrees[j] / graph->volume) /
                graph->volume;
        modularity += terms[i][i];
    }
    for (;;) {
        int kept = 1, gone = 0;

        for (int i = 0; i < 60; i++)
            for (int j = 0; j < i; j++)
                if (terms[i][j] > terms[kept][gone]) {
                    kept = i;
                    gone = j;
                }
        if (terms[kept][gone] <= 0)
            return modularity;
        modularity += 2 * terms[kept][gone];
        for (int i = 0; i < 60; i++) {
            terms[kept][i] = terms[i][kept] = terms[kept][i] + terms[gone][i];
            terms[gone][i] = terms[i][gone] = 0;
        }
    }
}

/* Random weights leave no ties. Even so, igraph 0.10 strays from the greedy order on about one
 * graph in seventy. */
static void
test_cnm_agrees_with_igraph(void)
{
    PtRandom random = pt_random_new(6);
    int n_agreeing = 0;

    for (int trial = 0; trial < 20; trial++) {
        PtEdges edges = {0};

        for (int from = 0; from < 60; from++)
            for (int to = 0; to < from; to++)
                if (pt_random_below(&random, 12) == 0)
                    pt_edges_add(&edges, from, to, 0.5 + pt_random_uniform(&random));

        g_autoptr(PtDataset) dataset = dataset_of(pt_graph_new(60, &edges));
        g_autoptr(PtRun) run = run_solver(dataset, "cnm", 1);
        g_auto(igraph_vector_int_t) theirs = {0};
        g_auto(Peer) peer = {0};
        int labels[60];

        pt_edges_clear(&edges);
        peer_init(&peer, dataset->graph);
        igraph_vector_int_init(&theirs, 0);
        igraph_community_fastgreedy(&peer.graph, &peer.weights, NULL, NULL, &theirs);
        for (int node = 0; node < 60; node++)
            labels[node] = (int)VECTOR(theirs)[node];

        assert_close(run->scores.modularity, greedy_by_definition(dataset->graph), 1e-12);
        n_agreeing +=
            fabs(run->scores.modularity - pt_modularity(dataset->graph, labels, 1)) < 1e-12;
    }
    g_assert_cmpint(n_agreeing, >=, 18);
}

int
main(int argc, char **argv)
{
    test_init(&argc, &argv);
    g_test_add_func("/leading/gradient", test_gradient);
    g_test_add_func("/leading/theorem-one", test_theorem_one);
    g_test_add_func("/leading/power-sums", test_power_sums);
    g_test_add_func("/leading/heap", test_heap);
    g_test_add_func("/leading/ties-are-broken", test_ties_are_broken);
    g_test_add_func("/leading/splits-of-karate", test_splits_of_karate);
    g_test_add_func("/leading/splitting-uses-the-whole-null-model",
                    test_splitting_uses_the_whole_null_model);
    g_test_add_func("/leading/cnm-agrees-with-igraph", test_cnm_agrees_with_igraph);
    return test_run();
}
