#include "app/explore/explore-page-private.h"

#include <glib/gi18n.h>

#include "app/common/widgets.h"
#include "workspace/segments.h"

#define ZOOM_STEP 1.4f

static void
run(GtkWidget *page, const char *action, GVariant *unused)
{
    pt_explore_page_run(PT_EXPLORE_PAGE(page), TRUE);
}

static void
stop(GtkWidget *page, const char *action, GVariant *unused)
{
    pt_runner_stop(PT_EXPLORE_PAGE(page)->runner);
}

static void
zoom(GtkWidget *page, const char *action, GVariant *unused)
{
    pt_canvas_zoom(pt_explore_page_get_canvas(PT_EXPLORE_PAGE(page)),
                   g_str_equal(action, "page.zoom-in") ? ZOOM_STEP : 1 / ZOOM_STEP, NULL);
}

static void
fit(GtkWidget *page, const char *action, GVariant *unused)
{
    pt_viewpoint_set_camera(PT_EXPLORE_PAGE(page)->viewpoint, NULL);
}

static void
find(GtkWidget *page, const char *action, GVariant *unused)
{
    pt_node_search_focus(PT_EXPLORE_PAGE(page)->search);
}

static void
undo(GtkWidget *page, const char *action, GVariant *unused)
{
    pt_painting_undo(PT_EXPLORE_PAGE(page)->painting);
}

static void
redo(GtkWidget *page, const char *action, GVariant *unused)
{
    pt_painting_redo(PT_EXPLORE_PAGE(page)->painting);
}

static void
clear_strokes(GtkWidget *page, const char *action, GVariant *unused)
{
    pt_painting_clear(PT_EXPLORE_PAGE(page)->painting);
}

static void
toggle_brush(GtkWidget *page, const char *action, GVariant *unused)
{
    pt_photograph_panel_toggle_brush(PT_EXPLORE_PAGE(page)->photograph_panel);
}

static void
join(GtkWidget *page, const char *action, GVariant *unused)
{
    pt_segments_join(PT_EXPLORE_PAGE(page)->player, PT_EXPLORE_PAGE(page)->viewpoint);
}

static void
split(GtkWidget *page, const char *action, GVariant *unused)
{
    if (!pt_segments_split(PT_EXPLORE_PAGE(page)->player, PT_EXPLORE_PAGE(page)->viewpoint))
        pt_show_toast(page, _("The selection has no finer parts"));
}

static void
copy(GtkWidget *page, const char *action, GVariant *unused)
{
    pt_copy_cut_out(PT_EXPORTABLE(page));
}

static const struct {
    const char *name;
    GtkWidgetActionActivateFunc activate;
    const char *keys;
} actions[] = {
    {"page.run", run, "<Control>Return|F5"},
    {"page.stop", stop, "never"},
    {"page.zoom-in", zoom, "<Control>plus|<Control>equal"},
    {"page.zoom-out", zoom, "<Control>minus"},
    {"page.fit", fit, "<Control>0"},
    {"page.find", find, "<Control>f"},
    {"page.brush", toggle_brush, "<Control>b"},
    {"page.undo", undo, "<Control>z"},
    {"page.redo", redo, "<Control><Shift>z|<Control>y"},
    {"page.join", join, "<Control>j"},
    {"page.split", split, "<Control>k"},
    {"page.copy", copy, "<Control>c"},
    {"page.clear-strokes", clear_strokes, "never"},
};

void
pt_explore_page_install_actions(GtkWidgetClass *widget_class)
{
    for (gsize i = 0; i < G_N_ELEMENTS(actions); i++)
        gtk_widget_class_install_action(widget_class, actions[i].name, NULL, actions[i].activate);
}

void
pt_explore_page_add_shortcuts(PtExplorePage *self)
{
    for (gsize i = 0; i < G_N_ELEMENTS(actions); i++)
        pt_add_shortcut(self, actions[i].keys, actions[i].name);
}

void
pt_explore_page_update_actions(PtExplorePage *self)
{
    GtkWidget *page = GTK_WIDGET(self);
    const PtRun *run_on_show = pt_player_get_run(self->player);
    int n_selected = pt_segments_count_selected(self->player, self->viewpoint);

    gtk_widget_action_set_enabled(page, "page.undo", pt_painting_can_undo(self->painting));
    gtk_widget_action_set_enabled(page, "page.redo", pt_painting_can_redo(self->painting));
    gtk_widget_action_set_enabled(page, "page.clear-strokes",
                                  pt_painting_get_markup(self->painting).strokes != NULL);
    gtk_widget_action_set_enabled(page, "page.brush", self->is_photograph);
    gtk_widget_action_set_enabled(page, "page.copy", self->is_photograph);
    gtk_widget_action_set_enabled(page, "page.join", n_selected > 1);
    gtk_widget_action_set_enabled(page, "page.split",
                                  n_selected > 0 && run_on_show && run_on_show->hierarchy);
    gtk_widget_action_set_enabled(page, "page.stop", pt_runner_is_running(self->runner, NULL));
}
