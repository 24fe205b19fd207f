#pragma once

#include "app/compare/compare-page.h"
#include "app/explore/explore-page.h"

#define PT_TYPE_WINDOW (pt_window_get_type())
G_DECLARE_FINAL_TYPE(PtWindow, pt_window, PT, WINDOW, AdwApplicationWindow)

/* Opens on the gallery. */
PtWindow *pt_window_new(GtkApplication *application, PtStore *store);

/* Loads data or a lesson in the background. If that fails, the window says why and keeps what it
 * had. */
void pt_window_open(PtWindow *self, PtInput *input);
void pt_window_open_path(PtWindow *self, const char *path);

/* Files that belong together, as pt_input_set_files() takes them. */
void pt_window_open_paths(PtWindow *self, GStrv paths);

/* "gallery", "explore", "compare", "sweep" or "history". It must be one that is offered. */
void pt_window_show_page(PtWindow *self, const char *name);

/* The page on show, or the presentation or lesson that covers it. */
GtkWidget *pt_window_get_page(PtWindow *self);

/* NULL while no document is open. */
PtExplorePage *pt_window_get_explore_page(PtWindow *self);
