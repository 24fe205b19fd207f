#include "app/window-private.h"

#include <glib/gi18n.h>

#include "app/exports.h"
#include "app/file-dialog.h"
#include "app/widgets.h"

static void
open_file(GtkWidget *window, const char *action, GVariant *unused)
{
    pt_ask_to_open_several(window, _("Open"), pt_window_open_files);
}

static void
open_path(GtkWidget *window, const char *action, GVariant *path)
{
    pt_window_open_path(PT_WINDOW(window), g_variant_get_string(path, NULL));
}

static void
cancel_loading(GtkWidget *window, const char *action, GVariant *unused)
{
    pt_window_cancel_loading(PT_WINDOW(window));
}

static void
close_document(GtkWidget *window, const char *action, GVariant *unused)
{
    pt_window_close_document(PT_WINDOW(window));
}

static void
export_as(GtkWidget *window, const char *action, GVariant *id)
{
    PtExplorePage *page = pt_window_get_explore_page(PT_WINDOW(window));

    if (page)
        pt_export_ask(page, g_variant_get_string(id, NULL));
}

static void
edit_input(GtkWidget *window, const char *action, GVariant *unused)
{
    PtExplorePage *page = pt_window_get_explore_page(PT_WINDOW(window));

    const PtInput *input =
        page ? pt_document_get_input(pt_player_get_document(pt_explore_page_get_player(page)))
             : NULL;

    if (input && g_str_equal(input->paths[0], "-"))
        pt_show_toast(window, _("Standard input can be read only once"));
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

void
pt_window_install_actions(GtkWidgetClass *widget_class)
{
    gtk_widget_class_install_action(widget_class, "win.open", NULL, open_file);
    gtk_widget_class_install_action(widget_class, "win.open-path", "s", open_path);
    gtk_widget_class_install_action(widget_class, "win.cancel-loading", NULL, cancel_loading);
    gtk_widget_class_install_action(widget_class, "win.close-document", NULL, close_document);
    gtk_widget_class_install_action(widget_class, "win.edit-input", NULL, edit_input);
    gtk_widget_class_install_action(widget_class, "win.export", "s", export_as);
    gtk_widget_class_install_action(widget_class, "win.toggle-panels", NULL, toggle_panels);

    gtk_widget_class_add_binding_action(widget_class, GDK_KEY_o, GDK_CONTROL_MASK, "win.open",
                                        NULL);
    gtk_widget_class_add_binding_action(widget_class, GDK_KEY_w, GDK_CONTROL_MASK,
                                        "win.close-document", NULL);
    gtk_widget_class_add_binding_action(widget_class, GDK_KEY_F9, 0, "win.toggle-panels", NULL);
}
