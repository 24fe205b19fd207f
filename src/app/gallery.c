#include "app/gallery.h"

#include <glib/gi18n.h>

#include "app/background.h"
#include "app/settings.h"
#include "app/thumbnail.h"
#include "app/widgets.h"
#include "engine/job.h"
#include "engine/lesson.h"
#include "engine/samples.h"
#include "layout/layout.h"

#define PREVIEW_WORKING_SIZE 128

struct _PtGallery {
    AdwBin parent;
    GtkFlowBox *cards, *lessons, *recent;
    GtkWidget *recent_box;
    GCancellable *cancellable;
};

G_DEFINE_FINAL_TYPE(PtGallery, pt_gallery, ADW_TYPE_BIN)

/* A card's picture is the real result of a quick run. */
typedef struct {
    const PtSample *sample;
    GtkWidget *thumbnail, *size;
    PtDataset *dataset;
    PtPositions *positions;
    PtColouring *colouring;
} Preview;

static void
free_preview(gpointer data)
{
    g_autofree Preview *preview = data;

    g_clear_pointer(&preview->dataset, pt_dataset_unref);
    g_clear_pointer(&preview->positions, pt_positions_unref);
    g_clear_pointer(&preview->colouring, pt_colouring_unref);
}

static gpointer
make_preview(gpointer data, GCancellable *cancellable, GError **error)
{
    Preview *preview = data;
    g_autoptr(PtInput) input = pt_input_new(preview->sample->path);

    input->read.working_size = PREVIEW_WORKING_SIZE;
    preview->dataset = pt_input_load(input, cancellable, error);
    if (!preview->dataset)
        return NULL;

    PtRequest request = pt_request_new(NULL, preview->dataset->kind);
    g_autoptr(PtJob) job = pt_job_new(input, preview->dataset, &request, FALSE);
    g_autoptr(PtRun) run = pt_job_run(job, error);
    if (run)
        preview->colouring =
            pt_colouring_new(run->partition->labels, run->partition->n_nodes, NULL);

    g_autoptr(PtGraph) graph = run && !preview->dataset->image
                                   ? pt_graph_to_lay_out(preview->dataset, cancellable, error)
                                   : NULL;
    preview->positions = graph ? pt_layout(graph, cancellable, NULL, NULL) : NULL;
    return NULL;
}

static void
on_previewed(gpointer owner, gpointer data, gpointer result, const GError *error)
{
    Preview *preview = data;
    g_autofree char *size =
        error ? g_strdup(error->message) : pt_dataset_describe_size(preview->dataset);

    gtk_label_set_text(GTK_LABEL(preview->size), size);
    if (!error)
        pt_thumbnail_show(PT_THUMBNAIL(preview->thumbnail), preview->dataset, preview->positions,
                          preview->colouring);
}

static const PtChore preview_chore = {make_preview, on_previewed, free_preview};

static void
add_button(GtkFlowBox *box, GtkWidget *button, const char *action, const char *target)
{
    gtk_actionable_set_action_target(GTK_ACTIONABLE(button), "s", target);
    gtk_actionable_set_action_name(GTK_ACTIONABLE(button), action);
    gtk_flow_box_append(box, button);
    gtk_widget_set_focusable(gtk_widget_get_parent(button), FALSE);
}

static void
add_card(PtGallery *self, const PtSample *sample)
{
    GtkWidget *card =
        g_object_new(GTK_TYPE_BUTTON, "name", sample->path, "tooltip-text", sample->credit, NULL);
    GtkWidget *content = gtk_box_new(GTK_ORIENTATION_VERTICAL, 2);
    Preview *preview = g_new(Preview, 1);

    *preview = (Preview){sample, pt_thumbnail_new(204, 132), pt_help_label_new("")};
    gtk_box_append(GTK_BOX(content), preview->thumbnail);
    gtk_box_append(GTK_BOX(content), pt_label_new(_(sample->name), "heading"));
    gtk_box_append(GTK_BOX(content), pt_help_label_new(_(sample->summary)));
    gtk_box_append(GTK_BOX(content), preview->size);

    gtk_button_set_child(GTK_BUTTON(card), content);
    gtk_widget_add_css_class(card, "card");
    gtk_widget_add_css_class(card, "sample");
    pt_set_accessible_name(card, _(sample->name));
    add_button(self->cards, card, "win.open-path", sample->path);
    pt_in_background(&preview_chore, self, preview, self->cancellable);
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

static const PtChore lessons_chore = {list_lessons, on_lessons_listed, NULL,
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
            add_card(self, sample);
        pt_in_background(&lessons_chore, self, NULL, self->cancellable);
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
    gtk_widget_class_set_template_from_resource(widget_class, PT_RESOURCE("gallery.ui"));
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
