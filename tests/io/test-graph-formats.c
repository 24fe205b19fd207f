/* Every file in fixtures/graphs holds the same graph. */
#include "io/labels.h"
#include "support/any-input.h"
#include "support/reading.h"

#define SPELLED "1-2:2.5 1-3 2-3 4"

static GPtrArray *
list_fixtures(const char *name)
{
    const char *folder = g_test_get_filename(G_TEST_DIST, "fixtures", name, NULL);
    g_autoptr(GDir) listing = g_dir_open(folder, 0, NULL);
    GPtrArray *paths = g_ptr_array_new_with_free_func(g_free);

    for (const char *file; (file = g_dir_read_name(listing));)
        g_ptr_array_add(paths, g_build_filename(folder, file, NULL));
    g_assert_cmpuint(paths->len, >, 3);
    return paths;
}

static void
check_extras(const char *path, const PtDataset *dataset)
{
    g_autofree char *text = file_content(path);
    const PtAttribute *classes = pt_dataset_find_attribute(dataset, "class");

    if (strstr(text, "Zo"))
        g_assert_cmpstr(pt_strings_get(dataset->graph->names, 0), ==, "Zoë & <b>");
    if (strstr(text, "out")) {
        g_assert_cmpstr(pt_attribute_get(classes, 0), ==, "in");
        g_assert_cmpstr(pt_attribute_get(classes, 3), ==, "out");
    }
    if (strstr(text, "Zo") && !strstr(path, "plain")) {
        const float(*points)[2] = g_bytes_get_data(dataset->places, NULL);

        g_assert_cmpfloat(points[1][0], >, points[0][0]);
        g_assert_cmpfloat(points[3][1], >, points[2][1]);
    }
}

static GString *
saved_as(const char *text, const char *encoding, const char *mark, const char *line_end)
{
    g_autoptr(GString) edited = g_string_prepend(g_string_new(text), mark);
    gsize size = 0;

    g_string_replace(edited, "\n", line_end, 0);

    g_autofree char *bytes = g_convert(edited->str, -1, encoding, "UTF-8", NULL, &size, NULL);
    return g_string_new_len(bytes, size);
}

/* Without a name, so that only the content can tell the format. */
static void
test_fixtures_in_every_encoding(void)
{
    static const char *const ways[][3] = {{"UTF-8", "", "\n"},
                                          {"UTF-8", "\ufeff", "\r\n"},
                                          {"UTF-16LE", "\ufeff", "\r\n"},
                                          {"UTF-16BE", "", "\n"},
                                          {"WINDOWS-1252", "", "\r"}};
    g_autoptr(GPtrArray) paths = list_fixtures("graphs");

    for (guint i = 0; i < paths->len * G_N_ELEMENTS(ways); i++) {
        const char *path = paths->pdata[i % paths->len], *const *way = ways[i / paths->len];
        g_autofree char *text = file_content(path);
        g_autoptr(GString) saved = saved_as(text, way[0], way[1], way[2]);
        g_autoptr(GError) error = NULL;
        g_autoptr(PtDataset) dataset = try_read("nameless", saved->str, saved->len, PLAIN, &error);

        g_test_message("%s as %s", path, way[0]);
        g_assert_no_error(error);

        g_autofree char *spelled = spell_graph(dataset->graph);
        g_assert_cmpstr(spelled, ==, g_str_has_suffix(path, ".sif") ? "1-2 1-3 2-3 4" : SPELLED);
        check_extras(path, dataset);
    }
}

static void
test_xml_refusals(void)
{
    g_autoptr(GString) deep = g_string_new("<graphml>");

    for (int i = 0; i < 100; i++)
        g_string_append(deep, "<a>");
    assert_refused("g.graphml", deep->str, PLAIN, "nested deeper");
    assert_refused("g.graphml", "<graphml>\n<graph><node id='a'/>", PLAIN,
                   "line 2: the XML is damaged or cut short");
    assert_refused("g.graphml",
                   "<!DOCTYPE graphml [<!ENTITY e SYSTEM 'secret.txt'>]><graphml>&e;</graphml>",
                   PLAIN, "entities are not expanded");
    assert_refused("g.graphml", "<graphml><graph><hyperedge/></graph></graphml>", PLAIN,
                   "hyperedges");
    assert_refused("g.gexf", "<gexf><node id='a'/>\n<edge source='a'/></gexf>", PLAIN,
                   "line 2: an edge has no “target”");
    assert_refused("g.gexf", "<gexf><edge source='a' target='b' weight='-1'/></gexf>", PLAIN,
                   "--unweighted");
    assert_refused("g.xml", "<html/>", PLAIN, "<graphml>");
    assert_reads("g.xml", "<!DOCTYPE graphml SYSTEM 'absent.dtd'><graphml><node id='a'/></graphml>",
                 PLAIN, "a");
    assert_reads("g", "<?xml version='1.0' encoding='ISO-8859-2'?><gexf><node id='\xb3'/></gexf>",
                 PLAIN, "ł");
}

static void
test_other_refusals(void)
{
    assert_refused("g.net", "*Vertices 2000000000\n", PLAIN, "line 1: it announces");
    assert_refused("g.net", "*Vertices 2\n*Edges\n1 3\n", PLAIN,
                   "line 3: expected a node’s number from 1 to 2");
    assert_refused("g.net", "*Vertices 2\n*Matrix\n0 1\n", PLAIN, "after 2 of its 4 cells");
    assert_refused("g.clu", "*Vertices 2\n1\n2\n", PLAIN, "--truth");
    assert_refused("g.mtx", "%%MatrixMarket matrix coordinate real general\n2 2 2\n1 2 1\n", PLAIN,
                   "cut short");
    assert_refused("g.mtx", "%%MatrixMarket matrix array real general\n40000000 40000000\n", PLAIN,
                   "announces");
    assert_refused("g.sif", "a pp b\nc d\n", PLAIN, "line 2");
    assert_refused("g.dot", "graph {\na -- }", PLAIN, "line 2: expected a node");
    assert_refused("g.dot", "graph { a -- b", PLAIN, "the file ends");
    assert_refused("g.json", "{\"nodes\": [\"\\ud800\"]}", PLAIN, "damaged");
    assert_refused("g.json", "{\"nodes\": [1], \"links\": [{\"source\": 1}]}", PLAIN,
                   "link 1 has no “target”");
    assert_refused("g.json", "{\"nodes\": []}\n{}", PLAIN, "line 2: it must hold one JSON object");
    assert_refused("g.csv", "5.1,3.5,1.4\n4.9,3.0,1.4\n", PLAIN, "--format features");
}

static void
test_matrices(void)
{
    assert_reads("m.mtx", "%%MatrixMarket matrix coordinate pattern general\n1 2 1\n1 1\n", PLAIN,
                 "left:1-right:1 right:2");
    assert_reads("m.csv", "a;b\na;0;1\nb;0;0\n", PLAIN, "a-b");
    assert_reads("m.csv", "a,b,c,d,e\n0,1,0,0,0\n1,0,1,0,0\n0,0,0,0,0\n0,0,0,3,0\n0,0,0,0,0\n",
                 PLAIN, "a-b:2 b-c d-d:3 e");
    assert_reads("m", "0 1 0 0 0\n1 0 1 0 0\n0 0 0 0 0\n0 0 0 0 0\n0 0 0 0 0\n", PLAIN,
                 "1-2 2-3 4 5");
    assert_refused("m", "0 1 1\n1 0 1\n1 1 0\n", PLAIN, "--format adjacency or --format edge-list");
    assert_reads("m", "0 1 1\n1 0 1\n1 1 0\n", WITH(.format = "adjacency"), "1-2 1-3 2-3");
    assert_refused("m", ",a,b\na,0,1\nc,1,0\n", WITH(.format = "adjacency"), "line 3: the row “c”");

    assert_refused("m", ",a,b,c\na,0,1,1\nb,1,0,1\nc,1,1,0\nTotal,2,2,2\n", PLAIN,
                   "looks like a matrix");

    /* Square by chance. */
    assert_reads("e.csv", "source,target,weight\na,1,2\nb,1,2\n", PLAIN, "1-a:2 1-b:2");
    assert_reads("e", "1 2 1\n2 3 1\n3 1 1\n", PLAIN, "1-2 1-3 2-3");
}

static void
test_chosen_weight(void)
{
    const char *text = "digraph { a -> b [rank=3] }";
    g_autoptr(PtDataset) plain = read_text("g", text, PLAIN);

    assert_notes(plain, "“rank” was ignored; --weight");
    assert_reads("g", text, WITH(.weight = "rank"), "a-b:3");
    assert_refused("g", text, WITH(.weight = "rnak"), "no edge has an attribute “rnak”");
}

static void
test_long_integers_in_json(void)
{
    assert_reads(
        "g",
        "{\"nodes\": [{\"id\": 98765432109876543210, \"note\": \"\\\" 98765432109876543210\"},"
        " {\"id\": -9223372036854775809}], \"links\": [{\"source\": 98765432109876543210,"
        " \"target\": -9223372036854775809, \"weight\": 300000000000000000000}]}",
        PLAIN, "-9223372036854775809-98765432109876543210:3e+20");
}

static void
test_node_table(void)
{
    char *nodes = (char *)g_test_get_filename(G_TEST_DIST, "fixtures", "other", "nodes.csv", NULL);
    g_autoptr(PtDataset) by_id = read_text("e", "1 2\n2 3\n", WITH(.nodes = nodes));
    g_autoptr(GError) error = NULL;

    g_assert_cmpstr(pt_strings_get(by_id->graph->names, 1), ==, "Bo, jr");
    assert_notes(by_id, "1 node of the node table has no edges");
    assert_notes(by_id, "1 node is not in the node table");
    assert_reads("e", "Ann Cy\n", WITH(.nodes = nodes), "Ann-Cy Bo, jr");
    g_assert_null(try_read("e", "p q\n", 4, WITH(.nodes = nodes), &error));
    assert_contains(error->message, "nodes.csv: none of its columns");
}

static void
mutate(GString *text, PtRandom *random)
{
    static const char *const pieces[] = {"\n",  "\"", "-1", "1e999", "99999999999", "{", "[",
                                         "<a>", "&",  "\\", ",",     "0",           "*", "\t"};
    int place = pt_random_below(random, text->len + 1);
    int length = pt_random_below(random, MIN(20, text->len - place + 1));
    g_autofree char *copy = g_strndup(text->str + place, length);

    switch (pt_random_below(random, 5)) {
    case 0:
        g_string_erase(text, place, length);
        break;
    case 1:
        g_string_truncate(text, place);
        break;
    case 2:
        g_string_insert(text, pt_random_below(random, text->len + 1), copy);
        break;
    case 3:
        g_string_insert_c(text, place, (char)pt_random_below(random, 256));
        break;
    default:
        g_string_insert(text, place, pieces[pt_random_below(random, G_N_ELEMENTS(pieces))]);
    }
}

static void
test_mutations(void)
{
    static const char *const readers[] = {"detect", "detect",   "detect",   "labels",
                                          "nodes",  "features", "adjacency"};
    g_autoptr(GPtrArray) paths = list_fixtures("graphs");
    int n_read = 0, n_trials = 0;

    g_ptr_array_extend_and_steal(paths, list_fixtures("other"));
    for (guint i = 0; i < paths->len; i++) {
        g_autoptr(PtSource) source = pt_source_open(paths->pdata[i], NULL, NULL);
        PtRandom random = pt_random_new(source->size);

        for (int trial = 0; trial < 350; trial++, n_trials++) {
            g_autoptr(GString) text = g_string_new_len(source->data, source->size);

            for (int k = 0; k <= trial % 3; k++)
                mutate(text, &random);
            n_read += try_any_input(readers[trial % G_N_ELEMENTS(readers)], text->str, text->len);
        }
    }
    g_assert_cmpint(n_read, >, n_trials / 20);
    g_assert_cmpint(n_read, <, n_trials / 2);
}

int
main(int argc, char **argv)
{
    test_init(&argc, &argv);
    g_test_add_func("/graph-formats/fixtures-in-every-encoding", test_fixtures_in_every_encoding);
    g_test_add_func("/graph-formats/xml-refusals", test_xml_refusals);
    g_test_add_func("/graph-formats/other-refusals", test_other_refusals);
    g_test_add_func("/graph-formats/matrices", test_matrices);
    g_test_add_func("/graph-formats/chosen-weight", test_chosen_weight);
    g_test_add_func("/graph-formats/long-integers-in-json", test_long_integers_in_json);
    g_test_add_func("/graph-formats/node-table", test_node_table);
    g_test_add_func("/graph-formats/mutations", test_mutations);
    return test_run();
}
