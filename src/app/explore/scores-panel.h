/* The scores of the step on show, with the objective plotted by step. */
#pragma once

#include <gtk/gtk.h>

#include "store/store.h"
#include "workspace/player.h"

#define PT_TYPE_SCORES_PANEL (pt_scores_panel_get_type())
G_DECLARE_FINAL_TYPE(PtScoresPanel, pt_scores_panel, PT, SCORES_PANEL, GtkBox)

/* @player must live as long as the panel. */
void pt_scores_panel_attach(PtScoresPanel *self, PtPlayer *player, PtStore *store);
