#include "support/peer.h"
#include "support/support.h"

static void
test_modularity_against_igraph(void)
{
    PtRandom random = pt_random_new(1);
    int n_edgeless = 0;

    for (int trial = 0; trial < 500; trial++) {
        g_autoptr(PtGraph) graph = varied_graph(&random, 60);
        g_autofree int *labels =
            random_labels(&random, graph->n_nodes, 1 + pt_random_below(&random, graph->n_nodes));
        double resolution = trial % 2 ? 1 : 3 * pt_random_uniform(&random), expected;
        g_auto(igraph_vector_int_t) membership = {0};
        g_auto(Peer) peer = {0};

        peer_init(&peer, graph);
        peer_labels_init(&membership, labels, graph->n_nodes);
        igraph_modularity(&peer.graph, &membership, &peer.weights, resolution, FALSE, &expected);
        n_edgeless += graph->volume == 0;
        if (isnan(expected))
            g_assert_true(isnan(pt_modularity(graph, labels, resolution)));
        else
            assert_close(pt_modularity(graph, labels, resolution), expected, 1e-9);
    }
    g_assert_cmpint(n_edgeless, >, 0);
}

static void
test_agreement_against_igraph(void)
{
    PtRandom random = pt_random_new(2);

    for (int trial = 0; trial < 500; trial++) {
        int n_nodes = 2 + pt_random_below(&random, 80);
        g_autofree int *labels =
            random_labels(&random, n_nodes, 1 + pt_random_below(&random, MIN(n_nodes, 9)));
        g_autofree int *classes =
            random_labels(&random, n_nodes, 1 + pt_random_below(&random, n_nodes));
        PtAgreement agreement = pt_agreement(labels, classes, n_nodes);
        g_auto(igraph_vector_int_t) first = {0};
        g_auto(igraph_vector_int_t) second = {0};
        double nmi, ari;

        peer_labels_init(&first, labels, n_nodes);
        peer_labels_init(&second, classes, n_nodes);
        igraph_compare_communities(&first, &second, &nmi, IGRAPH_COMMCMP_NMI);
        igraph_compare_communities(&first, &second, &ari, IGRAPH_COMMCMP_ADJUSTED_RAND);
        assert_close(agreement.nmi, nmi, 1e-9);

        /* For two equal trivial partitions igraph's ARI is 0/0. */
        assert_close(agreement.ari, isfinite(ari) ? ari : 1, 1e-9);
    }
}

static void
test_density_by_definition(void)
{
    PtRandom random = pt_random_new(3);

    for (int trial = 0; trial < 200; trial++) {
        g_autoptr(PtGraph) graph = varied_graph(&random, 25);
        g_autofree int *labels = random_labels(&random, graph->n_nodes, 4);
        double sums[4] = {0}, sizes[4] = {0}, expected = 0;

        for (int i = 0; i < graph->n_nodes; i++) {
            sizes[labels[i]]++;
            for (int j = 0; j < graph->n_nodes; j++)
                sums[labels[i]] += (labels[i] == labels[j] ? 1 : -1) * adjacency(graph, i, j);
        }
        for (int label = 0; label < 4; label++)
            expected += sizes[label] > 0 ? sums[label] / sizes[label] : 0;
        assert_close(pt_modularity_density(graph, labels), expected, 1e-9);
    }
}

static void
test_purity_over_labelled_nodes(void)
{
    const int labels[] = {0, 0, 0, 1, 1, 2, 2, 2}, classes[] = {0, 0, 1, 1, 1, 1, -1, -1};
    PtAgreement agreement = pt_agreement(labels, classes, 8),
                labelled = pt_agreement(labels, classes, 6);

    assert_close(agreement.purity, 5.0 / 6, 1e-12);
    assert_close(agreement.inverse_purity, 4.0 / 6, 1e-12);
    g_assert_cmpfloat(agreement.nmi, ==, labelled.nmi);
    g_assert_cmpfloat(agreement.ari, ==, labelled.ari);
    g_assert_true(isnan(pt_agreement(labels + 6, classes + 6, 2).nmi));
    g_assert_true(isnan(pt_agreement(labels, NULL, 8).purity));
}

int
main(int argc, char **argv)
{
    test_init(&argc, &argv);
    g_test_add_func("/scores/modularity-against-igraph", test_modularity_against_igraph);
    g_test_add_func("/scores/agreement-against-igraph", test_agreement_against_igraph);
    g_test_add_func("/scores/density-by-definition", test_density_by_definition);
    g_test_add_func("/scores/purity-over-labelled-nodes", test_purity_over_labelled_nodes);
    return test_run();
}
