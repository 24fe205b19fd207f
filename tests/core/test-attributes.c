/* Attributes have types, which are declared or inferred, and which they keep. */
#include "store/data-blobs.h"
#include "store/packing.h"
#include "support/reading.h"

#define TEXT PT_ATTRIBUTE_TEXT
#define INTEGER PT_ATTRIBUTE_INTEGER
#define REAL PT_ATTRIBUTE_REAL
#define BOOLEAN PT_ATTRIBUTE_BOOLEAN
#define UNDECLARED PT_ATTRIBUTE_UNDECLARED

/* A node for each of the distinct @words, and then one with no value. */
static PtAttribute *
attribute_of(const char *words, PtAttributeType declared)
{
    g_auto(GStrv) texts = g_strsplit(words, " ", -1);
    g_autoptr(PtStrings) values = pt_strings_new();
    int count = (int)g_strv_length(texts);
    g_autofree int *codes = pt_ints_new(count + 1, -1);

    for (int i = 0; i < count; i++)
        codes[i] = pt_strings_add(values, texts[i], -1);
    return pt_attribute_new_typed("a", declared, codes, count + 1, values);
}

static void
test_types_of_values(void)
{
    static const struct {
        const char *words;
        PtAttributeType declared, type;
        double first;
    } cases[] = {
        {"-3 0 9007199254740991", UNDECLARED, INTEGER, -3},
        {"2 0.5 1e-05 1.5E3 -.25", UNDECLARED, REAL, 2},
        {"0.0 -0.0 0 1.0 1", UNDECLARED, REAL, 0},
        {"TRUE false True", UNDECLARED, BOOLEAN, 1},
        {"0 1", UNDECLARED, INTEGER, 0},
        {"1 007", UNDECLARED, TEXT},
        {"1 1e5x", UNDECLARED, TEXT},
        {"1 2310009E13", UNDECLARED, TEXT},
        {"1 +4930123", UNDECLARED, TEXT},
        {"1 0x10", UNDECLARED, TEXT},
        {"1 3.", UNDECLARED, TEXT},
        {"1 nan", UNDECLARED, TEXT},
        {"1 true", UNDECLARED, TEXT},
        {"1 1e+999", UNDECLARED, TEXT},
        {"1.1 1.10", UNDECLARED, TEXT},
        {"1 9007199254740993", UNDECLARED, TEXT},
        {"0.5 12345678901234567890", UNDECLARED, TEXT},
        {"", UNDECLARED, TEXT},
        {"1 2", TEXT, TEXT},
        {"1 2", REAL, REAL, 1},
        {"-INF NaN 1e5", REAL, REAL, -INFINITY},
        {"+7 9223372036854775807", INTEGER, INTEGER, 7},
        {"7 0.5", INTEGER, REAL, 7},
        {"7 12345678901234567890", INTEGER, TEXT},
        {"7 many", INTEGER, TEXT},
        {"False 1 0", BOOLEAN, BOOLEAN, 0},
        {"true 2", BOOLEAN, TEXT},
    };

    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(PtAttribute) attribute = attribute_of(cases[i].words, cases[i].declared);
        double first = pt_attribute_get_number(attribute, 0);

        g_test_message("%s", cases[i].words);
        g_assert_cmpint(attribute->type, ==, cases[i].type);
        g_assert_true(cases[i].type == TEXT ? isnan(first) : first == cases[i].first);
        g_assert_true(isnan(pt_attribute_get_number(attribute, attribute->n_nodes - 1)));
    }
}

/* As "name:type name:type". */
static void
assert_types(const PtDataset *dataset, const char *expected)
{
    g_autoptr(GString) found = g_string_new(NULL);

    for (guint i = 0; i < dataset->attributes->len; i++) {
        const PtAttribute *attribute = dataset->attributes->pdata[i];

        g_string_append_printf(found, "%s%s:%s", i > 0 ? " " : "", attribute->name,
                               pt_attribute_type_id(attribute->type));
    }
    g_assert_cmpstr(found->str, ==, expected);
}

static const char graphml[] =
    "<graphml><key id='0' attr.name='zip' attr.type='string'/><key id='1' attr.name='n' "
    "attr.type='int'/><key id='2' attr.name='p' attr.type='float'/><key id='3' attr.name='ok' "
    "attr.type='boolean'><default>0</default></key><graph><node id='1'><data key='0'>12</data>"
    "<data key='1'> 3 </data><data key='2'>1</data></node><node id='2'/></graph></graphml>";

static void
test_formats_declare_types(void)
{
    static const char *const files[][2] = {
        {graphml, "ok:boolean zip:text n:integer p:real"},
        {"<gexf><graph><attributes class='node'><attribute id='zip' type='string'/>"
         "<attribute id='n' type='long'/><attribute id='p' type='double'/></attributes>"
         "<node id='1' label='5'><attvalue for='zip' value='12'/><attvalue for='n' value='3'/>"
         "<attvalue for='p' value='1'/></node></graph></gexf>",
         "label:text zip:text n:integer p:real"},
        {"graph [ node [ id 1 zip \"12\" n 3 p 1 m 1 ] node [ id 2 p 2.0 m \"2\" ] ]",
         "zip:text n:integer p:real m:text"},
        {"{\"nodes\": [{\"id\": 1, \"zip\": \"12\", \"n\": 3, \"p\": 1.0, \"ok\": true},"
         " {\"id\": 2, \"n\": null, \"p\": 2}], \"links\": []}",
         "zip:text n:integer p:real ok:boolean"},
        {"graph { 1 [zip=\"012\", n=3, p=\"0.5\"] }", "zip:text n:integer p:real"},
    };

    for (gsize i = 0; i < G_N_ELEMENTS(files); i++) {
        g_autoptr(PtDataset) dataset = read_text("g", files[i][0], PLAIN);
        assert_types(dataset, files[i][1]);
    }

    char *nodes = (char *)scratch_file("nodes.csv", "id,n,code,size\n2,0.5,007,4\n");
    g_autoptr(PtDataset) joined = read_text("g", graphml, WITH(.nodes = nodes));
    assert_types(joined, "ok:boolean zip:text n:real p:real code:text size:integer");
}

static void
test_parts_keep_types(void)
{
    g_autoptr(PtAttribute) codes = attribute_of("1 2 007", UNDECLARED);
    g_autoptr(PtAttribute) whole = attribute_of("4", UNDECLARED), real = attribute_of("4", REAL);
    g_autoptr(PtAttribute) fewer = pt_attribute_without(codes, (const char *[]){"007", NULL});
    g_autoptr(PtAttribute) alone = pt_attribute_join(NULL, 1, fewer, 4);
    g_autoptr(PtAttribute) mixed = pt_attribute_join(whole, 2, fewer, 4);
    g_autoptr(PtAttribute) numbers = pt_attribute_join(whole, 2, real, 2);

    g_assert_cmpint(fewer->type, ==, TEXT);
    g_assert_cmpint(alone->type, ==, TEXT);
    g_assert_cmpint(mixed->type, ==, TEXT);
    g_assert_cmpint(numbers->type, ==, REAL);
    g_assert_cmpfloat(pt_attribute_get_number(numbers, 2), ==, 4);

    g_autoptr(PtDataset) dataset = read_text("g", graphml, PLAIN);
    g_autoptr(PtDataset) part = pt_dataset_new_part(dataset, (int[]){0, 1}, 0);
    assert_types(part, "ok:boolean zip:text n:integer p:real");

    for (int seed = 0; seed < 8; seed++) {
        g_autoptr(PtDataset) rows =
            read_text("t.features", "id,u,v\n01,1,2\n2,3,4\n3,5,6\n", PLAIN);

        pt_dataset_subsample(rows, 1, seed);
        assert_types(rows, "id:text");
    }
}

/* As the first release wrote them. */
static GVariant *
without_types(GVariant *annotations)
{
    g_auto(GVariantDict) dict = G_VARIANT_DICT_INIT(annotations);
    g_auto(GVariantBuilder) older = G_VARIANT_BUILDER_INIT(G_VARIANT_TYPE("aa{sv}"));
    g_autoptr(GVariant) attributes = g_variant_lookup_value(annotations, "attributes", NULL);

    for (gsize i = 0; i < g_variant_n_children(attributes); i++) {
        g_autoptr(GVariant) attribute = g_variant_get_child_value(attributes, i);
        g_auto(GVariantDict) entry = G_VARIANT_DICT_INIT(attribute);

        g_assert_true(g_variant_dict_remove(&entry, "type"));
        g_assert_true(g_variant_dict_remove(&entry, "result"));
        g_variant_builder_add_value(&older, g_variant_dict_end(&entry));
    }
    g_variant_dict_insert_value(&dict, "attributes", g_variant_builder_end(&older));
    return g_variant_dict_end(&dict);
}

static void
test_blobs_keep_types(void)
{
    g_autoptr(PtDataset) dataset = read_text("g", graphml, PLAIN);

    pt_dataset_find_attribute(dataset, "n")->is_result = TRUE;

    g_autoptr(GVariant) annotations = g_variant_ref_sink(pt_annotations_to_variant(dataset));
    g_autoptr(GBytes) content = pt_pack(pt_content_to_variant(dataset));
    g_autoptr(GBytes) typed = pt_pack(annotations), untyped = pt_pack(without_types(annotations));
    g_autoptr(PtDataset) back = pt_decode_content(content);

    g_assert_true(pt_decode_annotations(typed, back));
    assert_types(back, "ok:boolean zip:text n:integer p:real");
    g_assert_true(pt_dataset_find_attribute(back, "n")->is_result);
    g_assert_true(pt_decode_annotations(untyped, back));
    assert_types(back, "ok:integer zip:integer n:integer p:integer");
    g_assert_false(pt_dataset_find_attribute(back, "n")->is_result);
}

int
main(int argc, char **argv)
{
    test_init(&argc, &argv);
    g_test_add_func("/attributes/types-of-values", test_types_of_values);
    g_test_add_func("/attributes/formats-declare-types", test_formats_declare_types);
    g_test_add_func("/attributes/parts-keep-types", test_parts_keep_types);
    g_test_add_func("/attributes/blobs-keep-types", test_blobs_keep_types);
    return test_run();
}
