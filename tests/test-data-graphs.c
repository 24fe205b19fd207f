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

int
main(int argc, char **argv)
{
    test_init(&argc, &argv);
    g_test_add_func("/data-graphs/best-known-values", test_best_known_values);
    g_test_add_func("/data-graphs/dblp", test_dblp);
    return test_run();
}
