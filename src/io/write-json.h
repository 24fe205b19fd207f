/* JSON as text. json-glib 1.6 cannot be left to write it: it spells 1e-8 as “1e-08.0”, and lets
 * U+001F through unescaped. */
#pragma once

#include <json-glib/json-glib.h>

/* Always valid: a number that is not finite becomes null, and bytes that are not UTF-8 become
 * U+FFFD. With @pretty, each value has a line of its own. */
char *pt_json_format(JsonNode *node, gboolean pretty);

/* Pretty, and with a newline at its end. */
GBytes *pt_json_to_file(JsonNode *node);
