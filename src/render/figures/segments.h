/* A segmentation as a PNG file at the photograph's full size. */
#pragma once

#include "core/dataset.h"

typedef enum {
    PT_SEGMENTS_LABELS, /* a colour of its own for each segment, so that it reads back as a mask */
    PT_SEGMENTS_OVERLAY,
} PtSegmentsKind;

GBytes *pt_segments_to_png(PtSegmentsKind kind, const PtDataset *dataset, const int *slots);
