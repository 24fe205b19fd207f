#include "app/start/gallery.h"

#include <glib/gi18n.h>

#include "app/common/settings.h"
#include "app/common/widgets.h"
#include "app/start/sample-card.h"
#include "engine/inputs/samples.h"
#include "engine/lessons/lesson.h"
#include "workspace/background.h"

struct _PtGallery {
    AdwBin parent;
    GtkFlowBox *cards, *lessons, *recent;
    GtkWidget *recent_box;
    GCancellable *cancellable;
};

G_DEFINE_FINAL_TYPE(PtGallery, pt_gallery, ADW_TYPE_BIN)

static void
add_button(GtkFlowBox *box, GtkWidget *button, const char *action, const char *target)
{
    gtk_actionable_set_action_target(GTK_ACTIONABLE(button), "s", target);
    gtk_actionable_set_action_name(GTK_ACTIONABLE(button), action);
    gtk_flow_box_append(box, button);
    gtk_widget_set_focusable(gtk_widget_get_parent(button), FALSE);
}

/* Path, title and summary for each. A broken one shows what is wrong with it. */
static gpointer
list_lessons(gpointer unused, GCancellable *cancellable, GError **error)
{
    g_auto(GStrv) paths = pt_lesson_paths();
    g_autoptr(GStrvBuilder) texts = g_strv_builder_new();

    for (int i = 0; paths[i] && g_utf8_validate(paths[i], -1, NULL); i++) {
        g_autoptr(GError) failure = NULL;
        g_autoptr(PtLesson) lesson = pt_lesson_load(paths[i], &failure);

        if (lesson)
            g_strv_builder_add_many(texts, paths[i], lesson->title,
                                    lesson->summary ? lesson->summary : "", NULL);
        else
            g_strv_builder_add_many(texts, paths[i], _("The Lesson Could Not Be Opened"),
                                    failure->message, NULL);
    }
    return g_strv_builder_end(texts);
}

static void
on_lessons_listed(gpointer owner, gpointer unused, gpointer result, const GError *error)
{
    for (GStrv texts = result; *texts; texts += 3) {
        GtkWidget *content = gtk_box_new(GTK_ORIENTATION_VERTICAL, 2),
                  *title = pt_label_new(texts[1], "heading");
        GtkWidget *card =
            g_object_new(GTK_TYPE_BUTTON, "name", texts[0], "child", content, "css-classes",
                         (const char *[]){"card", "sample", NULL}, NULL);

        g_object_set(title, "wrap", TRUE, "max-width-chars", 1, "width-request", 270, NULL);
        gtk_box_append(GTK_BOX(content), title);
        gtk_box_append(GTK_BOX(content), pt_help_label_new(texts[2]));
        pt_set_accessible_name(card, texts[1]);
        add_button(PT_GALLERY(owner)->lessons, card, "win.open-path", texts[0]);
    }
}

static const PtTaskFuncs lessons_task = {list_lessons, on_lessons_listed, NULL,
                                         (GDestroyNotify)g_strfreev};

static void
show_recent(PtGallery *self)
{
    g_autoptr(GMenu) menu = g_menu_new();
    GMenuModel *items = G_MENU_MODEL(menu);

    pt_fill_recent_menu(menu);
    for (GtkWidget *child; (child = gtk_widget_get_first_child(GTK_WIDGET(self->recent)));)
        gtk_flow_box_remove(self->recent, child);
    for (int i = 0; i < g_menu_model_get_n_items(items); i++) {
        g_autofree char *label = NULL;
        g_autofree char *target = NULL;

        g_menu_model_get_item_attribute(items, i, G_MENU_ATTRIBUTE_LABEL, "s", &label);
        g_menu_model_get_item_attribute(items, i, G_MENU_ATTRIBUTE_TARGET, "s", &target);

        GtkWidget *button = gtk_button_new_with_mnemonic(label);
        g_object_set(gtk_button_get_child(GTK_BUTTON(button)), "ellipsize", PANGO_ELLIPSIZE_MIDDLE,
                     "max-width-chars", 16, NULL);
        add_button(self->recent, button, "win.open-recent", target);
    }
    gtk_widget_set_visible(self->recent_box, g_menu_model_get_n_items(items) > 0);
}

static void
go_to_lessons(PtGallery *self)
{
    GtkAdjustment *height =
        gtk_scrolled_window_get_vadjustment(GTK_SCROLLED_WINDOW(adw_bin_get_child(ADW_BIN(self))));

    gtk_adjustment_set_value(height, gtk_adjustment_get_upper(height));
    gtk_widget_child_focus(GTK_WIDGET(self->lessons), GTK_DIR_TAB_FORWARD);
}

static void
pt_gallery_dispose(GObject *object)
{
    pt_cancel_and_clear(&PT_GALLERY(object)->cancellable);
    G_OBJECT_CLASS(pt_gallery_parent_class)->dispose(object);
}

/* Not before: a window that opens on a file has better things to do. */
static void
pt_gallery_map(GtkWidget *widget)
{
    PtGallery *self = PT_GALLERY(widget);

    if (!self->cancellable) {
        self->cancellable = g_cancellable_new();
        for (const PtSample *sample = pt_samples(); sample->path; sample++)
            add_button(self->cards, pt_sample_card_new(sample, self->cancellable), "win.open-path",
                       sample->path);
        pt_in_background(&lessons_task, self, NULL, self->cancellable);
    }
    show_recent(self);
    GTK_WIDGET_CLASS(pt_gallery_parent_class)->map(widget);
}

static void
pt_gallery_class_init(PtGalleryClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

    G_OBJECT_CLASS(klass)->dispose = pt_gallery_dispose;
    widget_class->map = pt_gallery_map;
    gtk_widget_class_set_template_from_resource(widget_class, PT_RESOURCE("start/gallery.ui"));
    gtk_widget_class_bind_template_child(widget_class, PtGallery, cards);
    gtk_widget_class_bind_template_child(widget_class, PtGallery, lessons);
    gtk_widget_class_bind_template_child(widget_class, PtGallery, recent);
    gtk_widget_class_bind_template_child(widget_class, PtGallery, recent_box);
    gtk_widget_class_bind_template_callback(widget_class, go_to_lessons);
}

static void
pt_gallery_init(PtGallery *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}
