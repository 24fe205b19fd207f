#include "app/window/window-private.h"

#include <glib/gi18n.h>

#include "app/common/exportable.h"
#include "app/common/file-dialog.h"
#include "app/common/settings.h"
#include "app/common/widgets.h"

static void
open_file(GtkWidget *window, const char *action, GVariant *unused)
{
    pt_ask_to_open_several(window, _("Open"), pt_window_open_files);
}

static void
open_folder(GtkWidget *window, const char *action, GVariant *unused)
{
    pt_ask_for_folder(window, _("Open a Folder of Pictures"), pt_window_open_files);
}

static void
paste(GtkWidget *window, const char *action, GVariant *unused)
{
    pt_window_paste(PT_WINDOW(window));
}

static void
open_path(GtkWidget *window, const char *action, GVariant *path)
{
    pt_window_open_path(PT_WINDOW(window), g_variant_get_string(path, NULL));
}

static void
cancel_loading(GtkWidget *window, const char *action, GVariant *unused)
{
    pt_window_end_loading(PT_WINDOW(window));
}

static void
stop(GtkWidget *window, const char *action, GVariant *unused)
{
    pt_activity_stop(PT_WINDOW(window)->activity);
}

static void
close_document(GtkWidget *window, const char *action, GVariant *unused)
{
    pt_window_go_back(PT_WINDOW(window));
}

static void
export_as(GtkWidget *window, const char *action, GVariant *id)
{
    GtkWidget *page = pt_window_get_page(PT_WINDOW(window));

    if (PT_IS_EXPORTABLE(page))
        pt_export_ask(PT_EXPORTABLE(page), g_variant_get_string(id, NULL));
}

static void
open_recent(GtkWidget *window, const char *action, GVariant *target)
{
    g_autoptr(PtInput) input = pt_recent_input(g_variant_get_string(target, NULL));

    pt_window_open(PT_WINDOW(window), input);
}

static void
recall(GtkWidget *window, const char *action, GVariant *ids)
{
    PtRecall purpose = g_str_equal(action, "win.replay") ? PT_RECALL_REPLAY : PT_RECALL_REPEAT;

    pt_window_recall(PT_WINDOW(window), ids,
                     g_str_equal(action, "win.compare-runs") ? PT_RECALL_COMPARE : purpose);
}

static void
present(GtkWidget *window, const char *action, GVariant *unused)
{
    pt_window_present_page(PT_WINDOW(window));
}

static void
leave_presentation(GtkWidget *window, const char *action, GVariant *unused)
{
    pt_window_leave_presentation(PT_WINDOW(window));
}

/* Counted from 0 among those that are offered. */
static void
show_page(GtkWidget *window, const char *action, GVariant *number)
{
    GtkStack *pages = PT_WINDOW(window)->pages;
    int n_before = g_variant_get_int32(number);

    for (GtkWidget *page = gtk_widget_get_first_child(GTK_WIDGET(pages));
         page && gtk_widget_get_mapped(GTK_WIDGET(pages)); page = gtk_widget_get_next_sibling(page))
        if (gtk_stack_page_get_visible(gtk_stack_get_page(pages, page)) && n_before-- == 0)
            gtk_stack_set_visible_child(pages, page);
}

static void
show_shortcuts(GtkWidget *window, const char *action, GVariant *unused)
{
    g_autoptr(GtkBuilder) builder =
        gtk_builder_new_from_resource(PT_RESOURCE("window/shortcuts.ui"));
    GtkWindow *shortcuts = GTK_WINDOW(gtk_builder_get_object(builder, "shortcuts"));

    gtk_window_set_transient_for(shortcuts, GTK_WINDOW(window));
    gtk_window_present(shortcuts);
}

static void
edit_input(GtkWidget *window, const char *action, GVariant *unused)
{
    PtDocument *document = PT_WINDOW(window)->document;
    const PtInput *input = document ? pt_document_get_input(document) : NULL;

    if (input && g_str_equal(input->paths[0], "-"))
        pt_show_toast(GTK_WIDGET(PT_WINDOW(window)->modes),
                      _("This data has no file to read again"));
    else if (input)
        pt_window_ask_how_to_read(PT_WINDOW(window), input);
}

static void
toggle_panels(GtkWidget *window, const char *action, GVariant *unused)
{
    PtWindow *self = PT_WINDOW(window);
    gboolean shown = gtk_toggle_button_get_active(self->solver_toggle) ||
                     gtk_toggle_button_get_active(self->scores_toggle);

    gtk_toggle_button_set_active(self->solver_toggle, !shown);
    gtk_toggle_button_set_active(self->scores_toggle, !shown);
}

static const struct {
    const char *name, *parameter;
    GtkWidgetActionActivateFunc activate;
    const char *keys;
} actions[] = {
    {"win.open", NULL, open_file, "<Control>o"},
    {"win.open-folder", NULL, open_folder},
    {"win.paste", NULL, paste, "<Control>v"},
    {"win.open-path", "s", open_path},
    {"win.open-recent", "s", open_recent},
    {"win.cancel-loading", NULL, cancel_loading},
    {"win.stop", NULL, stop, "Escape"},
    {"win.close-document", NULL, close_document, "<Control>w"},
    {"win.edit-input", NULL, edit_input, "<Control>i"},
    {"win.export", "s", export_as},
    {"win.toggle-panels", NULL, toggle_panels, "F9"},
    {"win.replay", "ax", recall},
    {"win.repeat", "ax", recall},
    {"win.compare-runs", "ax", recall},
    {"win.present", NULL, present, "F11"},
    {"win.leave-presentation", NULL, leave_presentation},
    {"win.show-page", "i", show_page},
    {"win.shortcuts", NULL, show_shortcuts, "<Control>question"},
};

void
pt_window_install_actions(GtkWidgetClass *widget_class)
{
    for (gsize i = 0; i < G_N_ELEMENTS(actions); i++) {
        g_autoptr(GtkShortcut) shortcut =
            actions[i].keys ? gtk_shortcut_new(gtk_shortcut_trigger_parse_string(actions[i].keys),
                                               gtk_named_action_new(actions[i].name))
                            : NULL;

        gtk_widget_class_install_action(widget_class, actions[i].name, actions[i].parameter,
                                        actions[i].activate);
        if (shortcut)
            gtk_widget_class_add_shortcut(widget_class, shortcut);
    }
    for (int page = 0; page < 4; page++)
        gtk_widget_class_add_binding_action(widget_class, GDK_KEY_1 + page, GDK_ALT_MASK,
                                            "win.show-page", "i", page);
}
