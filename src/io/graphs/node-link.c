/* JSON with a list of nodes and a list of links: NetworkX, D3, Cytoscape.js and Graphology. */
#include <glib/gi18n.h>
#include <string.h>

#include "io/graphs/builder.h"
#include "io/json-text.h"

typedef struct {
    const PtSource *source;
    PtBuilder *builder;
    int n_nodes;
    gboolean links_by_place; /* in the list of nodes, as in D3 */
} Reader;

static JsonNode *
member(JsonObject *object, const char *key, JsonNodeType type)
{
    JsonNode *node = object ? json_object_get_member(object, key) : NULL;

    return node && json_node_get_node_type(node) == type ? node : NULL;
}

static JsonObject *
inner(JsonObject *object, const char *key)
{
    JsonNode *node = member(object, key, JSON_NODE_OBJECT);

    return node ? json_node_get_object(node) : NULL;
}

/* An item's members may stand in it, or in one of these objects inside it. */
static const char *const holders[] = {NULL, "data", "attributes", "position"};

static JsonObject *
holder_of(JsonObject *item, gsize index)
{
    return holders[index] ? inner(item, holders[index]) : item;
}

static JsonNode *
find_member(JsonObject *item, const char *key)
{
    for (gsize i = 0; i < G_N_ELEMENTS(holders); i++)
        if (holder_of(item, i) && json_object_has_member(holder_of(item, i), key))
            return json_object_get_member(holder_of(item, i), key);
    return NULL;
}

static void
set_attribute(const Reader *reader, int node, const char *name, JsonNode *value)
{
    g_autofree char *text = pt_json_to_text(value);
    GType held = json_node_get_value_type(value);
    PtAttributeType type = PT_ATTRIBUTE_TEXT;

    if (held == G_TYPE_INT64)
        type = PT_ATTRIBUTE_INTEGER;
    else if (held == G_TYPE_DOUBLE)
        type = PT_ATTRIBUTE_REAL;
    else if (held == G_TYPE_BOOLEAN)
        type = PT_ATTRIBUTE_BOOLEAN;
    pt_builder_typed_attribute(reader->builder, node, name, text, type);
}

static void
read_attributes(const Reader *reader, JsonObject *holder, int node)
{
    JsonObjectIter members;
    const char *key;
    JsonNode *value;

    for (json_object_iter_init_ordered(&members, holder);
         json_object_iter_next_ordered(&members, &key, &value);) {
        JsonArray *pair = JSON_NODE_HOLDS_ARRAY(value) && g_str_equal(key, "pos")
                              ? json_node_get_array(value)
                              : NULL;

        for (guint i = 0; pair && i < MIN(json_array_get_length(pair), 2); i++)
            set_attribute(reader, node, i == 0 ? "x" : "y", json_array_get_element(pair, i));
        if (JSON_NODE_HOLDS_VALUE(value) && !g_str_equal(key, "id"))
            set_attribute(reader, node, key, value);
    }
}

static gboolean
read_node(Reader *reader, JsonNode *element, GError **error)
{
    JsonObject *item = JSON_NODE_HOLDS_OBJECT(element) ? json_node_get_object(element) : NULL;
    JsonNode *id = item ? find_member(item, "id") : element;

    if (!id)
        id = find_member(item, "key");
    reader->links_by_place |= !id;
    if (!id)
        id = find_member(item, "name");

    g_autofree char *text = id ? pt_json_to_text(id) : g_strdup_printf("%d", reader->n_nodes);
    int node = pt_builder_declare_node(reader->builder, text, strlen(text), 0, error);
    for (gsize i = 0; node >= 0 && i < G_N_ELEMENTS(holders); i++)
        if (holder_of(item, i))
            read_attributes(reader, holder_of(item, i), node);
    reader->n_nodes++;
    return node >= 0;
}

static int
read_end(const Reader *reader, JsonNode *end)
{
    g_autofree char *id = pt_json_to_text(end);
    gint64 place =
        end && json_node_get_value_type(end) == G_TYPE_INT64 ? json_node_get_int(end) : -1;

    if (place >= 0 && place < reader->n_nodes && reader->links_by_place)
        return (int)place;
    return *id ? pt_builder_refer_to_node(reader->builder, id, strlen(id), 0) : -1;
}

static gboolean
read_link(const Reader *reader, JsonNode *element, guint index, GError **error)
{
    JsonObject *item = JSON_NODE_HOLDS_OBJECT(element) ? json_node_get_object(element) : NULL;
    int from = read_end(reader, find_member(item, "source")),
        to = read_end(reader, find_member(item, "target"));
    PtWeight weight = {0};

    if (from < 0 || to < 0)
        return pt_source_fail(reader->source, 0, error, _("link %u has no “%s”"), index + 1,
                              from < 0 ? "source" : "target");
    for (gsize i = 0; i < G_N_ELEMENTS(holders); i++) {
        JsonObjectIter members;
        const char *key;
        JsonNode *value;

        if (!holder_of(item, i))
            continue;
        for (json_object_iter_init_ordered(&members, holder_of(item, i));
             json_object_iter_next_ordered(&members, &key, &value);) {
            g_autofree char *text = g_str_equal(key, "source") || g_str_equal(key, "target")
                                        ? NULL
                                        : pt_json_to_text(value);

            if (text && !pt_builder_offer_weight(reader->builder, &weight, key, text, 0, error))
                return FALSE;
        }
    }
    return pt_builder_edge(reader->builder, from, to, pt_weight_if_any(&weight), 0, error);
}

/* Old NetworkX files have ids, and still link by place. */
static gboolean
some_number_is_no_id(const Reader *reader, JsonArray *links)
{
    for (guint i = 0; i < 2 * json_array_get_length(links); i++) {
        JsonNode *link = json_array_get_element(links, i / 2);
        JsonNode *end = JSON_NODE_HOLDS_OBJECT(link)
                            ? find_member(json_node_get_object(link), i % 2 ? "target" : "source")
                            : NULL;
        g_autofree char *id =
            end && json_node_get_value_type(end) == G_TYPE_INT64 ? pt_json_to_text(end) : NULL;

        if (id && json_node_get_int(end) < reader->n_nodes &&
            pt_builder_find_node(reader->builder, id, strlen(id)) < 0)
            return TRUE;
    }
    return FALSE;
}

/* Past the string, the number or the single character at @text. */
static const char *
skip_token(const char *text)
{
    if (*text != '"')
        return text + MAX(strspn(text, "0123456789+-.eE"), 1);
    for (text++; *text && *text != '"'; text++)
        text += *text == '\\' && text[1];
    return text + (*text == '"');
}

static gboolean
is_long_integer(const char *token, gsize length)
{
    gsize sign = *token == '-';

    if (length < 19 || sign + strspn(token + sign, "0123456789") != length)
        return FALSE;

    g_autofree char *text = g_strndup(token, length);
    return !g_ascii_string_to_signed(text, 10, G_MININT64, G_MAXINT64, NULL, NULL);
}

/* json-glib garbles integers of more than 64 bits. As strings they keep their digits. */
static void
quote_long_integers(PtSource *source)
{
    g_autoptr(GString) quoted = g_string_new(NULL);
    const char *copied = source->data;

    for (const char *token = source->data, *end; *token; token = end) {
        end = skip_token(token);
        if (!is_long_integer(token, end - token))
            continue;
        g_string_append_c(g_string_append_len(quoted, copied, token - copied), '"');
        g_string_append_c(g_string_append_len(quoted, token, end - token), '"');
        copied = end;
    }
    if (quoted->len == 0)
        return;
    source->size = g_string_append(quoted, copied)->len;
    g_free(source->data);
    source->data = g_string_free(g_steal_pointer(&quoted), FALSE);
}

static gboolean
read_node_link(PtSource *source, const PtReadOptions *options, PtDataset *dataset, GError **error)
{
    quote_long_integers(source);

    g_autoptr(JsonObject) root = pt_read_json(source, error);
    g_autoptr(PtBuilder) builder = pt_builder_new(source, options, dataset);
    JsonObject *graph = inner(root, "elements") ? inner(root, "elements") : root;
    JsonNode *nodes = member(graph, "nodes", JSON_NODE_ARRAY),
             *directed = member(root, "directed", JSON_NODE_VALUE);
    JsonNode *links =
        member(graph, member(graph, "links", JSON_NODE_ARRAY) ? "links" : "edges", JSON_NODE_ARRAY);
    Reader reader = {source, builder};

    if (!root)
        return FALSE;
    if (!nodes || !links)
        return pt_source_fail(source, 0, error,
                              _("it needs a list of “nodes”, and one of “links” or “edges”"));
    if (directed && json_node_get_boolean(directed))
        pt_builder_set_directed(builder);
    pt_builder_allow_undeclared(builder);
    for (guint i = 0; i < json_array_get_length(json_node_get_array(nodes)); i++)
        if (!read_node(&reader, json_array_get_element(json_node_get_array(nodes), i), error))
            return FALSE;
    if (!reader.links_by_place && some_number_is_no_id(&reader, json_node_get_array(links))) {
        reader.links_by_place = TRUE;
        pt_dataset_add_note(dataset, _("The numbers in the links are not all ids, and were read as "
                                       "places in the list of nodes."));
    }
    for (guint i = 0; i < json_array_get_length(json_node_get_array(links)); i++)
        if (!read_link(&reader, json_array_get_element(json_node_get_array(links), i), i, error))
            return FALSE;
    return pt_builder_finish(builder, error);
}

const PtFormat pt_format_node_link = {"node-link", N_("Node-link JSON"), "json cyjs", pt_is_json,
                                      read_node_link};
