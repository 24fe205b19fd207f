/* Public files as other programs wrote them, against counts made with other programs. */
#include "support/support.h"

static const struct {
    const char *name;
    int n_nodes, n_edges;
} files[] = {
    {"graphs/small/strike.txt", 24, 38},
    {"graphs/small/galesburg_f.txt", 31, 63},
    {"graphs/small/galesburg_d.txt", 31, 67},
    {"graphs/small/korea1.txt", 35, 69},
    {"graphs/small/korea2.txt", 35, 84},
    {"graphs/small/mexico.txt", 35, 117},
    {"graphs/small/sawmill.txt", 36, 62},
    {"graphs/small/graph.txt", 60, 114},
    {"graphs/small/a00_main.txt", 83, 125},
    {"graphs/small/karate.gml", 34, 78},
    {"graphs/small/karate_gt.gml", 34, 78},
    {"graphs/small/dolphins.gml", 62, 159},
    {"graphs/small/dolphins_gt.gml", 62, 159},
    {"graphs/small/lesmis.gml", 77, 254},
    {"graphs/small/polbooks.gml", 105, 441},
    {"graphs/small/adjnoun.gml", 112, 425},
    {"graphs/small/football.gml", 115, 613},
    {"graphs/small/jazz.graph", 198, 2742},
    {"graphs/small/out.arenas-email", 1133, 5451},
    {"graphs/small/polblogs.gml", 1490, 16715},
    {"graphs/small/netscience.gml", 1589, 2742},
    {"graphs/small/power.gml", 4941, 6594},
    {"graphs/large/ca-HepTh.txt.gz", 9877, 25973},
    {"graphs/large/ca-HepPh.txt.gz", 12008, 118489},
    {"graphs/large/ca-AstroPh.txt.gz", 18772, 198050},
    {"graphs/large/ca-CondMat.txt.gz", 23133, 93439},
    {"graphs/large/oregon1_010526.txt.gz", 11174, 23409},
    {"graphs/large/as20000102.txt.gz", 6474, 12572},
    {"graphs/large/geom.net.gz", 7343, 11898},
    {"graphs/large/rgg_n_2_15_s0.graph.gz", 32768, 160240},
    {"graphs/large/out.loc-brightkite_edges.gz", 58228, 214078},
    {"graphs/large/out.com-dblp.gz", 317080, 1049866},
    {"graphs/large/out.com-amazon.gz", 334863, 925872},
    {"graphs/large/email-Eu-core.txt", 1005, 16064},
    {"formats/yed_login.graphml", 4, 4},
    {"formats/networkx_karate.graphml", 34, 78},
    {"formats/igraph_karate.graphml", 34, 78},
    {"formats/igraph_sample.graphml.gz", 10000, 9999},
    {"formats/atted_no_namespace.graphml", 41, 118},
    {"formats/graphtool_football.graphml", 115, 613},
    {"formats/gephi_got.graphml", 107, 352},
    {"formats/got-edges.csv", 107, 352},
    {"formats/quaker-edges.csv", 96, 162},
    {"formats/gephi13_lesmis.gexf", 77, 254},
    {"formats/gephi12_lesmis.gexf", 77, 254},
    {"formats/gexf11_celegans.gexf", 306, 2148},
    {"formats/galFiltered.gml", 331, 361},
    {"formats/cytoscape_arrows.gml", 4, 6},
    {"formats/yed_arrows.gml", 4, 4},
    {"formats/multiWordProteins.sif", 28, 29},
    {"formats/galFiltered.sif", 330, 358},
    {"formats/TinaSet.net", 11, 32},
    {"formats/TinaList.net", 11, 32},
    {"formats/TinaMat.net", 11, 32},
    {"formats/ERDOS971.NET", 472, 1314},
    {"formats/C01.NET", 33, 135},
    {"formats/C01.paj", 33, 135},
    {"formats/chesapeake.mtx", 39, 170},
    {"formats/Hamrle1.mtx", 32, 90},
    {"formats/celegans_metabolic.graph", 453, 2025},
    {"formats/lesmis.graph", 77, 254},
    {"formats/out.ucidata-zachary", 34, 78},
    {"formats/out.moreno_lesmis", 77, 254},
    {"formats/ER.dot", 12, 12},
    {"formats/unix.dot", 41, 49},
    {"formats/clust4.dot", 10, 13},
    {"graphs/small/pajek/strike.paj", 24, 38},
    {"graphs/small/pajek/Galesburg2.paj", 31, 63},
    {"graphs/small/pajek/Korea1.net", 39, 69},
    {"graphs/small/pajek/Korea2.net", 39, 84},
    {"graphs/small/pajek/mexican_power.paj", 35, 117},
    {"graphs/small/pajek/Sawmill.net", 36, 62},
    {"graphs/small/pajek/glossTG.paj", 72, 118},
    {"graphs/small/pajek/A00.net", 352, 384},
};

static void
test_counts(void)
{
    for (gsize i = 0; i < G_N_ELEMENTS(files) && data_path(files[i].name); i++) {
        gboolean has_negative_weights = strstr(files[i].name, "Hamrle") != NULL;
        g_autoptr(PtDataset) dataset =
            (has_negative_weights ? load_simple : load)(data_path(files[i].name));

        g_test_message("%s", files[i].name);
        g_assert_cmpint(dataset->n_nodes, ==, files[i].n_nodes);
        g_assert_cmpint(dataset->graph->n_edges, ==, files[i].n_edges);
    }
}

static void
test_companion_files(void)
{
    if (!data_path("formats"))
        return;

    g_autoptr(PtInput) quakers = pt_input_new(data_path("formats/quaker-edges.csv"));
    g_autoptr(PtInput) layers = pt_input_new(data_path("formats/C01.paj"));
    quakers->read.nodes = g_strdup(data_path("formats/quaker-nodes.csv"));
    quakers->truth = g_strdup("gender");
    layers->truth = g_strdup(data_path("formats/C01.clu"));

    g_autoptr(PtDataset) with_nodes = pt_input_load(quakers, NULL, NULL);
    g_autoptr(PtDataset) with_partition = pt_input_load(layers, NULL, NULL);
    g_assert_cmpint(with_nodes->n_nodes, ==, 96);
    g_assert_cmpint(with_nodes->truth->values->count, ==, 2);
    g_assert_cmpint(with_partition->truth->values->count, ==, 14);
    g_assert_cmpfloat(pt_agreement(with_partition->truth->codes,
                                   pt_dataset_find_attribute(with_partition, "C01")->codes, 33)
                          .ari,
                      ==, 1);
}

int
main(int argc, char **argv)
{
    test_init(&argc, &argv);
    g_test_add_func("/data-formats/counts", test_counts);
    g_test_add_func("/data-formats/companion-files", test_companion_files);
    return test_run();
}
