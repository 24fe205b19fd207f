/* A partition as a picture the size of a stamp. */
#pragma once

#include "render/scenes/scene.h"

/* A photograph has no @positions. With no @dataset, it shows the sizes of the largest communities.
 */
cairo_surface_t *pt_miniature_draw(const PtDataset *dataset, const PtPositions *positions,
                                   const PtColouring *colouring, const PtTheme *theme, int width,
                                   int height);
