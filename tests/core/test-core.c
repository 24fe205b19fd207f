#include "core/numbers.h"
#include "support/support.h"

static void
test_order_by(void)
{
    PtRandom random = pt_random_new(1);
    double keys[300];

    for (int i = 0; i < 300; i++)
        keys[i] =
            i % 3 ? (pt_random_uniform(&random) - 0.5) * 1e6 : pt_random_below(&random, 4) - 2;
    keys[7] = INFINITY;
    keys[8] = -0.0;

    g_autofree int *order = pt_order_by(keys, 300);
    for (int i = 1; i < 300; i++) {
        g_assert_cmpfloat(keys[order[i - 1]], <=, keys[order[i]]);
        if (keys[order[i - 1]] == keys[order[i]])
            g_assert_cmpint(order[i - 1], <, order[i]);
    }
}

static void
test_dictionary(void)
{
    g_autoptr(PtDictionary) dictionary = pt_dictionary_new(NULL);

    for (int pass = 0; pass < 2; pass++) {
        for (int i = 0; i < 5000; i++) {
            g_autofree char *text = g_strdup_printf("%s%d", i % 2 ? "a rather long name " : "", i);
            g_assert_cmpint(pt_dictionary_intern(dictionary, text, strlen(text)), ==, i);
        }
    }
    g_assert_cmpint(pt_dictionary_find(dictionary, "42", 2), ==, 42);
    g_assert_cmpint(pt_dictionary_find(dictionary, "042", 3), ==, -1);
    g_assert_cmpstr(pt_strings_get(pt_dictionary_strings(dictionary), 3), ==,
                    "a rather long name 3");
}

static void
test_id_order(void)
{
    const char *sorted[] = {"2", "007", "7", "10", "10a", "B", "a"};
    g_autoptr(PtStrings) strings = pt_strings_new();

    for (int i = G_N_ELEMENTS(sorted) - 1; i >= 0; i--)
        pt_strings_add(strings, sorted[i], -1);

    g_autofree int *order = pt_strings_order(strings);
    for (gsize i = 0; i < G_N_ELEMENTS(sorted); i++)
        g_assert_cmpstr(pt_strings_get(strings, order[i]), ==, sorted[i]);
}

static void
test_graph(void)
{
    g_autoptr(PtGraph) graph = graph_from(5, "2-1 0-1:2 1-2:0.5 3-3:4 0-2");
    int components[5];

    g_assert_cmpint(graph->n_edges, ==, 3);
    g_assert_cmpint(graph->n_loops, ==, 1);
    g_assert_cmpfloat(adjacency(graph, 2, 1), ==, 1.5);
    g_assert_cmpfloat(adjacency(graph, 1, 2), ==, 1.5);
    g_assert_cmpfloat(graph->degrees[3], ==, 8);
    g_assert_cmpfloat(graph->volume, ==, 17);
    g_assert_cmpint(pt_graph_components(graph, NULL, components), ==, 3);
    g_assert_cmpint(pt_graph_components(graph, (int[]){0, 0, 1, 1, 1}, components), ==, 4);
}

static void
test_contraction_keeps_modularity(void)
{
    PtRandom random = pt_random_new(2);

    for (int trial = 0; trial < 50; trial++) {
        g_autoptr(PtGraph) graph = random_graph(&random, (Shape){20, 0.3, TRUE, TRUE});
        g_autofree int *groups = random_labels(&random, 20, 5);
        g_autoptr(PtGraph) contracted = pt_graph_contract(graph, groups, 5);

        assert_close(pt_modularity(contracted, (int[]){0, 1, 2, 3, 4}, 1.3),
                     pt_modularity(graph, groups, 1.3), 1e-12);
    }
}

static void
test_partition_is_canonical(void)
{
    g_autoptr(PtPartition) a = pt_partition_new((int[]){9, 4, 4, 0, 9, 4, 2}, 7);
    g_autoptr(PtPartition) b = pt_partition_new((int[]){0, 1, 1, 3, 0, 1, 2}, 7);
    const int labels[] = {1, 0, 0, 2, 1, 0, 3}, sizes[] = {3, 2, 1, 1};

    g_assert_true(pt_partition_equal(a, b));
    g_assert_cmpmem(a->labels, sizeof labels, labels, sizeof labels);
    g_assert_cmpmem(a->sizes, sizeof(int) * a->n_communities, sizes, sizeof sizes);
}

static const PtParamSpec *const specs[] = {
    &(const PtParamSpec){"count", .type = PT_PARAM_INT, .initial = PT_AUTO, .minimum = 1,
                         .maximum = 9},
    &(const PtParamSpec){"mode", .type = PT_PARAM_CHOICE,
                         .choices = (const char *const[]){"a", "b", NULL}},
    &(const PtParamSpec){"rate", .type = PT_PARAM_REAL, .initial = 0.5, .maximum = 1,
                         .only_if = "mode=b"},
    &(const PtParamSpec){"flag", .type = PT_PARAM_BOOL, .only_if = "mode!=b"},
    NULL,
};

static void
test_params(void)
{
    PtParams params = pt_params_new(specs);
    g_autofree char *before = pt_params_to_string(&params, FALSE);

    g_assert_cmpstr(before, ==, "count=auto mode=a flag=false");
    g_assert_true(pt_params_parse_assignment(&params, "mode = B", NULL));
    g_assert_true(pt_params_parse_assignment(&params, "rate=0.1", NULL));
    g_assert_cmpfloat(pt_params_resolve(&params, "count", 3), ==, 3);
    g_assert_cmpfloat(pt_params_resolve(&params, "count", 4), ==, 3);

    g_autofree char *after = pt_params_to_string(&params, TRUE);
    g_assert_cmpstr(after, ==, "count=3 mode=b rate=0.1");
}

static void
test_bad_params(void)
{
    const char *cases[][2] = {
        {"count=2.5", "whole number from 1 to 9, or auto"},
        {"count=10", "“10”"},
        {"rate=nan", "from 0 to 1"},
        {"rate=auto", "“auto”"},
        {"rate=", "from 0 to 1"},
        {"mode=c", "a, b"},
        {"flag=2", "true or false"},
        {"speed=1", "count, mode, rate, flag"},
        {"count", "KEY=VALUE"},
    };

    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        PtParams params = pt_params_new(specs), untouched = params;
        g_autoptr(GError) error = NULL;

        g_assert_false(pt_params_parse_assignment(&params, cases[i][0], &error));
        g_assert_error(error, PT_ERROR, PT_ERROR_USAGE);
        assert_contains(error->message, cases[i][1]);
        g_assert_true(pt_params_equal(&params, &untouched));
    }
}

static void
test_numbers_round_trip(void)
{
    PtRandom random = pt_random_new(3);
    double read;

    for (int i = 0; i < 1000; i++) {
        double value = ldexp(pt_random_uniform(&random) - 0.5, pt_random_below(&random, 200) - 100);
        PtNumberText text = pt_format_exact(value);

        g_assert_true(pt_parse_number(text.text, strlen(text.text), &read));
        g_assert_cmpfloat(read, ==, value);
    }
    g_assert_cmpstr(pt_format_exact(0.1).text, ==, "0.1");
    g_assert_false(pt_parse_number("0x10", 4, &read));
    g_assert_false(pt_parse_number("1 2", 3, &read));
}

/* Of many lengths, with long shared beginnings. */
static void
test_many_strings(void)
{
    g_autoptr(PtDictionary) dictionary = pt_dictionary_new(NULL);
    g_autoptr(GHashTable) seen = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    const PtStrings *strings = pt_dictionary_strings(dictionary);
    PtRandom random = pt_random_new(3);

    for (int i = 0; i < 20000; i++) {
        char *text = g_strdup_printf("%.*sé%d", 1 + 3 * pt_random_below(&random, 6),
                                     "nnnnnnnnnnnnnnnnnnnn", pt_random_below(&random, 2000));

        g_assert_cmpstr(
            pt_strings_get(strings, pt_dictionary_intern(dictionary, text, strlen(text))), ==,
            text);
        g_hash_table_add(seen, text);
    }
    g_assert_cmpint(strings->count, ==, g_hash_table_size(seen));

    g_autofree int *order = pt_strings_order(strings);
    for (int i = 1; i < strings->count; i++)
        g_assert_cmpstr(pt_strings_get(strings, order[i - 1]), <,
                        pt_strings_get(strings, order[i]));
}

int
main(int argc, char **argv)
{
    test_init(&argc, &argv);
    g_test_add_func("/core/order-by", test_order_by);
    g_test_add_func("/core/dictionary", test_dictionary);
    g_test_add_func("/core/id-order", test_id_order);
    g_test_add_func("/core/graph", test_graph);
    g_test_add_func("/core/contraction-keeps-modularity", test_contraction_keeps_modularity);
    g_test_add_func("/core/partition-is-canonical", test_partition_is_canonical);
    g_test_add_func("/core/params", test_params);
    g_test_add_func("/core/bad-params", test_bad_params);
    g_test_add_func("/core/numbers-round-trip", test_numbers_round_trip);
    g_test_add_func("/core/many-strings", test_many_strings);
    return test_run();
}
