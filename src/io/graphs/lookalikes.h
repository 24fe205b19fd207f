#pragma once

#include "core/dataset.h"

/* Ids are taken literally. Notes the first two that a person would take for one: "Ann" and "ann",
 * "1" and "1.0", or an accent in its two encodings. */
void pt_note_lookalike_ids(PtDataset *dataset);
