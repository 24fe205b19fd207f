#include "app/canvas/view-chooser.h"

#include <glib/gi18n.h>

#include "app/common/widgets.h"

#define MAX_VIEWS 32

struct _PtViewChooser {
    AdwBin parent;
    GtkDropDown *drop_down;
    PtPlayer *player;
    PtViewpoint *viewpoint;
    const PtView *offered[MAX_VIEWS];
    gboolean updating;
};

G_DEFINE_FINAL_TYPE(PtViewChooser, pt_view_chooser, ADW_TYPE_BIN)

static void
update(PtViewChooser *self)
{
    PtMoment moment = pt_player_get_moment(self->player);
    const PtView *shown = pt_view_for(pt_viewpoint_get(self->viewpoint)->view, &moment);
    GListModel *list = gtk_drop_down_get_model(self->drop_down);
    const char *names[MAX_VIEWS + 1] = {NULL};
    guint count = 0, selected = 0, n_listed = g_list_model_get_n_items(list);
    gboolean same = TRUE;

    for (const PtView *const *view = pt_views(); *view; view++) {
        if (!(*view)->applies(&moment))
            continue;
        same &= self->offered[count] == *view;
        selected = *view == shown ? count : selected;
        self->offered[count] = *view;
        names[count++] = _((*view)->name);
    }
    self->updating = TRUE;
    if (!same || count != n_listed)
        gtk_string_list_splice(GTK_STRING_LIST(list), 0, n_listed, names);
    gtk_drop_down_set_selected(self->drop_down, selected);
    self->updating = FALSE;
    gtk_widget_set_visible(GTK_WIDGET(self), count > 1);
}

static void
on_selected(PtViewChooser *self)
{
    guint index = gtk_drop_down_get_selected(self->drop_down);

    if (!self->updating && index < MAX_VIEWS)
        pt_viewpoint_set_view(self->viewpoint, self->offered[index]);
}

static void
pt_view_chooser_class_init(PtViewChooserClass *klass)
{
}

static void
pt_view_chooser_init(PtViewChooser *self)
{
    self->drop_down = GTK_DROP_DOWN(gtk_drop_down_new_from_strings((const char *[]){NULL}));
    pt_set_accessible_name(self->drop_down, _("View"));
    gtk_widget_set_tooltip_text(GTK_WIDGET(self->drop_down), _("View"));
    PT_FOLLOW(self->drop_down, "notify::selected", on_selected, self);
    adw_bin_set_child(ADW_BIN(self), GTK_WIDGET(self->drop_down));
}

void
pt_view_chooser_attach(PtViewChooser *self, PtPlayer *player, PtViewpoint *viewpoint)
{
    self->player = player;
    self->viewpoint = viewpoint;
    PT_FOLLOW(player, "changed", update, self);
    PT_FOLLOW(viewpoint, "switched", update, self);
    update(self);
}
