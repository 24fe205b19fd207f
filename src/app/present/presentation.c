#include "app/present/presentation.h"

#include <glib/gi18n.h>

#include "app/canvas/pane-grid.h"
#include "app/canvas/pane.h"
#include "app/canvas/playback.h"
#include "app/canvas/transport-bar.h"
#include "app/common/widgets.h"

struct _PtPresentation {
    GtkBox parent;

    GtkLabel *title, *hint;
    PtPaneGrid *panes;
    PtViewpoint *viewpoint;
    PtPlayer *timeline; /* may be NULL */
};

G_DEFINE_FINAL_TYPE(PtPresentation, pt_presentation, GTK_TYPE_BOX)

static void
next_view(GtkWidget *widget, const char *action, GVariant *unused)
{
    PtPresentation *self = PT_PRESENTATION(widget);
    PtMoment moment = pt_player_get_moment(self->timeline);
    const PtView *const *view = pt_views(),
                        *shown = pt_view_for(pt_viewpoint_get(self->viewpoint)->view, &moment);

    while (*view != shown)
        view++;
    do
        view++;
    while (*view && !(*view)->applies(&moment));
    pt_viewpoint_set_view(self->viewpoint, *view);
}

static void
pt_presentation_dispose(GObject *object)
{
    G_OBJECT_CLASS(pt_presentation_parent_class)->dispose(object);
    g_clear_object(&PT_PRESENTATION(object)->viewpoint);
    g_clear_object(&PT_PRESENTATION(object)->timeline);
}

static void
pt_presentation_class_init(PtPresentationClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

    G_OBJECT_CLASS(klass)->dispose = pt_presentation_dispose;
    g_type_ensure(PT_TYPE_PANE_GRID);
    gtk_widget_class_set_template_from_resource(widget_class,
                                                PT_RESOURCE("present/presentation.ui"));
    gtk_widget_class_bind_template_child(widget_class, PtPresentation, title);
    gtk_widget_class_bind_template_child(widget_class, PtPresentation, hint);
    gtk_widget_class_bind_template_child(widget_class, PtPresentation, panes);
    gtk_widget_class_install_action(widget_class, "presentation.next-view", NULL, next_view);
}

static void
pt_presentation_init(PtPresentation *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    pt_add_shortcut(self, "Escape", "win.leave-presentation");
}

void
pt_presentation_begin(PtPresentation *self, const char *title, const char *hint,
                      PtViewpoint *viewpoint)
{
    gtk_label_set_text(self->title, title);
    gtk_label_set_text(self->hint, hint);
    self->viewpoint = g_object_ref(viewpoint);
}

void
pt_presentation_add_pane(PtPresentation *self, PtPlayer *player, const char *title)
{
    gtk_widget_set_name(GTK_WIDGET(self->panes),
                        gtk_widget_get_first_child(GTK_WIDGET(self->panes)) ? "several" : "single");
    pt_pane_grid_append(self->panes,
                        pt_pane_new(player, self->viewpoint, pt_pane_title_new(title)));
}

void
pt_presentation_clear(PtPresentation *self)
{
    pt_pane_grid_clear(self->panes);
}

PtPresentation *
pt_presentation_new(PtPlayer *timeline, PtViewpoint *viewpoint)
{
    PtPresentation *self = g_object_new(PT_TYPE_PRESENTATION, NULL);
    PtTransportBar *transport = g_object_new(PT_TYPE_TRANSPORT_BAR, NULL);

    self->timeline = g_object_ref(timeline);
    pt_presentation_begin(self, pt_player_get_moment(timeline).dataset->name,
                          _("Space plays · ← → step · V changes the view · Esc leaves"), viewpoint);
    pt_transport_bar_attach(transport, timeline);
    pt_transport_bar_hide_caption(transport);
    gtk_box_append(GTK_BOX(self), GTK_WIDGET(transport));
    pt_add_playback_actions(self, timeline, TRUE);
    pt_add_shortcut(self, "v", "presentation.next-view");
    return self;
}
