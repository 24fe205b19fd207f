/* The cell that says which run a row is: its picture, its title and whether it finished. A group's
 * has an arrow that opens it. */
#pragma once

#include <gtk/gtk.h>

#include "workspace/history-item.h"
#include "workspace/miniatures.h"

#define PT_TYPE_HISTORY_RUN_CELL (pt_history_run_cell_get_type())
G_DECLARE_FINAL_TYPE(PtHistoryRunCell, pt_history_run_cell, PT, HISTORY_RUN_CELL, GtkBox)

/* What a page lends its cells. */
typedef struct {
    PtMiniatureOrder (*order_miniature)(gpointer page, const PtRun *run);
    void (*toggle)(gpointer page, PtHistoryItem *group);
    gpointer page;
} PtHistoryCellFuncs;

GtkWidget *pt_history_run_cell_new(const PtHistoryCellFuncs *funcs);
void pt_history_run_cell_show(PtHistoryRunCell *self, PtHistoryItem *item);
