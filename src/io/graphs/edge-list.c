/* One edge to a row: SNAP, KONECT, NCOL, NetworkX's edge lists, and CSV edge tables. */
#include <glib/gi18n.h>
#include <stdio.h>
#include <string.h>

#include "io/graphs/builder.h"
#include "io/graphs/edge-columns.h"

typedef struct {
    PtTable *table;
    PtEdgeColumns columns;
    const PtReadOptions *options;
    PtBuilder *builder;
    gboolean bipartite; /* each side numbers its nodes from 1 */
    int n_lone_nodes;
} Reader;

/* KONECT's first line, such as "% bip unweighted", settles what the columns mean. */
static gboolean
read_konect_header(Reader *reader, PtDataset *dataset)
{
    g_autofree char *text = g_strndup(reader->table->source->data, 100);
    char kind[8], weights[24];

    if (sscanf(text, "%% %7[a-z]%*[ \t]%23[a-z]", kind, weights) != 2 ||
        !g_strv_contains((const char *[]){"sym", "asym", "bip", NULL}, kind))
        return FALSE;

    reader->columns = (PtEdgeColumns){0, 0, 1, g_str_equal(weights, "unweighted") ? -1 : 2, 4};
    reader->bipartite = g_str_equal(kind, "bip");
    if (g_str_equal(kind, "asym"))
        pt_builder_set_directed(reader->builder);
    if (reader->bipartite)
        pt_dataset_add_note(dataset, _("The graph is bipartite. Ids on its two sides were given "
                                       "the prefixes “left:” and “right:”."));
    return TRUE;
}

static int
add_node(const Reader *reader, PtField id, const char *side)
{
    if (!reader->bipartite)
        return pt_builder_node(reader->builder, id.text, id.length);

    g_autofree char *prefixed = g_strdup_printf("%s:%.*s", side, (int)id.length, id.text);
    return pt_builder_node(reader->builder, prefixed, strlen(prefixed));
}

/* The value in NetworkX's {'weight': 2.5}, or an empty field. */
static PtField
weight_in_dictionary(PtField dictionary)
{
    const char *key = g_strstr_len(dictionary.text, (gssize)dictionary.length, "'weight': ");
    const char *value = key ? key + strlen("'weight': ") : "";

    return (PtField){value, strcspn(value, ",}\n")};
}

static gboolean
fail_row(const Reader *reader, GError **error)
{
    const PtTable *table = reader->table;

    if (table->n_fields > 2 && reader->columns.width > 0)
        return pt_source_fail(table->source, table->line, error,
                              _("the row has %d fields, more than those above it; put names with "
                                "spaces in quotes, or choose the columns with --columns"),
                              table->n_fields);
    if (table->n_fields > 1)
        return pt_source_fail(table->source, table->line, error,
                              _("the row’s source or target is empty"));
    return pt_source_fail(table->source, table->line, error,
                          _("expected the ids of two nodes, but found only “%s”"),
                          pt_field_excerpt(table->fields[table->n_fields - 1]).text);
}

static gboolean
read_row(Reader *reader, GError **error)
{
    PtTable *table = reader->table;
    PtField source = pt_table_field(table, reader->columns.source);
    PtField target = pt_table_field(table, reader->columns.target);
    PtField weight = pt_table_field(table, reader->columns.weight);
    double value = 1;

    /* A target left empty on purpose, as in "a,", lists a node without edges. */
    if (source.length > 0 && target.length == 0 && weight.length == 0 && table->padded) {
        add_node(reader, source, "left");
        reader->n_lone_nodes++;
        return TRUE;
    }
    if (source.length == 0 || target.length == 0 ||
        (reader->columns.width > 0 && table->n_fields > reader->columns.width))
        return fail_row(reader, error);

    if (weight.length > 0 && weight.text[0] == '{')
        weight = weight_in_dictionary(weight);
    if (weight.length > 0 && !pt_table_number(table, weight, &value)) {
        if (!reader->options->unweighted)
            return pt_source_fail(table->source, table->line, error,
                                  _("the weight “%s” is not a number; use --unweighted to ignore "
                                    "that column"),
                                  pt_field_excerpt(weight).text);
        value = 1;
    }

    int from = add_node(reader, source, "left"), to = add_node(reader, target, "right");
    return pt_builder_edge(reader->builder, from, to, weight.length > 0 ? &value : NULL,
                           table->line, error);
}

static void
note_other_rows(const Reader *reader, PtDataset *dataset)
{
    int n_comments = reader->table->n_late_comments;

    if (reader->n_lone_nodes > 0)
        pt_dataset_add_note(dataset,
                            ngettext("%'d row has no target, and only adds its node.",
                                     "%'d rows have no target, and only add their nodes.",
                                     reader->n_lone_nodes),
                            reader->n_lone_nodes);
    if (n_comments > 0)
        pt_dataset_add_note(
            dataset,
            ngettext("%'d line among the edges starts with # or %%, and was read as a comment.",
                     "%'d lines among the edges start with # or %%, and were read as comments.",
                     n_comments),
            n_comments);
}

static gboolean
read_edge_list(PtSource *source, const PtReadOptions *options, PtDataset *dataset, GError **error)
{
    g_auto(PtTable) table = pt_table_new(source, options->separator, options->decimal);
    g_autoptr(PtBuilder) builder = pt_builder_new(source, options, dataset);
    Reader reader = {.table = &table, .options = options, .builder = builder};

    if ((!read_konect_header(&reader, dataset) || options->columns) &&
        !pt_find_edge_columns(&table, options, &reader.columns, dataset, error))
        return FALSE;
    while (pt_table_next(&table, error))
        if (table.line > reader.columns.header_line && !read_row(&reader, error))
            return FALSE;
    if (table.failed)
        return FALSE;
    note_other_rows(&reader, dataset);
    return (options->unweighted || pt_table_check_numbers(&table, error)) &&
           pt_builder_finish(builder, error);
}

const PtFormat pt_format_edge_list = {
    .id = "edge-list",
    .name = N_("Edge list"),
    .extensions = "txt csv tsv edges edgelist el ncol snap konect",
    .read = read_edge_list,
    .is_table = TRUE,
};
