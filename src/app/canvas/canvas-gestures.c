#include "app/canvas/canvas-gestures.h"

#include "workspace/node-details.h"
#include "workspace/segments.h"

#define CLICK_SLACK 4
#define ZOOM_PER_NOTCH 1.25f
#define WIPE_SLACK 14

typedef enum {
    GRIP_VIEW, /* or a node */
    GRIP_WIPE,
    GRIP_BRUSH,
} Grip;

typedef struct {
    PtCanvas *canvas;
    vec2 pointer;
    vec2 pressed;
    PtCamera camera; /* when the drag began */
    int node;        /* under the press, or −1 */
    Grip grip;
    vec2 painted; /* where the stroke has got to, in the world */
    gboolean dragging;
    double pinch;
} Hand;

static PtPainting *
painting_of(const Hand *hand)
{
    return pt_document_get_painting(pt_player_get_document(pt_canvas_get_player(hand->canvas)));
}

static Grip
grip_at(const Hand *hand, const PtScene *scene, double x)
{
    if (scene->wipe > 0 && fabs(x - scene->wipe * scene->camera.size[0]) <= WIPE_SLACK)
        return GRIP_WIPE;
    return pt_painting_get_brush(painting_of(hand)).in_hand ? GRIP_BRUSH : GRIP_VIEW;
}

/* A photograph lights a whole segment, and need not be drawn again while the pointer is in it. */
static void
hover(Hand *hand, const PtScene *scene, int node)
{
    const int *slots = scene->styles->slots;

    if (scene->positions || node < 0 || scene->hovered < 0 || slots[node] != slots[scene->hovered])
        pt_viewpoint_hover(pt_canvas_get_viewpoint(hand->canvas), node);
}

static void
on_motion(Hand *hand, double x, double y)
{
    static const char *const cursors[] = {NULL, "col-resize", "crosshair"};
    PtScene scene;

    glm_vec2_copy((vec2){(float)x, (float)y}, hand->pointer);
    if (hand->dragging || !pt_canvas_get_scene(hand->canvas, &scene))
        return;
    gtk_widget_set_cursor_from_name(GTK_WIDGET(hand->canvas), cursors[grip_at(hand, &scene, x)]);
    hover(hand, &scene,
          grip_at(hand, &scene, x) == GRIP_VIEW ? pt_scene_pick(&scene, hand->pointer) : -1);
}

static void
on_leave(Hand *hand)
{
    if (pt_canvas_get_viewpoint(hand->canvas))
        pt_viewpoint_hover(pt_canvas_get_viewpoint(hand->canvas), -1);
}

static gboolean
on_scroll(Hand *hand, double dx, double dy, GtkEventControllerScroll *scroll)
{
    gboolean by_notches = gtk_event_controller_scroll_get_unit(scroll) == GDK_SCROLL_UNIT_WHEEL;

    pt_canvas_zoom(hand->canvas, powf(ZOOM_PER_NOTCH, (float)(by_notches ? -dy : -dy / 25)),
                   hand->pointer);
    return GDK_EVENT_STOP;
}

static void
on_pinch_begin(Hand *hand)
{
    hand->pinch = 1;
}

static void
on_pinch(Hand *hand, double scale)
{
    pt_canvas_zoom(hand->canvas, (float)(scale / hand->pinch), NULL);
    hand->pinch = scale;
}

static void
paint_to(Hand *hand, vec2 screen)
{
    vec2 world;

    pt_camera_to_world(&hand->camera, screen, world);
    pt_painting_draw(painting_of(hand), hand->painted, world,
                     pt_painting_get_brush(painting_of(hand)).radius / hand->camera.scale);
    glm_vec2_copy(world, hand->painted);
}

static void
on_drag_begin(Hand *hand, double x, double y, GtkGesture *gesture)
{
    PtScene scene;

    gtk_widget_grab_focus(GTK_WIDGET(hand->canvas));
    if (!pt_canvas_get_scene(hand->canvas, &scene)) {
        gtk_gesture_set_state(gesture, GTK_EVENT_SEQUENCE_DENIED);
        return;
    }
    glm_vec2_copy((vec2){(float)x, (float)y}, hand->pressed);
    hand->camera = scene.camera;
    hand->node = pt_scene_pick(&scene, hand->pressed);

    /* The other buttons pan, even with the brush in hand. */
    hand->grip =
        gtk_gesture_single_get_current_button(GTK_GESTURE_SINGLE(gesture)) > GDK_BUTTON_PRIMARY
            ? GRIP_VIEW
            : grip_at(hand, &scene, x);
    pt_camera_to_world(&hand->camera, hand->pressed, hand->painted);
    if (hand->grip == GRIP_BRUSH)
        paint_to(hand, hand->pressed);
}

/* In a crowd every press lands on some node, and a drag is meant to pan. */
static gboolean
drags_node(const Hand *hand, PtDocument *document)
{
    return hand->node >= 0 && pt_document_is_settled(document) &&
           pt_document_get_positions(document) &&
           hand->camera.scale * pt_document_get_positions(document)->radii[hand->node] >= 2.5f;
}

static void
on_drag_update(Hand *hand, double dx, double dy)
{
    PtDocument *document = pt_player_get_document(pt_canvas_get_player(hand->canvas));
    vec2 offset = {(float)dx, (float)dy}, screen, world;
    PtCamera camera = hand->camera;

    glm_vec2_add(hand->pressed, offset, screen);
    hand->dragging |= glm_vec2_norm(offset) > CLICK_SLACK;
    if (hand->grip == GRIP_BRUSH)
        paint_to(hand, screen);
    if (hand->grip == GRIP_WIPE)
        pt_viewpoint_set_wipe(pt_canvas_get_viewpoint(hand->canvas),
                              glm_clamp(screen[0] / camera.size[0], 0.005f, 0.995f));
    if (!hand->dragging || hand->grip != GRIP_VIEW)
        return;
    if (drags_node(hand, document)) {
        pt_camera_to_world(&camera, screen, world);
        pt_document_move_node(document, hand->node, world);
    } else {
        pt_camera_pan(&camera, offset);
    }
    gtk_widget_set_cursor_from_name(GTK_WIDGET(hand->canvas), "grabbing");
    pt_viewpoint_set_camera(pt_canvas_get_viewpoint(hand->canvas), &camera);
}

static void
on_drag_end(Hand *hand, double dx, double dy, GtkEventController *gesture)
{
    PtViewpoint *viewpoint = pt_canvas_get_viewpoint(hand->canvas);
    gboolean clicked = !hand->dragging && hand->grip == GRIP_VIEW;

    hand->dragging = FALSE;
    gtk_widget_set_cursor(GTK_WIDGET(hand->canvas), NULL);
    if (viewpoint)
        pt_painting_end_stroke(painting_of(hand));
    if (!clicked || !viewpoint)
        return;

    PtPlayer *player = pt_canvas_get_player(hand->canvas);
    const PtNodeStyles *styles = pt_player_get_styles(player);
    if (pt_document_get_dataset(pt_player_get_document(player))->image) {
        GdkModifierType modifiers = gtk_event_controller_get_current_event_state(gesture);

        pt_player_set_playing(player, FALSE);
        pt_segments_select(player, viewpoint, hand->node >= 0 ? styles->slots[hand->node] : -1,
                           (modifiers & (GDK_SHIFT_MASK | GDK_CONTROL_MASK)) != 0);
        return;
    }

    /* A second click on a node brings out its community. */

    gboolean again = hand->node >= 0 && hand->node == pt_viewpoint_get(viewpoint)->selected;
    if (again || hand->node < 0)
        pt_viewpoint_highlight(viewpoint, again ? styles->slots[hand->node] : -1);
    pt_viewpoint_select(viewpoint, hand->node);
}

static gboolean
on_query_tooltip(PtCanvas *canvas, int x, int y, gboolean by_keyboard, GtkTooltip *tooltip)
{
    int node = by_keyboard ? -1 : pt_viewpoint_get(pt_canvas_get_viewpoint(canvas))->hovered;

    if (node < 0 || pt_player_get_moment(pt_canvas_get_player(canvas)).dataset->image)
        return FALSE;

    g_autofree char *text = pt_describe_node(pt_canvas_get_player(canvas), node);
    gtk_tooltip_set_text(tooltip, text);
    return TRUE;
}

static gboolean
on_key(Hand *hand, guint key, guint code, GdkModifierType modifiers)
{
    vec2 shift = {(float)((key == GDK_KEY_Left) - (key == GDK_KEY_Right)),
                  (float)((key == GDK_KEY_Up) - (key == GDK_KEY_Down))};
    PtScene scene;

    if (!(modifiers & GDK_SHIFT_MASK) || glm_vec2_norm2(shift) == 0 ||
        !pt_canvas_get_scene(hand->canvas, &scene))
        return GDK_EVENT_PROPAGATE;
    glm_vec2_scale(shift, scene.camera.size[1] / 10, shift);
    pt_camera_pan(&scene.camera, shift);
    pt_viewpoint_set_camera(pt_canvas_get_viewpoint(hand->canvas), &scene.camera);
    return GDK_EVENT_STOP;
}

void
pt_canvas_add_gestures(PtCanvas *canvas)
{
    GtkWidget *widget = GTK_WIDGET(canvas);
    GtkEventController *motion = gtk_event_controller_motion_new();
    GtkEventController *scroll =
        gtk_event_controller_scroll_new(GTK_EVENT_CONTROLLER_SCROLL_VERTICAL);
    GtkGesture *drag = gtk_gesture_drag_new(), *pinch = gtk_gesture_zoom_new();
    GtkEventController *keys = gtk_event_controller_key_new();
    Hand *hand = g_new0(Hand, 1);

    *hand = (Hand){.canvas = canvas, .node = -1};
    g_object_set_data_full(G_OBJECT(canvas), "hand", hand, g_free);
    g_signal_connect_swapped(motion, "motion", G_CALLBACK(on_motion), hand);
    g_signal_connect_swapped(motion, "leave", G_CALLBACK(on_leave), hand);
    g_signal_connect_swapped(scroll, "scroll", G_CALLBACK(on_scroll), hand);
    g_signal_connect_swapped(pinch, "begin", G_CALLBACK(on_pinch_begin), hand);
    g_signal_connect_swapped(pinch, "scale-changed", G_CALLBACK(on_pinch), hand);
    g_signal_connect_swapped(drag, "drag-begin", G_CALLBACK(on_drag_begin), hand);
    g_signal_connect_swapped(drag, "drag-update", G_CALLBACK(on_drag_update), hand);
    g_signal_connect_swapped(drag, "drag-end", G_CALLBACK(on_drag_end), hand);
    g_signal_connect_swapped(keys, "key-pressed", G_CALLBACK(on_key), hand);
    g_signal_connect(canvas, "query-tooltip", G_CALLBACK(on_query_tooltip), NULL);

    gtk_gesture_single_set_button(GTK_GESTURE_SINGLE(drag), 0);
    gtk_widget_set_has_tooltip(widget, TRUE);
    gtk_widget_add_controller(widget, keys);
    gtk_widget_add_controller(widget, motion);
    gtk_widget_add_controller(widget, scroll);
    gtk_widget_add_controller(widget, GTK_EVENT_CONTROLLER(drag));
    gtk_widget_add_controller(widget, GTK_EVENT_CONTROLLER(pinch));
}
