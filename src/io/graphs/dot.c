/* Graphviz's DOT language. A node in a subgraph named cluster… gets that as its attribute
 * `cluster`. */
#include <glib/gi18n.h>
#include <string.h>

#include "core/numbers.h"
#include "io/graphs/builder.h"
#include "io/graphs/dot-tokens.h"
#include "io/limits.h"

#define MAX_DEFAULTS 32

/* “{a b c} -- {d e f}” makes edges for every pair, so a few bytes can ask for very many. */
#define MAX_EDGES_PER_BYTE 16
#define MAX_EDGES_ON_TRUST 100000

/* What a pair of braces inherits, and may change for itself. */
typedef struct {
    int depth;
    int n_defaults;
    const char *names[MAX_DEFAULTS], *values[MAX_DEFAULTS]; /* for new nodes */
    const char *cluster;
    PtWeight weight;
} Scope;

typedef struct {
    PtDotLexer *lexer;
    PtBuilder *builder;
    GStringChunk *strings;
    GArray *mentioned; /* nodes in the order of mention, so that a subgraph is a range of them */
    int n_nodes;
    double n_edges_left;
} Parser;

/* Any number of “[a=b, c=d]”, as names and values in turn. */
static GPtrArray *
read_attributes(PtDotLexer *lexer)
{
    GPtrArray *pairs = g_ptr_array_new_with_free_func(g_free);

    while (pt_dot_take(lexer, '[')) {
        for (char *name; (name = pt_dot_take_id(lexer));) {
            char *value = pt_dot_take(lexer, '=') ? pt_dot_take_id(lexer) : g_strdup("true");

            if (!value)
                pt_dot_fail(lexer, _("a value"));
            g_ptr_array_add(pairs, name);
            g_ptr_array_add(pairs, value ? value : g_strdup(""));
            if (!pt_dot_take(lexer, ','))
                pt_dot_take(lexer, ';');
        }
        if (!pt_dot_take(lexer, ']'))
            pt_dot_fail(lexer, "“]”");
    }
    return pairs;
}

static void
set_node_attribute(const Parser *parser, int node, const char *name, const char *value)
{
    gsize comma = strcspn(value, ",");
    double x, y;

    if (g_str_equal(name, "pos") && value[comma] && pt_parse_number(value, comma, &x) &&
        pt_parse_number(value + comma + 1, strcspn(value + comma + 1, ",!"), &y))
        pt_builder_place(parser->builder, node, x, -y);
    else if (!g_str_equal(value, "\\N"))
        pt_builder_attribute(parser->builder, node, name, value);
}

static void
set_default(const Parser *parser, Scope *scope, const char *name, const char *value)
{
    int index = 0;

    while (index < scope->n_defaults && !g_str_equal(scope->names[index], name))
        index++;
    if (index == MAX_DEFAULTS)
        return;
    scope->n_defaults = MAX(scope->n_defaults, index + 1);
    scope->names[index] = g_string_chunk_insert(parser->strings, name);
    scope->values[index] = g_string_chunk_insert(parser->strings, value);
}

static void
offer_weights(const Parser *parser, const GPtrArray *pairs, PtWeight *weight)
{
    for (guint i = 0; i < pairs->len && !parser->lexer->error; i += 2)
        pt_builder_offer_weight(parser->builder, weight, pairs->pdata[i], pairs->pdata[i + 1],
                                parser->lexer->line, &parser->lexer->error);
}

static gboolean
read_defaults(const Parser *parser, Scope *scope)
{
    gboolean of_nodes = pt_dot_take_keyword(parser->lexer, "node");
    gboolean of_edges = !of_nodes && pt_dot_take_keyword(parser->lexer, "edge");

    if (!of_nodes && !of_edges && !pt_dot_take_keyword(parser->lexer, "graph"))
        return FALSE;

    g_autoptr(GPtrArray) pairs = read_attributes(parser->lexer);
    for (guint i = 0; of_nodes && i < pairs->len; i += 2)
        set_default(parser, scope, pairs->pdata[i], pairs->pdata[i + 1]);
    if (of_edges)
        offer_weights(parser, pairs, &scope->weight);
    return TRUE;
}

static void
mention(Parser *parser, const Scope *scope, const char *id)
{
    int node = pt_builder_node(parser->builder, id, strlen(id));

    if (!*id && !parser->lexer->error)
        pt_source_fail(parser->lexer->source, parser->lexer->line, &parser->lexer->error,
                       _("a node has no id"));
    for (int i = 0; node == parser->n_nodes && i < scope->n_defaults; i++)
        set_node_attribute(parser, node, scope->names[i], scope->values[i]);
    if (scope->cluster)
        pt_builder_attribute(parser->builder, node, "cluster", scope->cluster);
    parser->n_nodes += node == parser->n_nodes;
    g_array_append_val(parser->mentioned, node);

    /* A port says only where the edge is drawn. */
    while (pt_dot_take(parser->lexer, ':'))
        g_free(pt_dot_take_id(parser->lexer));
}

static void read_block(Parser *parser, Scope scope, const char *name);

/* Nodes or a subgraph. Returns FALSE for “name = value”, which starts in the same way. */
static gboolean
read_operand(Parser *parser, const Scope *scope) /* NOLINT(misc-no-recursion): depth is limited */
{
    PtDotLexer *lexer = parser->lexer;

    if (pt_dot_take_keyword(lexer, "subgraph") || lexer->kind == '{') {
        g_autofree char *name = pt_dot_take_id(lexer);

        read_block(parser, *scope, name);
        return TRUE;
    }
    do {
        g_autofree char *id = pt_dot_take_id(lexer);

        if (!id)
            pt_dot_fail(lexer, _("a node or “}”"));
        if (!id || pt_dot_take(lexer, '=')) {
            g_free(pt_dot_take_id(lexer));
            return FALSE;
        }
        mention(parser, scope, id);
    } while (pt_dot_take(lexer, ','));
    return TRUE;
}

/* The nodes mentioned from @starts[0] up to @starts[1], each once. */
static GArray *
distinct_nodes(const Parser *parser, const guint *starts)
{
    GArray *nodes = g_array_new(FALSE, FALSE, sizeof(int));
    g_autoptr(GHashTable) seen = starts[1] - starts[0] > 1 ? g_hash_table_new(NULL, NULL) : NULL;

    for (guint i = starts[0]; i < starts[1]; i++)
        if (!seen ||
            g_hash_table_add(seen, GINT_TO_POINTER(g_array_index(parser->mentioned, int, i) + 1)))
            g_array_append_val(nodes, g_array_index(parser->mentioned, int, i));
    return nodes;
}

static void
join(Parser *parser, const guint *starts, const PtWeight *weight)
{
    PtDotLexer *lexer = parser->lexer;
    g_autoptr(GArray) tails = distinct_nodes(parser, starts);
    g_autoptr(GArray) heads = distinct_nodes(parser, starts + 1);

    parser->n_edges_left -= (double)tails->len * heads->len;
    if (parser->n_edges_left < 0)
        pt_source_fail(lexer->source, lexer->line, &lexer->error,
                       _("its subgraphs make more than %d edges for each byte of the file"),
                       MAX_EDGES_PER_BYTE);
    for (guint i = 0; i < tails->len; i++)
        for (guint k = 0; k < heads->len && !lexer->error; k++)
            pt_builder_edge(parser->builder, g_array_index(tails, int, i),
                            g_array_index(heads, int, k), pt_weight_if_any(weight), lexer->line,
                            &lexer->error);
}

static void
read_statement(Parser *parser, Scope *scope) /* NOLINT(misc-no-recursion) */
{
    g_autoptr(GArray) starts = g_array_new(FALSE, FALSE, sizeof(guint));
    PtWeight weight = scope->weight;

    do {
        g_array_append_val(starts, parser->mentioned->len);
        if (!read_operand(parser, scope))
            return;
    } while (pt_dot_take(parser->lexer, PT_DOT_ARROW));
    g_array_append_val(starts, parser->mentioned->len);

    g_autoptr(GPtrArray) pairs = read_attributes(parser->lexer);
    if (starts->len > 2)
        offer_weights(parser, pairs, &weight);
    for (guint i = 0; i + 2 < starts->len && !parser->lexer->error; i++)
        join(parser, &g_array_index(starts, guint, i), &weight);
    for (guint i = g_array_index(starts, guint, 0); starts->len == 2 && i < parser->mentioned->len;
         i++)
        for (guint k = 0; k < MIN(pairs->len, 2 * PT_MAX_ATTRIBUTES); k += 2)
            set_node_attribute(parser, g_array_index(parser->mentioned, int, i), pairs->pdata[k],
                               pairs->pdata[k + 1]);
}

static void
read_block(Parser *parser, Scope scope, const char *name) /* NOLINT(misc-no-recursion) */
{
    PtDotLexer *lexer = parser->lexer;

    if (++scope.depth > PT_MAX_NESTING && !lexer->error)
        pt_source_fail(lexer->source, lexer->line, &lexer->error,
                       _("subgraphs are nested deeper than the limit of %d"), PT_MAX_NESTING);
    if (!pt_dot_take(lexer, '{'))
        pt_dot_fail(lexer, "“{”");
    if (name && g_str_has_prefix(name, "cluster"))
        scope.cluster = name;
    while (!lexer->error && !pt_dot_take(lexer, '}'))
        if (!pt_dot_take(lexer, ';') && !read_defaults(parser, &scope))
            read_statement(parser, &scope);
}

/* Leaves the lexer on the opening brace. */
static gboolean
read_heading(PtDotLexer *lexer, gboolean *directed)
{
    pt_dot_take_keyword(lexer, "strict");
    *directed = pt_dot_take_keyword(lexer, "digraph");
    if (!*directed && !pt_dot_take_keyword(lexer, "graph"))
        return FALSE;
    g_free(pt_dot_take_id(lexer));
    return lexer->kind == '{';
}

static gboolean
recognise_dot(const PtSource *source)
{
    g_auto(PtDotLexer) lexer = pt_dot_lexer_new(source);
    gboolean directed;

    return read_heading(&lexer, &directed);
}

static gboolean
read_dot(PtSource *source, const PtReadOptions *options, PtDataset *dataset, GError **error)
{
    g_auto(PtDotLexer) lexer = pt_dot_lexer_new(source);
    g_autoptr(PtBuilder) builder = pt_builder_new(source, options, dataset);
    g_autoptr(GStringChunk) strings = g_string_chunk_new(256);
    g_autoptr(GArray) mentioned = g_array_new(FALSE, FALSE, sizeof(int));
    Parser parser = {&lexer,  builder,
                     strings, mentioned,
                     0,       MAX_EDGES_ON_TRUST + MAX_EDGES_PER_BYTE * (double)source->size};
    gboolean directed;

    if (!read_heading(&lexer, &directed))
        pt_dot_fail(&lexer, _("“graph {” or “digraph {”"));
    if (directed)
        pt_builder_set_directed(builder);
    read_block(&parser, (Scope){0}, NULL);
    pt_dot_take(&lexer, ';');
    if (lexer.kind != PT_DOT_END && read_heading(&lexer, &directed))
        pt_dataset_add_note(dataset, _("The file holds several graphs. The first was read."));
    else if (lexer.kind != PT_DOT_END)
        pt_dot_fail(&lexer, _("nothing after the last “}”"));
    if (!lexer.error)
        return pt_builder_finish(builder, error);
    g_propagate_error(error, g_steal_pointer(&lexer.error));
    return FALSE;
}

const PtFormat pt_format_dot = {"dot", N_("DOT"), "dot gv", recognise_dot, read_dot};
