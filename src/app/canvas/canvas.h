/* Draws what a player shows, from a viewpoint, and fades from one step to the next. */
#pragma once

#include <gtk/gtk.h>

#include "render/scenes/scene.h"
#include "workspace/player.h"
#include "workspace/viewpoint.h"

#define PT_TYPE_CANVAS (pt_canvas_get_type())
G_DECLARE_FINAL_TYPE(PtCanvas, pt_canvas, PT, CANVAS, GtkWidget)

/* Call once. */
void pt_canvas_attach(PtCanvas *self, PtPlayer *player, PtViewpoint *viewpoint);
PtPlayer *pt_canvas_get_player(PtCanvas *self);
PtViewpoint *pt_canvas_get_viewpoint(PtCanvas *self);

/* What is on screen, in borrowed parts. FALSE while there is nothing yet. */
gboolean pt_canvas_get_scene(PtCanvas *self, PtScene *scene);

/* About @anchor, or for NULL about the middle. */
void pt_canvas_zoom(PtCanvas *self, float factor, vec2 anchor);

/* Selects @node, and moves closer if it would be hard to see. */
void pt_canvas_reveal(PtCanvas *self, int node);
