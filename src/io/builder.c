#include "io/builder.h"

#include <glib/gi18n.h>
#include <math.h>
#include <string.h>

#include "core/arrays.h"
#include "core/numbers.h"
#include "io/limits.h"
#include "io/lookalikes.h"
#include "io/merge.h"

#define DECLARED (-1)

typedef struct {
    PtDictionary *values;
    GArray *cells; /* of Cell; sparse, so that rare attributes cost little while reading */
} Column;

typedef struct {
    int node, value;
} Cell;

struct PtBuilder {
    const PtSource *source;
    const PtReadOptions *options;
    PtDataset *dataset;

    PtDictionary *ids;
    GArray *mentions; /* by node: DECLARED, or the line of an edge that is waiting for that */
    PtEdges edges;
    PtDictionary *column_names;
    GArray *columns;

    gboolean directed;
    int n_records, n_weighted, n_zero;
};

PtBuilder *
pt_builder_new(const PtSource *source, const PtReadOptions *options, PtDataset *dataset)
{
    PtBuilder *builder = g_new0(PtBuilder, 1);

    builder->source = source;
    builder->options = options;
    builder->dataset = dataset;
    builder->ids = pt_dictionary_new(NULL);
    builder->mentions = g_array_new(FALSE, TRUE, sizeof(int));
    builder->column_names = pt_dictionary_new(NULL);
    builder->columns = g_array_new(FALSE, FALSE, sizeof(Column));
    return builder;
}

void
pt_builder_free(PtBuilder *builder)
{
    for (guint i = 0; i < builder->columns->len; i++) {
        pt_dictionary_free(g_array_index(builder->columns, Column, i).values);
        g_array_unref(g_array_index(builder->columns, Column, i).cells);
    }
    g_array_unref(builder->columns);
    pt_dictionary_free(builder->column_names);
    pt_edges_clear(&builder->edges);
    g_array_unref(builder->mentions);
    pt_dictionary_free(builder->ids);
    g_free(builder);
}

int
pt_builder_node(PtBuilder *builder, const char *id, gsize length)
{
    return pt_dictionary_intern(builder->ids, id, length);
}

static gboolean
check_node_limit(const PtBuilder *builder, int node, int line, GError **error)
{
    return node < PT_MAX_NODES ||
           pt_source_fail(builder->source, line, error,
                          _("there are more than the limit of %'d nodes"), PT_MAX_NODES);
}

static int *
mention_of(PtBuilder *builder, int node)
{
    if ((guint)node >= builder->mentions->len)
        g_array_set_size(builder->mentions, node + 1);
    return &g_array_index(builder->mentions, int, node);
}

int
pt_builder_declare_node(PtBuilder *builder, const char *id, gsize length, int line, GError **error)
{
    int node = pt_builder_node(builder, id, length), *mention = mention_of(builder, node);

    if (length == 0 || *mention == DECLARED) {
        if (length == 0)
            pt_source_fail(builder->source, line, error, _("a node has no id"));
        else
            pt_source_fail(builder->source, line, error, _("a second node has the id “%s”"),
                           pt_excerpt(id, length).text);
        return -1;
    }
    *mention = DECLARED;
    return check_node_limit(builder, node, line, error) ? node : -1;
}

int
pt_builder_refer_to_node(PtBuilder *builder, const char *id, gsize length, int line)
{
    int node = pt_builder_node(builder, id, length), *mention = mention_of(builder, node);

    if (*mention == 0)
        *mention = MAX(line, 1);
    return node;
}

static gboolean
check_weight(const PtBuilder *builder, double weight, int line, GError **error)
{
    if (weight < 0 || !isfinite(weight))
        return pt_source_fail(builder->source, line, error,
                              _("the weight %s is %s; use --unweighted to ignore all weights"),
                              pt_format_exact(weight).text,
                              weight < 0 ? _("negative") : _("not a finite number"));
    if (weight < PT_MIN_WEIGHT || weight > PT_MAX_WEIGHT)
        return pt_source_fail(builder->source, line, error,
                              _("the weight %s is outside the limits of 1e-100 to 1e100; rescale "
                                "the weights, or use --unweighted to ignore them"),
                              pt_format_exact(weight).text);
    return TRUE;
}

gboolean
pt_builder_edge(PtBuilder *builder, int from, int to, const double *weight, int line,
                GError **error)
{
    gboolean weighed = weight && !builder->options->unweighted;

    if (!check_node_limit(builder, MAX(from, to), line, error))
        return FALSE;
    if (++builder->n_records > PT_MAX_EDGES)
        return pt_source_fail(builder->source, line, error,
                              _("there are more than the limit of %'d edges"), PT_MAX_EDGES);
    if (builder->n_records % 65536 == 0 &&
        g_cancellable_set_error_if_cancelled(builder->source->cancellable, error))
        return FALSE;

    builder->n_weighted += weight != NULL;
    if (weight && *weight == 0) {
        builder->n_zero++;
        return TRUE;
    }
    if (weighed && !check_weight(builder, *weight, line, error))
        return FALSE;
    pt_edges_add(&builder->edges, from, to, weighed ? *weight : 1);
    return TRUE;
}

void
pt_builder_attribute(PtBuilder *builder, int node, const char *name, const char *value)
{
    if (*value == '\0')
        return;

    guint index = pt_dictionary_intern(builder->column_names, name, strlen(name));
    if (index >= PT_MAX_ATTRIBUTES)
        return;
    if (index == builder->columns->len) {
        Column column = {pt_dictionary_new(NULL), g_array_new(FALSE, FALSE, sizeof(Cell))};
        g_array_append_val(builder->columns, column);
    }

    Column *column = &g_array_index(builder->columns, Column, index);
    Cell cell = {node, pt_dictionary_intern(column->values, value, strlen(value))};
    g_array_append_val(column->cells, cell);
}

void
pt_builder_set_directed(PtBuilder *builder)
{
    builder->directed = TRUE;
}

static gboolean
check_nodes(const PtBuilder *builder, GError **error)
{
    const PtStrings *ids = pt_dictionary_strings(builder->ids);

    for (guint node = 0; node < builder->mentions->len; node++) {
        int line = g_array_index(builder->mentions, int, node);
        const char *id = pt_strings_get(ids, (int)node);

        if (line > 0)
            return pt_source_fail(builder->source, line, error,
                                  _("an edge refers to “%s”, but no node has that id"),
                                  pt_excerpt(id, strlen(id)).text);
    }
    if (ids->count == 0)
        return pt_source_fail(builder->source, 0, error, _("it holds no nodes or edges"));
    if (pt_dictionary_strings(builder->column_names)->count > PT_MAX_ATTRIBUTES)
        return pt_source_fail(builder->source, 0, error,
                              _("nodes have more than the limit of %'d attributes"),
                              PT_MAX_ATTRIBUTES);
    return check_node_limit(builder, ids->count - 1, 0, error);
}

static void
note_weights(const PtBuilder *builder)
{
    PtDataset *dataset = builder->dataset;
    int n_without = builder->n_records - builder->n_weighted;

    if (builder->directed)
        pt_dataset_add_note(dataset, _("The edges have a direction, which was dropped."));
    if (builder->n_weighted > 0 && builder->options->unweighted)
        pt_dataset_add_note(dataset, _("The weights were ignored."));
    else if (builder->n_weighted > 0 && n_without > 0)
        pt_dataset_add_note(dataset,
                            ngettext("%'d edge has no weight, and was given weight 1.",
                                     "%'d edges have no weight, and were given weight 1.",
                                     n_without),
                            n_without);
    if (builder->n_zero > 0)
        pt_dataset_add_note(dataset,
                            ngettext("%'d edge of weight 0 was dropped.",
                                     "%'d edges of weight 0 were dropped.", builder->n_zero),
                            builder->n_zero);
}

static void
add_attributes(const PtBuilder *builder, const int *rank)
{
    int n_nodes = builder->dataset->n_nodes;
    g_autofree int *codes = PT_NEW(int, n_nodes);

    for (guint i = 0; i < builder->columns->len; i++) {
        const Column *column = &g_array_index(builder->columns, Column, i);
        const char *name = pt_strings_get(pt_dictionary_strings(builder->column_names), (int)i);

        pt_ints_fill(codes, n_nodes, -1);
        for (guint k = 0; k < column->cells->len; k++) {
            Cell cell = g_array_index(column->cells, Cell, k);
            codes[rank[cell.node]] = cell.value;
        }
        g_ptr_array_add(
            builder->dataset->attributes,
            pt_attribute_new(name, codes, n_nodes, pt_dictionary_strings(column->values)));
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

gboolean
pt_builder_finish(PtBuilder *builder, GError **error)
{
    if (!check_nodes(builder, error))
        return FALSE;

    const PtStrings *ids = pt_dictionary_strings(builder->ids);
    g_autofree int *order = pt_strings_order(ids);
    g_autofree int *rank = PT_NEW(int, ids->count);
    PtStrings *sorted_ids = pt_strings_new();
    PtEdges *edges = &builder->edges;

    for (int i = 0; i < ids->count; i++)
        rank[order[i]] = pt_strings_add(sorted_ids, pt_strings_get(ids, order[i]), -1);
    for (int i = 0; i < edges->count; i++)
        edges->ends[i] = (PtEdge){rank[edges->ends[i].from], rank[edges->ends[i].to]};

    note_weights(builder);
    pt_merge_edges(edges, ids->count, builder->n_weighted > 0 && !builder->options->unweighted,
                   builder->options->no_loops, builder->dataset);
    pt_dataset_take_graph(builder->dataset, pt_graph_new(ids->count, edges));
    builder->dataset->graph->ids = sorted_ids;
    add_attributes(builder, rank);
    name_nodes(builder->dataset);
    pt_note_lookalike_ids(builder->dataset);
    return TRUE;
}
