/* Plain text on a Cairo surface. Nothing here reads markup, so users' text stays text. */
#pragma once

#include <pango/pangocairo.h>

#include "render/colour.h"

/* One line of @size pixels, cut short with an ellipsis at @max_width unless that is 0. */
PangoLayout *pt_text_new(cairo_t *cr, double size, gboolean bold, double max_width);

/* Sets the text and gives its size. */
void pt_text_measure(PangoLayout *layout, const char *text, double *width, double *height);

/* In the current colour, centred on @y. @align is 0 to start at @x, and 1 to end there. Returns
 * the width. */
double pt_text_draw(cairo_t *cr, PangoLayout *layout, const char *text, double x, double y,
                    double align);
