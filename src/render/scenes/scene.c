#include "render/scenes/scene-layers.h"

#include "core/arrays.h"

/* Above these, Cairo's paths are too slow for animation. */
#define MAX_PATH_EDGES 1200
#define MAX_PATH_NODES 700

#define DIMMING 0.86f
#define PICK_SLACK 4.0f

PtScene
pt_scene_new(const PtDataset *dataset, const PtPositions *positions, const PtNodeStyles *styles,
             const PtTheme *theme, float width, float height)
{
    const PtImage *image = dataset->image;
    PtBox box = image ? (PtBox){{0, 0}, {(float)image->width, (float)image->height}}
                      : pt_positions_bounds(positions);

    return (PtScene){
        .dataset = dataset,
        .graph = dataset->graph,
        .positions = positions,
        .theme = theme,
        .camera = pt_camera_fit(box, width, height, (image ? 0.02f : 0.04f) * MIN(width, height),
                                PT_SCENE_MAX_FIT_SCALE),
        .styles = styles,
        .highlighted = -1,
        .hovered = -1,
        .selected = -1,
    };
}

PtColour
pt_scene_colour(const PtScene *scene, int node, int slot, int former_slot)
{
    PtColour colour = pt_slot_colour(slot);

    if (former_slot != slot)
        colour = pt_colour_mix(pt_slot_colour(former_slot), colour, scene->fade);
    if (scene->styles->certainty && !scene->styles->pies)
        colour = pt_colour_mix(scene->theme->faint, colour,
                               0.15f + 0.85f * pt_node_styles_certainty(scene->styles, node));
    if (pt_scene_dims(scene, node))
        colour = pt_colour_mix(colour, scene->theme->background, DIMMING);
    return colour;
}

PtColour
pt_scene_node_colour(const PtScene *scene, int node)
{
    int slot = pt_node_styles_fill(scene->styles, node);

    return pt_scene_colour(scene, node, slot,
                           scene->fading_from ? pt_node_styles_fill(scene->fading_from, node)
                                              : slot);
}

PtColour
pt_scene_edge_colour(const PtScene *scene, int from, int to, float *alpha)
{
    int slot = pt_node_styles_fill(scene->styles, from);
    gboolean inside = slot >= 0 && slot == pt_node_styles_fill(scene->styles, to);

    *alpha = inside ? 0.6f : 0.38f;
    if (pt_scene_dims(scene, from) || pt_scene_dims(scene, to))
        *alpha *= 1 - DIMMING;
    return inside ? pt_slot_colour(slot) : scene->theme->faint;
}

/* Discs grow more slowly than the zoom, so that zooming in parts them. */
static inline PtDisc
disc_of(const PtScene *scene, int node, float magnification)
{
    PtDisc disc = {.radius = MAX(scene->positions->radii[node] * magnification,
                                 scene->graph->n_nodes > 100000 ? 0.5f : 0.9f)};

    pt_camera_to_screen(&scene->camera, scene->positions->points[node], disc.centre);
    return disc;
}

static float
magnification_of(const PtScene *scene)
{
    gboolean crowded = scene->graph->n_nodes > 1500;
    float scale = scene->camera.scale, knee = crowded ? 14 : 100;

    if (scene->miniature)
        return scale * (crowded ? 2.2f : 1.6f);
    return knee * powf(scale / knee, scale > knee ? 0.45f : (crowded ? 0.75f : 0.9f));
}

static gboolean
is_vector_surface(cairo_t *cr)
{
    cairo_surface_type_t type = cairo_surface_get_type(cairo_get_target(cr));

    return type == CAIRO_SURFACE_TYPE_SVG || type == CAIRO_SURFACE_TYPE_PDF;
}

static void
draw_network(const PtScene *scene, cairo_t *cr)
{
    const PtGraph *graph = scene->graph;
    g_autofree PtDisc *discs = PT_NEW(PtDisc, graph->n_nodes);
    g_autofree int *visible = PT_NEW(int, graph->n_nodes);
    PtFrame frame = {scene, cr, discs, visible, 0};
    float magnification = magnification_of(scene);

    for (int node = 0; node < graph->n_nodes; node++) {
        discs[node] = disc_of(scene, node, magnification);
        visible[frame.n_visible] = node;
        frame.n_visible += pt_camera_sees(&scene->camera, discs[node].centre, discs[node].radius);
    }

    gboolean node_paths = is_vector_surface(cr) || frame.n_visible <= MAX_PATH_NODES;
    gboolean edge_paths = is_vector_surface(cr) || (node_paths && graph->n_edges <= MAX_PATH_EDGES);

    if (edge_paths) {
        pt_set_colour(cr, scene->theme->background, 1);
        cairo_paint(cr);
        pt_draw_edges(&frame);
    } else {
        pt_draw_pixels(&frame, !node_paths);
    }
    pt_draw_groups(&frame);
    pt_draw_edges_of(&frame, scene->hovered >= 0 ? scene->hovered : scene->selected);
    if (node_paths)
        pt_draw_nodes(&frame);
    pt_draw_marks(&frame);
    if (scene->dataset->kind == PT_DATA_GLYPHS)
        pt_draw_glyphs(&frame);
    else if (scene->labelled && scene->dataset->kind == PT_DATA_GRAPH)
        pt_draw_labels(&frame);
}

void
pt_scene_draw(const PtScene *scene, cairo_t *cr)
{
    cairo_save(cr);
    cairo_rectangle(cr, 0, 0, scene->camera.size[0], scene->camera.size[1]);
    cairo_clip(cr);
    if (scene->dataset->image)
        pt_draw_photograph(scene, cr);
    else
        draw_network(scene, cr);
    cairo_restore(cr);
}

static int
pick_pixel(const PtScene *scene, vec2 position)
{
    const PtImage *image = scene->dataset->image;
    vec2 world;

    pt_camera_to_world(&scene->camera, position, world);
    if (world[0] < 0 || world[1] < 0 || world[0] >= (float)image->width ||
        world[1] >= (float)image->height)
        return -1;
    return (int)world[1] * image->width + (int)world[0];
}

int
pt_scene_pick(const PtScene *scene, vec2 position)
{
    if (scene->dataset->image)
        return pick_pixel(scene, position);

    float magnification = magnification_of(scene), nearest = PICK_SLACK;
    int picked = -1;

    for (int node = 0; node < scene->graph->n_nodes; node++) {
        PtDisc disc = disc_of(scene, node, magnification);
        float gap = glm_vec2_distance(disc.centre, position) - disc.radius;

        if (gap < nearest) {
            nearest = gap;
            picked = node;
        }
    }
    return picked;
}

cairo_surface_t *
pt_scene_to_image(const PtScene *scene, double ratio)
{
    cairo_surface_t *image =
        cairo_image_surface_create(CAIRO_FORMAT_ARGB32, (int)ceil(scene->camera.size[0] * ratio),
                                   (int)ceil(scene->camera.size[1] * ratio));

    cairo_surface_set_device_scale(image, ratio, ratio);

    g_autoptr(cairo_t) cr = cairo_create(image);
    pt_scene_draw(scene, cr);
    cairo_surface_flush(image);
    return image;
}
