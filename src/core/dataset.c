#include "core/dataset.h"

#include <glib/gi18n.h>

PtDataset *
pt_dataset_new(void)
{
    PtDataset *dataset = g_atomic_rc_box_new0(PtDataset);

    dataset->attributes = g_ptr_array_new_with_free_func((GDestroyNotify)pt_attribute_unref);
    dataset->notes = g_ptr_array_new_with_free_func(g_free);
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
    g_return_if_fail(dataset->graph == NULL);

    dataset->graph = graph;
    dataset->n_nodes = graph->n_nodes;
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
pt_dataset_with_truth(const PtDataset *dataset, PtAttribute *truth)
{
    PtDataset *copy = g_atomic_rc_box_dup(sizeof *dataset, (PtDataset *)dataset);

    copy->name = g_strdup(dataset->name);
    copy->format = g_strdup(dataset->format);
    copy->checksum = g_strdup(dataset->checksum);
    copy->truth = truth ? pt_attribute_ref(truth) : NULL;
    pt_graph_ref(copy->graph);
    g_ptr_array_ref(copy->attributes);
    g_ptr_array_ref(copy->notes);
    return copy;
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

const int *
pt_dataset_classes(const PtDataset *dataset)
{
    return dataset->truth ? dataset->truth->codes : NULL;
}

char *
pt_dataset_describe_size(const PtDataset *dataset)
{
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
    if (graph->weights)
        add_block(checksum, "weights", graph->weights, sizeof(double) * n_arcs);
    if (graph->loops)
        add_block(checksum, "loops", graph->loops, sizeof(double) * n_nodes);
    if (graph->ids)
        add_block(checksum, "ids", graph->ids->text->str, graph->ids->text->len);
    return g_strdup(g_checksum_get_string(checksum));
}
