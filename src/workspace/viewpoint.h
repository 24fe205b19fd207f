/* Where the user is looking and what they have singled out. Canvases that share one move together.
 */
#pragma once

#include <glib-object.h>

#include "render/view.h"

#define PT_TYPE_VIEWPOINT (pt_viewpoint_get_type())
G_DECLARE_FINAL_TYPE(PtViewpoint, pt_viewpoint, PT, VIEWPOINT, GObject)

/* Signals: "moved" for the camera, "highlighted", "selected", "switched" for the view, and
 * "changed" after any change. */
PtViewpoint *pt_viewpoint_new(void);
const PtViewState *pt_viewpoint_get(PtViewpoint *self);

/* NULL fits the whole picture. */
void pt_viewpoint_set_camera(PtViewpoint *self, const PtCamera *camera);
void pt_viewpoint_hover(PtViewpoint *self, int node);
void pt_viewpoint_select(PtViewpoint *self, int node);
void pt_viewpoint_highlight(PtViewpoint *self, int slot);
void pt_viewpoint_set_view(PtViewpoint *self, const PtView *view);
void pt_viewpoint_set_wipe(PtViewpoint *self, float wipe);
void pt_viewpoint_set_labelled(PtViewpoint *self, gboolean labelled);

/* A photograph is not highlighted by slot, but has a byte for each pixel, which is 1 where it is
 * selected; or NULL. A change emits "highlighted". */
GBytes *pt_viewpoint_get_selection(PtViewpoint *self);
void pt_viewpoint_set_selection(PtViewpoint *self, GBytes *selection);
