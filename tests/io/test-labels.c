#include "io/labels.h"
#include "io/write.h"
#include "support/reading.h"

/* The labels of the nodes a, b and c, as "x y -"; or the error. */
static char *
read_labels(PtDataset *dataset, const char *text)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(PtSource) source = pt_source_new("labels", text, strlen(text), NULL);
    g_autoptr(PtAttribute) labels = pt_read_labels(source, dataset, dataset->notes, &error);
    GString *spelled = g_string_new(error ? error->message : "");

    for (int node = 0; labels && node < dataset->n_nodes; node++)
        g_string_append_printf(spelled, "%s%s", node ? " " : "",
                               pt_attribute_get(labels, node) ?: "-");
    return g_string_free(spelled, FALSE);
}

static void
test_forms(void)
{
    const char *cases[][2] = {
        {"c y\na x\nb x\n", "x x y"},
        {"node,community\nc,y\na,x\n", "x - y"},
        {"Class;Extra;Id\ny;1;c\nx;2;a\n;3;b\n", "x - y"},
        {"x\ny\nx\n", "x y x"},
        {"class\nx\ny\nx\n", "x y x"},
        {"a x\na y\n", "labels, line 2: node “a” already has another label"},
        {"p x\nq y\n", "labels: none of its ids, such as “p”, is a node’s id"},
        {"x\ny\n", "labels: it has 2 labels without ids, but there are 3 nodes"},
        {"", "labels: the file is empty"},
    };

    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(PtDataset) dataset = read_text("g.txt", "a b\nb c\n", PLAIN);
        g_autofree char *spelled = read_labels(dataset, cases[i][0]);

        g_assert_cmpstr(spelled, ==, cases[i][1]);
    }
}

static void
test_ids_written_as_floats(void)
{
    g_autoptr(PtDataset) dataset = read_text("g.txt", "7 12\n12 30\n", PLAIN);
    g_autofree char *spelled = read_labels(dataset, "12.0 x\n3E+01 y\n007 z\n");

    g_assert_cmpstr(spelled, ==, "- x y");
}

static void
test_mismatches_are_reported(void)
{
    g_autoptr(PtDataset) dataset = read_text("g.txt", "a b\nb c\n", PLAIN);
    g_autofree char *spelled = read_labels(dataset, "a x\nzed y\n");

    g_assert_cmpstr(spelled, ==, "x - -");
    assert_notes(dataset, "1 id that no node has: “zed”");
    assert_notes(dataset, "labels 1 of the 3 nodes");
}

static void
test_awkward_ids_survive_a_round_trip(void)
{
    g_autoptr(PtDataset) dataset = read_text("g.csv",
                                             "source,target\n=1+1,'=1+1\n\"<b>&\"\"\",-5\n\"a,b\","
                                             "\" pad \"\n\"#tag\",@home\n\"two\nlines\",node\n",
                                             PLAIN);
    g_autoptr(PtPartition) partition =
        pt_partition_new((int[]){0, 1, 2, 3, 4, 5, 6, 7, 8, 9}, dataset->n_nodes);
    g_autoptr(GString) csv = pt_partition_to_csv(dataset, partition);
    g_autofree char *spelled = read_labels(dataset, csv->str);

    g_assert_cmpstr(spelled, ==, "0 1 2 3 4 5 6 7 8 9");
    assert_contains(csv->str, "\n'=1+1,");
    assert_contains(csv->str, "\n'@home,");
    assert_contains(csv->str, "\n-5,");
}

int
main(int argc, char **argv)
{
    test_init(&argc, &argv);
    g_test_add_func("/labels/forms", test_forms);
    g_test_add_func("/labels/ids-written-as-floats", test_ids_written_as_floats);
    g_test_add_func("/labels/mismatches-are-reported", test_mismatches_are_reported);
    g_test_add_func("/labels/awkward-ids-survive-a-round-trip",
                    test_awkward_ids_survive_a_round_trip);
    return test_run();
}
