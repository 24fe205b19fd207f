/* The classes that a mask had before it was compressed or its edges were smoothed. */
#pragma once

#include "core/image.h"

#define PT_MAX_BLURRED_CLASSES 64

typedef struct {
    int count;
    guint32 colours[PT_MAX_BLURRED_CLASSES];
    int noise; /* how far a pixel inside a class may be from its colour */
} PtMaskClasses;

/* FALSE if the mask is exact, or is no mask at all. Each colour is then a class. */
gboolean pt_find_mask_classes(const PtImage *mask, gboolean is_lossy, PtMaskClasses *classes);

/* The colour of the class that the pixel at @index belongs to. */
guint32 pt_mask_class_at(const PtImage *mask, const PtMaskClasses *classes, int index);
