#pragma once

#include "app/explore-page.h"

#define PT_TYPE_WINDOW (pt_window_get_type())
G_DECLARE_FINAL_TYPE(PtWindow, pt_window, PT, WINDOW, AdwApplicationWindow)

/* Opens on the gallery. */
PtWindow *pt_window_new(GtkApplication *application, PtStore *store);

/* Loads in the background. If that fails, the window says why and keeps what it had. */
void pt_window_open(PtWindow *self, PtInput *input);
void pt_window_open_path(PtWindow *self, const char *path);

/* NULL while no document is open. */
PtExplorePage *pt_window_get_explore_page(PtWindow *self);
