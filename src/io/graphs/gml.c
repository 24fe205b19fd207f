/* GML: nested lists of keys and values, as Newman's data, igraph, NetworkX and yEd write them. */
#include <glib/gi18n.h>
#include <math.h>
#include <string.h>

#include "core/numbers.h"
#include "io/graphs/builder.h"
#include "io/limits.h"

typedef struct {
    const PtSource *source;
    PtBuilder *builder;
    const char *cursor;
    int line;
    int depth;
    GString *key, *value; /* of the current pair */
    gboolean is_list;     /* in place of a value, a list has just opened */
    gboolean is_string;   /* the value was in quotation marks */
    GError *error;
} Parser;

static void
skip_space(Parser *parser)
{
    for (;; parser->cursor++) {
        if (*parser->cursor == '#')
            parser->cursor += strcspn(parser->cursor, "\n");
        if (!g_ascii_isspace(*parser->cursor))
            return;
        parser->line += *parser->cursor == '\n';
    }
}

static void
read_word(Parser *parser, GString *word)
{
    gsize length = strcspn(parser->cursor, " \t\n\v\f[]\"");

    g_string_append_len(g_string_truncate(word, 0), parser->cursor, (gssize)length);
    parser->cursor += length;
}

/* Appends the character that an entity such as &amp; or &#233; stands for. Returns its length in
 * the text, or 0 if it is none. */
static gsize
decode_entity(const char *text, GString *value)
{
    static const char *const names[] = {"&amp;", "&quot;", "&lt;", "&gt;", "&apos;"};
    char *end;

    for (gsize i = 0; i < G_N_ELEMENTS(names); i++) {
        if (strncmp(text, names[i], strlen(names[i])) == 0) {
            g_string_append_c(value, "&\"<>'"[i]);
            return strlen(names[i]);
        }
    }
    if (text[1] != '#' || !g_ascii_isalnum(text[2]))
        return 0;

    gboolean hex = text[2] == 'x' && g_ascii_isxdigit(text[3]);
    guint64 code = g_ascii_strtoull(text + (hex ? 3 : 2), &end, hex ? 16 : 10);
    if (*end != ';' || code == 0 || code > 0x10ffff || !g_unichar_validate((gunichar)code))
        return 0;
    g_string_append_unichar(value, (gunichar)code);
    return end + 1 - text;
}

static gboolean
read_string(Parser *parser)
{
    int first_line = parser->line;

    g_string_truncate(parser->value, 0);
    for (parser->cursor++; *parser->cursor != '"';) {
        gsize length = *parser->cursor == '&' ? decode_entity(parser->cursor, parser->value) : 0;

        if (*parser->cursor == '\0')
            return pt_source_fail(parser->source, first_line, &parser->error,
                                  _("a quotation mark is opened and never closed"));
        if (length == 0)
            g_string_append_c(parser->value, *parser->cursor);
        parser->line += *parser->cursor == '\n';
        parser->cursor += MAX(length, 1);
    }
    parser->cursor++;
    return TRUE;
}

static gboolean
read_value(Parser *parser)
{
    skip_space(parser);
    parser->is_list = *parser->cursor == '[';
    if (parser->is_list) {
        parser->cursor++;
        return ++parser->depth <= PT_MAX_NESTING ||
               pt_source_fail(parser->source, parser->line, &parser->error,
                              _("lists are nested deeper than the limit of %d"), PT_MAX_NESTING);
    }
    parser->is_string = *parser->cursor == '"';
    if (parser->is_string)
        return read_string(parser);
    read_word(parser, parser->value);
    return parser->value->len > 0 ||
           pt_source_fail(parser->source, parser->line, &parser->error, _("“%s” has no value"),
                          pt_excerpt(parser->key->str, parser->key->len).text);
}

/* Reads the next pair at @depth, past any list that the last pair opened. FALSE when that list
 * closes, or with the parser's error set. */
static gboolean
next_pair(Parser *parser, int depth)
{
    while (!parser->error && parser->depth >= depth) {
        int depth_of_pair = parser->depth;

        skip_space(parser);
        if (*parser->cursor == '\0')
            return parser->depth > 0 &&
                   pt_source_fail(parser->source, parser->line, &parser->error,
                                  _("the file ends inside a list; a “]” is missing"));
        if (*parser->cursor == ']' && parser->depth > 0) {
            parser->cursor++;
            parser->depth--;
            continue;
        }
        if (!g_ascii_isalpha(*parser->cursor) && *parser->cursor != '_')
            return pt_source_fail(parser->source, parser->line, &parser->error,
                                  _("expected a key such as “node” or “id”, but found “%s”"),
                                  pt_excerpt(parser->cursor, strcspn(parser->cursor, "\n")).text);
        read_word(parser, parser->key);
        if (read_value(parser) && depth_of_pair == depth)
            return TRUE;
    }
    return FALSE;
}

static gboolean
key_is(const Parser *parser, const char *key)
{
    return g_ascii_strcasecmp(parser->key->str, key) == 0;
}

static void
read_graphics(Parser *parser, double *place)
{
    while (next_pair(parser, 3))
        if (!parser->is_list && (key_is(parser, "x") || key_is(parser, "y")))
            pt_parse_number(parser->value->str, parser->value->len, &place[key_is(parser, "y")]);
}

typedef struct {
    char *key, *value;
    PtAttributeType type;
} Pair;

static void
clear_pair(gpointer data)
{
    g_free(((Pair *)data)->key);
    g_free(((Pair *)data)->value);
}

/* A bare value is an integer, unless the values show that it is a real or a word. */
static Pair
copy_pair(const Parser *parser)
{
    return (Pair){g_strdup(parser->key->str), g_strdup(parser->value->str),
                  parser->is_string ? PT_ATTRIBUTE_TEXT : PT_ATTRIBUTE_INTEGER};
}

static void
read_node(Parser *parser)
{
    g_autoptr(GArray) pairs = g_array_new(FALSE, FALSE, sizeof(Pair));
    g_autofree char *id = NULL;
    int line = parser->line;
    double place[2] = {NAN, NAN};

    g_array_set_clear_func(pairs, clear_pair);
    while (next_pair(parser, 2)) {
        if (parser->is_list && key_is(parser, "graphics"))
            read_graphics(parser, place);
        else if (parser->is_list)
            continue;
        else if (!id && key_is(parser, "id")) {
            id = g_strdup(parser->value->str);
        } else {
            Pair pair = copy_pair(parser);
            g_array_append_val(pairs, pair);
        }
    }
    if (parser->error)
        return;

    int node = pt_builder_declare_node(parser->builder, id ? id : "", id ? strlen(id) : 0, line,
                                       &parser->error);
    if (node >= 0)
        pt_builder_place(parser->builder, node, place[0], place[1]);
    for (guint i = 0; node >= 0 && i < pairs->len; i++) {
        Pair pair = g_array_index(pairs, Pair, i);
        pt_builder_typed_attribute(parser->builder, node, pair.key, pair.value, pair.type);
    }
}

static void
read_edge(Parser *parser)
{
    int ends[2] = {-1, -1}, line = parser->line;
    PtWeight weight = {0};

    while (next_pair(parser, 2)) {
        const GString *text = parser->value;

        if (parser->is_list)
            continue;
        if (key_is(parser, "source") || key_is(parser, "target"))
            ends[key_is(parser, "target")] =
                pt_builder_refer_to_node(parser->builder, text->str, text->len, parser->line);
        else
            pt_builder_offer_weight(parser->builder, &weight, parser->key->str, text->str,
                                    parser->line, &parser->error);
    }
    if (parser->error)
        return;
    if (ends[0] < 0 || ends[1] < 0)
        pt_source_fail(parser->source, line, &parser->error, _("an edge has no “%s”"),
                       ends[0] < 0 ? "source" : "target");
    else
        pt_builder_edge(parser->builder, ends[0], ends[1], pt_weight_if_any(&weight), line,
                        &parser->error);
}

static void
read_graph(Parser *parser)
{
    while (next_pair(parser, 1)) {
        if (parser->is_list && key_is(parser, "node"))
            read_node(parser);
        else if (parser->is_list && key_is(parser, "edge"))
            read_edge(parser);
        else if (!parser->is_list && key_is(parser, "directed") && parser->value->str[0] == '1')
            pt_builder_set_directed(parser->builder);
    }
}

/* Leaves the parser just inside the next `graph [`, if one is among the next @n_pairs. */
static gboolean
find_graph(Parser *parser, int n_pairs)
{
    for (int i = 0; i < n_pairs && next_pair(parser, 0); i++) {
        if (parser->is_list && key_is(parser, "graph"))
            return TRUE;
        if (parser->builder && !parser->is_list && key_is(parser, "Creator"))
            pt_builder_remark(parser->builder, parser->value->str);
    }
    return FALSE;
}

static Parser
parser_new(const PtSource *source, PtBuilder *builder)
{
    return (Parser){source,
                    builder,
                    source->data,
                    .line = 1,
                    .key = g_string_new(NULL),
                    .value = g_string_new(NULL)};
}

static void
parser_clear(Parser *parser)
{
    g_string_free(parser->key, TRUE);
    g_string_free(parser->value, TRUE);
    g_clear_error(&parser->error);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Parser, parser_clear)

static gboolean
recognise_gml(const PtSource *source)
{
    g_auto(Parser) parser = parser_new(source, NULL);

    return find_graph(&parser, 8);
}

static gboolean
read_gml(PtSource *source, const PtReadOptions *options, PtDataset *dataset, GError **error)
{
    g_autoptr(PtBuilder) builder = pt_builder_new(source, options, dataset);
    g_auto(Parser) parser = parser_new(source, builder);

    if (find_graph(&parser, G_MAXINT))
        read_graph(&parser);
    else if (!parser.error)
        return pt_source_fail(source, 0, error, _("it has no “graph [”, so it is not GML"));
    if (find_graph(&parser, G_MAXINT))
        pt_dataset_add_note(dataset, _("The file holds several graphs. The first was read."));
    if (parser.error) {
        g_propagate_error(error, g_steal_pointer(&parser.error));
        return FALSE;
    }
    return pt_builder_finish(builder, error);
}

const PtFormat pt_format_gml = {
    .id = "gml",
    .name = N_("GML"),
    .extensions = "gml",
    .recognise = recognise_gml,
    .read = read_gml,
};
