/* Two to six runs side by side, with their scores. */
#pragma once

#include <adwaita.h>

#include "workspace/comparison-runner.h"
#include "workspace/runner.h"

#define PT_TYPE_COMPARE_PAGE (pt_compare_page_get_type())
G_DECLARE_FINAL_TYPE(PtComparePage, pt_compare_page, PT, COMPARE_PAGE, AdwBin)

/* It starts empty. */
GtkWidget *pt_compare_page_new(PtDocument *document, PtStore *store);

/* Sets @first beside the usual rivals, and runs and plays them. They wait for a click if the runner
 * that has @explored the data finds them costly. */
void pt_compare_page_start(PtComparePage *self, const PtRequest *first, PtRunner *explored);

PtLineup *pt_compare_page_get_lineup(PtComparePage *self);
PtComparisonRunner *pt_compare_page_get_runner(PtComparePage *self);
