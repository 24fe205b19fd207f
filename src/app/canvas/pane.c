#include "app/canvas/pane.h"

#include "app/canvas/stage.h"
#include "app/common/widgets.h"

struct _PtPane {
    GtkBox parent;

    AdwBin *heading;
    GtkLabel *objective, *caption;
    PtStage *stage;
};

G_DEFINE_FINAL_TYPE(PtPane, pt_pane, GTK_TYPE_BOX)

PtPlayer *
pt_pane_get_player(PtPane *self)
{
    return pt_canvas_get_player(pt_stage_get_canvas(self->stage));
}

/* With the resolution if it is not the model's usual one, since the value then cannot be set beside
 * the others. */
static char *
describe_objective(const PtStep *step, const PtRun *run)
{
    GString *text = g_string_new(pt_format_score(step->objective).text);
    const PtParams *params = run ? &run->request.params : NULL;
    int index = params ? pt_params_find(params, "resolution") : -1;

    if (!isnan(step->bound))
        g_string_append_printf(text, " ≤ %s", pt_format_score(step->bound).text);
    if (index >= 0 && params->values[index] != params->defaults[index])
        g_string_append_printf(text, " (γ = %g)", params->values[index]);
    return g_string_free(text, FALSE);
}

static void
show_step(PtPane *self, PtPlayer *player)
{
    const PtStep *step = pt_player_get_step(player);
    g_autofree char *objective = step ? describe_objective(step, pt_player_get_run(player)) : NULL;

    gtk_label_set_text(self->caption, pt_player_get_caption(player));
    gtk_label_set_text(self->objective, objective ? objective : "…");
    gtk_widget_set_visible(GTK_WIDGET(self->objective), !pt_player_get_styles(player)->classes);
    if (step)
        gtk_widget_set_tooltip_text(GTK_WIDGET(self->objective),
                                    pt_objective_name(pt_player_get_solver(player)->objective));
}

static void
pt_pane_class_init(PtPaneClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

    g_type_ensure(PT_TYPE_STAGE);
    gtk_widget_class_set_template_from_resource(widget_class, PT_RESOURCE("canvas/pane.ui"));
    gtk_widget_class_bind_template_child(widget_class, PtPane, heading);
    gtk_widget_class_bind_template_child(widget_class, PtPane, objective);
    gtk_widget_class_bind_template_child(widget_class, PtPane, caption);
    gtk_widget_class_bind_template_child(widget_class, PtPane, stage);
}

static void
pt_pane_init(PtPane *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}

GtkWidget *
pt_pane_new(PtPlayer *player, PtViewpoint *viewpoint, GtkWidget *heading)
{
    PtPane *self = g_object_new(PT_TYPE_PANE, NULL);

    adw_bin_set_child(self->heading, heading);
    pt_stage_attach(self->stage, player, viewpoint);
    PT_FOLLOW(player, "changed", show_step, self);
    show_step(self, player);
    return GTK_WIDGET(self);
}

GtkWidget *
pt_pane_title_new(const char *title)
{
    GtkWidget *label = pt_label_new(title, "pane-title");

    gtk_label_set_ellipsize(GTK_LABEL(label), PANGO_ELLIPSIZE_END);
    return label;
}
