/* Shared by the window's files. */
#pragma once

#include "app/window/activity-button.h"
#include "app/window/window.h"

typedef enum {
    PT_RECALL_SHOW,
    PT_RECALL_REPLAY,
    PT_RECALL_REPEAT,
    PT_RECALL_COMPARE,
} PtRecall;

struct _PtWindow {
    AdwApplicationWindow parent;

    GtkWidget *header_bar, *gallery;
    AdwWindowTitle *title;
    GtkStack *modes, *pages;
    AdwBin *explore_bin, *compare_bin, *sweep_bin, *history_bin, *presentation_bin;
    GtkLabel *loading_label;
    GtkSpinner *spinner; /* it would use the processor even while hidden */
    GtkWidget *back_button, *input_button;
    GtkToggleButton *solver_toggle, *scores_toggle;
    GtkMenuButton *export_button;
    PtActivityButton *activity_button;
    GMenu *recent_menu, *samples_menu;

    PtStore *store;
    PtActivity *activity;
    PtDocument *document;   /* may be NULL */
    GPtrArray *outer_pages; /* the Explore pages from which a community was opened, last on top */

    /* The one on show and the outer ones, whose buttons would lose their actions if taken out. */
    GtkStack *explore_pages;
    GCancellable *loading, *pasting;

    /* The latest request for stored runs, while the user looks for their data. */
    GVariant *recalled_ids;
    PtRecall recalled_for;
};

void pt_window_install_actions(GtkWidgetClass *widget_class);

/* Shows @document, which may be NULL, with no run yet. */
void pt_window_set_document(PtWindow *self, PtDocument *document);

/* Shows @page, which may be NULL, and its document. It leaves the outer pages alone. */
void pt_window_set_explore_page(PtWindow *self, GtkWidget *page);

void pt_window_open_community(PtWindow *self, const PtMapClick *click);

/* To the graph that the open community is part of, or else to the gallery. */
void pt_window_go_back(PtWindow *self);

/* A page for @document that is wired to the window. */
GtkWidget *pt_window_new_explore_page(PtWindow *self, PtDocument *document);

/* Empty if it had not been shown yet. */
PtComparePage *pt_window_ensure_compare_page(PtWindow *self);

/* The returned cancellable is for the work, which ends with pt_window_end_loading(). */
GCancellable *pt_window_begin_loading(PtWindow *self, const char *name);
void pt_window_end_loading(PtWindow *self);

void pt_window_open_files(GtkWidget *window, GSList *files);
/* Opens the picture or the files on the clipboard. */
void pt_window_paste(PtWindow *self);

void pt_window_ask_how_to_read(PtWindow *self, const PtInput *input);

/* Opens stored runs, whose @ids are of type "ax", with their data. */
void pt_window_recall(PtWindow *self, GVariant *ids, PtRecall purpose);

void pt_window_open_lesson(PtWindow *self, const char *path);

/* Presents the page on show on the full screen; in a presentation, toggles the full screen. */
void pt_window_present_page(PtWindow *self);
void pt_window_leave_presentation(PtWindow *self);
