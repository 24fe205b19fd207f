#include "app/window/activity-button.h"

#include <glib/gi18n.h>

#include "app/common/widgets.h"

/* Quicker work would only make it flash. */
#define DELAY_MILLISECONDS 400

struct _PtActivityButton {
    GtkButton parent;
    GtkWidget *spinner, *label;
    guint timer;
};

G_DEFINE_FINAL_TYPE(PtActivityButton, pt_activity_button, GTK_TYPE_BUTTON)

/* A spinner uses the processor even while it is hidden. */
static void
set_shown(PtActivityButton *self, gboolean shown)
{
    gtk_spinner_set_spinning(GTK_SPINNER(self->spinner), shown);
    gtk_widget_set_visible(GTK_WIDGET(self), shown);
}

static gboolean
appear(gpointer data)
{
    PtActivityButton *self = data;

    self->timer = 0;
    set_shown(self, TRUE);
    return G_SOURCE_REMOVE;
}

static void
show_activity(PtActivityButton *self, PtActivity *activity)
{
    int n_runs = pt_activity_count_runs(activity);
    g_autofree char *text =
        g_strdup_printf(ngettext("Stop %'d Run", "Stop %'d Runs", n_runs), n_runs);

    if (n_runs == 0) {
        g_clear_handle_id(&self->timer, g_source_remove);
        set_shown(self, FALSE);
        return;
    }
    gtk_label_set_text(GTK_LABEL(self->label), text);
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

static void
pt_activity_button_init(PtActivityButton *self)
{
    GtkWidget *content = gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 6);

    self->spinner = gtk_spinner_new();
    self->label = pt_label_new(NULL, "numeric");
    gtk_box_append(GTK_BOX(content), self->spinner);
    gtk_box_append(GTK_BOX(content), self->label);
    g_object_set(self, "child", content, "visible", FALSE, "action-name", "win.stop",
                 "tooltip-text", _("Stop what is running on any page (Escape)"), NULL);
}

void
pt_activity_button_attach(PtActivityButton *self, PtActivity *activity)
{
    PT_FOLLOW(activity, "changed", show_activity, self);
}
