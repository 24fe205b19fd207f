#include "engine/json.h"

#include <glib/gi18n.h>

#include "core/error.h"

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
pt_json_parse_object(const char *text, GError **error)
{
    g_autoptr(GError) failure = NULL;
    g_autoptr(JsonNode) node = json_from_string(text, &failure);

    if (holds(node, JSON_TYPE_OBJECT))
        return json_node_dup_object(node);
    pt_fail(error, PT_ERROR_INPUT, _("it is not a JSON object"));
    return NULL;
}

gboolean
pt_json_check_types(JsonObject *object, GType type, const char *keys, GError **error)
{
    g_auto(GStrv) names = g_strsplit(keys, " ", -1);

    for (int i = 0; names[i]; i++) {
        JsonNode *node = json_object_get_member(object, names[i]);

        if (node && !holds(node, type))
            return pt_fail(error, PT_ERROR_INPUT, _("“%s” has a value of the wrong type"),
                           names[i]);
    }
    return TRUE;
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
        if (pt_params_has_value(params, i))
            json_object_set_member(object, params->specs[i]->key,
                                   pt_param_value_to_json(params->specs[i], params->values[i]));
    return json_node_init_object(json_node_alloc(), object);
}

static gboolean
read_param(PtParams *params, const char *key, JsonNode *node, gboolean resolved, GError **error)
{
    int index = pt_params_find(params, key);
    PtParamType type = index >= 0 ? params->specs[index]->type : PT_PARAM_CHOICE;
    gboolean is_number = (type == PT_PARAM_INT && holds(node, G_TYPE_INT64)) ||
                         (type == PT_PARAM_REAL && holds(node, G_TYPE_DOUBLE));

    /* What a solver chose for `auto` may lie outside the range that users can ask for. */
    if (resolved && is_number) {
        params->values[index] = json_node_get_double(node);
        return TRUE;
    }

    g_autofree char *text =
        holds(node, G_TYPE_STRING) ? json_node_dup_string(node) : pt_json_format(node, FALSE);
    return pt_params_parse(params, key, text, error);
}

gboolean
pt_params_from_json(PtParams *params, JsonObject *object, gboolean resolved, GError **error)
{
    g_autoptr(GList) keys = json_object_get_members(object);

    for (const GList *key = keys; key; key = key->next)
        if (!read_param(params, key->data, json_object_get_member(object, key->data), resolved,
                        error))
            return FALSE;
    for (int i = 0; resolved && i < params->count; i++)
        if (!json_object_has_member(object, params->specs[i]->key))
            params->unrecorded |= 1U << i;
    return TRUE;
}
