#include "io/graphs/node-data.h"

#include <glib/gi18n.h>
#include <math.h>
#include <string.h>

#include "core/arrays.h"
#include "core/numbers.h"
#include "io/limits.h"
#include "io/results-remark.h"

#define MAX_COORDINATE 1e15

typedef struct {
    PtDictionary *values;
    GArray *cells; /* of Cell; sparse, so that rare attributes cost little while reading */
    PtAttributeType declared;
    gboolean has_undeclared; /* in a format with types, such values come from a node table */
} Column;

typedef struct {
    int node, value;
} Cell;

typedef struct {
    int node;
    float x, y;
} Place;

struct PtNodeData {
    const PtSource *source;
    PtDictionary *names;
    GArray *columns, *places;
    gsize n_cells;
    GStrv results; /* may be NULL */
};

static void
clear_column(gpointer data)
{
    pt_dictionary_free(((Column *)data)->values);
    g_array_unref(((Column *)data)->cells);
}

PtNodeData *
pt_node_data_new(const PtSource *source)
{
    PtNodeData data = {source, pt_dictionary_new(NULL), g_array_new(FALSE, FALSE, sizeof(Column)),
                       g_array_new(FALSE, FALSE, sizeof(Place))};

    g_array_set_clear_func(data.columns, clear_column);
    return g_memdup2(&data, sizeof data);
}

void
pt_node_data_free(PtNodeData *data)
{
    g_array_unref(data->columns);
    g_array_unref(data->places);
    pt_dictionary_free(data->names);
    g_strfreev(data->results);
    g_free(data);
}

void
pt_node_data_set(PtNodeData *data, int node, const char *name, const char *value,
                 PtAttributeType declared)
{
    if (*value == '\0' || data->n_cells > PT_MAX_ATTRIBUTE_CELLS)
        return;

    guint index = pt_dictionary_intern(data->names, name, strlen(name));
    if (index >= PT_MAX_ATTRIBUTES)
        return;
    if (index == data->columns->len)
        g_array_append_vals(
            data->columns,
            &(Column){pt_dictionary_new(NULL), g_array_new(FALSE, FALSE, sizeof(Cell))}, 1);

    Column *column = &g_array_index(data->columns, Column, index);
    g_array_append_vals(column->cells,
                        &(Cell){node, pt_dictionary_intern(column->values, value, strlen(value))},
                        1);
    column->declared = pt_attribute_type_join(column->declared, declared);
    column->has_undeclared |= declared == PT_ATTRIBUTE_UNDECLARED;
    data->n_cells++;
}

void
pt_node_data_read_remark(PtNodeData *data, const char *remark)
{
    if (!data->results && g_str_has_prefix(remark, PT_RESULTS_REMARK))
        data->results = g_strsplit(remark + strlen(PT_RESULTS_REMARK), " ", PT_MAX_ATTRIBUTES);
}

void
pt_node_data_place(PtNodeData *data, int node, double x, double y)
{
    if (fabs(x) <= MAX_COORDINATE && fabs(y) <= MAX_COORDINATE)
        g_array_append_vals(data->places, &(Place){node, (float)x, (float)y}, 1);
}

/* A node table that adds to an attribute of the graph need not keep to its type, and makes it the
 * user's own. */
static PtAttribute *
column_to_attribute(const PtNodeData *data, guint index, const int *codes, int n_nodes)
{
    const Column *column = &g_array_index(data->columns, Column, index);
    const char *name = pt_strings_get(pt_dictionary_strings(data->names), (int)index);
    PtAttribute *attribute = pt_attribute_new_typed(
        name, column->has_undeclared ? PT_ATTRIBUTE_UNDECLARED : column->declared, codes, n_nodes,
        pt_dictionary_strings(column->values));

    attribute->is_result = data->results && !column->has_undeclared &&
                           g_strv_contains((const char *const *)data->results, name);
    return attribute;
}

static void
add_attributes(const PtNodeData *data, const int *rank, PtDataset *dataset)
{
    g_autofree int *codes = PT_NEW(int, dataset->n_nodes);

    for (guint i = 0; i < data->columns->len; i++) {
        const Column *column = &g_array_index(data->columns, Column, i);

        pt_ints_fill(codes, dataset->n_nodes, -1);
        for (guint k = 0; k < column->cells->len; k++) {
            Cell cell = g_array_index(column->cells, Cell, k);
            codes[rank[cell.node]] = cell.value;
        }
        g_ptr_array_add(dataset->attributes, column_to_attribute(data, i, codes, dataset->n_nodes));
    }
}

static void
name_nodes(PtDataset *dataset)
{
    const PtAttribute *labels = pt_dataset_find_attribute(dataset, "label");
    PtGraph *graph = dataset->graph;

    if (!labels)
        labels = pt_dataset_find_attribute(dataset, "name");
    if (!labels)
        return;
    graph->names = pt_strings_new();
    for (int node = 0; node < graph->n_nodes; node++) {
        const char *label = pt_attribute_get(labels, node);
        pt_strings_add(graph->names, label ? label : pt_strings_get(graph->ids, node), -1);
    }
}

static double
number_of(const PtAttribute *attribute, int node)
{
    const char *text = pt_attribute_get(attribute, node);
    double value;

    return text && pt_parse_number(text, strlen(text), &value) ? value : NAN;
}

/* Attributes named x and y count too, with y upwards as in Gephi and NetworkX. Places are of use
 * only if every node has one, and they are not all the same. */
static void
place_nodes(PtNodeData *data, const int *rank, PtDataset *dataset)
{
    const PtAttribute *xs = pt_dataset_find_attribute(dataset, "x"),
                      *ys = pt_dataset_find_attribute(dataset, "y");
    g_autofree gboolean *placed = PT_NEW0(gboolean, dataset->n_nodes);
    g_autofree float(*points)[2] = g_malloc0_n(dataset->n_nodes + 1, sizeof *points);
    gboolean from_attributes = data->places->len == 0 && xs && ys, complete = TRUE, spread = FALSE;

    for (int node = 0; from_attributes && node < dataset->n_nodes; node++)
        pt_node_data_place(data, node, number_of(xs, rank[node]), -number_of(ys, rank[node]));
    for (guint i = 0; i < data->places->len; i++) {
        Place place = g_array_index(data->places, Place, i);

        placed[rank[place.node]] = TRUE;
        points[rank[place.node]][0] = place.x;
        points[rank[place.node]][1] = place.y;
    }
    for (int node = 0; node < dataset->n_nodes; node++) {
        complete &= placed[node];
        spread |= points[node][0] != points[0][0] || points[node][1] != points[0][1];
    }
    if (complete && spread)
        dataset->places = g_bytes_new(points, dataset->n_nodes * sizeof *points);
}

gboolean
pt_node_data_finish(PtNodeData *data, const int *rank, PtDataset *dataset, GError **error)
{
    if (pt_dictionary_strings(data->names)->count > PT_MAX_ATTRIBUTES)
        return pt_source_fail(data->source, 0, error,
                              _("nodes have more than the limit of %'d attributes"),
                              PT_MAX_ATTRIBUTES);
    if (MAX(data->n_cells, (gsize)data->columns->len * dataset->n_nodes) > PT_MAX_ATTRIBUTE_CELLS)
        return pt_source_fail(data->source, 0, error,
                              _("nodes times attributes is more than the limit of %'d"),
                              PT_MAX_ATTRIBUTE_CELLS);
    add_attributes(data, rank, dataset);
    name_nodes(dataset);
    place_nodes(data, rank, dataset);
    return TRUE;
}
