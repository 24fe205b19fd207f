#include "app/window/activity-button.h"

#include <glib/gi18n.h>

#include "app/common/widgets.h"

/* Quicker work would only make it flash. */
#define DELAY_MILLISECONDS 400

struct _PtActivityButton {
    GtkButton parent;
    GtkWidget *label;
    guint timer;
};

G_DEFINE_FINAL_TYPE(PtActivityButton, pt_activity_button, GTK_TYPE_BUTTON)

static gboolean
appear(gpointer data)
{
    PtActivityButton *self = data;

    self->timer = 0;
    gtk_widget_set_visible(GTK_WIDGET(self), TRUE);
    return G_SOURCE_REMOVE;
}

static void
show_activity(PtActivityButton *self, PtActivity *activity)
{
    int n_runs = pt_activity_count_runs(activity);
    g_autofree char *text = g_strdup_printf(
        ngettext("Stop %'d Run (Escape)", "Stop %'d Runs (Escape)", n_runs), n_runs);
    g_autofree char *count = g_strdup_printf("%d", n_runs);

    if (n_runs == 0) {
        g_clear_handle_id(&self->timer, g_source_remove);
        gtk_widget_set_visible(GTK_WIDGET(self), FALSE);
        return;
    }
    gtk_label_set_text(GTK_LABEL(self->label), count);
    gtk_widget_set_tooltip_text(GTK_WIDGET(self), text);
    pt_set_accessible_name(self, text);
    if (self->timer == 0 && !gtk_widget_get_visible(GTK_WIDGET(self)))
        self->timer = g_timeout_add(DELAY_MILLISECONDS, appear, self);
}

static void
pt_activity_button_dispose(GObject *object)
{
    g_clear_handle_id(&PT_ACTIVITY_BUTTON(object)->timer, g_source_remove);
    G_OBJECT_CLASS(pt_activity_button_parent_class)->dispose(object);
}

static void
pt_activity_button_class_init(PtActivityButtonClass *klass)
{
    G_OBJECT_CLASS(klass)->dispose = pt_activity_button_dispose;
}

/* It is narrow, so that the pages' tabs do not move from under the pointer as it appears. */
static void
pt_activity_button_init(PtActivityButton *self)
{
    GtkWidget *content = gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 2);

    self->label = pt_label_new(NULL, "numeric");
    gtk_box_append(GTK_BOX(content), gtk_image_new_from_icon_name("media-playback-stop-symbolic"));
    gtk_box_append(GTK_BOX(content), self->label);
    g_object_set(self, "child", content, "visible", FALSE, "action-name", "win.stop", NULL);
    gtk_widget_add_css_class(GTK_WIDGET(self), "destructive-action");
    gtk_widget_add_css_class(GTK_WIDGET(self), "activity");
}

void
pt_activity_button_attach(PtActivityButton *self, PtActivity *activity)
{
    PT_FOLLOW(activity, "changed", show_activity, self);
}
