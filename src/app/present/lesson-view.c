#include "app/present/lesson-view.h"

#include <glib/gi18n.h>

#include "app/common/exportable.h"
#include "app/common/file-dialog.h"
#include "app/common/widgets.h"
#include "app/present/presentation.h"
#include "io/output.h"

G_STATIC_ASSERT(PT_MAX_LESSON_RUNS <= PT_MAX_LINEUP);

struct _PtLessonView {
    GtkBox parent;

    PtPresentation *presentation;
    GtkLabel *text, *counter;
    GtkButton *next_button;

    PtLesson *lesson;
    PtLineup *lineup;
    int page;
    guint in_panes; /* a bit for each run */
};

G_DEFINE_FINAL_TYPE(PtLessonView, pt_lesson_view, GTK_TYPE_BOX)

gboolean
pt_lesson_view_accepts(const PtLesson *lesson, const PtDataset *dataset, GError **error)
{
    PtRequest request;

    for (int i = 0; i < lesson->n_runs; i++)
        if (!pt_lesson_request(lesson, i, dataset, &request, error))
            return FALSE;
    for (int i = 0; i < lesson->n_pages; i++) {
        if (!pt_check_view(lesson->pages[i].view, error)) {
            g_prefix_error(error, "%s: ", lesson->name);
            return FALSE;
        }
    }
    return TRUE;
}

static void
show_panes(PtLessonView *self, guint shown)
{
    if (shown == self->in_panes)
        return;
    self->in_panes = shown;
    pt_presentation_clear(self->presentation);
    for (int i = 0; i < self->lesson->n_runs; i++) {
        const char *title = self->lesson->runs[i].title;

        if (shown & 1U << i)
            pt_presentation_add_pane(
                self->presentation, pt_lineup_get_player(self->lineup, i),
                title ? title : _(pt_lineup_get_request(self->lineup, i)->solver->name));
    }
}

static void
set_scene(PtLessonView *self, const PtLessonPage *page, PtRun *const *runs)
{
    gboolean plays = pt_lesson_find_step(page, runs[0]->steps) < 0;

    pt_lineup_focus(self->lineup, page->shown);
    pt_viewpoint_set_view(pt_lineup_get_viewpoint(self->lineup), pt_view_find(page->view));
    pt_player_set_playing(pt_lineup_get_timeline(self->lineup), plays);
    for (int i = 0; i < self->lesson->n_runs; i++) {
        pt_player_set_shows_classes(pt_lineup_get_player(self->lineup, i), page->shows_classes);
        if (!plays)
            pt_player_seek(pt_lineup_get_player(self->lineup, i),
                           pt_lesson_find_step(page, runs[i]->steps));
    }
}

static void
show_page(PtLessonView *self)
{
    const PtLesson *lesson = self->lesson;
    const PtLessonPage *page = &lesson->pages[self->page];
    g_autofree char *counter = g_strdup_printf("%d / %d", self->page + 1, lesson->n_pages);
    PtRun *runs[PT_MAX_LESSON_RUNS] = {NULL};
    gboolean ready = TRUE;

    for (int i = 0; i < lesson->n_runs; i++)
        ready &= (runs[i] = pt_lineup_get_run(self->lineup, i)) != NULL;
    show_panes(self, page->shown);
    gtk_label_set_text(self->counter, counter);
    gtk_button_set_label(self->next_button,
                         self->page + 1 < lesson->n_pages ? _("_Next") : _("_Finish"));
    gtk_widget_action_set_enabled(GTK_WIDGET(self), "lesson.play", ready);

    g_autofree char *text = ready && runs[0] ? pt_lesson_fill(lesson, page, runs, NULL) : NULL;
    gtk_label_set_text(self->text, text ? text : _("The solvers are at work…"));
    if (text)
        set_scene(self, page, runs);
}

static void
turn(GtkWidget *widget, const char *action, GVariant *unused)
{
    PtLessonView *self = PT_LESSON_VIEW(widget);
    int page = self->page + (g_str_equal(action, "lesson.next") ? 1 : -1);

    if (page == self->lesson->n_pages) {
        gtk_widget_activate_action(widget, "win.leave-presentation", NULL);
    } else if (page >= 0) {
        self->page = page;
        show_page(self);
    }
}

static void
play(GtkWidget *widget, const char *action, GVariant *unused)
{
    PtPlayer *timeline = pt_lineup_get_timeline(PT_LESSON_VIEW(widget)->lineup);

    pt_player_set_playing(timeline, !pt_player_is_playing(timeline));
}

static gboolean
write_source(gpointer source, const char *path, GCancellable *cancellable, GError **error)
{
    return pt_write_bytes(path, g_bytes_ref(source), error);
}

static void
on_path_chosen(GtkWidget *widget, const char *path, gconstpointer unused)
{
    pt_export_in_background(widget, path, write_source,
                            g_bytes_ref(PT_LESSON_VIEW(widget)->lesson->source),
                            (GDestroyNotify)g_bytes_unref);
}

static void
save_copy(GtkWidget *widget, const char *action, GVariant *unused)
{
    g_autofree char *name =
        g_strdelimit(g_strconcat(PT_LESSON_VIEW(widget)->lesson->title, ".lesson", NULL), "/", '-');

    pt_ask_to_save(widget, _("Save a Copy to Edit"), name, on_path_chosen, NULL);
}

static void
pt_lesson_view_dispose(GObject *object)
{
    PtLessonView *self = PT_LESSON_VIEW(object);

    G_OBJECT_CLASS(pt_lesson_view_parent_class)->dispose(object);
    g_clear_object(&self->lineup);
    g_clear_pointer(&self->lesson, pt_lesson_unref);
}

static void
pt_lesson_view_class_init(PtLessonViewClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

    G_OBJECT_CLASS(klass)->dispose = pt_lesson_view_dispose;
    g_type_ensure(PT_TYPE_PRESENTATION);
    gtk_widget_class_set_template_from_resource(widget_class,
                                                PT_RESOURCE("present/lesson-view.ui"));
    gtk_widget_class_bind_template_child(widget_class, PtLessonView, presentation);
    gtk_widget_class_bind_template_child(widget_class, PtLessonView, text);
    gtk_widget_class_bind_template_child(widget_class, PtLessonView, counter);
    gtk_widget_class_bind_template_child(widget_class, PtLessonView, next_button);
    gtk_widget_class_install_action(widget_class, "lesson.next", NULL, turn);
    gtk_widget_class_install_action(widget_class, "lesson.previous", NULL, turn);
    gtk_widget_class_install_action(widget_class, "lesson.play", NULL, play);
    gtk_widget_class_install_action(widget_class, "lesson.copy", NULL, save_copy);
}

static void
pt_lesson_view_init(PtLessonView *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    pt_add_shortcut(self, "Right|Page_Down", "lesson.next");
    pt_add_shortcut(self, "Left|Page_Up", "lesson.previous");
    pt_add_shortcut(self, "space", "lesson.play");
}

GtkWidget *
pt_lesson_view_new(PtLesson *lesson, PtDataset *dataset, PtStore *store)
{
    PtLessonView *self = g_object_new(PT_TYPE_LESSON_VIEW, NULL);
    g_autoptr(PtDocument) document = pt_document_new(lesson->input, dataset, NULL);
    PtRequest request;

    self->lesson = pt_lesson_ref(lesson);
    self->lineup = pt_lineup_new(document, store);
    pt_viewpoint_set_labelled(pt_lineup_get_viewpoint(self->lineup), FALSE);
    pt_presentation_begin(self->presentation, lesson->title,
                          _("← → turn the page · Space plays · Esc leaves"),
                          pt_lineup_get_viewpoint(self->lineup));
    for (int i = 0; i < lesson->n_runs && pt_lesson_request(lesson, i, dataset, &request, NULL);
         i++)
        pt_lineup_set_request(self->lineup, i, &request);
    PT_FOLLOW(self->lineup, "finished", show_page, self);
    PT_FOLLOW(self->lineup, "failed", pt_show_error, self);
    show_page(self);
    return GTK_WIDGET(self);
}

PtLineup *
pt_lesson_view_get_lineup(PtLessonView *self)
{
    return self->lineup;
}

const char *
pt_lesson_view_get_text(PtLessonView *self)
{
    return gtk_label_get_text(self->text);
}
