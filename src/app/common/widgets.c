#include "app/common/widgets.h"

#include <glib/gi18n.h>

const PtTheme *
pt_current_theme(void)
{
    return pt_theme(adw_style_manager_get_dark(adw_style_manager_get_default()));
}

void
pt_on_theme_change(gpointer object, GCallback callback)
{
    g_signal_connect_object(adw_style_manager_get_default(), "notify::dark", callback, object,
                            G_CONNECT_SWAPPED);
}

GdkTexture *
pt_texture_from_image(cairo_surface_t *image)
{
    int height = cairo_image_surface_get_height(image);
    gsize stride = cairo_image_surface_get_stride(image);
    g_autoptr(GBytes) bytes =
        g_bytes_new_with_free_func(cairo_image_surface_get_data(image), stride * height,
                                   (GDestroyNotify)cairo_surface_destroy, image);

    return gdk_memory_texture_new(cairo_image_surface_get_width(image), height, GDK_MEMORY_DEFAULT,
                                  bytes, stride);
}

GtkWidget *
pt_label_new(const char *text, const char *css_class)
{
    GtkWidget *label = g_object_new(GTK_TYPE_LABEL, "label", text, "xalign", 0.0, NULL);

    if (css_class)
        gtk_widget_add_css_class(label, css_class);
    return label;
}

GtkWidget *
pt_help_label_new(const char *text)
{
    GtkWidget *label = pt_label_new(text, "help");

    g_object_set(label, "wrap", TRUE, "wrap-mode", PANGO_WRAP_WORD_CHAR, "max-width-chars", 1,
                 NULL);
    return label;
}

static void
draw_swatch(GtkDrawingArea *area, cairo_t *cr, int width, int height, gpointer slot)
{
    pt_set_colour(cr, pt_slot_colour(GPOINTER_TO_INT(slot)), 1);
    cairo_arc(cr, width / 2.0, height / 2.0, MIN(width, height) / 2.0, 0, 2 * G_PI);
    cairo_fill(cr);
}

GtkWidget *
pt_swatch_new(void)
{
    return g_object_new(GTK_TYPE_DRAWING_AREA, "content-width", 13, "content-height", 13, "valign",
                        GTK_ALIGN_CENTER, "accessible-role", GTK_ACCESSIBLE_ROLE_PRESENTATION,
                        NULL);
}

void
pt_swatch_set_slot(GtkWidget *swatch, int slot)
{
    gtk_drawing_area_set_draw_func(GTK_DRAWING_AREA(swatch), draw_swatch, GINT_TO_POINTER(slot),
                                   NULL);
}

void
pt_set_accessible_name(gpointer widget, const char *name)
{
    gtk_accessible_update_property(widget, GTK_ACCESSIBLE_PROPERTY_LABEL, name, -1);
}

/* Once ahead of the window's own use of the arrow keys, and once for when the focus is elsewhere.
 */
void
pt_add_shortcut(gpointer widget, const char *keys, const char *action)
{
    for (GtkShortcutScope scope = GTK_SHORTCUT_SCOPE_LOCAL; scope <= GTK_SHORTCUT_SCOPE_MANAGED;
         scope++) {
        GtkShortcutController *controller = GTK_SHORTCUT_CONTROLLER(gtk_shortcut_controller_new());

        gtk_shortcut_controller_set_scope(controller, scope);
        gtk_shortcut_controller_add_shortcut(
            controller, gtk_shortcut_new(gtk_shortcut_trigger_parse_string(keys),
                                         gtk_named_action_new(action)));
        gtk_widget_add_controller(widget, GTK_EVENT_CONTROLLER(controller));
    }
}

void
pt_drop_down_set_names(GtkDropDown *drop_down, const GPtrArray *names)
{
    g_autoptr(GtkStringList) list = gtk_string_list_new(NULL);
    guint selected = gtk_drop_down_get_selected(drop_down);

    for (guint i = 0; i < names->len; i++)
        gtk_string_list_append(list, names->pdata[i]);
    gtk_drop_down_set_model(drop_down, G_LIST_MODEL(list));
    gtk_drop_down_set_selected(drop_down, selected < names->len ? selected : 0);
}

void
pt_show_progress(GtkProgressBar *bar, gboolean busy, double fraction)
{
    gtk_widget_set_opacity(GTK_WIDGET(bar), busy);
    if (busy && fraction <= 0)
        gtk_progress_bar_pulse(bar);
    else
        gtk_progress_bar_set_fraction(bar, fraction);
}

void
pt_remove_children(GtkWidget *parent)
{
    for (GtkWidget *child; (child = gtk_widget_get_first_child(parent));)
        gtk_widget_unparent(child);
}

AdwMessageDialog *
pt_show_error(GtkWidget *widget, const char *heading, const char *body)
{
    GtkWidget *dialog =
        adw_message_dialog_new(GTK_WINDOW(gtk_widget_get_root(widget)), heading, body);

    adw_message_dialog_add_response(ADW_MESSAGE_DIALOG(dialog), "close", _("_Close"));
    gtk_window_set_destroy_with_parent(GTK_WINDOW(dialog), TRUE);
    gtk_window_present(GTK_WINDOW(dialog));
    return ADW_MESSAGE_DIALOG(dialog);
}

AdwToast *
pt_show_toast(GtkWidget *widget, const char *text)
{
    GtkWidget *overlay = gtk_widget_get_ancestor(widget, ADW_TYPE_TOAST_OVERLAY);
    g_autofree char *markup = g_markup_escape_text(text, -1);
    AdwToast *toast = adw_toast_new(markup);

    /* The toast is borrowed from the overlay. */
    adw_toast_overlay_add_toast(ADW_TOAST_OVERLAY(overlay), toast);
    return toast;
}
