#include "core/dataset.h"

#include <glib/gi18n.h>

#include "core/arrays.h"
#include "core/random.h"

#define PREVIEW_SIZE 1600

PtDataset *
pt_dataset_new(void)
{
    PtDataset *dataset = g_atomic_rc_box_new0(PtDataset);

    dataset->attributes = g_ptr_array_new_with_free_func((GDestroyNotify)pt_attribute_unref);
    dataset->notes = g_ptr_array_new_with_free_func(g_free);
    dataset->cache = pt_cache_new(PT_CACHE_BUDGET);
    return dataset;
}

PtDataset *
pt_dataset_ref(PtDataset *dataset)
{
    return g_atomic_rc_box_acquire(dataset);
}

static void
clear_dataset(gpointer data)
{
    PtDataset *dataset = data;

    g_free(dataset->name);
    g_free(dataset->format);
    g_free(dataset->checksum);
    g_clear_pointer(&dataset->graph, pt_graph_unref);
    g_clear_pointer(&dataset->truth, pt_attribute_unref);
    g_clear_pointer(&dataset->features, pt_features_unref);
    g_clear_pointer(&dataset->photograph, pt_image_unref);
    g_clear_pointer(&dataset->image, pt_image_unref);
    g_clear_pointer(&dataset->preview, pt_image_unref);
    g_clear_pointer(&dataset->places, g_bytes_unref);
    pt_markup_clear(&dataset->markup);
    pt_cache_unref(dataset->cache);
    g_ptr_array_unref(dataset->attributes);
    g_ptr_array_unref(dataset->notes);
}

void
pt_dataset_unref(PtDataset *dataset)
{
    g_atomic_rc_box_release_full(dataset, clear_dataset);
}

void
pt_dataset_take_graph(PtDataset *dataset, PtGraph *graph)
{
    g_clear_pointer(&dataset->graph, pt_graph_unref);
    dataset->graph = graph;
    dataset->n_nodes = graph->n_nodes;
}

void
pt_dataset_take_features(PtDataset *dataset, PtFeatures *features)
{
    g_clear_pointer(&dataset->features, pt_features_unref);
    dataset->kind = features->glyph_width > 0 ? PT_DATA_GLYPHS : PT_DATA_FEATURES;
    dataset->features = features;
    pt_dataset_take_graph(dataset, pt_graph_new(features->n_rows, &(PtEdges){0}));
}

void
pt_dataset_take_photograph(PtDataset *dataset, PtImage *photograph, int working_size)
{
    dataset->kind = PT_DATA_PHOTOGRAPH;
    dataset->photograph = photograph;
    dataset->image = pt_image_shrink(photograph, working_size);
    dataset->preview = pt_image_shrink(photograph, PREVIEW_SIZE);
    pt_dataset_take_graph(dataset, pt_graph_new(pt_image_n_pixels(dataset->image), &(PtEdges){0}));
}

void
pt_dataset_add_note(PtDataset *dataset, const char *format, ...)
{
    va_list arguments;

    va_start(arguments, format);
    g_ptr_array_add(dataset->notes, g_strdup_vprintf(format, arguments));
    va_end(arguments);
}

PtDataset *
pt_dataset_with_markup(const PtDataset *dataset, PtMarkup markup)
{
    PtDataset *copy = g_atomic_rc_box_dup(sizeof *dataset, (PtDataset *)dataset);

    copy->name = g_strdup(dataset->name);
    copy->format = g_strdup(dataset->format);
    copy->checksum = g_strdup(dataset->checksum);
    copy->truth = dataset->truth ? pt_attribute_ref(dataset->truth) : NULL;
    copy->markup = pt_markup_copy(markup);
    pt_graph_ref(copy->graph);
    pt_cache_ref(copy->cache);
    g_ptr_array_ref(copy->attributes);
    g_ptr_array_ref(copy->notes);
    if (copy->places)
        g_bytes_ref(copy->places);
    if (copy->features)
        pt_features_ref(copy->features);
    if (copy->photograph) {
        pt_image_ref(copy->photograph);
        pt_image_ref(copy->image);
        pt_image_ref(copy->preview);
    }
    return copy;
}

static PtAttribute *
keep_rows(PtAttribute *replaced, const int *rows, int count)
{
    g_autoptr(PtAttribute) attribute = replaced;
    g_autofree int *codes = PT_NEW(int, count);

    for (int i = 0; i < count; i++)
        codes[i] = attribute->codes[rows[i]];
    return pt_attribute_new_like(attribute, codes, count);
}

void
pt_dataset_subsample(PtDataset *dataset, int count, guint64 seed)
{
    g_autofree int *rows = PT_NEW(int, dataset->n_nodes);
    PtRandom random = pt_random_new(seed);
    PtStrings *ids = pt_strings_new();
    PtIdBuffer buffer;

    pt_random_permutation(&random, rows, dataset->n_nodes);
    qsort(rows, count, sizeof(int), pt_compare_ints);
    for (int i = 0; i < count; i++)
        pt_strings_add(ids, pt_graph_id(dataset->graph, rows[i], &buffer), -1);
    pt_dataset_take_features(dataset, pt_features_select(dataset->features, rows, count));
    dataset->graph->ids = ids;
    for (guint i = 0; i < dataset->attributes->len; i++)
        dataset->attributes->pdata[i] = keep_rows(dataset->attributes->pdata[i], rows, count);
    if (dataset->truth)
        dataset->truth = keep_rows(dataset->truth, rows, count);
}

PtDataset *
pt_dataset_new_part(const PtDataset *whole, const int *labels, int label)
{
    PtDataset *part = pt_dataset_new();
    g_autofree int *nodes = PT_NEW0(int, whole->n_nodes);
    g_autofree int *index_of = pt_ints_new(whole->n_nodes, -1);
    PtIdBuffer buffer;
    int count = 0;

    for (int node = 0; node < whole->n_nodes; node++) {
        nodes[count] = node;
        index_of[node] = labels[node] == label ? count++ : -1;
    }
    pt_dataset_take_graph(part, pt_graph_induce(whole->graph, nodes, count, index_of));
    part->graph->ids = pt_strings_new();
    part->graph->names = whole->graph->names ? pt_strings_new() : NULL;
    for (int i = 0; i < count; i++) {
        pt_strings_add(part->graph->ids, pt_graph_id(whole->graph, nodes[i], &buffer), -1);
        if (part->graph->names)
            pt_strings_add(part->graph->names, pt_strings_get(whole->graph->names, nodes[i]), -1);
    }
    for (guint i = 0; i < whole->attributes->len; i++)
        g_ptr_array_add(part->attributes,
                        keep_rows(pt_attribute_ref(whole->attributes->pdata[i]), nodes, count));
    part->truth = whole->truth ? keep_rows(pt_attribute_ref(whole->truth), nodes, count) : NULL;
    part->format = g_strdup(whole->format);
    part->checksum = pt_dataset_compute_checksum(part);
    return part;
}

PtAttribute *
pt_dataset_find_attribute(const PtDataset *dataset, const char *name)
{
    PtAttribute *similar = NULL;

    for (guint i = 0; i < dataset->attributes->len; i++) {
        PtAttribute *attribute = dataset->attributes->pdata[i];

        if (g_str_equal(attribute->name, name))
            return attribute;
        if (!similar && g_ascii_strcasecmp(attribute->name, name) == 0)
            similar = attribute;
    }
    return similar;
}

const char *
pt_dataset_id(const PtDataset *dataset, int node, PtIdBuffer *buffer)
{
    if (!dataset->photograph)
        return pt_graph_id(dataset->graph, node, buffer);
    g_snprintf(buffer->text, sizeof buffer->text, "%d",
               pt_image_middle_of(dataset->image, node, dataset->photograph));
    return buffer->text;
}

const int *
pt_dataset_classes(const PtDataset *dataset)
{
    return dataset->truth ? dataset->truth->codes : NULL;
}

static char *
describe_features(const PtFeatures *features)
{
    int n_rows = features->n_rows, width = features->glyph_width;

    if (width > 0)
        return g_strdup_printf(ngettext("%'d image of %d × %d", "%'d images of %d × %d", n_rows),
                               n_rows, width, features->n_columns / width);
    return g_strdup_printf(ngettext("%'d row, %'d columns", "%'d rows, %'d columns", n_rows),
                           n_rows, features->n_columns);
}

char *
pt_dataset_describe_size(const PtDataset *dataset)
{
    if (dataset->features)
        return describe_features(dataset->features);
    if (dataset->photograph)
        return g_strdup_printf(_("%d × %d pixels"), dataset->photograph->width,
                               dataset->photograph->height);

    int n_nodes = dataset->n_nodes, n_edges = dataset->graph->n_edges;
    g_autofree char *nodes = g_strdup_printf(ngettext("%'d node", "%'d nodes", n_nodes), n_nodes);
    g_autofree char *edges = g_strdup_printf(ngettext("%'d edge", "%'d edges", n_edges), n_edges);

    return g_strconcat(nodes, ", ", edges, NULL);
}

static void
add_block(GChecksum *checksum, const char *tag, const void *data, gsize size)
{
    g_checksum_update(checksum, (const guchar *)tag, -1);
    if (size > 0)
        g_checksum_update(checksum, data, (gssize)size);
}

char *
pt_dataset_compute_checksum(const PtDataset *dataset)
{
    g_autoptr(GChecksum) checksum = g_checksum_new(G_CHECKSUM_SHA256);
    const PtGraph *graph = dataset->graph;
    gsize n_nodes = graph->n_nodes, n_arcs = graph->offsets[n_nodes];

    add_block(checksum, "offsets", graph->offsets, sizeof(int) * (n_nodes + 1));
    add_block(checksum, "neighbours", graph->neighbours, sizeof(int) * n_arcs);
    if (dataset->features)
        add_block(checksum, "features",
                  dataset->features->bytes ? (void *)dataset->features->bytes
                                           : dataset->features->values,
                  pt_features_n_bytes(dataset->features));
    if (dataset->image) {
        int sizes[] = {dataset->image->width, dataset->photograph->width,
                       dataset->photograph->height};

        add_block(checksum, "sizes", sizes, sizeof sizes);
        add_block(checksum, "pixels", dataset->image->pixels, sizeof(guint32) * n_nodes);
    }
    if (graph->weights)
        add_block(checksum, "weights", graph->weights, sizeof(double) * n_arcs);
    if (graph->loops)
        add_block(checksum, "loops", graph->loops, sizeof(double) * n_nodes);
    if (graph->ids)
        add_block(checksum, "ids", graph->ids->text->str, graph->ids->text->len);
    return g_strdup(g_checksum_get_string(checksum));
}
