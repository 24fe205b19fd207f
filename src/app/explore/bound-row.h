/* How far the run on show can be from the best, with a button that works a bound out. */
#pragma once

#include <gtk/gtk.h>

#include "workspace/runner.h"

#define PT_TYPE_BOUND_ROW (pt_bound_row_get_type())
G_DECLARE_FINAL_TYPE(PtBoundRow, pt_bound_row, PT, BOUND_ROW, GtkBox)

/* Call once. It takes bounds from the history, and from each run that @player shows. */
void pt_bound_row_attach(PtBoundRow *self, PtPlayer *player, PtStore *store);
