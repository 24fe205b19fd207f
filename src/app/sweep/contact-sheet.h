/* A sweep's results as thumbnails, which fill in as they arrive. */
#pragma once

#include <adwaita.h>

#include "engine/jobs/batch.h"
#include "engine/sweep.h"
#include "workspace/document.h"

#define PT_TYPE_CONTACT_SHEET (pt_contact_sheet_get_type())
G_DECLARE_FINAL_TYPE(PtContactSheet, pt_contact_sheet, PT, CONTACT_SHEET, AdwBin)

/* Empty places for the cells of @sweep, whose runs will be in @batch. A click on one emits
 * "chosen" (PtRun *). @document must live as long as the sheet. */
void pt_contact_sheet_begin(PtContactSheet *self, PtDocument *document, const PtSweep *sweep,
                            PtBatch *batch);

/* Draws the runs that are new. */
void pt_contact_sheet_update(PtContactSheet *self);

/* Says that nothing runs until the user asks. */
void pt_contact_sheet_wait(PtContactSheet *self);
