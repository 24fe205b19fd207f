/* One document: set up a run, watch it, and look at the result. */
#pragma once

#include <adwaita.h>

#include "app/runner.h"
#include "app/stage.h"

#define PT_TYPE_EXPLORE_PAGE (pt_explore_page_get_type())
G_DECLARE_FINAL_TYPE(PtExplorePage, pt_explore_page, PT, EXPLORE_PAGE, AdwBin)

/* Runs a fitting solver at once. The page's actions start with "page.". */
GtkWidget *pt_explore_page_new(PtDocument *document, PtStore *store);

PtPlayer *pt_explore_page_get_player(PtExplorePage *self);
PtRunner *pt_explore_page_get_runner(PtExplorePage *self);
PtCanvas *pt_explore_page_get_canvas(PtExplorePage *self);
PtStage *pt_explore_page_get_stage(PtExplorePage *self);
void pt_explore_page_show_panels(PtExplorePage *self, gboolean solver, gboolean scores);
