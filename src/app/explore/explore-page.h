/* One document: set up a run, watch it, and look at the result. */
#pragma once

#include <adwaita.h>

#include "app/canvas/stage.h"
#include "workspace/runner.h"

#define PT_TYPE_EXPLORE_PAGE (pt_explore_page_get_type())
G_DECLARE_FINAL_TYPE(PtExplorePage, pt_explore_page, PT, EXPLORE_PAGE, AdwBin)

/* The page's actions start with "page.". */
GtkWidget *pt_explore_page_new(PtDocument *document, PtStore *store);

/* Runs what the editor holds, which at first is a fitting solver. */
void pt_explore_page_run(PtExplorePage *self, gboolean play);

/* Shows @run, which must have steps, and takes its settings and strokes. */
void pt_explore_page_show_run(PtExplorePage *self, PtRun *run);

PtRequest pt_explore_page_get_request(PtExplorePage *self);
PtPlayer *pt_explore_page_get_player(PtExplorePage *self);
PtRunner *pt_explore_page_get_runner(PtExplorePage *self);
PtCanvas *pt_explore_page_get_canvas(PtExplorePage *self);
PtStage *pt_explore_page_get_stage(PtExplorePage *self);
void pt_explore_page_show_panels(PtExplorePage *self, gboolean solver, gboolean scores);
