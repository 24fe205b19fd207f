/* The layers of a scene, and what they share. Only for the scene's own files. */
#pragma once

#include "render/scenes/scene.h"

typedef struct {
    vec2 centre;
    float radius;
} PtDisc;

/* A scene in the course of being drawn. */
typedef struct {
    const PtScene *scene;
    cairo_t *cr;
    PtDisc *discs; /* every node on screen */
    int *visible;
    int n_visible;
} PtFrame;

/* Faded, and dimmed when another community is highlighted. */
PtColour pt_scene_colour(const PtScene *scene, int node, int slot, int former_slot);
PtColour pt_scene_node_colour(const PtScene *scene, int node);

/* An edge within a community takes its colour. */
PtColour pt_scene_edge_colour(const PtScene *scene, int from, int to, float *alpha);

static inline gboolean
pt_scene_dims(const PtScene *scene, int node)
{
    return scene->highlighted >= 0 && scene->styles->slots[node] != scene->highlighted;
}

void pt_draw_groups(const PtFrame *frame);
void pt_draw_edges(const PtFrame *frame);
void pt_draw_edges_of(const PtFrame *frame, int node);
void pt_draw_nodes(const PtFrame *frame);
void pt_draw_marks(const PtFrame *frame);
void pt_draw_labels(const PtFrame *frame);
void pt_draw_glyphs(const PtFrame *frame);
void pt_draw_photograph(const PtScene *scene, cairo_t *cr);

/* The background, the edges and, with @and_nodes, the nodes, straight into pixels. */
void pt_draw_pixels(const PtFrame *frame, gboolean and_nodes);
