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

/* An empty object for text that is not one. */
JsonObject *pt_json_parse_object(const char *text);

JsonNode *pt_param_value_to_json(const PtParamSpec *spec, double value);
JsonNode *pt_params_to_json(const PtParams *params);

/* Takes the members that are valid values of known parameters. */
void pt_params_from_json(PtParams *params, JsonObject *object);
