#include "store/data-blobs.h"

#include <math.h>

#include "core/arrays.h"
#include "store/packing.h"

gsize
pt_content_n_bytes(const PtDataset *dataset)
{
    const PtGraph *graph = dataset->graph;

    return (gsize)graph->n_edges * (graph->weights ? 16 : 8) +
           (graph->ids ? graph->ids->text->len : 0) +
           (dataset->features ? pt_features_n_bytes(dataset->features) : 0) +
           (dataset->photograph ? sizeof(guint32) * pt_image_n_pixels(dataset->photograph) : 0);
}

static void
put_strings(GVariantDict *dict, const char *key, const PtStrings *strings)
{
    if (strings)
        pt_put_bytes(dict, key, strings->text->str, strings->text->len);
}

/* NULL unless there are @count, or for −1 any number. */
static PtStrings *
dup_strings(GVariant *dict, const char *key, int count)
{
    g_autoptr(GVariant) array = g_variant_lookup_value(dict, key, G_VARIANT_TYPE_BYTESTRING);
    g_autoptr(PtStrings) strings = pt_strings_new();
    gsize size = 0;
    const char *text = array ? g_variant_get_fixed_array(array, &size, 1) : NULL;

    for (gsize start = 0, length; start < size; start += length + 1) {
        length = strnlen(text + start, size - start);
        if (!g_utf8_validate_len(text + start, length, NULL))
            return NULL;
        pt_strings_add(strings, text + start, (gssize)length);
    }
    return array && (count < 0 || strings->count == count) ? g_steal_pointer(&strings) : NULL;
}

static void
put_edges(GVariantDict *dict, const PtGraph *graph)
{
    g_auto(PtEdges) edges = {0};

    for (int node = 0; node < graph->n_nodes; node++) {
        if (pt_graph_loop(graph, node) > 0)
            pt_edges_add(&edges, node, node, graph->loops[node]);
        for (int arc = graph->offsets[node]; arc < graph->offsets[node + 1]; arc++)
            if (graph->neighbours[arc] > node)
                pt_edges_add(&edges, node, graph->neighbours[arc], pt_graph_weight(graph, arc));
    }
    pt_put_words(dict, "edges", edges.ends, 2 * (gsize)edges.count);
    if (edges.weights)
        pt_put_numbers(dict, "weights", &(GArray){(char *)edges.weights, edges.count});
}

GVariant *
pt_content_to_variant(const PtDataset *dataset)
{
    g_auto(GVariantDict) dict = G_VARIANT_DICT_INIT(NULL);
    const PtFeatures *features = dataset->features;
    const PtImage *photograph = dataset->photograph;

    g_variant_dict_insert(&dict, "nodes", "i", dataset->n_nodes);
    put_strings(&dict, "ids", dataset->graph->ids);
    if (photograph) {
        g_variant_dict_insert(&dict, "photograph", "(iii)", photograph->width, photograph->height,
                              MAX(dataset->image->width, dataset->image->height));
        pt_put_words(&dict, "values", photograph->pixels, pt_image_n_pixels(photograph));
    } else if (features) {
        g_variant_dict_insert(&dict, "features", "(iid)", features->n_columns,
                              features->glyph_width, (double)features->full_ink);
        pt_put_bytes(&dict, "values", features->bytes, pt_features_n_bytes(features));
        if (features->values)
            pt_put_words(&dict, "values", features->values, pt_features_n_bytes(features) / 4);
    } else {
        put_edges(&dict, dataset->graph);
    }
    return g_variant_dict_end(&dict);
}

static gboolean
read_graph(GVariant *dict, int n_nodes, PtDataset *dataset)
{
    g_autoptr(GVariant) array = g_variant_lookup_value(dict, "edges", G_VARIANT_TYPE("ai"));
    g_autoptr(GArray) weights = pt_dup_numbers(dict, "weights");
    g_auto(PtEdges) edges = {0};
    gsize count = 0;
    const int *ends = array ? g_variant_get_fixed_array(array, &count, sizeof(int)) : NULL;

    for (gsize i = 0; i < count / 2; i++) {
        double weight = weights && i < weights->len ? g_array_index(weights, double, i) : 1;

        if (MIN(ends[2 * i], ends[2 * i + 1]) < 0 || MAX(ends[2 * i], ends[2 * i + 1]) >= n_nodes ||
            !isfinite(weight) || weight <= 0)
            return FALSE;
        pt_edges_add(&edges, ends[2 * i], ends[2 * i + 1], weight);
    }
    pt_dataset_take_graph(dataset, pt_graph_new(n_nodes, &edges));
    return array != NULL;
}

static gboolean
read_features(GVariant *dict, int n_nodes, PtDataset *dataset)
{
    g_autoptr(GVariant) values = g_variant_lookup_value(dict, "values", NULL);
    gboolean are_bytes = values && g_variant_is_of_type(values, G_VARIANT_TYPE_BYTESTRING);
    int n_columns, glyph_width;
    double full_ink;

    if (!values ||
        !g_variant_lookup(dict, "features", "(iid)", &n_columns, &glyph_width, &full_ink) ||
        n_columns < 1 || n_nodes < 1 || glyph_width < 0 || glyph_width > n_columns ||
        g_variant_get_size(values) != (gsize)n_nodes * n_columns * (are_bytes ? 1 : 4))
        return FALSE;

    PtFeatures *features =
        (are_bytes ? pt_features_new_bytes : pt_features_new)(n_nodes, n_columns);
    g_variant_store(values, are_bytes ? (void *)features->bytes : features->values);
    features->glyph_width = glyph_width;
    features->full_ink = (float)full_ink;
    pt_dataset_take_features(dataset, features);
    return TRUE;
}

static gboolean
read_photograph(GVariant *dict, PtDataset *dataset)
{
    int width, height, working_size;

    if (!g_variant_lookup(dict, "photograph", "(iii)", &width, &height, &working_size) ||
        MIN(MIN(width, height), working_size) < 1 ||
        (gsize)width * height > g_variant_get_size(dict) / 4)
        return FALSE;

    g_autoptr(PtImage) photograph = pt_image_new(width, height);
    if (!pt_get_words(dict, "values", photograph->pixels, pt_image_n_pixels(photograph)))
        return FALSE;
    pt_dataset_take_photograph(dataset, g_steal_pointer(&photograph), working_size);
    return TRUE;
}

PtDataset *
pt_decode_content(GBytes *blob)
{
    g_autoptr(GVariant) dict = pt_unpack(blob, "a{sv}");
    g_autoptr(PtDataset) dataset = pt_dataset_new();
    int n_nodes;

    if (!dict || !g_variant_lookup(dict, "nodes", "i", &n_nodes) || n_nodes < 0 ||
        n_nodes > PT_MAX_NODES ||
        !(read_photograph(dict, dataset) || read_features(dict, n_nodes, dataset) ||
          read_graph(dict, n_nodes, dataset)))
        return NULL;
    dataset->graph->ids = dup_strings(dict, "ids", dataset->n_nodes);
    dataset->checksum = pt_dataset_compute_checksum(dataset);
    return g_steal_pointer(&dataset);
}

static GVariant *
attribute_to_variant(const PtAttribute *attribute)
{
    g_auto(GVariantDict) dict = G_VARIANT_DICT_INIT(NULL);
    g_autofree char *name = g_utf8_make_valid(attribute->name, -1);

    g_variant_dict_insert(&dict, "name", "s", name);
    g_variant_dict_insert(&dict, "type", "s", pt_attribute_type_id(attribute->type));
    g_variant_dict_insert(&dict, "result", "b", attribute->is_result);
    pt_put_words(&dict, "codes", attribute->codes, attribute->n_nodes);
    put_strings(&dict, "values", attribute->values);
    return g_variant_dict_end(&dict);
}

static PtAttribute *
attribute_from_variant(GVariant *dict, int n_nodes)
{
    g_autoptr(PtStrings) values = dup_strings(dict, "values", -1);
    g_autofree int *codes = PT_NEW0(int, n_nodes);
    const char *name, *type = "";

    if (!values || !g_variant_lookup(dict, "name", "&s", &name) ||
        !pt_get_words(dict, "codes", codes, n_nodes))
        return NULL;
    for (int node = 0; node < n_nodes; node++)
        if (codes[node] < -1 || codes[node] >= values->count)
            return NULL;

    /* A blob of the first release has no type, so it is inferred. */
    g_variant_lookup(dict, "type", "&s", &type);

    PtAttribute *attribute =
        pt_attribute_new_typed(name, pt_attribute_type_from_id(type), codes, n_nodes, values);
    g_variant_lookup(dict, "result", "b", &attribute->is_result);
    return attribute;
}

GVariant *
pt_annotations_to_variant(const PtDataset *dataset)
{
    g_auto(GVariantDict) dict = G_VARIANT_DICT_INIT(NULL);
    g_auto(GVariantBuilder) attributes = G_VARIANT_BUILDER_INIT(G_VARIANT_TYPE("aa{sv}"));

    for (guint i = 0; i < dataset->attributes->len; i++)
        g_variant_builder_add_value(&attributes,
                                    attribute_to_variant(dataset->attributes->pdata[i]));
    g_variant_dict_insert_value(&dict, "attributes", g_variant_builder_end(&attributes));
    g_variant_dict_insert(&dict, "format", "s", dataset->format ? dataset->format : "");
    if (dataset->truth)
        g_variant_dict_insert_value(&dict, "truth", attribute_to_variant(dataset->truth));
    if (dataset->places)
        pt_put_words(&dict, "places", g_bytes_get_data(dataset->places, NULL),
                     2 * (gsize)dataset->n_nodes);
    put_strings(&dict, "names", dataset->graph->names);
    return g_variant_dict_end(&dict);
}

gboolean
pt_decode_annotations(GBytes *blob, PtDataset *dataset)
{
    g_autoptr(GVariant) dict = pt_unpack(blob, "a{sv}");
    g_autoptr(GVariant) attributes =
        dict ? g_variant_lookup_value(dict, "attributes", G_VARIANT_TYPE("aa{sv}")) : NULL;
    gsize n_coordinates = 2 * (gsize)dataset->n_nodes;
    g_autofree float *places = PT_NEW(float, n_coordinates);

    if (!attributes)
        return FALSE;
    g_ptr_array_set_size(dataset->attributes, 0);
    for (gsize i = 0; i < g_variant_n_children(attributes); i++) {
        g_autoptr(GVariant) entry = g_variant_get_child_value(attributes, i);
        PtAttribute *attribute = attribute_from_variant(entry, dataset->n_nodes);

        if (attribute)
            g_ptr_array_add(dataset->attributes, attribute);
    }

    g_autoptr(GVariant) truth = g_variant_lookup_value(dict, "truth", G_VARIANT_TYPE_VARDICT);
    g_clear_pointer(&dataset->truth, pt_attribute_unref);
    dataset->truth = truth ? attribute_from_variant(truth, dataset->n_nodes) : NULL;
    g_clear_pointer(&dataset->graph->names, pt_strings_unref);
    dataset->graph->names = dup_strings(dict, "names", dataset->n_nodes);
    if (!dataset->places && pt_get_words(dict, "places", places, n_coordinates))
        dataset->places = g_bytes_new(places, sizeof(float) * n_coordinates);
    if (!dataset->format)
        g_variant_lookup(dict, "format", "s", &dataset->format);
    return TRUE;
}
