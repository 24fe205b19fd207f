/* JSON files, through json-glib. */
#pragma once

#include <json-glib/json-glib.h>

#include "io/source.h"

/* Whether decoded text starts as an object does. */
gboolean pt_is_json(const PtSource *source);
JsonObject *pt_read_json(PtSource *source, GError **error);

/* A string as it is, null as "", and anything else as JSON. */
char *pt_json_to_text(JsonNode *node);
