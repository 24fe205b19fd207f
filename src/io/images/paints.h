/* The colours that strokes were painted with, however thinly they were laid on. */
#pragma once

#include "io/image.h"
#include "io/images/paint-layer.h"

/* One more than is allowed, so that too many can be told. */
#define PT_MAX_PAINTS (PT_MAX_STROKE_CLASSES + 1)

typedef struct {
    int count;
    guint32 colours[PT_MAX_PAINTS];
    gboolean are_flat; /* so that each painted pixel has one of the colours exactly */
} PtPaints;

/* None if no few paints account for the image. */
PtPaints pt_find_paints(const PtPaintLayer *layer);

/* The paint on a pixel that has any, from 1, or 0 if none of them accounts for it. Sets how thickly
 * it lies, up to 255. */
int pt_paint_at(const PtPaintLayer *layer, const PtPaints *paints, int pixel, guint8 *cover);
