/* Cleans up a clustering of pixels by colour. */
#pragma once

#include "core/image.h"

/* Removes speckle, and halos: thin bands of a third label along the border between two others.
 * A thin thing with the same label on both sides, such as a stalk, stays. */
void pt_smooth_labels(const PtImage *image, int *labels);
