/* Photographs, and the masks and strokes that go with them. */
#pragma once

#include "io/read.h"

#define PT_MAX_STROKE_CLASSES 32

gboolean pt_is_image(const PtSource *source);

/* Upright, as its EXIF data says, and stretched to 8 bits if it is deep. */
PtImage *pt_read_image(const PtSource *source, GError **error);

/* A class named "#rrggbb" for each colour, whatever its alpha. */
PtAttribute *pt_read_mask(const PtSource *source, const PtDataset *dataset, GPtrArray *notes,
                          GError **error);

/* As PtDataset holds them: a class for each colour, and none where the image is transparent. */
GBytes *pt_read_strokes(const PtSource *source, const PtDataset *dataset, GError **error);
