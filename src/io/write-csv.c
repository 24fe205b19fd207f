#include "io/write.h"

#include "core/numbers.h"
#include "io/csv.h"

static void
append_id(GString *csv, const PtGraph *graph, int node)
{
    PtIdBuffer buffer;

    pt_csv_append(csv, pt_graph_id(graph, node, &buffer));
}

static void
append_count(GString *csv, int count, char separator)
{
    char text[12], *start = text + sizeof text;

    *--start = separator;
    do
        *--start = (char)('0' + count % 10);
    while ((count /= 10) > 0);
    g_string_append_len(csv, start, text + sizeof text - start);
}

GString *
pt_partition_to_csv(const PtDataset *dataset, const PtPartition *partition)
{
    GString *csv = g_string_new("node,community\n");
    const PtImage *photograph = dataset->photograph;
    g_autofree int *enlarged =
        photograph ? pt_image_enlarge_labels(dataset->image, partition->labels, photograph) : NULL;

    for (int pixel = 0; photograph && pixel < pt_image_n_pixels(photograph); pixel++) {
        append_count(csv, pixel, ',');
        append_count(csv, enlarged[pixel], '\n');
    }
    for (int node = 0; !photograph && node < partition->n_nodes; node++) {
        append_id(csv, dataset->graph, node);
        g_string_append_c(csv, ',');
        append_count(csv, partition->labels[node], '\n');
    }
    return csv;
}

GString *
pt_memberships_to_csv(const PtDataset *dataset, const PtMemberships *memberships)
{
    GString *csv = g_string_new("node,community,share\n");
    char share[G_ASCII_DTOSTR_BUF_SIZE];

    for (int node = 0; node < memberships->n_nodes; node++) {
        const PtShare *shares = pt_memberships_of(memberships, node);

        for (int i = 0; i < memberships->width && shares[i].community >= 0; i++) {
            append_id(csv, dataset->graph, node);
            g_string_append_printf(csv, ",%d,%s\n", shares[i].community,
                                   g_ascii_formatd(share, sizeof share, "%.6g", shares[i].share));
        }
    }
    return csv;
}

GString *
pt_attribute_to_csv(const PtDataset *dataset, const PtAttribute *attribute)
{
    GString *csv = g_string_new("node,class\n");

    for (int node = 0; node < attribute->n_nodes; node++) {
        if (attribute->codes[node] < 0)
            continue;
        append_id(csv, dataset->graph, node);
        g_string_append_c(csv, ',');
        pt_csv_append(csv, pt_attribute_get(attribute, node));
        g_string_append_c(csv, '\n');
    }
    return csv;
}

static void
append_edge(GString *text, const PtGraph *graph, PtEdge edge, const double *weight, char separator)
{
    append_id(text, graph, edge.from);
    g_string_append_c(text, separator);
    append_id(text, graph, edge.to);
    if (weight) {
        g_string_append_c(text, separator);
        g_string_append(text, pt_format_exact(*weight).text);
    }
    g_string_append_c(text, '\n');
}

GString *
pt_graph_to_edge_list(const PtGraph *graph, gboolean as_csv)
{
    gboolean weighted = graph->weights || graph->loops;
    GString *text = g_string_new(NULL);
    char separator = as_csv ? ',' : '\t';

    if (as_csv)
        g_string_append(text, weighted ? "source,target,weight\n" : "source,target\n");
    for (int node = 0; node < graph->n_nodes; node++) {
        if (as_csv && graph->degrees[node] == 0) {
            append_id(text, graph, node);
            g_string_append(text, ",\n");
        }
        if (pt_graph_loop(graph, node) > 0)
            append_edge(text, graph, (PtEdge){node, node}, &graph->loops[node], separator);
        for (int arc = graph->offsets[node]; arc < graph->offsets[node + 1]; arc++) {
            double weight = pt_graph_weight(graph, arc);

            if (graph->neighbours[arc] > node)
                append_edge(text, graph, (PtEdge){node, graph->neighbours[arc]},
                            weighted ? &weight : NULL, separator);
        }
    }
    return text;
}
