/* The brush's classes, eraser and size. Shown while the brush is in hand. */
#pragma once

#include <gtk/gtk.h>

#include "workspace/painting.h"

#define PT_TYPE_BRUSH_BAR (pt_brush_bar_get_type())
G_DECLARE_FINAL_TYPE(PtBrushBar, pt_brush_bar, PT, BRUSH_BAR, GtkBox)

/* Call once. */
void pt_brush_bar_attach(PtBrushBar *self, PtPainting *painting);
