/* From a few painted pixels to a class for every pixel. */
#pragma once

#include "model/stroke-cues.h"

/* @paints has a class below @n_classes for each pixel, or −1, and every class must have some paint.
 * Painted pixels keep their class. Without @islands, only the background has pieces that hold no
 * paint. */
int *pt_classify_pixels(const PtStrokeCues *cues, const int *paints, int n_classes,
                        gboolean islands);
