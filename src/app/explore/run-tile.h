/* One run in the strip. It holds on to the run itself only until the history has it. */
#pragma once

#include <gtk/gtk.h>

#include "core/colouring.h"
#include "engine/runs/run.h"
#include "layout/positions.h"

#define PT_TYPE_RUN_TILE (pt_run_tile_get_type())
G_DECLARE_FINAL_TYPE(PtRunTile, pt_run_tile, PT, RUN_TILE, GtkButton)

GtkWidget *pt_run_tile_new(PtRun *run, PtColouring *colouring);
void pt_run_tile_draw(PtRunTile *self, PtDataset *dataset, PtPositions *positions);
void pt_run_tile_set_current(PtRunTile *self, gboolean current);
void pt_run_tile_release_if_saved(PtRunTile *self);

/* Whether @run has the same request and scores as this one. */
gboolean pt_run_tile_is_for(PtRunTile *self, const PtRun *run);

/* NULL when the run must be loaded by its id. */
PtRun *pt_run_tile_get_unsaved_run(PtRunTile *self);
gint64 pt_run_tile_get_id(PtRunTile *self);
PtColouring *pt_run_tile_get_colouring(PtRunTile *self);
