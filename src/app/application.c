#include "app/application.h"

#include <glib/gi18n.h>

#include "app/common/settings.h"
#include "app/window/window.h"
#include "engine/inputs/samples.h"
#include "resources/app-resources.h"

struct _PtApplication {
    AdwApplication parent;
    PtStore *store;
};

G_DEFINE_FINAL_TYPE(PtApplication, pt_application, ADW_TYPE_APPLICATION)

/* Closes the windows rather than leaving the main loop, so that runs under way are still saved. */
static void
quit(GSimpleAction *action, GVariant *unused, gpointer application)
{
    g_autoptr(GList) windows = g_list_copy(gtk_application_get_windows(application));

    for (GList *window = windows; window; window = window->next)
        gtk_window_close(window->data);
}

static void
show_about(GSimpleAction *action, GVariant *unused, gpointer application)
{
    AdwAboutWindow *about = g_object_new(
        ADW_TYPE_ABOUT_WINDOW, "transient-for", gtk_application_get_active_window(application),
        "application-name", _("Partita"), "application-icon", PT_APP_ID, "version", PT_VERSION,
        "comments", _("Finds communities in graphs, and shows how each algorithm gets there."),
        "license-type", GTK_LICENSE_GPL_3_0, NULL);

    for (const PtSample *sample = pt_samples(); sample->path; sample++) {
        g_autofree char *credit = sample->credit ? g_markup_escape_text(sample->credit, -1) : NULL;

        if (credit)
            adw_about_window_add_legal_section(about, _(sample->name), NULL, GTK_LICENSE_CUSTOM,
                                               credit);
    }
    gtk_window_present(GTK_WINDOW(about));
}

static void
choose_style(GSimpleAction *action, GVariant *style, gpointer application)
{
    const char *name = g_variant_get_string(style, NULL);
    AdwColorScheme scheme = ADW_COLOR_SCHEME_DEFAULT;

    if (!g_str_equal(name, "system"))
        scheme =
            g_str_equal(name, "dark") ? ADW_COLOR_SCHEME_FORCE_DARK : ADW_COLOR_SCHEME_FORCE_LIGHT;
    adw_style_manager_set_color_scheme(adw_style_manager_get_default(), scheme);
    g_simple_action_set_state(action, style);
    if (pt_settings())
        g_settings_set_value(pt_settings(), "style", style);
}

static void
pt_application_startup(GApplication *application)
{
    static const GActionEntry actions[] = {
        {"quit", quit},
        {"about", show_about},
        {"style", NULL, "s", "'system'", choose_style},
    };
    g_autofree char *path = pt_store_default_path();

    G_APPLICATION_CLASS(pt_application_parent_class)->startup(application);
    PT_APPLICATION(application)->store = pt_store_new(path);
    g_action_map_add_action_entries(G_ACTION_MAP(application), actions, G_N_ELEMENTS(actions),
                                    application);
    gtk_application_set_accels_for_action(GTK_APPLICATION(application), "app.quit",
                                          (const char *[]){"<Control>q", NULL});
    gtk_window_set_default_icon_name(PT_APP_ID);

    g_autoptr(GVariant) style =
        pt_settings() ? g_settings_get_user_value(pt_settings(), "style") : NULL;
    if (style)
        g_action_group_change_action_state(G_ACTION_GROUP(application), "style", style);
}

/* Arguments are taken as they are, since "sample:karate" is not a file. */
static int
pt_application_command_line(GApplication *application, GApplicationCommandLine *command_line)
{
    PtWindow *window =
        pt_window_new(GTK_APPLICATION(application), PT_APPLICATION(application)->store);
    g_auto(GStrv) paths = NULL;

    if (g_variant_dict_lookup(g_application_command_line_get_options_dict(command_line),
                              G_OPTION_REMAINING, "^aay", &paths))
        pt_window_open_paths(window, paths);
    gtk_window_present(GTK_WINDOW(window));
    return EXIT_SUCCESS;
}

static int
pt_application_handle_local_options(GApplication *application, GVariantDict *options)
{
    if (!g_variant_dict_contains(options, "version"))
        return -1;
    g_print("partita %s\n", PT_VERSION);
    return EXIT_SUCCESS;
}

static void
pt_application_finalize(GObject *object)
{
    g_clear_pointer(&PT_APPLICATION(object)->store, pt_store_unref);
    G_OBJECT_CLASS(pt_application_parent_class)->finalize(object);
}

static void
pt_application_class_init(PtApplicationClass *klass)
{
    G_OBJECT_CLASS(klass)->finalize = pt_application_finalize;
    G_APPLICATION_CLASS(klass)->startup = pt_application_startup;
    G_APPLICATION_CLASS(klass)->command_line = pt_application_command_line;
    G_APPLICATION_CLASS(klass)->handle_local_options = pt_application_handle_local_options;
    g_resources_register(pt_app_get_resource());
}

static void
pt_application_init(PtApplication *self)
{
    const GOptionEntry options[] = {
        {"version", 0, 0, G_OPTION_ARG_NONE, NULL, _("Print the version")},
        {G_OPTION_REMAINING, 0, 0, G_OPTION_ARG_FILENAME_ARRAY, NULL, NULL,
         _("[FILE… | sample:NAME | lesson:NAME]")},
        G_OPTION_ENTRY_NULL,
    };

    g_application_add_main_option_entries(G_APPLICATION(self), options);
}

PtApplication *
pt_application_new(void)
{
    return g_object_new(PT_TYPE_APPLICATION, "application-id", PT_APP_ID, "flags",
                        G_APPLICATION_NON_UNIQUE | G_APPLICATION_HANDLES_COMMAND_LINE, NULL);
}
