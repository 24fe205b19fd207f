#include "engine/json.h"

void
pt_json_set_number(JsonObject *object, const char *key, double value)
{
    if (isfinite(value))
        json_object_set_double_member(object, key, value);
    else
        json_object_set_null_member(object, key);
}

void
pt_json_set_string(JsonObject *object, const char *key, const char *text)
{
    if (text)
        json_object_set_string_member(object, key, text);
    else
        json_object_set_null_member(object, key);
}

void
pt_json_set_numbers(JsonObject *object, const char *key, const double *numbers, int count)
{
    JsonArray *array = json_array_new();

    for (int i = 0; i < count; i++)
        if (isfinite(numbers[i]))
            json_array_add_double_element(array, numbers[i]);
        else
            json_array_add_null_element(array);
    json_object_set_array_member(object, key, array);
}

void
pt_json_set_strings(JsonObject *object, const char *key, GStrv strings)
{
    JsonArray *array = json_array_new();

    for (int i = 0; strings && strings[i]; i++)
        json_array_add_string_element(array, strings[i]);
    json_object_set_array_member(object, key, array);
}

static gboolean
holds(JsonNode *node, GType type)
{
    return node && json_node_get_value_type(node) == type;
}

const char *
pt_json_get_string(JsonObject *object, const char *key, const char *fallback)
{
    JsonNode *node = json_object_get_member(object, key);

    return holds(node, G_TYPE_STRING) ? json_node_get_string(node) : fallback;
}

gboolean
pt_json_get_boolean(JsonObject *object, const char *key)
{
    JsonNode *node = json_object_get_member(object, key);

    return holds(node, G_TYPE_BOOLEAN) && json_node_get_boolean(node);
}

gint64
pt_json_get_int(JsonObject *object, const char *key, gint64 fallback)
{
    JsonNode *node = json_object_get_member(object, key);

    return node && JSON_NODE_HOLDS_VALUE(node) ? json_node_get_int(node) : fallback;
}

JsonObject *
pt_json_get_object(JsonObject *object, const char *key)
{
    JsonNode *node = json_object_get_member(object, key);

    return node && JSON_NODE_HOLDS_OBJECT(node) ? json_node_get_object(node) : NULL;
}

GStrv
pt_json_get_strings(JsonObject *object, const char *key)
{
    g_autoptr(GStrvBuilder) strings = g_strv_builder_new();
    JsonNode *node = json_object_get_member(object, key);
    JsonArray *array = holds(node, JSON_TYPE_ARRAY) ? json_node_get_array(node) : NULL;

    for (guint i = 0; array && i < json_array_get_length(array); i++)
        if (holds(json_array_get_element(array, i), G_TYPE_STRING))
            g_strv_builder_add(strings, json_array_get_string_element(array, i));
    return g_strv_builder_end(strings);
}

JsonObject *
pt_json_parse_object(const char *text)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(JsonNode) node = text ? json_from_string(text, &error) : NULL;

    return holds(node, JSON_TYPE_OBJECT) ? json_node_dup_object(node) : json_object_new();
}

JsonNode *
pt_param_value_to_json(const PtParamSpec *spec, double value)
{
    JsonNode *node = json_node_alloc();

    if (isnan(value) || spec->type == PT_PARAM_CHOICE) {
        g_autofree char *text = pt_param_format(spec, value);
        return json_node_init_string(node, text);
    }
    if (spec->type == PT_PARAM_BOOL)
        return json_node_init_boolean(node, value != 0);
    if (spec->type == PT_PARAM_INT)
        return json_node_init_int(node, (gint64)value);
    return json_node_init_double(node, value);
}

JsonNode *
pt_params_to_json(const PtParams *params)
{
    g_autoptr(JsonObject) object = json_object_new();

    for (int i = 0; i < params->count; i++)
        if (pt_params_applies(params, i))
            json_object_set_member(object, params->specs[i]->key,
                                   pt_param_value_to_json(params->specs[i], params->values[i]));
    return json_node_init_object(json_node_alloc(), object);
}

void
pt_params_from_json(PtParams *params, JsonObject *object)
{
    for (int i = 0; i < params->count; i++) {
        const char *key = params->specs[i]->key;
        JsonNode *node = json_object_get_member(object, key);
        g_autofree char *literal = node ? pt_json_format(node, FALSE) : NULL;

        if (literal)
            pt_params_parse(params, key, pt_json_get_string(object, key, literal), NULL);
    }
}
