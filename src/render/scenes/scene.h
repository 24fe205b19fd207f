/* A dataset on a Cairo surface: on screen, in a thumbnail or in an exported figure. */
#pragma once

#include "core/dataset.h"
#include "render/colour.h"
#include "render/node-styles.h"
#include "render/scenes/camera.h"

/* Fitting never magnifies beyond this, so that a tiny graph does not fill the view. */
#define PT_SCENE_MAX_FIT_SCALE 110.0f

/* Holds a large graph's edges as pixels between frames. */
typedef struct PtEdgeCache PtEdgeCache;

PtEdgeCache *pt_edge_cache_new(void);
void pt_edge_cache_free(PtEdgeCache *cache);

/* Call when anything changes but the nodes' fade or the hovered node. */
void pt_edge_cache_invalidate(PtEdgeCache *cache);

/* How a photograph shows its segments. */
typedef enum {
    PT_STYLE_OVERLAY,
    PT_STYLE_OUTLINES,
    PT_STYLE_MEAN_COLOURS,
    PT_STYLE_FLAT_COLOURS,
} PtStyle;

typedef struct {
    const PtDataset *dataset;
    const PtGraph *graph;
    const PtPositions *positions; /* NULL for a photograph, whose pixels are a unit apart */
    const PtTheme *theme;
    PtCamera camera;

    const PtNodeStyles *styles;
    const PtNodeStyles *fading_from; /* may be NULL */
    float fade;                      /* from 0 to 1 */

    int highlighted;       /* a slot whose nodes stand out, or −1 */
    int hovered, selected; /* nodes, or −1 */
    gboolean labelled;     /* with names, or with the small pictures that the nodes are */
    gboolean miniature;    /* larger nodes, for a thumbnail */
    gboolean hurried;      /* things are moving: a sample of the edges will do */
    PtEdgeCache *cache;    /* may be NULL */

    /* For a photograph. */
    PtStyle style;
    float wipe;              /* the share of the view, from the left, that shows it bare */
    const guint8 *selection; /* 1 for each pixel that stands out; may be NULL */
    const guint8 *strokes;   /* as a dataset has them; may be NULL */
} PtScene;

/* Shows the whole dataset, with nothing singled out and no labels. */
PtScene pt_scene_new(const PtDataset *dataset, const PtPositions *positions,
                     const PtNodeStyles *styles, const PtTheme *theme, float width, float height);

/* Large graphs are drawn as pixels, unless @cr is for SVG or PDF. */
void pt_scene_draw(const PtScene *scene, cairo_t *cr);

/* The node at a screen position, or −1. */
int pt_scene_pick(const PtScene *scene, vec2 position);

/* A new image with @ratio device pixels for each logical one. */
cairo_surface_t *pt_scene_to_image(const PtScene *scene, double ratio);
