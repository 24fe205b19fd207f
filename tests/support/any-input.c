#include "support/any-input.h"

#include <math.h>

#include "io/graphs/builder-node-table.h"
#include "io/image.h"
#include "io/labels.h"
#include "io/write.h"

static void
check_dataset(const PtDataset *dataset)
{
    const PtGraph *graph = dataset->graph;

    g_assert_cmpint(graph->n_nodes, >, 0);
    g_assert_true(isfinite(graph->volume));
    for (int arc = 0; arc < graph->offsets[graph->n_nodes]; arc++)
        g_assert_true(graph->neighbours[arc] >= 0 && graph->neighbours[arc] < graph->n_nodes &&
                      pt_graph_weight(graph, arc) > 0);
    for (int node = 0; graph->ids && node < graph->n_nodes; node++)
        g_assert_true(*pt_strings_get(graph->ids, node) &&
                      g_utf8_validate(pt_strings_get(graph->ids, node), -1, NULL));
    for (guint i = 0; i < dataset->notes->len; i++)
        g_assert_true(g_utf8_validate(dataset->notes->pdata[i], -1, NULL));
    if (graph->n_nodes < 100)
        g_string_free(pt_write_gml(&(PtAnnotated){dataset, graph}), TRUE);
}

/* Labels and node tables are read against the nodes 1 to 4. */
static gboolean
read_against_nodes(const char *reader, PtSource *source, PtDataset *dataset, GError **error)
{
    PtReadOptions options = {0};
    g_autoptr(PtBuilder) builder = pt_builder_new(source, &options, dataset);

    pt_builder_add_numbered(builder, "", 4, 0, NULL);
    if (g_str_equal(reader, "nodes"))
        return pt_read_node_table(source, builder, 4, dataset, error) &&
               pt_builder_finish(builder, error);
    pt_builder_finish(builder, NULL);
    dataset->name = g_strdup("graph");
    dataset->truth = pt_read_labels(source, dataset, dataset->notes, error);
    return dataset->truth != NULL;
}

/* An image is read as a mask and as strokes, for a photograph of its size. */
static void
try_as_overlay(const PtSource *source, const PtImage *image)
{
    g_autoptr(PtDataset) dataset = pt_dataset_new();
    PtImage *photograph = pt_image_new(image->width, image->height);

    for (int i = 0; i < pt_image_n_pixels(image); i++)
        photograph->pixels[i] = image->pixels[i - i % 4];
    pt_dataset_take_photograph(dataset, photograph, 16);
    dataset->truth = pt_read_mask(source, dataset, dataset->notes, NULL);
    dataset->markup.strokes = pt_read_strokes(source, dataset, NULL);
    g_assert_nonnull(dataset->truth);
}

gboolean
try_any_input(const char *reader, const void *data, gsize size)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(PtSource) source = pt_source_new("input", data, size, &error);
    g_autoptr(PtDataset) dataset = NULL;

    if (source && (g_str_equal(reader, "labels") || g_str_equal(reader, "nodes"))) {
        dataset = pt_dataset_new();
        if (!read_against_nodes(reader, source, dataset, &error))
            g_clear_pointer(&dataset, pt_dataset_unref);
    } else if (source) {
        dataset = pt_read_dataset(
            source,
            &(PtReadOptions){.format = g_str_equal(reader, "detect") ? NULL : (char *)reader},
            &error);
    }
    g_assert_true((dataset == NULL) != (error == NULL));
    if (dataset && dataset->photograph && pt_image_n_pixels(dataset->photograph) < 10000)
        try_as_overlay(source, dataset->photograph);
    if (dataset)
        check_dataset(dataset);
    else
        g_assert_true(g_str_has_prefix(error->message, "input") &&
                      g_utf8_validate(error->message, -1, NULL));
    return dataset != NULL;
}
