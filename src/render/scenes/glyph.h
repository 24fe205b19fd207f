/* A row of features as the small picture that it is. */
#pragma once

#include "core/features.h"
#include "render/colour.h"

/* @values are a row like those of @features. It is drawn on a square of @paper, centred on (@x,
 * @y). */
void pt_draw_glyph(cairo_t *cr, const PtFeatures *features, const float *values, double x, double y,
                   double size, PtColour paper);
