/* Antialiased lines and discs written straight into an opaque image: for many small shapes, this
 * is tens of times faster than Cairo's paths. */
#pragma once

#include <cglm/cglm.h>

#include "render/colour.h"

typedef struct {
    guint32 *data;
    int width, height, stride; /* in pixels */
} PtPixels;

/* Mark @image dirty after drawing. */
PtPixels pt_pixels_of(cairo_surface_t *image);

/* Cuts the line down to the part that is inside. Returns FALSE if none is. */
gboolean pt_pixels_clip(const PtPixels *pixels, vec2 from, vec2 to);

/* One pixel wide. The line must have been clipped. */
void pt_pixels_line(const PtPixels *pixels, const vec2 from, const vec2 to, guint32 rgb,
                    float alpha);

void pt_pixels_disc(const PtPixels *pixels, const vec2 centre, float radius, guint32 rgb);
