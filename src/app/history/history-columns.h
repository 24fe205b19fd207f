#pragma once

#include <gtk/gtk.h>

/* Sortable columns for a view of PtHistoryItems. */
void pt_history_add_columns(GtkColumnView *view);
