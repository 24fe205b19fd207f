/* A drop-down of the views that apply to what a player shows. */
#pragma once

#include <adwaita.h>

#include "workspace/player.h"
#include "workspace/viewpoint.h"

#define PT_TYPE_VIEW_CHOOSER (pt_view_chooser_get_type())
G_DECLARE_FINAL_TYPE(PtViewChooser, pt_view_chooser, PT, VIEW_CHOOSER, AdwBin)

/* Call once. */
void pt_view_chooser_attach(PtViewChooser *self, PtPlayer *player, PtViewpoint *viewpoint);
