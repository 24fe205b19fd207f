/* One solver over a range of one or two parameters. */
#pragma once

#include <adwaita.h>

#include "workspace/batch-runner.h"
#include "workspace/runner.h"

#define PT_TYPE_SWEEP_PAGE (pt_sweep_page_get_type())
G_DECLARE_FINAL_TYPE(PtSweepPage, pt_sweep_page, PT, SWEEP_PAGE, AdwBin)

/* Starts a likely sweep round @request, unless the runner that has @explored the data finds it
 * costly. A click on a result emits "chosen" (PtRun *). */
GtkWidget *pt_sweep_page_new(PtDocument *document, PtStore *store, const PtRequest *request,
                             PtRunner *explored);

PtBatchRunner *pt_sweep_page_get_runner(PtSweepPage *self);
