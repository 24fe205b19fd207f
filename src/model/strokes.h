/* Lets the strokes painted on a photograph decide whole regions. */
#pragma once

#include "core/dataset.h"

/* New labels for the pixels, in place of a solver's @segments. With strokes of several classes,
 * every pixel takes one of those. With one class, the thing under them becomes a segment, and the
 * rest stay. Painted pixels keep their class. */
int *pt_follow_strokes(const PtDataset *dataset, const int *segments);
