/* An exported graph keeps every attribute, whatever its name and however often it is exported. */
#include <stdio.h>

#include "io/write.h"
#include "support/peer.h"
#include "support/reading.h"

#define N_NODES 3

enum {
    GRAPHML,
    GEXF,
    GML,
    N_FORMATS
};

static GString *
export_as(const PtDataset *dataset, int format, int round)
{
    GString *(*const writers[])(const PtAnnotated *) = {pt_write_graphml, pt_write_gexf,
                                                        pt_write_gml};
    float points[N_NODES][2] = {{0, (float)round}, {1, 0}, {2, 1}};
    guint32 colours[N_NODES] = {0x102030, 0x405060 + round, 0x708090};
    int labels[N_NODES] = {round, round, round + 1};
    PtPartition partition = {.n_nodes = N_NODES, .labels = labels};

    return writers[format](&(PtAnnotated){dataset, dataset->graph, &partition, colours, points});
}

static PtDataset *
export_and_open(const PtDataset *dataset, int format, int round)
{
    g_autoptr(GString) text = export_as(dataset, format, round);

    return read_text("export", text->str, PLAIN);
}

static PtDataset *
with_nodes(const char *edges, const char *table)
{
    return read_text("edges", edges, WITH(.nodes = (char *)scratch_file("nodes.csv", table)));
}

static igraph_t
open_in_igraph(const PtDataset *dataset, int format)
{
    g_autoptr(GString) text = export_as(dataset, format, 0);
    FILE *stream = fmemopen(text->str, text->len, "r");
    igraph_t peer;

    g_assert_cmpint(format == GML ? igraph_read_graph_gml(&peer, stream)
                                  : igraph_read_graph_graphml(&peer, stream, 0),
                    ==, IGRAPH_SUCCESS);
    fclose(stream);
    return peer;
}

static const char typed_nodes[] = "id,age,p,ok,zip,big,r,X\n"
                                  "1,30,1e-05,TRUE,007,12345678901234567890,0.5,left\n"
                                  "2,-4,2,false,7,1,0.25,right\n"
                                  "3,,,,,,,\n";

static void
test_types_read_back(void)
{
    g_autoptr(PtDataset) dataset = with_nodes("1 2\n2 3\n", typed_nodes);

    for (int format = 0; format < N_FORMATS; format++) {
        g_autoptr(PtDataset) back = export_and_open(dataset, format, 0);

        for (guint i = 0; i < dataset->attributes->len; i++) {
            const PtAttribute *before = dataset->attributes->pdata[i];
            gboolean moves = format == GRAPHML && strlen(before->name) == 1 && *before->name != 'p';
            g_autofree char *name = g_strconcat(moves ? "former_" : "", before->name, NULL);
            const PtAttribute *after = pt_dataset_find_attribute(back, name);
            gboolean as_integer = format == GML && before->type == PT_ATTRIBUTE_BOOLEAN;

            g_assert_cmpstr(after->name, ==, name);
            g_assert_cmpint(after->type, ==, as_integer ? PT_ATTRIBUTE_INTEGER : before->type);
            g_assert_null(pt_attribute_get(after, 2));
            for (int node = 0; node < 2; node++) {
                if (before->type == PT_ATTRIBUTE_TEXT)
                    g_assert_cmpstr(pt_attribute_get(after, node), ==,
                                    pt_attribute_get(before, node));
                else
                    g_assert_cmpfloat(pt_attribute_get_number(after, node), ==,
                                      pt_attribute_get_number(before, node));
            }
        }
    }
}

static void
test_igraph_reads_types(void)
{
    g_autoptr(PtDataset) dataset = with_nodes("1 2\n2 3\n", typed_nodes);
    g_autoptr(PtDataset) endless = read_text(
        "g", "graph [ node [ id 1 p -inf ] node [ id 2 p nan ] node [ id 3 p 1E3 ] ]", PLAIN);

    for (int format = GRAPHML; format <= GML; format += GML - GRAPHML) {
        igraph_t peer = open_in_igraph(dataset, format), other = open_in_igraph(endless, format);

        g_assert_cmpfloat(VAN(&peer, "age", 1), ==, -4);
        g_assert_cmpfloat(VAN(&peer, "p", 0), ==, 1e-5);
        g_assert_true(format == GML ? VAN(&peer, "ok", 0) == 1 : VAB(&peer, "ok", 0));
        g_assert_cmpstr(VAS(&peer, "zip", 0), ==, "007");
        g_assert_cmpstr(VAS(&peer, "big", 0), ==, "12345678901234567890");
        g_assert_cmpfloat(VAN(&peer, "r", 0), ==, format == GML ? 0.5 : 0x10);
        g_assert_cmpfloat(VAN(&other, "p", 0), ==, -INFINITY);
        g_assert_true(isnan(VAN(&other, "p", 1)));
        g_assert_cmpfloat(VAN(&other, "p", 2), ==, 1000);
        igraph_destroy(&peer);
        igraph_destroy(&other);
    }
}

static const char *const awkward_names[] = {"community",
                                            "Community",
                                            "COMMUNITY",
                                            "former_community",
                                            "former_community_2",
                                            "label",
                                            "Label",
                                            "former_label",
                                            "ID",
                                            "Id",
                                            "i d",
                                            "name",
                                            "Name",
                                            "weight",
                                            "color",
                                            "Color",
                                            "r",
                                            "R",
                                            "g",
                                            "b",
                                            "x",
                                            "X",
                                            "y",
                                            "former_x",
                                            "viz",
                                            "graphics",
                                            "Graphics",
                                            "source",
                                            "a0",
                                            "my group",
                                            "my-group",
                                            "mygroup",
                                            "名前",
                                            "年齢",
                                            "a",
                                            "",
                                            "2020",
                                            "_p",
                                            "<&\">",
                                            "bell\a",
                                            "bell\b",
                                            "twice",
                                            "twice"};

/* Each attribute has values that no other has, by which it can be found under any name. */
static PtDataset *
awkward_dataset(const char *edges)
{
    PtDataset *dataset = read_text("edges", edges, PLAIN);

    for (gsize i = 0; i < G_N_ELEMENTS(awkward_names); i++) {
        g_autoptr(PtStrings) values = pt_strings_new();
        g_autofree char *value = g_strdup_printf("value %zu", i);

        pt_strings_add(values, value, -1);
        g_ptr_array_add(dataset->attributes,
                        pt_attribute_new(awkward_names[i], (int[]){0, 0, -1}, N_NODES, values));
    }
    return dataset;
}

/* Two attributes under one key would be read as one, so this also shows that no key repeats. */
static void
assert_has_each_value_once(const PtDataset *dataset)
{
    for (gsize i = 0; i < G_N_ELEMENTS(awkward_names); i++) {
        g_autofree char *value = g_strdup_printf("value %zu", i);
        int count = 0;

        for (guint k = 0; k < dataset->attributes->len; k++)
            count += g_strcmp0(pt_attribute_get(dataset->attributes->pdata[k], 1), value) == 0;
        if (count != 1)
            g_error("“%s” is there %d times", awkward_names[i], count);
    }
}

static void
test_any_name_any_number_of_times(void)
{
    for (int trial = 0; trial < 2 * N_FORMATS * N_FORMATS; trial++) {
        g_autoptr(PtDataset) dataset = awkward_dataset(trial % 2 ? "1 2\n2 3\n" : "u v\nv w\n");
        int formats[] = {trial / 2 % N_FORMATS, trial / 2 / N_FORMATS};
        guint sizes[8];

        for (int round = 0; round < 8; round++) {
            g_autoptr(PtDataset) before = dataset;

            dataset = export_and_open(before, formats[round % 2], round);
            assert_has_each_value_once(dataset);
            g_assert_cmpfloat(
                pt_attribute_get_number(pt_dataset_find_attribute(dataset, "community"), 0), ==,
                round);
            g_assert_cmpfloat(((const float *)g_bytes_get_data(dataset->places, NULL))[1], ==,
                              PT_DRAWING_SCALE * round);
            sizes[round] = dataset->attributes->len;
            if (round >= 4)
                g_assert_cmpuint(sizes[round], ==, sizes[round - 2]);
        }
        g_assert_cmpstr(pt_attribute_get(pt_dataset_find_attribute(dataset, "former_community"), 0),
                        ==, "value 3");
    }
}

static void
test_last_communities_stay(void)
{
    for (int format = 0; format < N_FORMATS; format++) {
        g_autoptr(PtDataset) plain = read_text("edges", "1 2\n2 3\n", PLAIN);
        g_autoptr(PtDataset) first = export_and_open(plain, format, 1);
        g_autoptr(PtDataset) second = export_and_open(first, format, 2);
        g_autoptr(PtDataset) third = export_and_open(second, format, 3);

        g_assert_cmpuint(third->attributes->len, ==, first->attributes->len + 1);
        g_assert_cmpstr(pt_attribute_get(pt_dataset_find_attribute(third, "former_community"), 0),
                        ==, "2");

        /* Values from a node table are the user's, even under the name of a result. */
        g_autoptr(GString) text = export_as(third, format, 4);
        g_autoptr(PtDataset) edited = with_nodes(text->str, "id,former_community\n1,99\n");
        g_autoptr(PtDataset) last = export_and_open(edited, format, 5);
        g_assert_cmpstr(pt_attribute_get(pt_dataset_find_attribute(last, "former_community"), 0),
                        ==, "99");
    }
}

static void
test_gml_labels_are_distinct(void)
{
    g_autoptr(PtDataset) dataset = with_nodes("1 2\n2 3\n", "id,label\n1,Lee\n2,Lee\n3,Lee (1)\n");
    igraph_t peer = open_in_igraph(dataset, GML);

    g_assert_cmpstr(VAS(&peer, "label", 0), ==, "Lee (1) (1)");
    g_assert_cmpstr(VAS(&peer, "label", 1), ==, "Lee (2)");
    g_assert_cmpstr(VAS(&peer, "label", 2), ==, "Lee (1)");
    g_assert_cmpstr(VAS(&peer, "former_label", 1), ==, "Lee");
    igraph_destroy(&peer);
}

int
main(int argc, char **argv)
{
    test_init(&argc, &argv);
    igraph_set_attribute_table(&igraph_cattribute_table);
    igraph_set_warning_handler(igraph_warning_handler_ignore);
    g_test_add_func("/writing-attributes/types-read-back", test_types_read_back);
    g_test_add_func("/writing-attributes/igraph-reads-types", test_igraph_reads_types);
    g_test_add_func("/writing-attributes/any-name-any-number-of-times",
                    test_any_name_any_number_of_times);
    g_test_add_func("/writing-attributes/last-communities-stay", test_last_communities_stay);
    g_test_add_func("/writing-attributes/gml-labels-are-distinct", test_gml_labels_are_distinct);
    return test_run();
}
