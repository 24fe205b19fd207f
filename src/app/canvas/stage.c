#include "app/canvas/stage.h"

#include <glib/gi18n.h>

#include "app/canvas/chart-area.h"
#include "app/common/widgets.h"
#include "render/charts/community-map.h"

struct _PtStage {
    AdwBin parent;
    GtkStack *stack;
    PtCanvas *canvas;
    GtkWidget *scroller, *chart;
};

G_DEFINE_FINAL_TYPE(PtStage, pt_stage, ADW_TYPE_BIN)

static guint map_clicked_signal;

const PtView *
pt_stage_get_view(PtStage *self)
{
    PtMoment moment = pt_player_get_moment(pt_canvas_get_player(self->canvas));

    return pt_view_for(pt_viewpoint_get(pt_canvas_get_viewpoint(self->canvas))->view, &moment);
}

static void
show_view(PtStage *self)
{
    const PtView *view = pt_stage_get_view(self);
    gboolean opens = view == &pt_view_communities &&
                     g_signal_has_handler_pending(self, map_clicked_signal, 0, FALSE);

    gtk_widget_set_tooltip_text(self->chart, opens ? _("Click a community to open it") : NULL);
    gtk_widget_set_cursor_from_name(self->chart, opens ? "pointer" : NULL);
    gtk_stack_set_visible_child(self->stack,
                                view->draw ? self->scroller : GTK_WIDGET(self->canvas));
    if (view->draw)
        pt_chart_area_show(PT_CHART_AREA(self->chart), view,
                           pt_player_get_moment(pt_canvas_get_player(self->canvas)));
}

static void
on_chart_clicked(PtStage *self, int n_presses, double x, double y)
{
    PtMapClick click = {gtk_widget_get_width(self->chart), gtk_widget_get_height(self->chart), x,
                        y};

    if (pt_stage_get_view(self) == &pt_view_communities)
        g_signal_emit(self, map_clicked_signal, 0, &click);
}

static void
pt_stage_class_init(PtStageClass *klass)
{
    map_clicked_signal = pt_signal_new_with_pointer(klass, "map-clicked");
}

static void
pt_stage_init(PtStage *self)
{
    GtkGesture *click = gtk_gesture_click_new();

    self->stack = GTK_STACK(gtk_stack_new());
    self->canvas = g_object_new(PT_TYPE_CANVAS, NULL);
    self->chart = g_object_new(PT_TYPE_CHART_AREA, NULL);
    self->scroller = g_object_new(GTK_TYPE_SCROLLED_WINDOW, "hscrollbar-policy", GTK_POLICY_NEVER,
                                  "child", self->chart, NULL);
    gtk_stack_add_child(self->stack, GTK_WIDGET(self->canvas));
    gtk_stack_add_child(self->stack, self->scroller);
    PT_FOLLOW(click, "released", on_chart_clicked, self);
    gtk_widget_add_controller(self->chart, GTK_EVENT_CONTROLLER(click));
    adw_bin_set_child(ADW_BIN(self), GTK_WIDGET(self->stack));
}

void
pt_stage_attach(PtStage *self, PtPlayer *player, PtViewpoint *viewpoint)
{
    pt_canvas_attach(self->canvas, player, viewpoint);
    PT_FOLLOW(player, "changed", show_view, self);
    PT_FOLLOW(viewpoint, "switched", show_view, self);
    show_view(self);
}

PtCanvas *
pt_stage_get_canvas(PtStage *self)
{
    return self->canvas;
}
