#include "engine/inputs/input.h"

#include <glib/gi18n.h>

#include "core/error.h"
#include "engine/inputs/samples.h"
#include "engine/json.h"

/* JSON is UTF-8 and a path need not be, so paths are kept as URIs. */
static char *
path_to_text(const char *path)
{
    if (g_str_equal(path, "-") || g_str_has_prefix(path, PT_SAMPLE_PREFIX) ||
        !g_file_test(path, G_FILE_TEST_EXISTS))
        return g_utf8_make_valid(path, -1);

    g_autofree char *absolute = g_canonicalize_filename(path, NULL);
    if (g_utf8_validate(absolute, -1, NULL))
        return g_steal_pointer(&absolute);
    return g_filename_to_uri(absolute, NULL, NULL);
}

static char *
text_to_path(const char *text)
{
    char *path = g_str_has_prefix(text, "file://") ? g_filename_from_uri(text, NULL, NULL) : NULL;

    return path ? path : g_strdup(text);
}

static void
set_text_if_any(JsonObject *object, const char *key, const char *text)
{
    if (text && *text)
        json_object_set_string_member(object, key, text);
}

static void
set_path_if_any(JsonObject *object, const char *key, const char *path)
{
    g_autofree char *text = path ? path_to_text(path) : NULL;

    set_text_if_any(object, key, text);
}

static char *
get_path(JsonObject *object, const char *key)
{
    const char *text = pt_json_get_string(object, key, NULL);

    return text ? text_to_path(text) : NULL;
}

JsonNode *
pt_input_to_json(const PtInput *input)
{
    g_autoptr(JsonObject) object = json_object_new();
    g_auto(GStrv) paths = g_new0(char *, g_strv_length(input->paths) + 1);

    for (int i = 0; input->paths[i]; i++)
        paths[i] = path_to_text(input->paths[i]);
    pt_json_set_strings(object, "paths", paths);
    set_text_if_any(object, "format", input->read.format);
    set_text_if_any(object, "columns", input->read.columns);
    set_text_if_any(object, "separator", (char[]){input->read.separator, '\0'});
    set_text_if_any(object, "decimal", (char[]){input->read.decimal, '\0'});
    set_text_if_any(object, "weight", input->read.weight);
    set_path_if_any(object, "nodes", input->read.nodes);
    set_path_if_any(object, "truth", input->truth);
    set_path_if_any(object, "strokes", input->strokes);
    if (input->read.working_size > 0)
        json_object_set_int_member(object, "working_size", input->read.working_size);
    if (input->subsample > 0) {
        json_object_set_int_member(object, "subsample", input->subsample);
        json_object_set_int_member(object, "subsample_seed", input->subsample_seed);
    }
    if (input->read.header != PT_HEADER_DETECT)
        json_object_set_boolean_member(object, "header", input->read.header == PT_HEADER_PRESENT);
    if (input->read.unweighted)
        json_object_set_boolean_member(object, "unweighted", TRUE);
    if (input->read.no_loops)
        json_object_set_boolean_member(object, "no_loops", TRUE);
    if (input->islands)
        json_object_set_boolean_member(object, "islands", TRUE);
    if (input->truth_ignore)
        pt_json_set_strings(object, "truth_ignore", input->truth_ignore);
    return json_node_init_object(json_node_alloc(), object);
}

static gboolean
check_members(JsonObject *object, GError **error)
{
    g_auto(GStrv) paths = pt_json_get_strings(object, "paths");

    if (!paths[0])
        return pt_fail(error, PT_ERROR_INPUT, _("“%s” is missing"), "paths");
    return pt_json_check_types(object, G_TYPE_STRING,
                               "format columns separator decimal weight nodes truth strokes",
                               error) &&
           pt_json_check_types(object, G_TYPE_INT64, "working_size subsample subsample_seed",
                               error) &&
           pt_json_check_types(object, G_TYPE_BOOLEAN, "header unweighted no_loops islands",
                               error) &&
           pt_json_check_types(object, JSON_TYPE_ARRAY, "truth_ignore", error);
}

PtInput *
pt_input_from_json(JsonObject *object, GError **error)
{
    if (!check_members(object, error))
        return NULL;

    PtInput *input = pt_input_new(NULL);

    input->paths = pt_json_get_strings(object, "paths");
    for (int i = 0; input->paths[i]; i++) {
        g_autofree char *text = input->paths[i];
        input->paths[i] = text_to_path(text);
    }
    input->read = (PtReadOptions){
        .format = g_strdup(pt_json_get_string(object, "format", NULL)),
        .columns = g_strdup(pt_json_get_string(object, "columns", NULL)),
        .weight = g_strdup(pt_json_get_string(object, "weight", NULL)),
        .nodes = get_path(object, "nodes"),
        .separator = pt_json_get_string(object, "separator", "")[0],
        .decimal = pt_json_get_string(object, "decimal", "")[0],
        .unweighted = pt_json_get_boolean(object, "unweighted"),
        .no_loops = pt_json_get_boolean(object, "no_loops"),
        .working_size = (int)pt_json_get_int(object, "working_size", 0),
    };
    if (json_object_has_member(object, "header"))
        input->read.header =
            pt_json_get_boolean(object, "header") ? PT_HEADER_PRESENT : PT_HEADER_ABSENT;
    input->truth = get_path(object, "truth");
    input->strokes = get_path(object, "strokes");
    input->islands = pt_json_get_boolean(object, "islands");
    input->subsample = (int)pt_json_get_int(object, "subsample", 0);
    input->subsample_seed = pt_json_get_int(object, "subsample_seed", 1);
    if (json_object_has_member(object, "truth_ignore"))
        input->truth_ignore = pt_json_get_strings(object, "truth_ignore");
    return input;
}
