#include "app/stage.h"

#include "app/chart-area.h"
#include "app/widgets.h"

struct _PtStage {
    AdwBin parent;
    GtkStack *stack;
    PtCanvas *canvas;
    GtkWidget *scroller, *chart;
};

G_DEFINE_FINAL_TYPE(PtStage, pt_stage, ADW_TYPE_BIN)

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

    gtk_stack_set_visible_child(self->stack,
                                view->draw ? self->scroller : GTK_WIDGET(self->canvas));
    if (view->draw)
        pt_chart_area_show(PT_CHART_AREA(self->chart), view,
                           pt_player_get_moment(pt_canvas_get_player(self->canvas)));
}

static void
pt_stage_class_init(PtStageClass *klass)
{
}

static void
pt_stage_init(PtStage *self)
{
    self->stack = GTK_STACK(gtk_stack_new());
    self->canvas = g_object_new(PT_TYPE_CANVAS, NULL);
    self->chart = g_object_new(PT_TYPE_CHART_AREA, NULL);
    self->scroller = g_object_new(GTK_TYPE_SCROLLED_WINDOW, "hscrollbar-policy", GTK_POLICY_NEVER,
                                  "child", self->chart, NULL);
    gtk_stack_add_child(self->stack, GTK_WIDGET(self->canvas));
    gtk_stack_add_child(self->stack, self->scroller);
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
