/* Public graphs, against the values in the literature. */
#include "support/support.h"

static void
test_best_known_values(void)
{
    const struct {
        const char *name;
        double modularity;
    } graphs[] = {
        {"graphs/small/karate.gml", 0.419790},   {"graphs/small/dolphins.gml", 0.528519},
        {"graphs/small/lesmis.gml", 0.560008},   {"graphs/small/polbooks.gml", 0.527237},
        {"graphs/small/football.gml", 0.604570}, {"graphs/small/jazz.graph", 0.445144},
    };

    for (gsize i = 0; i < G_N_ELEMENTS(graphs) && data_path(graphs[i].name); i++) {
        g_autoptr(PtDataset) dataset = load_simple(data_path(graphs[i].name));

        for (int seed = 1; seed <= 5; seed++) {
            g_autoptr(PtRun) run = run_solver(dataset, "leiden-locale", seed);
            assert_close(run->scores.modularity, graphs[i].modularity, 0.0005);
        }
    }
}

static void
test_dblp(void)
{
    const char *path = data_path("graphs/large/out.com-dblp.gz");

    if (!path)
        return;

    g_autoptr(PtDataset) dblp = load(path);
    g_autoptr(PtRun) run = run_solver(dblp, "leiden-locale iterations=10", 1);
    g_autofree int *parts = PT_NEW(int, dblp->n_nodes);
    g_assert_cmpint(dblp->graph->n_edges, ==, 1049866);
    g_assert_cmpfloat(run->scores.modularity, >=, 0.8390);
    g_assert_cmpint(pt_graph_components(dblp->graph, run->partition->labels, parts), ==,
                    run->scores.communities);
}

static void
test_leading_community(void)
{
    const char *const solvers[] = {"fast-atvo", "leading-eigenvector", "bisect", "ratiodca"};
    const struct {
        const char *name;
        double least[4]; /* by solver; RatioDCA is slow on the larger two */
    } graphs[] = {
        {"graphs/large/ca-HepTh.txt.gz", {0.395, 0.156, 0.421, 0.408}},
        {"graphs/large/ca-CondMat.txt.gz", {0.385, 0.224, 0.415, 0.381}},
        {"graphs/large/as20000102.txt.gz", {0.372, 0.181, 0.420, 0.338}},
        {"graphs/large/out.loc-brightkite_edges.gz", {0.365, 0.19, 0.404}},
        {"graphs/large/rgg_n_2_15_s0.graph.gz", {0.49, 0.31, 0.488}},
    };

    for (gsize i = 0; i < G_N_ELEMENTS(graphs) && data_path(graphs[i].name); i++) {
        g_autoptr(PtDataset) dataset = load_simple(data_path(graphs[i].name));

        for (int solver = 0; solver < 4 && graphs[i].least[solver] > 0; solver++) {
            g_autoptr(PtRun) run = run_solver(dataset, solvers[solver], 1);
            g_assert_cmpfloat(run->scores.modularity, >=, graphs[i].least[solver]);
        }
        if (i == 0) {
            g_autoptr(PtRun) swapped = run_solver(dataset, "fast-atvo swaps=10", 1);
            g_assert_cmpfloat(swapped->scores.modularity, >=, 0.41);
        }
    }
}

int
main(int argc, char **argv)
{
    test_init(&argc, &argv);
    g_test_add_func("/data-graphs/best-known-values", test_best_known_values);
    g_test_add_func("/data-graphs/dblp", test_dblp);
    g_test_add_func("/data-graphs/leading-community", test_leading_community);
    return test_run();
}
