/* Photographs, and the masks and strokes that go with them. */
#pragma once

#include "io/read.h"

#define PT_MAX_STROKE_CLASSES 32

gboolean pt_is_image(const PtSource *source);

/* Upright, as its EXIF data says, and stretched to 8 bits if it is deep. */
PtImage *pt_read_image(const PtSource *source, GError **error);

/* A class named "#rrggbb" for each colour that the mask had before any compression or smoothing,
 * or one for each number in a deep mask. */
PtAttribute *pt_read_mask(const PtSource *source, const PtDataset *dataset, GPtrArray *notes,
                          GError **error);

/* As PtDataset holds them: a class for each colour that was painted with. What they were painted
 * on goes into the notes of @dataset. */
GBytes *pt_read_strokes(const PtSource *source, PtDataset *dataset, GError **error);
