/* An open input, with the one layout that all its runs share. */
#pragma once

#include "engine/inputs/input.h"
#include "engine/runs/colour-book.h"
#include "layout/positions.h"
#include "workspace/activity.h"
#include "workspace/painting.h"

#define PT_TYPE_DOCUMENT (pt_document_get_type())
G_DECLARE_FINAL_TYPE(PtDocument, pt_document, PT, DOCUMENT, GObject)

/* Starts the layout. Its runs count towards @activity, or for NULL towards one of its own.
 * Signals: "moved" whenever a position changes, and "settled" when they rest. */
PtDocument *pt_document_new(PtInput *input, PtDataset *dataset, PtActivity *activity);

PtInput *pt_document_get_input(PtDocument *self);
PtDataset *pt_document_get_dataset(PtDocument *self);

PtPainting *pt_document_get_painting(PtDocument *self);
PtColourBook *pt_document_get_colours(PtDocument *self);
PtActivity *pt_document_get_activity(PtDocument *self);

/* With the markup that is on it now, or with none. */
PtDataset *pt_document_dup_dataset(PtDocument *self, gboolean with_markup);

/* NULL for a photograph, and until the layout has begun. They change in place, so another thread
 * needs a copy. */
const PtPositions *pt_document_get_positions(PtDocument *self);
gboolean pt_document_is_settled(PtDocument *self);

/* Whether nodes glide to their places. At first they jump. */
void pt_document_set_animated(PtDocument *self, gboolean animated);

/* Between the layout and the file's own places, which the dataset must have. Only once settled. */
void pt_document_swap_positions(PtDocument *self);

void pt_document_move_node(PtDocument *self, int node, vec2 world);
