/* One run among several: its name and objective, its stage, and its caption. */
#pragma once

#include <adwaita.h>

#include "workspace/player.h"
#include "workspace/viewpoint.h"

#define PT_TYPE_PANE (pt_pane_get_type())
G_DECLARE_FINAL_TYPE(PtPane, pt_pane, PT, PANE, GtkBox)

GtkWidget *pt_pane_new(PtPlayer *player, PtViewpoint *viewpoint, GtkWidget *heading);

/* The usual heading. */
GtkWidget *pt_pane_title_new(const char *title);

PtPlayer *pt_pane_get_player(PtPane *self);
