#include "support/pictures.h"
#include "support/reading.h"

#define FEATURES(...) WITH(.format = "features", __VA_ARGS__)

static void
assert_table(const char *text, PtReadOptions options, const char *last_class)
{
    g_autoptr(PtDataset) dataset = read_text("t.csv", text, options);

    g_assert_cmpint(dataset->features->n_columns, ==, 2);
    g_assert_cmpmem(dataset->features->values, pt_features_n_bytes(dataset->features),
                    ((float[]){1.5f, 2, 3, -4, 5, 6}), 24);
    g_assert_cmpstr(dataset->truth ? pt_attribute_get(dataset->truth, 2) : NULL, ==, last_class);
}

static void
test_tables(void)
{
    assert_table("1.5,2\n3,-4\n5,6\n", FEATURES(), NULL);
    assert_table("x y\n1.5 2\n3 -4\n5 6\n", FEATURES(), NULL);
    assert_table("1.5,2,a\n3,-4,a\n5,6,b\n", FEATURES(), "b");
    assert_table("Plants\n\nLABEL;a;b\n0;1,5;2\n1;3;-4\n7;5;6\n", FEATURES(), "7");
    assert_table(",0,1\n0,1.5,2\n1,3,-4\n2,5,6\n", FEATURES(), NULL);
    assert_table("id,note,a,b,species\n7,x,1.5,2,u\n8,,3,-4,\n9,y,5,6,v\n", FEATURES(), "v");
    assert_table("1.5,2,0\n3,-4,0\n5,6,1\n", FEATURES(.class_column = "3"), "1");
    assert_table("a,b,c\n1.5,9,2\n3,9,-4\n5,9,6\n", FEATURES(.columns = "a,3"), NULL);

    assert_refused("t.csv", "a,b\n1,2\n3,\n5,6\n", FEATURES(), "line 3: column “b” holds “”");
    assert_refused("t.csv", "a,b\n1,2\n3,NA\n5,6\n", FEATURES(), "line 3: column “b” holds “NA”");
    assert_refused("t.csv", "1,2\n3,1e30\n", FEATURES(), "line 2");
    assert_refused("t.csv", "a,b\nc,d\n", FEATURES(), "no column of numbers");
    assert_refused("t.csv", "", FEATURES(), "t.csv");
}

static PtInput *
joined_input(void)
{
    PtInput *input = pt_input_new(NULL);

    input->paths = g_strdupv(
        (char *[]){(char *)bars_file("first", 11), (char *)bars_file("second", 20), NULL});
    return input;
}

static void
test_idx_joins_and_subsamples(void)
{
    g_autoptr(PtInput) input = joined_input();
    g_autoptr(PtDataset) all = pt_input_load(input, NULL, NULL);

    g_assert_cmpint(all->kind, ==, PT_DATA_GLYPHS);
    g_assert_cmpint(all->n_nodes, ==, 31);
    g_assert_cmpstr(pt_attribute_get(all->truth, 11), ==, "0");
    g_assert_cmpstr(pt_attribute_get(all->truth, 12), ==, "1");

    input->subsample = 9;
    g_autoptr(PtDataset) some = pt_input_load(input, NULL, NULL);
    g_autoptr(PtDataset) same = pt_input_load(input, NULL, NULL);
    input->subsample_seed = 2;
    g_autoptr(PtDataset) others = pt_input_load(input, NULL, NULL);
    g_assert_cmpstr(some->checksum, ==, same->checksum);
    g_assert_cmpstr(some->checksum, !=, others->checksum);
    g_assert_cmpint(some->n_nodes, ==, 9);
    for (gsize node = 0; node < 9; node++) {
        gsize row = g_ascii_strtoull(pt_strings_get(some->graph->ids, node), NULL, 10);

        g_assert_cmpmem(some->features->bytes + 36 * node, 36, all->features->bytes + 36 * row, 36);
        g_assert_cmpstr(pt_attribute_get(some->truth, node), ==, pt_attribute_get(all->truth, row));
    }
}

static void
test_idx_types_and_damage(void)
{
    static const guint8 floats[] = {0, 0, 0x0d, 2,    0, 0, 0,    1, 0, 0,
                                    0, 2, 0x3f, 0xc0, 0, 0, 0xc0, 0, 0, 0};
    static const guint8 boastful[] = {0, 0, 8, 3, 2, 0, 0, 0, 0, 0, 1, 0, 0, 0, 1, 0, 7};
    g_autoptr(PtDataset) dataset = load(binary_file("floats", floats, sizeof floats));

    g_assert_cmpmem(dataset->features->values, 8, ((float[]){1.5f, -2}), 8);
    assert_input_refused(pt_input_new(binary_file("short.idx", floats, 19)),
                         "short.idx: it is cut short");
    assert_input_refused(pt_input_new(binary_file("short.idx", floats, 7)), "whole IDX header");
    assert_input_refused(pt_input_new(binary_file("big.idx", boastful, sizeof boastful)),
                         "cut short");

    PtInput *input = joined_input();
    input->truth = g_strdup(scratch_path("first-labels-idx1-ubyte"));
    assert_input_refused(pt_input_new(input->truth), "it holds labels, not images");
    assert_input_refused(input, "not one label for each of 31 images");
}

int
main(int argc, char **argv)
{
    test_init(&argc, &argv);
    g_test_add_func("/features/tables", test_tables);
    g_test_add_func("/features/idx-joins-and-subsamples", test_idx_joins_and_subsamples);
    g_test_add_func("/features/idx-types-and-damage", test_idx_types_and_damage);
    return test_run();
}
