#include "app/canvas/thumbnail.h"

#include "app/common/widgets.h"
#include "render/figures/miniature.h"
#include "render/scenes/scene.h"
#include "workspace/background.h"

/* Drawn at twice the size, which is sharp on dense screens and smooth on others. */
#define OVERSAMPLING 2

/* A result at hand, or else a stored one. */
typedef struct {
    PtDataset *dataset;
    PtPositions *positions;
    PtColouring *colouring;
    PtMiniatureOrder stored;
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
    g_clear_pointer(&subject->stored.store, pt_store_unref);
    g_clear_pointer(&subject->stored.cache, pt_cache_unref);
    g_clear_pointer(&subject->stored.colours, pt_colour_book_unref);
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
    if (subject->stored.store) {
        pt_store_ref(subject->stored.store);
        pt_cache_ref(subject->stored.cache);
        if (subject->stored.colours)
            pt_colour_book_ref(subject->stored.colours);
        return;
    }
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

    int width = OVERSAMPLING * subject->width, height = OVERSAMPLING * subject->height;
    cairo_surface_t *image =
        subject->stored.store
            ? pt_draw_stored_run(&subject->stored, subject->theme, width, height, cancellable)
            : pt_miniature_draw(subject->dataset, subject->positions, subject->colouring,
                                subject->theme, width, height);
    return image ? pt_texture_from_image(image) : NULL;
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
    if (!self->subject.dataset && !self->subject.stored.store)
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

static void
show_subject(PtThumbnail *self, Subject subject)
{
    subject.width = self->subject.width;
    subject.height = self->subject.height;
    hold_subject(&subject);
    clear_subject(&self->subject);
    self->subject = subject;
    redraw(self);
}

void
pt_thumbnail_show(PtThumbnail *self, PtDataset *dataset, PtPositions *positions,
                  PtColouring *colouring)
{
    show_subject(self, (Subject){dataset, positions, colouring});
}

void
pt_thumbnail_show_stored(PtThumbnail *self, PtMiniatureOrder order)
{
    if (order.id != self->subject.stored.id)
        g_clear_object(&self->texture);
    show_subject(self, (Subject){.stored = order});
    gtk_widget_queue_draw(GTK_WIDGET(self));
}
