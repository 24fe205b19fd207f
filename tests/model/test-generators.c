#include "model/generator.h"
#include "support/support.h"

static PtDataset *
generate(const char *id, const char *settings, guint64 seed, GError **error)
{
    const PtGenerator *generator = pt_generator_find(id, NULL);
    PtParams params = pt_params_new(generator->params);
    g_auto(GStrv) assignments = g_strsplit(settings, " ", -1);

    for (int i = 0; assignments[i]; i++)
        g_assert_true(pt_params_parse_assignment(&params, assignments[i], NULL));
    return pt_generate(generator, &params, seed, error);
}

static double
edges_between_classes(const PtDataset *dataset)
{
    const PtGraph *graph = dataset->graph;
    int n_arcs = 0;

    for (int node = 0; node < graph->n_nodes; node++)
        for (int arc = graph->offsets[node]; arc < graph->offsets[node + 1]; arc++)
            n_arcs += dataset->truth->codes[node] != dataset->truth->codes[graph->neighbours[arc]];
    return n_arcs / 2.0;
}

static void
test_sbm_presets(void)
{
    const double pairs_inside = 10 * 300 * 299 / 2.0, pairs_between = 3000 * 2700 / 2.0;
    g_autoptr(PtDataset) strong = generate("sbm", "", 1, NULL);
    g_autoptr(PtDataset) weak = generate("sbm", "preset=weak", 1, NULL);

    assert_close(edges_between_classes(strong) / pairs_between, 0.01, 0.0003);
    assert_close((strong->graph->n_edges - edges_between_classes(strong)) / pairs_inside, 0.95,
                 0.002);
    assert_close(edges_between_classes(weak) / pairs_between, 0.1, 0.001);
    assert_close((weak->graph->n_edges - edges_between_classes(weak)) / pairs_inside, 0.3, 0.003);
}

static void
test_sbm_extremes(void)
{
    g_autoptr(PtDataset) cliques = generate("sbm", "blocks=3 size=4 p-in=1 p-out=0", 1, NULL);

    g_assert_cmpint(cliques->graph->n_edges, ==, 18);
    g_assert_cmpfloat(edges_between_classes(cliques), ==, 0);
}

static void
test_ring_of_cliques(void)
{
    g_autoptr(PtDataset) ring = generate("ring-of-cliques", "", 1, NULL);

    g_assert_cmpint(ring->graph->n_edges, ==, 330);
    assert_close(pt_modularity(ring->graph, ring->truth->codes, 1), 1 - 1.0 / 11 - 1.0 / 30, 1e-12);
}

static void
test_lfr(void)
{
    for (int seed = 1; seed <= 3; seed++) {
        g_autoptr(PtDataset) lfr = generate("lfr", "nodes=3000 mixing=0.25", seed, NULL);
        g_autoptr(PtPartition) classes = pt_partition_new(lfr->truth->codes, lfr->n_nodes);
        int largest = 0;

        for (int node = 0; node < lfr->n_nodes; node++)
            largest = MAX(largest, pt_graph_n_neighbours(lfr->graph, node));
        assert_close(lfr->graph->volume / 3000, 20, 0.8);
        assert_close(edges_between_classes(lfr) / lfr->graph->n_edges, 0.25, 0.015);
        g_assert_cmpint(largest, >=, 45);
        g_assert_cmpint(largest, <=, 50);
        g_assert_cmpint(classes->sizes[0], <=, 100);
        g_assert_cmpint(classes->sizes[classes->n_communities - 1], >=, 20);
        g_assert_null(lfr->graph->weights);
        g_assert_cmpint(lfr->graph->n_loops, ==, 0);
    }
}

static void
test_seed_decides(void)
{
    g_autoptr(PtDataset) first = generate("lfr", "nodes=300", 1, NULL);
    g_autoptr(PtDataset) again = generate("lfr", "nodes=300", 1, NULL);
    g_autoptr(PtDataset) other = generate("lfr", "nodes=300", 2, NULL);

    assert_same_graph(first->graph, again->graph);
    g_assert_cmpint(memcmp(first->graph->offsets, other->graph->offsets, 300 * sizeof(int)), !=, 0);
}

static void
test_impossible_parameters(void)
{
    const char *cases[][2] = {
        {"lfr", "nodes=10 degree=30"},
        {"lfr", "min-size=200 max-size=100"},
        {"lfr", "nodes=130 min-size=70 max-size=100"},
        {"sbm", "blocks=1000000 size=1000000"},
    };

    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(GError) error = NULL;

        g_assert_null(generate(cases[i][0], cases[i][1], 1, &error));
        g_assert_error(error, PT_ERROR, PT_ERROR_USAGE);
    }
}

int
main(int argc, char **argv)
{
    test_init(&argc, &argv);
    g_test_add_func("/generators/sbm-presets", test_sbm_presets);
    g_test_add_func("/generators/sbm-extremes", test_sbm_extremes);
    g_test_add_func("/generators/ring-of-cliques", test_ring_of_cliques);
    g_test_add_func("/generators/lfr", test_lfr);
    g_test_add_func("/generators/seed-decides", test_seed_decides);
    g_test_add_func("/generators/impossible-parameters", test_impossible_parameters);
    return test_run();
}
