/* What is written reads back the same, in Partita and in igraph. */
#include <stdio.h>

#include "support/cli.h"
#include "support/peer.h"
#include "support/reading.h"

static const char awkward[] =
    "source,target,weight\n\"<b>&\"\"\",=1+1,0.1\n=1+1,Zoë,1e-07\nZoë,\"<b>&\"\"\",3\n007,7,2\n"
    "7,\"two\nlines\",2\n7,7,0.5\n日本,\n";
static const char awkward_nodes[] = "id,community,my group,name\n007,old,<i>,Bond\n";

static void
write_all(void)
{
    static const char *const extensions[] = {"csv",  "json", "clu",   "graphml",
                                             "gexf", "gml",  "gml.gz"};

    scratch_file("awkward.csv", awkward);
    scratch_file("nodes.csv", awkward_nodes);
    for (gsize i = 0; i < G_N_ELEMENTS(extensions); i++) {
        g_autofree char *command = g_strdup_printf(
            "run awkward.csv --nodes nodes.csv --no-history -o out.%s", extensions[i]);
        cli_ok(command);
    }
}

static void
test_round_trips(void)
{
    static const char *const commands[] = {
        "score awkward.csv out.csv --truth out.json --json",
        "score awkward.csv out.clu --truth out.csv --json",
        "score out.graphml community --truth out.csv --json",
        "score out.gexf community --truth out.csv --json",
        "score out.gml.gz community --truth out.clu --json",
    };

    write_all();

    g_autoptr(JsonNode) run = cli_json("run awkward.csv --no-history --json");
    for (gsize i = 0; i < G_N_ELEMENTS(commands); i++) {
        g_autoptr(JsonNode) score = cli_json(commands[i]);

        g_assert_cmpfloat(number_at(score, "modularity"), ==, number_at(run, "modularity"));
        g_assert_cmpfloat(number_at(score, "ari"), ==, 1);
        g_assert_cmpint(number_at(score, "communities"), ==, number_at(run, "communities"));
        if (i < 4)
            g_assert_cmpstr(string_at(score, "checksum"), ==, string_at(run, "checksum"));
    }

    g_autofree char *csv = file_content(scratch_path("out.csv"));
    g_autoptr(PtDataset) back = load(scratch_path("out.gexf"));
    assert_contains(csv, "\n'=1+1,");
    g_assert_nonnull(back->places);
    g_assert_cmpstr(pt_strings_get(pt_dataset_find_attribute(back, "my group")->values, 0), ==,
                    "<i>");
    g_assert_nonnull(pt_dataset_find_attribute(back, "former_community"));
    cli_ok("run out.graphml --no-history --file-positions --picture again.svg");
    assert_cli_fails("run awkward.csv --no-history --file-positions", 2, "position");
    assert_cli_fails("run awkward.csv --no-history -o absent/out.gexf", 1, "absent/out.gexf");
}

static void
assert_igraph_reads(const char *name, const PtDataset *dataset, const PtRun *run)
{
    FILE *stream = fopen(scratch_path(name), "r");
    igraph_t peer;

    g_assert_cmpint(g_str_has_suffix(name, ".gml") ? igraph_read_graph_gml(&peer, stream)
                                                   : igraph_read_graph_graphml(&peer, stream, 0),
                    ==, IGRAPH_SUCCESS);
    fclose(stream);
    g_assert_false(igraph_is_directed(&peer));
    g_assert_cmpint(igraph_vcount(&peer), ==, dataset->n_nodes);
    g_assert_cmpint(igraph_ecount(&peer), ==, dataset->graph->n_edges + dataset->graph->n_loops);
    for (int edge = 0; edge < igraph_ecount(&peer); edge++) {
        int from = IGRAPH_FROM(&peer, edge), to = IGRAPH_TO(&peer, edge);

        assert_close(EAN(&peer, "weight", edge),
                     adjacency(dataset->graph, from, to) / (from == to ? 2 : 1), 1e-15);
    }
    for (int node = 0; node < dataset->n_nodes; node++)
        g_assert_cmpint(VAN(&peer, "community", node), ==, run->partition->labels[node]);
    g_assert_cmpstr(VAS(&peer, "label", 2), ==, "<b>&\"");
    igraph_destroy(&peer);
}

static void
test_igraph_reads_them(void)
{
    write_all();

    g_autoptr(PtDataset) dataset = load(scratch_path("awkward.csv"));
    g_autoptr(PtRun) run = run_solver(dataset, "leiden-locale", 1);
    igraph_set_attribute_table(&igraph_cattribute_table);
    igraph_set_warning_handler(igraph_warning_handler_ignore);
    assert_igraph_reads("out.graphml", dataset, run);
    assert_igraph_reads("out.gml", dataset, run);
}

int
main(int argc, char **argv)
{
    test_init(&argc, &argv);
    g_test_add_func("/writing/round-trips", test_round_trips);
    g_test_add_func("/writing/igraph-reads-them", test_igraph_reads_them);
    return test_run();
}
