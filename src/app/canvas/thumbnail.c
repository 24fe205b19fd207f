#include "app/canvas/thumbnail.h"

#include "app/common/widgets.h"
#include "render/scenes/scene.h"
#include "workspace/background.h"

/* Drawn at twice the size, which is sharp on dense screens and smooth on others. */
#define OVERSAMPLING 2

typedef struct {
    PtDataset *dataset;
    PtPositions *positions;
    PtColouring *colouring;
    const PtTheme *theme;
    int width, height;
} Subject;

struct _PtThumbnail {
    GtkWidget parent;
    Subject subject;
    GdkTexture *texture;
    GCancellable *cancellable;
};

G_DEFINE_FINAL_TYPE(PtThumbnail, pt_thumbnail, GTK_TYPE_WIDGET)

static void
clear_subject(Subject *subject)
{
    g_clear_pointer(&subject->dataset, pt_dataset_unref);
    g_clear_pointer(&subject->positions, pt_positions_unref);
    g_clear_pointer(&subject->colouring, pt_colouring_unref);
}

static void
free_subject(gpointer subject)
{
    clear_subject(subject);
    g_free(subject);
}

static void
hold_subject(Subject *subject)
{
    pt_dataset_ref(subject->dataset);
    if (subject->positions)
        pt_positions_ref(subject->positions);
    pt_colouring_ref(subject->colouring);
}

static gpointer
draw(gpointer data, GCancellable *cancellable, GError **error)
{
    const Subject *subject = data;

    if (g_cancellable_is_cancelled(cancellable))
        return NULL;

    g_autoptr(PtNodeStyles) styles = pt_node_styles_new_for_colouring(subject->colouring);
    PtScene scene = pt_scene_new(subject->dataset, subject->positions, styles, subject->theme,
                                 (float)(OVERSAMPLING * subject->width),
                                 (float)(OVERSAMPLING * subject->height));
    scene.miniature = TRUE;

    /* A photograph fills the frame, and a graph needs room for its larger nodes. */
    const PtImage *image = subject->dataset->image;
    scene.camera.scale = image ? MAX(scene.camera.size[0] / (float)image->width,
                                     scene.camera.size[1] / (float)image->height)
                               : 0.94f * scene.camera.scale;
    return pt_texture_from_image(pt_scene_to_image(&scene, 1));
}

static void
on_drawn(gpointer owner, gpointer input, gpointer texture, const GError *error)
{
    g_set_object(&PT_THUMBNAIL(owner)->texture, texture);
    gtk_widget_queue_draw(owner);
}

static const PtTaskFuncs draw_task = {draw, on_drawn, free_subject, g_object_unref};

static void
redraw(PtThumbnail *self)
{
    if (!self->subject.dataset)
        return;
    self->subject.theme = pt_current_theme();
    hold_subject(&self->subject);
    pt_in_background(&draw_task, self, g_memdup2(&self->subject, sizeof self->subject),
                     pt_cancel_and_renew(&self->cancellable));
}

static void
pt_thumbnail_snapshot(GtkWidget *widget, GtkSnapshot *snapshot)
{
    PtThumbnail *self = PT_THUMBNAIL(widget);
    float room[] = {(float)gtk_widget_get_width(widget), (float)gtk_widget_get_height(widget)};
    float scale = MIN(room[0] / (float)self->subject.width, room[1] / (float)self->subject.height);
    float width = scale * (float)self->subject.width, height = scale * (float)self->subject.height;

    if (self->texture)
        gtk_snapshot_append_texture(snapshot, self->texture,
                                    &GRAPHENE_RECT_INIT(floorf((room[0] - width) / 2),
                                                        floorf((room[1] - height) / 2), width,
                                                        height));
}

static void
pt_thumbnail_dispose(GObject *object)
{
    PtThumbnail *self = PT_THUMBNAIL(object);

    pt_cancel_and_clear(&self->cancellable);
    clear_subject(&self->subject);
    g_clear_object(&self->texture);
    G_OBJECT_CLASS(pt_thumbnail_parent_class)->dispose(object);
}

static void
pt_thumbnail_class_init(PtThumbnailClass *klass)
{
    G_OBJECT_CLASS(klass)->dispose = pt_thumbnail_dispose;
    GTK_WIDGET_CLASS(klass)->snapshot = pt_thumbnail_snapshot;
    gtk_widget_class_set_css_name(GTK_WIDGET_CLASS(klass), "thumbnail");
    gtk_widget_class_set_accessible_role(GTK_WIDGET_CLASS(klass), GTK_ACCESSIBLE_ROLE_PRESENTATION);
}

static void
pt_thumbnail_init(PtThumbnail *self)
{
    gtk_widget_set_overflow(GTK_WIDGET(self), GTK_OVERFLOW_HIDDEN);
    pt_on_theme_change(self, G_CALLBACK(redraw));
}

GtkWidget *
pt_thumbnail_new(int width, int height)
{
    PtThumbnail *self =
        g_object_new(PT_TYPE_THUMBNAIL, "width-request", width, "height-request", height, NULL);

    self->subject.width = width;
    self->subject.height = height;
    return GTK_WIDGET(self);
}

void
pt_thumbnail_show(PtThumbnail *self, PtDataset *dataset, PtPositions *positions,
                  PtColouring *colouring)
{
    Subject subject = {dataset, positions,           colouring,
                       NULL,    self->subject.width, self->subject.height};

    hold_subject(&subject);
    clear_subject(&self->subject);
    self->subject = subject;
    redraw(self);
}
