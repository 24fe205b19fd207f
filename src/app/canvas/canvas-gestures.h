#pragma once

#include "app/canvas/canvas.h"

/* Drag to pan or to move a node, scroll or pinch to zoom, hover for details, click to select. */
void pt_canvas_add_gestures(PtCanvas *canvas);
