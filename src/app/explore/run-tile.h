/* One run in the strip. It holds on to the run's steps only until the history has them. */
#pragma once

#include <gtk/gtk.h>

#include "workspace/document.h"

#define PT_TYPE_RUN_TILE (pt_run_tile_get_type())
G_DECLARE_FINAL_TYPE(PtRunTile, pt_run_tile, PT, RUN_TILE, GtkButton)

GtkWidget *pt_run_tile_new(PtRun *run);

/* In the document's colours for its run. It does nothing if it has that picture already. */
void pt_run_tile_draw(PtRunTile *self, PtDocument *document, PtPositions *positions);
void pt_run_tile_forget_picture(PtRunTile *self);

void pt_run_tile_set_current(PtRunTile *self, gboolean current);
void pt_run_tile_release_if_saved(PtRunTile *self);

gboolean pt_run_tile_is_for(PtRunTile *self, const PtRun *run);

/* Without steps, it must be loaded by its id to be shown. */
PtRun *pt_run_tile_get_run(PtRunTile *self);
