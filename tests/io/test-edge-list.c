#include "io/output.h"
#include "support/reading.h"

static void
test_what_a_file_means(void)
{
    assert_reads("g.txt", "7 007\n10 2\n", PLAIN, "2-10 007-7");
    assert_reads("g.txt", "a b\nb a\na b\nb c\n", PLAIN, "a-b b-c");
    assert_reads("g.txt", "a b 2\nb a 3\nb c 1\nb c 1\n", PLAIN, "a-b:5 b-c:2");
    assert_reads("g.txt", "a b 2\nb a 2\nb c 3\nc b 3\nc c 4\n", PLAIN, "a-b:2 b-c:3 c-c:4");
    assert_reads("g.txt", "a b 2\nb a 2\nb c 3\n", PLAIN, "a-b:4 b-c:3");
    assert_reads("g.txt", "a b 0\nb c 2\n", PLAIN, "a b-c:2");
    assert_reads("g.txt", "a a\nb c\n", WITH(.no_loops = TRUE), "a b-c");
    assert_reads("g.txt", "a b -2\nb c 3\nb c 3\n", WITH(.unweighted = TRUE), "a-b b-c");
    assert_reads("g.csv", "source,target\na,b\nc,\n", PLAIN, "a-b c");
}

static void
test_decisions_are_noted(void)
{
    g_autoptr(PtDataset) merged = read_text("g.txt", "a b 2\nb a 3\nc c 1\nb c 0\nc d\n", PLAIN);
    g_autoptr(PtDataset) mirrored = read_text("g.txt", "a b\nb a\n", PLAIN);
    g_autoptr(PtDataset) alike = read_text("g.txt", "Ann b\nann c\n", PLAIN);
    g_autoptr(PtDataset) clean = read_text("g.txt", "a b\nb c\n", PLAIN);

    assert_notes(merged, "1 repeated or reverse edge was merged by adding");
    assert_notes(merged, "1 loop was kept");
    assert_notes(merged, "1 edge of weight 0");
    assert_notes(merged, "1 edge has no weight");
    assert_notes(mirrored, "both directions");
    assert_notes(alike, "“Ann” and “ann”");
    g_assert_cmpuint(clean->notes->len, ==, 0);
}

static void
test_dialects(void)
{
    const char *texts[] = {
        "1 2 0.5\n2 3 2\n",
        "# Nodes: 3\n# FromNodeId\tToNodeId\n1\t2\t0.5\n2\t3\t2",
        "% sym posweighted\n% 2 3 3\n1 2 .5 1234567890\n2 3 2 1234567891\n",
        "Source,Target,Weight\n1,2,0.5\n2,3,2\n",
        "WEIGHT , type , target , source\r\n0.5 , x , 2 , 1\r\n\r\n2 , y , 3 , 2\r\n",
        "1;2;0,5\r2;3;2\r",
        "1 2 0,5\n2 3 2\n",
        "1 2\t0.5\n2 3\t2\n",
        "sep=;\n1;2;0.5;;\n;;;;\n2;3;2;;\n",
        "\xef\xbb\xbf\"from\",\"to\",\"weight\"\n\"1\",\"2\",\"0,5\"\n\"2\",\"3\",\"2\"\n",
        "My network, 2020\n\nsource;target;weight\n1;2;0,5\n2;3;2\n",
        "left,right,score\n1,2,0.5\n2,3,2\n",
        ",source,target,weight\n0,1,2,0.5\n1,2,3,2\n",
        "1 2 {'weight': 0.5, 'colour': 'red'}\n2 3 {'weight': 2}\n",
        "1|2|5e-1\n2|3|+2\n",
    };

    for (gsize i = 0; i < G_N_ELEMENTS(texts); i++)
        assert_reads("g.txt", texts[i], PLAIN, "1-2:0.5 2-3:2");
}

static void
test_names(void)
{
    assert_reads("g.csv", "Ann Lee,Bo Li\n\"Li, \"\"B\"\"\",\"two\nlines\"\n", PLAIN,
                 "Ann Lee-Bo Li Li, \"B\"-two\nlines");
    assert_reads("g.tsv", "Ann Lee\tBo Li\nBo Li\t李\n", PLAIN, "Ann Lee-Bo Li Bo Li-李");
    assert_reads("g.csv", "#one,#two\n#two,#three\n", PLAIN, "#one-#two #three-#two");
    assert_reads("g.txt", "\"Ann Lee\" Bo\n", PLAIN, "Ann Lee-Bo");
}

static void
test_konect(void)
{
    assert_reads("out.g", "% sym unweighted\n1 2 1 1234567890\n1 2 1 1234567899\n", PLAIN, "1-2");
    assert_reads("out.g", "% bip unweighted\n1 1\n2 1\n", PLAIN, "left:1-right:1 left:2-right:1");
}

static void
test_options_settle_doubts(void)
{
    assert_refused("g.txt", "1 2 1234567890\n2 3 1234567891\n", PLAIN, "--unweighted");
    assert_reads("g.txt", "1 2 1234567890\n", WITH(.columns = "1,2,3"), "1-2:1234567890");
    assert_refused("g.tsv", "a\tb\t1,234\nb\tc\t2\n", PLAIN, "--decimal");
    assert_reads("g.tsv", "a\tb\t1,234\n", WITH(.decimal = '.'), "a-b:1234");
    assert_reads("g.tsv", "a\tb\t1,234\n", WITH(.decimal = ','), "a-b:1.234");
    assert_reads("g.csv", "who,whom,n,m\na,b,2,3\n", WITH(.columns = "whom,who,m"), "a-b:3");
    assert_reads("g.csv", "from,to\na,b\n", WITH(.header = PT_HEADER_ABSENT), "a-b from-to");
    assert_reads("g.csv", "who,whom\na,b\n", WITH(.header = PT_HEADER_PRESENT), "a-b");
}

static void
test_errors_name_line_and_cause(void)
{
    assert_refused("g.txt", "", PLAIN, "empty");
    assert_refused("g.txt", " \n\n", PLAIN, "empty");
    assert_refused("g.txt", "# only a comment\n", PLAIN, "no nodes or edges");
    assert_refused("g.txt", "1 2\n2 3\n3\n", PLAIN, "line 3: expected the ids of two nodes");
    assert_refused("g.txt", "1 2 1\n\n2 3 -1\n", PLAIN,
                   "line 3: the weight -1 is negative; use --unweighted");
    assert_refused("g.txt", "1 2 1\n2 3 nan\n", PLAIN, "line 2");
    assert_refused("g.txt", "1 2 1\n2 3 1e999\n", PLAIN, "not a finite number");
    assert_refused("g.txt", "1 2 1\n2 3 heavy\n", PLAIN,
                   "line 2: the weight “heavy” is not a number");
    assert_refused("g.csv", "source,weight\na,1\n", PLAIN, "line 1: the header names a weight");
    assert_refused("g.csv", "a,b,1\nTotal,,1\n", PLAIN, "line 2: the row’s source or target");
    assert_refused("g.txt", "This is not a graph.\n", PLAIN, "line 1");
    assert_refused("g.txt", "1 2\n2 3 4 5 6\n", PLAIN, "line 2");
    assert_refused("g.csv", "a,b\n\"c,d\n", PLAIN, "line 2: a quotation mark");
}

static void
test_encodings(void)
{
    const char *encodings[] = {"UTF-16", "UTF-16LE", "UTF-16BE", "UTF-32", "WINDOWS-1252"};

    for (gsize i = 0; i < G_N_ELEMENTS(encodings); i++) {
        gsize size;
        g_autofree char *bytes = g_convert("source,target\r\nZoë,Œdipe\r\n", -1, encodings[i],
                                           "UTF-8", NULL, &size, NULL);
        g_autoptr(PtDataset) dataset = try_read("g.csv", bytes, size, PLAIN, NULL);
        g_autofree char *spelled = spell_graph(dataset->graph);

        g_assert_cmpstr(spelled, ==, "Zoë-Œdipe");
    }
    assert_refused("g.csv", "b,\xe9\nZoë,a\n", PLAIN, "line 1");
    assert_refused("g.csv", "Zoë,a\nb,\xe9\n", PLAIN, "line 2");
}

static void
test_gzip(void)
{
    g_autofree char *bytes = NULL;
    g_autoptr(GError) error = NULL;
    gsize size;

    g_assert_true(pt_write_file(scratch_path("g.txt.gz"), "a b\nb c\n", 8, NULL));
    g_assert_true(g_file_get_contents(scratch_path("g.txt.gz"), &bytes, &size, NULL));

    g_autoptr(PtDataset) dataset = try_read("misnamed", bytes, size, PLAIN, NULL);
    g_assert_cmpint(dataset->graph->n_edges, ==, 2);
    g_assert_null(try_read("cut.gz", bytes, size - 5, PLAIN, &error));
    assert_contains(error->message, "cut.gz: the gzip data is damaged or cut short");
}

/* Repeats with awkward weights, so that the order of adding them up would show. */
static void
test_line_order_does_not_matter(void)
{
    PtRandom random = pt_random_new(1);
    g_autoptr(GPtrArray) lines = g_ptr_array_new_with_free_func(g_free);
    g_autoptr(PtRun) first = NULL;
    int order[600];

    for (int i = 0; i < 600; i++) {
        int from = pt_random_below(&random, 40), to = (from + pt_random_below(&random, 6)) % 40;
        g_ptr_array_add(
            lines, g_strdup_printf("n%d n%d 0.%d\n", from, to, 1 + pt_random_below(&random, 99)));
    }
    for (int trial = 0; trial < 5; trial++) {
        g_autoptr(GString) text = g_string_new(NULL);

        pt_random_permutation(&random, order, 600);
        for (int i = 0; i < 600; i++)
            g_string_append(text, lines->pdata[order[i]]);

        g_autoptr(PtDataset) dataset = load(scratch_file("shuffled.txt", text->str));
        g_autoptr(PtRun) run = run_solver(dataset, "leiden-locale restarts=1 iterations=1", 1);
        if (!first)
            first = pt_run_ref(run);
        g_assert_cmpstr(run->data.checksum, ==, first->data.checksum);
        g_assert_true(pt_partition_equal(run->partition, first->partition));
    }
}

int
main(int argc, char **argv)
{
    test_init(&argc, &argv);
    g_test_add_func("/edge-list/what-a-file-means", test_what_a_file_means);
    g_test_add_func("/edge-list/decisions-are-noted", test_decisions_are_noted);
    g_test_add_func("/edge-list/dialects", test_dialects);
    g_test_add_func("/edge-list/names", test_names);
    g_test_add_func("/edge-list/konect", test_konect);
    g_test_add_func("/edge-list/options-settle-doubts", test_options_settle_doubts);
    g_test_add_func("/edge-list/errors-name-line-and-cause", test_errors_name_line_and_cause);
    g_test_add_func("/edge-list/encodings", test_encodings);
    g_test_add_func("/edge-list/gzip", test_gzip);
    g_test_add_func("/edge-list/line-order-does-not-matter", test_line_order_does_not_matter);
    return test_run();
}
