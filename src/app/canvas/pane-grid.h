/* Gives its PtPanes equal cells, in as many columns as lets their pictures be largest. */
#pragma once

#include <adwaita.h>

#define PT_TYPE_PANE_GRID (pt_pane_grid_get_type())
G_DECLARE_FINAL_TYPE(PtPaneGrid, pt_pane_grid, PT, PANE_GRID, GtkWidget)

void pt_pane_grid_append(PtPaneGrid *self, GtkWidget *pane);
void pt_pane_grid_clear(PtPaneGrid *self);
