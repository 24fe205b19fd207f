/* Shared by the window and its actions. */
#pragma once

#include "app/window.h"

struct _PtWindow {
    AdwApplicationWindow parent;

    AdwWindowTitle *title;
    GtkStack *stack;
    AdwBin *explore_bin;
    GtkLabel *loading_label;
    GtkWidget *document_start, *document_end;
    GtkToggleButton *solver_toggle, *scores_toggle;
    GtkMenuButton *export_button;
    GMenu *samples_menu;

    PtStore *store;
    GCancellable *loading;
};

void pt_window_install_actions(GtkWidgetClass *widget_class);

/* IDX files are joined, and of two tables, one with “nodes” in its name is the other's node table.
 */
void pt_window_open_files(GtkWidget *window, GSList *files);
void pt_window_ask_how_to_read(PtWindow *self, const PtInput *input);

/* Shows the document if there is one, and otherwise the gallery. */
void pt_window_cancel_loading(PtWindow *self);
void pt_window_close_document(PtWindow *self);
