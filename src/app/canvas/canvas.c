#include "app/canvas/canvas.h"

#include <glib/gi18n.h>

#include "app/canvas/canvas-gestures.h"
#include "app/common/widgets.h"

#define FADE_SECONDS 0.3
#define MAX_NODES_FOR_FADING 200000

/* After this long without a change, a hurried picture is drawn again in full. */
#define REST_MILLISECONDS 180

#define MIN_ZOOM 0.25f /* of the fitted scale */
#define MAX_SCALE 1200.0f
#define READABLE_SCALE 30.0f

struct _PtCanvas {
    GtkWidget parent;
    PtPlayer *player;
    PtViewpoint *viewpoint;
    PtEdgeCache *cache;

    PtNodeStyles *styles, *fading_from;
    gint64 fade_started;
    guint fade_ticker;
    guint rest_timer;
};

G_DEFINE_FINAL_TYPE(PtCanvas, pt_canvas, GTK_TYPE_WIDGET)

static void
redraw_all(PtCanvas *self)
{
    pt_edge_cache_invalidate(self->cache);
    gtk_widget_queue_draw(GTK_WIDGET(self));
}

static gboolean
come_to_rest(gpointer data)
{
    PtCanvas *self = data;

    self->rest_timer = 0;
    redraw_all(self);
    return G_SOURCE_REMOVE;
}

static void
redraw_in_a_hurry(PtCanvas *self)
{
    g_clear_handle_id(&self->rest_timer, g_source_remove);
    self->rest_timer = g_timeout_add(REST_MILLISECONDS, come_to_rest, self);
    redraw_all(self);
}

static float
fade_of(const PtCanvas *self)
{
    double seconds = (double)(g_get_monotonic_time() - self->fade_started) / G_USEC_PER_SEC;

    return (float)MIN(seconds / FADE_SECONDS, 1);
}

static gboolean
advance_fade(GtkWidget *widget, GdkFrameClock *clock, gpointer unused)
{
    PtCanvas *self = PT_CANVAS(widget);

    gtk_widget_queue_draw(widget);
    if (fade_of(self) < 1)
        return G_SOURCE_CONTINUE;
    g_clear_pointer(&self->fading_from, pt_node_styles_unref);
    self->fade_ticker = 0;
    return G_SOURCE_REMOVE;
}

static void
take_styles(PtCanvas *self)
{
    g_clear_pointer(&self->fading_from, pt_node_styles_unref);
    self->fading_from = self->styles;
    self->styles = pt_node_styles_ref(pt_player_get_styles(self->player));
    self->fade_started = g_get_monotonic_time();

    if (self->styles->n_nodes > MAX_NODES_FOR_FADING ||
        !adw_get_enable_animations(GTK_WIDGET(self)))
        g_clear_pointer(&self->fading_from, pt_node_styles_unref);
    if (self->fading_from && self->fade_ticker == 0)
        self->fade_ticker =
            gtk_widget_add_tick_callback(GTK_WIDGET(self), advance_fade, NULL, NULL);
    redraw_all(self);
}

static gboolean
get_fitted_scene(PtCanvas *self, PtScene *scene)
{
    PtDocument *document = self->player ? pt_player_get_document(self->player) : NULL;
    int width = gtk_widget_get_width(GTK_WIDGET(self)),
        height = gtk_widget_get_height(GTK_WIDGET(self));

    if (!document || (!pt_document_get_positions(document) && !pt_document_is_settled(document)) ||
        width <= 0 || height <= 0)
        return FALSE;
    *scene = pt_scene_new(pt_document_get_dataset(document), pt_document_get_positions(document),
                          self->styles, pt_current_theme(), (float)width, (float)height);
    return TRUE;
}

gboolean
pt_canvas_get_scene(PtCanvas *self, PtScene *scene)
{
    if (!get_fitted_scene(self, scene))
        return FALSE;

    PtDocument *document = pt_player_get_document(self->player);
    GBytes *selection = pt_viewpoint_get_selection(self->viewpoint);
    pt_view_state_apply(pt_viewpoint_get(self->viewpoint), scene);
    scene->strokes = pt_painting_peek(pt_document_get_painting(document));
    scene->selection = selection ? g_bytes_get_data(selection, NULL) : NULL;
    scene->labelled = scene->labelled && pt_document_is_settled(document);
    return TRUE;
}

static void
pt_canvas_snapshot(GtkWidget *widget, GtkSnapshot *snapshot)
{
    PtCanvas *self = PT_CANVAS(widget);
    PtScene scene;

    if (!pt_canvas_get_scene(self, &scene))
        return;
    scene.fading_from = self->fading_from;
    scene.fade = fade_of(self);
    scene.hurried = self->rest_timer != 0;
    scene.cache = self->cache;

    g_autoptr(GdkTexture) texture =
        pt_texture_from_image(pt_scene_to_image(&scene, gtk_widget_get_scale_factor(widget)));
    gtk_snapshot_append_texture(
        snapshot, texture, &GRAPHENE_RECT_INIT(0, 0, scene.camera.size[0], scene.camera.size[1]));
}

static void
pt_canvas_size_allocate(GtkWidget *widget, int width, int height, int baseline)
{
    redraw_in_a_hurry(PT_CANVAS(widget));
}

static void
pt_canvas_dispose(GObject *object)
{
    PtCanvas *self = PT_CANVAS(object);

    g_clear_handle_id(&self->rest_timer, g_source_remove);
    g_clear_object(&self->player);
    g_clear_object(&self->viewpoint);
    G_OBJECT_CLASS(pt_canvas_parent_class)->dispose(object);
}

static void
pt_canvas_finalize(GObject *object)
{
    PtCanvas *self = PT_CANVAS(object);

    g_clear_pointer(&self->styles, pt_node_styles_unref);
    g_clear_pointer(&self->fading_from, pt_node_styles_unref);
    pt_edge_cache_free(self->cache);
    G_OBJECT_CLASS(pt_canvas_parent_class)->finalize(object);
}

static void
pt_canvas_class_init(PtCanvasClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

    G_OBJECT_CLASS(klass)->dispose = pt_canvas_dispose;
    G_OBJECT_CLASS(klass)->finalize = pt_canvas_finalize;
    widget_class->snapshot = pt_canvas_snapshot;
    widget_class->size_allocate = pt_canvas_size_allocate;
    gtk_widget_class_set_css_name(widget_class, "canvas");
    gtk_widget_class_set_accessible_role(widget_class, GTK_ACCESSIBLE_ROLE_IMG);
}

static void
pt_canvas_init(PtCanvas *self)
{
    self->cache = pt_edge_cache_new();
    gtk_widget_set_focusable(GTK_WIDGET(self), TRUE);
    pt_set_accessible_name(self, _("The data, coloured by community"));
    pt_on_theme_change(self, G_CALLBACK(redraw_all));
    g_signal_connect(self, "notify::scale-factor", G_CALLBACK(redraw_all), NULL);
}

void
pt_canvas_attach(PtCanvas *self, PtPlayer *player, PtViewpoint *viewpoint)
{
    g_return_if_fail(self->player == NULL);

    self->player = g_object_ref(player);
    self->viewpoint = g_object_ref(viewpoint);
    PT_FOLLOW(player, "changed", take_styles, self);
    PT_FOLLOW(pt_player_get_document(player), "moved", redraw_in_a_hurry, self);
    PT_FOLLOW(pt_document_get_painting(pt_player_get_document(player)), "changed",
              gtk_widget_queue_draw, self);
    PT_FOLLOW(viewpoint, "moved", redraw_in_a_hurry, self);
    PT_FOLLOW(viewpoint, "highlighted", redraw_all, self);
    PT_FOLLOW(viewpoint, "changed", gtk_widget_queue_draw, self);
    pt_document_set_animated(pt_player_get_document(player),
                             adw_get_enable_animations(GTK_WIDGET(self)));
    pt_canvas_add_gestures(self);
    take_styles(self);
}

PtPlayer *
pt_canvas_get_player(PtCanvas *self)
{
    return self->player;
}

PtViewpoint *
pt_canvas_get_viewpoint(PtCanvas *self)
{
    return self->viewpoint;
}

void
pt_canvas_zoom(PtCanvas *self, float factor, vec2 anchor)
{
    PtScene fitted, scene;
    vec2 middle;

    if (!get_fitted_scene(self, &fitted) || !pt_canvas_get_scene(self, &scene))
        return;

    float scale = glm_clamp(scene.camera.scale * factor, MIN_ZOOM * fitted.camera.scale, MAX_SCALE);
    glm_vec2_scale(scene.camera.size, 0.5f, middle);
    pt_camera_zoom(&scene.camera, scale / scene.camera.scale, anchor ? anchor : middle);
    pt_viewpoint_set_camera(self->viewpoint, &scene.camera);
}

void
pt_canvas_reveal(PtCanvas *self, int node)
{
    PtScene scene;
    vec2 screen;

    pt_viewpoint_select(self->viewpoint, node);
    if (!pt_canvas_get_scene(self, &scene) || !scene.positions)
        return;
    pt_camera_to_screen(&scene.camera, scene.positions->points[node], screen);
    if (scene.camera.scale >= READABLE_SCALE && pt_camera_sees(&scene.camera, screen, -10))
        return;
    glm_vec2_copy(scene.positions->points[node], scene.camera.centre);
    scene.camera.scale = MAX(scene.camera.scale, READABLE_SCALE);
    pt_viewpoint_set_camera(self->viewpoint, &scene.camera);
}
