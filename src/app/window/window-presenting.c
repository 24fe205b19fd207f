/* Presentations and lessons, which take over the whole window. */
#include <glib/gi18n.h>

#include "app/common/widgets.h"
#include "app/present/lesson-view.h"
#include "app/present/presentation.h"
#include "app/window/window-private.h"
#include "workspace/background.h"

static void
enter(PtWindow *self, GtkWidget *presentation)
{
    adw_bin_set_child(self->presentation_bin, presentation);
    gtk_stack_set_visible_child_name(self->modes, "presentation");
    gtk_widget_set_visible(self->header_bar, FALSE);
    gtk_widget_action_set_enabled(GTK_WIDGET(self), "win.present", TRUE);
    gtk_widget_grab_focus(presentation);
}

void
pt_window_leave_presentation(PtWindow *self)
{
    if (!adw_bin_get_child(self->presentation_bin))
        return;
    gtk_window_set_focus(GTK_WINDOW(self), NULL);
    gtk_window_unfullscreen(GTK_WINDOW(self));
    gtk_stack_set_visible_child_name(self->modes, "pages");
    gtk_widget_set_visible(self->header_bar, TRUE);
    adw_bin_set_child(self->presentation_bin, NULL);
    g_object_notify(G_OBJECT(self->pages), "visible-child");
}

static void
add_pane(PtPresentation *presentation, PtPlayer *player, const PtRequest *request)
{
    g_autofree char *title = pt_request_describe(request);

    pt_presentation_add_pane(presentation, player, title);
}

static PtPresentation *
present_lineup(PtLineup *lineup)
{
    PtPresentation *presentation =
        pt_presentation_new(pt_lineup_get_timeline(lineup), pt_lineup_get_viewpoint(lineup));

    for (int i = 0; i < pt_lineup_size(lineup); i++)
        add_pane(presentation, pt_lineup_get_player(lineup, i), pt_lineup_get_request(lineup, i));
    return presentation;
}

static PtPresentation *
present_exploration(PtExplorePage *page)
{
    PtPlayer *player = pt_explore_page_get_player(page);
    PtPresentation *presentation =
        pt_presentation_new(player, pt_canvas_get_viewpoint(pt_explore_page_get_canvas(page)));
    PtRequest edited = pt_explore_page_get_request(page);

    add_pane(presentation, player,
             pt_player_get_run(player) ? &pt_player_get_run(player)->request : &edited);
    return presentation;
}

void
pt_window_present_page(PtWindow *self)
{
    GtkWidget *page = pt_window_get_page(self);
    gboolean is_presenting = adw_bin_get_child(self->presentation_bin) != NULL;

    if (PT_IS_EXPLORE_PAGE(page))
        enter(self, GTK_WIDGET(present_exploration(PT_EXPLORE_PAGE(page))));
    else if (PT_IS_COMPARE_PAGE(page))
        enter(self, GTK_WIDGET(present_lineup(pt_compare_page_get_lineup(PT_COMPARE_PAGE(page)))));
    g_object_set(self, "fullscreened",
                 !is_presenting || !gtk_window_is_fullscreen(GTK_WINDOW(self)), NULL);
}

typedef struct {
    char *path;
    PtLesson *lesson;
} Opening;

static void
free_opening(gpointer data)
{
    g_autofree Opening *opening = data;

    g_free(opening->path);
    g_clear_pointer(&opening->lesson, pt_lesson_unref);
}

static gpointer
load(gpointer data, GCancellable *cancellable, GError **error)
{
    Opening *opening = data;

    opening->lesson = pt_lesson_load(opening->path, error);

    g_autoptr(PtDataset) dataset =
        opening->lesson ? pt_input_load(opening->lesson->input, cancellable, error) : NULL;
    return dataset && pt_lesson_view_accepts(opening->lesson, dataset, error)
               ? g_steal_pointer(&dataset)
               : NULL;
}

static void
on_loaded(gpointer owner, gpointer opening, gpointer dataset, const GError *error)
{
    PtWindow *self = owner;

    pt_window_end_loading(self);
    if (error)
        pt_show_error(owner, _("The Lesson Could Not Be Opened"), error->message);
    else
        enter(self, pt_lesson_view_new(((Opening *)opening)->lesson, dataset, self->store));
}

static const PtTaskFuncs lesson_task = {load, on_loaded, free_opening,
                                        (GDestroyNotify)pt_dataset_unref};

void
pt_window_open_lesson(PtWindow *self, const char *path)
{
    pt_in_background(&lesson_task, self, g_memdup2(&(Opening){g_strdup(path)}, sizeof(Opening)),
                     pt_window_begin_loading(self, _("the lesson")));
}
