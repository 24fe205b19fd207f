/* What the structure of an image file says, before any pixel is decoded. */
#pragma once

#include "io/source.h"

typedef enum {
    PT_IMAGE_UNKNOWN,
    PT_IMAGE_PNG,
    PT_IMAGE_JPEG,
    PT_IMAGE_BMP,
    PT_IMAGE_TIFF,
    PT_IMAGE_WEBP,
    PT_IMAGE_GIF,
    PT_IMAGE_HEIC,
    PT_IMAGE_AVIF,
} PtImageType;

typedef struct {
    PtImageType type;
    gint64 width, height; /* as stored */
    int orientation;      /* as EXIF numbers them; 0 when the file does not say */
    int n_pages;          /* or frames */
    gboolean is_deep;     /* a PNG with 16 bits in a sample */
    gboolean is_lossy;
} PtImageHeader;

/* By the first 64 bytes at most. */
PtImageType pt_image_type_of(const PtSource *source);

/* For any type but TIFF. FALSE if the file is damaged or cut short. */
gboolean pt_scan_image_header(const PtSource *source, PtImageHeader *header);

/* Returns FALSE. @detail is a decoder's own words, and may be NULL. */
gboolean pt_fail_damaged_image(const PtSource *source, const char *detail, GError **error);
