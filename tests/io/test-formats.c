#include "io/write.h"
#include "support/reading.h"

static void
test_gml(void)
{
    const char *text = "Creator \"test\"\n# a comment\ngraph [ directed 1\n"
                       "  edge [ source 2 target 1 value 3 graphics [ width 9 Line [ x 1 ] ] ]\n"
                       "  node [ id 1 label \"A &amp; &#233;\" graphics [ x 1 ] club \"x\" ]\n"
                       "  node [ label \"B]\" id 2 ] node [ id 10 ]\n"
                       "  edge [ source 1 target 1 weight 2 value 7 ]\n]";
    g_autoptr(PtDataset) dataset = read_text("no-extension", text, PLAIN);
    PtIdBuffer buffer;

    assert_reads("g.gml", text, PLAIN, "1-1:2 1-2:3 10");
    assert_notes(dataset, "direction");
    g_assert_cmpstr(pt_graph_name(dataset->graph, 0, &buffer), ==, "A & é");
    g_assert_cmpstr(pt_graph_name(dataset->graph, 2, &buffer), ==, "10");
    g_assert_cmpstr(pt_attribute_get(pt_dataset_find_attribute(dataset, "club"), 0), ==, "x");
    g_assert_null(pt_attribute_get(pt_dataset_find_attribute(dataset, "club"), 1));
}

static void
test_bad_gml(void)
{
    g_autoptr(GString) deep = g_string_new("graph [");

    for (int i = 0; i < 100; i++)
        g_string_append(deep, " a [");
    assert_refused("g.gml", deep->str, PLAIN, "nested deeper");
    assert_refused("g.gml", "graph [\nnode [ id 1 ]\n", PLAIN, "“]” is missing");
    assert_refused("g.gml", "graph [ node [ id 1 ]\nedge [ source 1 target 2 ] ]", PLAIN,
                   "line 2: an edge refers to “2”");
    assert_refused("g.gml", "graph [ node [ id 1 ]\nnode [ id 1 ] ]", PLAIN,
                   "line 2: a second node");
    assert_refused("g.gml", "graph [ node [ label \"a\" ] ]", PLAIN, "no id");
    assert_refused("g.gml", "graph [ node [ id 1 ] edge [ source 1 ] ]", PLAIN, "no “target”");
    assert_refused("g.gml", "graph [ node [ id 1 label \"a ] ]", PLAIN, "never closed");
    assert_refused("g.gml", "graph [ node [ id ] ]", PLAIN, "“id” has no value");
    assert_refused("g.gml", "1 2\n", PLAIN, "line 1");
}

static void
test_metis(void)
{
    assert_reads("-", "% comment\n4 2\n2 3\n1\n1\n\n", PLAIN, "1-2 1-3 4");
    assert_reads("g.graph", "3 2 11\n9 2 5\n9 1 5 3 2\n9 2 2\n", PLAIN, "1-2:5 2-3:2");
    assert_reads("-", "3 3\n1 2\n2 3\n1 3\n", PLAIN, "1-2 1-3 2-3 3-3");
    assert_refused("g.graph", "3 2\n2\n1 3\n", PLAIN, "promises");
    assert_refused("g.graph", "3 2\n2\n1 4\n2\n", PLAIN, "line 3");
    assert_refused("g.graph", "40000000 1\n2\n1\n", PLAIN, "ends sooner");
}

static void
test_written_graphs_read_back(void)
{
    PtRandom random = pt_random_new(1);

    for (int trial = 0; trial < 100; trial++) {
        g_autoptr(PtDataset) dataset = dataset_of(varied_graph(&random, 30));
        g_autoptr(GString) gml = pt_write_gml(&(PtAnnotated){dataset, dataset->graph});
        g_autoptr(GString) csv = pt_graph_to_edge_list(dataset->graph, TRUE);
        g_autoptr(PtDataset) from_gml = read_text("g.gml", gml->str, PLAIN);
        g_autoptr(PtDataset) from_csv = read_text("g.csv", csv->str, PLAIN);

        assert_same_graph(from_gml->graph, dataset->graph);
        assert_same_graph(from_csv->graph, dataset->graph);
    }
}

int
main(int argc, char **argv)
{
    test_init(&argc, &argv);
    g_test_add_func("/formats/gml", test_gml);
    g_test_add_func("/formats/bad-gml", test_bad_gml);
    g_test_add_func("/formats/metis", test_metis);
    g_test_add_func("/formats/written-graphs-read-back", test_written_graphs_read_back);
    return test_run();
}
