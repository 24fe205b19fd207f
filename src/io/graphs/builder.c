#include "io/graphs/builder.h"

#include <glib/gi18n.h>
#include <math.h>
#include <string.h>

#include "core/arrays.h"
#include "core/numbers.h"
#include "io/graphs/builder-node-table.h"
#include "io/graphs/lookalikes.h"
#include "io/graphs/merge.h"
#include "io/graphs/node-data.h"
#include "io/limits.h"

#define DECLARED (-1)

struct PtBuilder {
    const PtSource *source;
    const PtReadOptions *options;
    PtDataset *dataset;

    PtDictionary *ids;
    GArray *mentions; /* by node: DECLARED, or the line of an edge that is waiting for that */
    PtEdges edges;
    PtNodeData *data;

    gboolean directed, allows_undeclared, found_chosen_weight;
    int n_records, n_weighted, n_zero, n_unit_cells;
    PtExcerpt unused_number; /* an edge attribute that could have been the weight */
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
    builder->data = pt_node_data_new(source);
    return builder;
}

void
pt_builder_free(PtBuilder *builder)
{
    pt_node_data_free(builder->data);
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

gboolean
pt_builder_offer_weight(PtBuilder *builder, PtWeight *weight, const char *name, const char *text,
                        int line, GError **error)
{
    const char *chosen = builder->options->weight;
    int claim = g_ascii_strcasecmp(name, chosen ? chosen : "weight") == 0
                    ? 2
                    : !chosen && g_ascii_strcasecmp(name, "value") == 0;
    double value = 1;
    gboolean is_number = pt_parse_number(text, strlen(text), &value);

    builder->found_chosen_weight |= claim == 2;
    if (claim == 0 && is_number && !builder->unused_number.text[0] &&
        g_ascii_strcasecmp(name, "id") != 0 && !g_str_equal(name, "key"))
        builder->unused_number = pt_excerpt(name, strlen(name));
    if (claim == 2 && !is_number && *text && !builder->options->unweighted)
        return pt_source_fail(
            builder->source, line, error,
            _("the weight “%s” is not a number; use --unweighted to ignore all weights"),
            pt_excerpt(text, strlen(text)).text);
    if (claim > 0 && claim >= weight->claim && is_number)
        *weight = (PtWeight){claim, value};
    return TRUE;
}

gboolean
pt_builder_cell(PtBuilder *builder, int row, int column, double value, int line, GError **error)
{
    builder->n_unit_cells += value == 1;
    return value == 0 || pt_builder_edge(builder, row, column, &value, line, error);
}

int
pt_builder_add_numbered(PtBuilder *builder, const char *prefix, double count, int line,
                        GError **error)
{
    int first = pt_dictionary_strings(builder->ids)->count;
    double limit = MIN(PT_MAX_NODES, PT_MAX_NODES_ON_TRUST + (double)builder->source->size);
    char id[32];

    if (!(count >= 0 && count <= limit && count == floor(count))) {
        pt_source_fail(builder->source, line, error,
                       _("it announces %s nodes, and the limit for a file of this size is %'.0f"),
                       pt_format_exact(count).text, limit);
        return -1;
    }
    for (int i = 1; i <= count; i++)
        pt_builder_node(builder, id, g_snprintf(id, sizeof id, "%s%d", prefix, i));
    return first;
}

int
pt_builder_find_node(const PtBuilder *builder, const char *id, gsize length)
{
    return pt_dictionary_find(builder->ids, id, length);
}

void
pt_builder_place(PtBuilder *builder, int node, double x, double y)
{
    pt_node_data_place(builder->data, node, x, y);
}

void
pt_builder_allow_undeclared(PtBuilder *builder)
{
    builder->allows_undeclared = TRUE;
}

void
pt_builder_attribute(PtBuilder *builder, int node, const char *name, const char *value)
{
    pt_node_data_set(builder->data, node, name, value, PT_ATTRIBUTE_UNDECLARED);
}

void
pt_builder_typed_attribute(PtBuilder *builder, int node, const char *name, const char *value,
                           PtAttributeType declared)
{
    pt_node_data_set(builder->data, node, name, value, declared);
}

void
pt_builder_remark(PtBuilder *builder, const char *text)
{
    pt_node_data_read_remark(builder->data, text);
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
    int n_undeclared = 0;

    for (guint node = 0; node < builder->mentions->len; node++) {
        int line = g_array_index(builder->mentions, int, node);
        const char *id = pt_strings_get(ids, (int)node);

        n_undeclared += line > 0;
        if (line > 0 && (!builder->allows_undeclared || !*id))
            return pt_source_fail(builder->source, line, error,
                                  _("an edge refers to “%s”, but no node has that id"),
                                  pt_excerpt(id, strlen(id)).text);
    }
    if (n_undeclared > 0)
        pt_dataset_add_note(builder->dataset,
                            ngettext("%'d node appears only in an edge, and was added.",
                                     "%'d nodes appear only in edges, and were added.",
                                     n_undeclared),
                            n_undeclared);
    if (ids->count == 0)
        return pt_source_fail(builder->source, 0, error, _("it holds no nodes or edges"));
    return check_node_limit(builder, ids->count - 1, 0, error);
}

static gboolean
add_node_table(PtBuilder *builder, GError **error)
{
    if (!builder->options->nodes)
        return TRUE;

    g_autoptr(PtSource) source =
        pt_source_open(builder->options->nodes, builder->source->cancellable, error);
    return source && pt_read_node_table(source, builder, pt_dictionary_strings(builder->ids)->count,
                                        builder->dataset, error);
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
    if (builder->n_weighted == 0 && builder->unused_number.text[0] && !builder->options->unweighted)
        pt_dataset_add_note(
            dataset, _("The edge attribute “%s” was ignored; --weight can make it the weight."),
            builder->unused_number.text);
    if (builder->n_zero > 0)
        pt_dataset_add_note(dataset,
                            ngettext("%'d edge of weight 0 was dropped.",
                                     "%'d edges of weight 0 were dropped.", builder->n_zero),
                            builder->n_zero);
}

gboolean
pt_builder_finish(PtBuilder *builder, GError **error)
{
    if (!check_nodes(builder, error) || !add_node_table(builder, error))
        return FALSE;
    if (builder->options->weight && !builder->found_chosen_weight)
        return pt_source_fail(
            builder->source, 0, error,
            _("no edge has an attribute “%s”; in a table, choose the weight with --columns"),
            builder->options->weight);
    if (builder->n_unit_cells == builder->n_weighted)
        builder->n_weighted = 0;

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
    pt_note_lookalike_ids(builder->dataset);
    return pt_node_data_finish(builder->data, rank, builder->dataset, error);
}
