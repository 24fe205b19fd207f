/* Edges and nodes as pixels, for graphs too large for Cairo's paths. */
#include <string.h>

#include "render/scenes/pixels.h"
#include "render/scenes/scene-layers.h"

/* The most line, in pixels, that one frame draws. Beyond it, edges are sampled. */
#define LINE_BUDGET 5e6
#define HURRIED_LINE_BUDGET 1e6
#define COST_OF_AN_EDGE 16

/* Shorter edges are drawn more strongly, or the long ones would drown them. */
#define USUAL_LENGTH 150

struct PtEdgeCache {
    cairo_surface_t *image;
};

PtEdgeCache *
pt_edge_cache_new(void)
{
    return g_new0(PtEdgeCache, 1);
}

void
pt_edge_cache_invalidate(PtEdgeCache *cache)
{
    g_clear_pointer(&cache->image, cairo_surface_destroy);
}

void
pt_edge_cache_free(PtEdgeCache *cache)
{
    pt_edge_cache_invalidate(cache);
    g_free(cache);
}

/* Draws every @stride-th arc that goes to a higher node, or with no @opacity only measures them.
 * Returns their cost in pixels. */
static double
trace_edges(const PtFrame *frame, const PtPixels *pixels, float ratio, int stride, float opacity)
{
    const PtGraph *graph = frame->scene->graph;
    const PtCamera *camera = &frame->scene->camera;
    double cost = 0;

    for (int arc = 0, node = 0; arc < graph->offsets[graph->n_nodes]; arc += stride) {
        int other = graph->neighbours[arc];
        vec2 from, to;
        float alpha;

        while (arc >= graph->offsets[node + 1])
            node++;
        /* An edge that only passes through the view says nothing about what is in it. */
        if (other < node || !(pt_camera_sees(camera, frame->discs[node].centre, 0) ||
                              pt_camera_sees(camera, frame->discs[other].centre, 0)))
            continue;
        glm_vec2_scale(frame->discs[node].centre, ratio, from);
        glm_vec2_scale(frame->discs[other].centre, ratio, to);
        if (!pt_pixels_clip(pixels, from, to))
            continue;
        cost += COST_OF_AN_EDGE + MAX(fabsf(to[0] - from[0]), fabsf(to[1] - from[1]));
        if (opacity > 0) {
            PtColour colour = pt_scene_edge_colour(frame->scene, node, other, &alpha);
            float length = glm_vec2_distance(frame->discs[node].centre, frame->discs[other].centre);
            float emphasis = glm_clamp(USUAL_LENGTH / (length + 1), 0.6f, 8);

            pt_pixels_line(pixels, from, to, pt_colour_to_rgb(colour),
                           alpha * MIN(opacity * emphasis, 1.3f));
        }
    }
    return cost;
}

static cairo_surface_t *
new_image(const PtScene *scene, float ratio)
{
    cairo_surface_t *image =
        cairo_image_surface_create(CAIRO_FORMAT_RGB24, (int)ceilf(scene->camera.size[0] * ratio),
                                   (int)ceilf(scene->camera.size[1] * ratio));

    cairo_surface_set_device_scale(image, ratio, ratio);
    return image;
}

static cairo_surface_t *
draw_edge_image(const PtFrame *frame, float ratio)
{
    const PtScene *scene = frame->scene;
    cairo_surface_t *image = new_image(scene, ratio);
    PtPixels pixels = pt_pixels_of(image);
    guint32 background = 0xff000000 | pt_colour_to_rgb(scene->theme->background);
    gsize area = (gsize)pixels.stride * pixels.height;
    int probe = (1 + scene->graph->n_edges / 4000) | 1;

    for (gsize i = 0; i < area; i++)
        pixels.data[i] = background;

    /* The more line there is for the area, the fainter each edge, so that density still shows. */
    double cost = probe * trace_edges(frame, &pixels, ratio, probe, 0);
    double budget = MIN(scene->hurried ? HURRIED_LINE_BUDGET : LINE_BUDGET, 8.0 * (double)area);
    int stride = 1 + (int)(cost / (budget + 1));
    double opacity = pow(0.15 * (double)area * stride / (cost + 1), 0.75);

    opacity = CLAMP(opacity, 0.03, 1.3);
    trace_edges(frame, &pixels, ratio, stride, (float)opacity);
    cairo_surface_mark_dirty(image);
    return image;
}

static cairo_surface_t *
add_nodes(const PtFrame *frame, cairo_surface_t *edges, float ratio)
{
    const PtScene *scene = frame->scene;
    cairo_surface_t *image = new_image(scene, ratio);
    PtPixels pixels = pt_pixels_of(image);
    guint32 background = pt_colour_to_rgb(scene->theme->background);

    if (pixels.data)
        memcpy(pixels.data, pt_pixels_of(edges).data,
               sizeof(guint32) * pixels.stride * pixels.height);

    /* Dimmed nodes first, under the highlighted ones. */
    for (int dimmed = scene->highlighted >= 0; dimmed >= 0; dimmed--) {
        for (int i = 0; i < frame->n_visible; i++) {
            int node = frame->visible[i];
            float radius = ratio * frame->discs[node].radius;
            vec2 centre;

            if (pt_scene_dims(scene, node) != dimmed)
                continue;
            glm_vec2_scale(frame->discs[node].centre, ratio, centre);
            if (radius > 3.5f)
                pt_pixels_disc(&pixels, centre, radius + 0.7f, background);
            pt_pixels_disc(&pixels, centre, radius,
                           pt_colour_to_rgb(pt_scene_node_colour(scene, node)));
        }
    }
    cairo_surface_mark_dirty(image);
    return image;
}

void
pt_draw_pixels(const PtFrame *frame, gboolean and_nodes)
{
    PtEdgeCache own = {NULL}, *cache = frame->scene->cache ? frame->scene->cache : &own;
    double ratio, vertical_ratio;

    cairo_surface_get_device_scale(cairo_get_target(frame->cr), &ratio, &vertical_ratio);
    if (!cache->image)
        cache->image = draw_edge_image(frame, (float)ratio);

    g_autoptr(cairo_surface_t) image = and_nodes ? add_nodes(frame, cache->image, (float)ratio)
                                                 : cairo_surface_reference(cache->image);
    cairo_set_source_surface(frame->cr, image, 0, 0);
    cairo_paint(frame->cr);
    pt_edge_cache_invalidate(&own);
}
