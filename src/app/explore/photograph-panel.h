/* The first controls for a photograph: Objects or Colours, the detail, the selection and the brush.
 */
#pragma once

#include <adwaita.h>

#include "workspace/player.h"
#include "workspace/viewpoint.h"

#define PT_TYPE_PHOTOGRAPH_PANEL (pt_photograph_panel_get_type())
G_DECLARE_FINAL_TYPE(PtPhotographPanel, pt_photograph_panel, PT, PHOTOGRAPH_PANEL, GtkBox)

/* Call once. Both must live as long as the panel. It emits "changed" when the user edits the
 * request, and uses the actions of its page. */
void pt_photograph_panel_attach(PtPhotographPanel *self, PtPlayer *player, PtViewpoint *viewpoint);

void pt_photograph_panel_set_request(PtPhotographPanel *self, const PtRequest *request);
PtRequest pt_photograph_panel_get_request(PtPhotographPanel *self);

void pt_photograph_panel_toggle_brush(PtPhotographPanel *self);
