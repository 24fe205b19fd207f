/* Runs for a projector: large panes and captions, and little else. */
#pragma once

#include <adwaita.h>

#include "workspace/player.h"
#include "workspace/viewpoint.h"

#define PT_TYPE_PRESENTATION (pt_presentation_get_type())
G_DECLARE_FINAL_TYPE(PtPresentation, pt_presentation, PT, PRESENTATION, GtkBox)

/* Call once. @hint names the keys. Escape activates "win.leave-presentation". */
void pt_presentation_begin(PtPresentation *self, const char *title, const char *hint,
                           PtViewpoint *viewpoint);

void pt_presentation_add_pane(PtPresentation *self, PtPlayer *player, const char *title);
void pt_presentation_clear(PtPresentation *self);

/* One whose keys play @timeline and change the view. */
PtPresentation *pt_presentation_new(PtPlayer *timeline, PtViewpoint *viewpoint);
