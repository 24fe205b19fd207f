/* Conveniences over json-glib, and parameters as JSON. */
#pragma once

#include "core/params.h"
#include "io/write-json.h"

/* A value that is not finite, or a NULL string, becomes null. */
void pt_json_set_number(JsonObject *object, const char *key, double value);
void pt_json_set_string(JsonObject *object, const char *key, const char *text);
void pt_json_set_strings(JsonObject *object, const char *key, GStrv strings);
void pt_json_set_numbers(JsonObject *object, const char *key, const double *numbers, int count);

/* These take a member that is missing or of another type in their stride. */
const char *pt_json_get_string(JsonObject *object, const char *key, const char *fallback);
gboolean pt_json_get_boolean(JsonObject *object, const char *key);
gint64 pt_json_get_int(JsonObject *object, const char *key, gint64 fallback);
JsonObject *pt_json_get_object(JsonObject *object, const char *key);
GStrv pt_json_get_strings(JsonObject *object, const char *key);

/* Whether each of the space-separated @keys is missing or holds a @type. */
gboolean pt_json_check_types(JsonObject *object, GType type, const char *keys, GError **error);

JsonObject *pt_json_parse_object(const char *text, GError **error);

JsonNode *pt_param_value_to_json(const PtParamSpec *spec, double value);
JsonNode *pt_params_to_json(const PtParams *params);

/* Each member must be a value of a known parameter. With @resolved, the values are those that a run
 * ended with, and a missing one counts as unrecorded. */
gboolean pt_params_from_json(PtParams *params, JsonObject *object, gboolean resolved,
                             GError **error);
