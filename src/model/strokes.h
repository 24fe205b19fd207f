/* Lets the strokes painted on a photograph decide whole regions. */
#pragma once

#include "core/dataset.h"

/* New labels for the pixels, in place of a solver's @segments. With strokes of several classes,
 * every pixel takes one of those. With one class, the regions that it touches become a segment, and
 * the rest stay. */
int *pt_follow_strokes(const PtDataset *dataset, const int *segments);
