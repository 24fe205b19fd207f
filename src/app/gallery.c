#include "app/gallery.h"

#include <glib/gi18n.h>

#include "app/background.h"
#include "app/thumbnail.h"
#include "app/widgets.h"
#include "engine/job.h"
#include "engine/samples.h"
#include "layout/layout.h"

#define PREVIEW_WORKING_SIZE 128

struct _PtGallery {
    AdwBin parent;
    GtkFlowBox *cards;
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
    gtk_actionable_set_action_target(GTK_ACTIONABLE(card), "s", sample->path);
    gtk_actionable_set_action_name(GTK_ACTIONABLE(card), "win.open-path");
    gtk_flow_box_append(self->cards, card);
    gtk_widget_set_focusable(gtk_widget_get_parent(card), FALSE);
    pt_in_background(&preview_chore, self, preview, self->cancellable);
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
    }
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
}

static void
pt_gallery_init(PtGallery *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}
