/* An image file of any format, decoded and upright. */
#pragma once

#include "io/images/decoders.h"

#define PT_IMAGE_EXTENSIONS "png jpg jpeg bmp tif tiff webp gif heic heif avif"

typedef struct {
    PtImageHeader header;
    PtDecoded decoded;
} PtPicture;

/* Refuses what is not an image, is cut short or has too many pixels, without decoding it. */
gboolean pt_read_image_header(const PtSource *source, PtImageHeader *header, GError **error);

/* Whether the upright picture's width is the stored one's height. */
gboolean pt_image_lies_on_its_side(const PtImageHeader *header);

PtPicture *pt_read_picture(const PtSource *source, GError **error);
void pt_picture_free(PtPicture *picture);

/* With 8 bits in a sample. Sentences about what that leaves out are added to @notes, if given. */
PtImage *pt_picture_to_image(const PtPicture *picture, GPtrArray *notes);

/* Makes @image opaque, and returns whether it was not. */
gboolean pt_lay_on_white(PtImage *image);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(PtPicture, pt_picture_free)
