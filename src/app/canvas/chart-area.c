#include "app/canvas/chart-area.h"

#include <glib/gi18n.h>

#include "app/common/widgets.h"
#include "workspace/background.h"

typedef struct {
    const char *name; /* interned */
    PtChartFunc draw;
    gpointer data;
    GDestroyNotify free_data;
} Chart;

struct _PtChartArea {
    GtkWidget parent;
    Chart *chart; /* counts references */
    int least_height;
    GdkTexture *texture;
    GCancellable *drawing; /* NULL while idle */
    gboolean outdated;
};

G_DEFINE_FINAL_TYPE(PtChartArea, pt_chart_area, GTK_TYPE_WIDGET)

typedef struct {
    Chart *chart;
    const PtTheme *theme;
    int width, height, ratio;
} Order;

static void
clear_chart(gpointer chart)
{
    ((Chart *)chart)->free_data(((Chart *)chart)->data);
}

static void
release_chart(Chart *chart)
{
    g_rc_box_release_full(chart, clear_chart);
}

static void
free_order(gpointer order)
{
    release_chart(((Order *)order)->chart);
    g_free(order);
}

static gpointer
draw(gpointer data, GCancellable *cancellable, GError **error)
{
    const Order *order = data;
    cairo_surface_t *image = cairo_image_surface_create(
        CAIRO_FORMAT_ARGB32, order->width * order->ratio, order->height * order->ratio);

    cairo_surface_set_device_scale(image, order->ratio, order->ratio);

    g_autoptr(cairo_t) cr = cairo_create(image);
    order->chart->draw(cr, order->width, order->height, order->theme, order->chart->data);
    cairo_surface_flush(image);
    return pt_texture_from_image(image);
}

static void redraw(PtChartArea *self);

static void
on_drawn(gpointer owner, gpointer order, gpointer texture, const GError *error)
{
    PtChartArea *self = owner;

    g_set_object(&self->texture, texture);
    g_clear_object(&self->drawing);
    gtk_widget_queue_draw(owner);
    if (self->outdated)
        redraw(self);
}

static const PtTaskFuncs draw_task = {draw, on_drawn, free_order, g_object_unref};

/* One picture at a time, so that fast playback skips some and does not queue them. */
static void
redraw(PtChartArea *self)
{
    GtkWidget *widget = GTK_WIDGET(self);
    Order order = {self->chart, pt_current_theme(), gtk_widget_get_width(widget),
                   gtk_widget_get_height(widget), gtk_widget_get_scale_factor(widget)};

    self->outdated = self->drawing != NULL;
    if (self->drawing || !self->chart || order.width <= 0 || order.height <= 0)
        return;
    g_rc_box_acquire(self->chart);
    pt_in_background(&draw_task, self, g_memdup2(&order, sizeof order),
                     pt_cancel_and_renew(&self->drawing));
}

static void
pt_chart_area_snapshot(GtkWidget *widget, GtkSnapshot *snapshot)
{
    GdkTexture *texture = PT_CHART_AREA(widget)->texture;
    float ratio = (float)gtk_widget_get_scale_factor(widget);

    if (texture)
        gtk_snapshot_append_texture(
            snapshot, texture,
            &GRAPHENE_RECT_INIT(0, 0, (float)gdk_texture_get_width(texture) / ratio,
                                (float)gdk_texture_get_height(texture) / ratio));
}

static void
pt_chart_area_measure(GtkWidget *widget, GtkOrientation orientation, int for_size, int *minimum,
                      int *natural, int *minimum_baseline, int *natural_baseline)
{
    *minimum = *natural =
        orientation == GTK_ORIENTATION_VERTICAL ? PT_CHART_AREA(widget)->least_height : 0;
    *minimum_baseline = *natural_baseline = -1;
}

static void
pt_chart_area_size_allocate(GtkWidget *widget, int width, int height, int baseline)
{
    redraw(PT_CHART_AREA(widget));
}

static void
pt_chart_area_dispose(GObject *object)
{
    PtChartArea *self = PT_CHART_AREA(object);

    pt_cancel_and_clear(&self->drawing);
    g_clear_pointer(&self->chart, release_chart);
    g_clear_object(&self->texture);
    G_OBJECT_CLASS(pt_chart_area_parent_class)->dispose(object);
}

static void
pt_chart_area_class_init(PtChartAreaClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

    G_OBJECT_CLASS(klass)->dispose = pt_chart_area_dispose;
    widget_class->snapshot = pt_chart_area_snapshot;
    widget_class->measure = pt_chart_area_measure;
    widget_class->size_allocate = pt_chart_area_size_allocate;
    gtk_widget_class_set_accessible_role(widget_class, GTK_ACCESSIBLE_ROLE_IMG);
}

static void
pt_chart_area_init(PtChartArea *self)
{
    gtk_widget_set_overflow(GTK_WIDGET(self), GTK_OVERFLOW_HIDDEN);
    pt_on_theme_change(self, G_CALLBACK(redraw));
}

void
pt_chart_area_draw(PtChartArea *self, const char *name, PtChartFunc draw_chart, gpointer data,
                   GDestroyNotify free_data)
{
    Chart chart = {g_intern_string(name), draw_chart, data, free_data};

    if (!self->chart || self->chart->name != chart.name) {
        pt_cancel_and_clear(&self->drawing);
        g_clear_object(&self->texture);
        pt_set_accessible_name(self, name);
    }
    g_clear_pointer(&self->chart, release_chart);
    self->chart = g_rc_box_dup(sizeof chart, &chart);
    redraw(self);
}

typedef struct {
    const PtView *view;
    PtMoment *moment;
} Shot;

static void
free_shot(gpointer shot)
{
    pt_moment_free(((Shot *)shot)->moment);
    g_free(shot);
}

static void
draw_shot(cairo_t *cr, double width, double height, const PtTheme *theme, gconstpointer data)
{
    const Shot *shot = data;
    PtMoment moment = *shot->moment;

    moment.theme = theme;
    shot->view->draw(cr, width, height, &moment);
}

void
pt_chart_area_show(PtChartArea *self, const PtView *chart, PtMoment moment)
{
    int least_height = (int)pt_view_least_height(chart, &moment);
    Shot shot = {chart, pt_moment_new(moment)};

    if (least_height != self->least_height)
        gtk_widget_queue_resize(GTK_WIDGET(self));
    self->least_height = least_height;
    pt_chart_area_draw(self, _(chart->name), draw_shot, g_memdup2(&shot, sizeof shot), free_shot);
}
