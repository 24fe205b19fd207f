#include "app/common/settings.h"

#include "core/locale.h"
#include "engine/json.h"

#define MAX_RECENT 6

/* A build folder, and a prefix that XDG_DATA_DIRS does not list. */
static GSettingsSchema *
find_schema(void)
{
    static const char *const places[] = {"../data", "../share/glib-2.0/schemas"};
    GSettingsSchemaSource *installed = g_settings_schema_source_get_default();

    for (gsize i = 0; i < G_N_ELEMENTS(places); i++) {
        g_autofree char *folder = pt_find_beside_program(places[i]);
        g_autoptr(GSettingsSchemaSource) source =
            folder ? g_settings_schema_source_new_from_directory(folder, NULL, TRUE, NULL) : NULL;
        GSettingsSchema *schema =
            source ? g_settings_schema_source_lookup(source, PT_APP_ID, FALSE) : NULL;

        if (schema)
            return schema;
    }
    return installed ? g_settings_schema_source_lookup(installed, PT_APP_ID, TRUE) : NULL;
}

GSettings *
pt_settings(void)
{
    static GSettings *settings;
    g_autoptr(GSettingsSchema) schema = settings ? NULL : find_schema();

    if (schema)
        settings = g_settings_new_full(schema, NULL, NULL);
    return settings;
}

PtInput *
pt_recent_input(const char *target)
{
    g_autoptr(JsonObject) object = pt_json_parse_object(target, NULL);

    return object ? pt_input_from_json(object, NULL) : NULL;
}

void
pt_remember_input(const PtInput *input)
{
    if (!pt_settings() ||
        !g_file_test(input->paths[0], G_FILE_TEST_IS_REGULAR | G_FILE_TEST_IS_DIR))
        return;

    g_autoptr(JsonNode) node = pt_input_to_json(input);
    g_autofree char *text = pt_json_format(node, FALSE);
    g_autoptr(PtInput) latest = pt_recent_input(text);
    g_auto(GStrv) earlier = g_settings_get_strv(pt_settings(), "recent-inputs");
    const char *kept[MAX_RECENT + 1] = {text};
    for (int i = 0, count = 1; earlier[i] && count < MAX_RECENT; i++) {
        g_autoptr(PtInput) other = pt_recent_input(earlier[i]);

        if (other && !g_str_equal(other->paths[0], latest->paths[0]))
            kept[count++] = earlier[i];
    }
    g_settings_set_strv(pt_settings(), "recent-inputs", kept);
}

void
pt_fill_recent_menu(GMenu *menu)
{
    g_auto(GStrv) targets =
        pt_settings() ? g_settings_get_strv(pt_settings(), "recent-inputs") : NULL;

    g_menu_remove_all(menu);
    for (int i = 0; targets && targets[i]; i++) {
        g_autoptr(PtInput) input = pt_recent_input(targets[i]);
        if (!input)
            continue;

        g_autofree char *name = g_filename_display_basename(input->paths[0]);
        g_autoptr(GString) label = g_string_new(name);

        /* A single underscore would mark a mnemonic. */
        g_string_replace(label, "_", "__", 0);

        g_autoptr(GMenuItem) item = g_menu_item_new(label->str, NULL);
        g_menu_item_set_action_and_target(item, "win.open-recent", "s", targets[i]);
        g_menu_append_item(menu, item);
    }
}
