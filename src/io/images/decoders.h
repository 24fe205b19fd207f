/* One for each library. They leave the picture as it is stored, and need a header that is within
 * the limits. */
#pragma once

#include "io/images/header.h"
#include "io/images/samples.h"

typedef struct {
    PtImage *image;     /* with 8 bits in a sample, or else NULL */
    PtSamples *samples; /* with any other number */
    int n_unread_channels;
} PtDecoded;

gboolean pt_decode_with_pixbuf(const PtSource *source, const PtImageHeader *header,
                               PtDecoded *decoded, GError **error);
gboolean pt_decode_deep_png(const PtSource *source, PtDecoded *decoded, GError **error);

/* As pt_scan_image_header(). Both take the first page that is not a thumbnail. */
gboolean pt_scan_tiff_header(const PtSource *source, PtImageHeader *header);
gboolean pt_decode_tiff(const PtSource *source, PtDecoded *decoded, GError **error);
