/* From runs on one dataset to a comparison of like with like. */
#pragma once

#include "core/comparison.h"
#include "engine/runs/colour-book.h"
#include "engine/runs/run.h"

#define PT_N_USUAL_RIVALS 4

/* The solvers that are compared when the user has chosen none. */
const PtSolver *pt_usual_rival(PtDataKind kind, int index);

/* @groups holds, for each contender, an array of its runs, which must have partitions. Runs on
 * different models are scored again on one. Returns NULL only if that cannot be built. */
PtComparison *pt_compare(const PtDataset *dataset, const GPtrArray *groups, PtColourBook *colours,
                         GCancellable *cancellable, GError **error);
