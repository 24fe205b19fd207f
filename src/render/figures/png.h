/* A quick PNG encoder for pictures as large as a camera's. */
#pragma once

#include "core/image.h"

/* With an alpha channel only if some pixel is not opaque. The bytes are the same on any number of
 * threads. */
GBytes *pt_image_to_png(const PtImage *image);
