/* Sortable columns for a view of PtHistoryItems. */
#pragma once

#include "app/history/history-run-cell.h"

/* @funcs must live as long as the view. */
void pt_history_add_columns(GtkColumnView *view, const PtHistoryCellFuncs *funcs);

/* Scores against true classes take up room only if some run has them. */
void pt_history_show_class_columns(GtkColumnView *view, gboolean shown);

/* Sorts by the view's columns, and keeps the runs of a group below it. */
GtkSorter *pt_history_sorter_new(GtkColumnView *view);
