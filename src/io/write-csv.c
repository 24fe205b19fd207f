#include "io/write.h"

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
            pt_csv_append(csv, pt_dataset_id(dataset, node, &(PtIdBuffer){{0}}));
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

typedef struct {
    GString *text;
    const PtGraph *graph;
    char separator;
} EdgeList;

static void
append_edge(int from, int to, const char *weight, gpointer data)
{
    const EdgeList *list = data;

    append_id(list->text, list->graph, from);
    append_id(g_string_append_c(list->text, list->separator), list->graph, to);
    if (weight)
        g_string_append(g_string_append_c(list->text, list->separator), weight);
    g_string_append_c(list->text, '\n');
}

GString *
pt_graph_to_edge_list(const PtGraph *graph, gboolean as_csv)
{
    EdgeList list = {g_string_new(NULL), graph, as_csv ? ',' : '\t'};

    if (as_csv)
        g_string_append(list.text,
                        pt_graph_is_weighted(graph) ? "source,target,weight\n" : "source,target\n");
    pt_for_each_edge(graph, append_edge, &list);
    for (int node = 0; as_csv && node < graph->n_nodes; node++) {
        if (graph->degrees[node] == 0) {
            append_id(list.text, graph, node);
            g_string_append(list.text, ",\n");
        }
    }
    return list.text;
}
