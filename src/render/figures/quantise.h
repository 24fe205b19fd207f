/* Reduces a picture to the 256 colours of a GIF frame. */
#pragma once

#include <glib.h>

#define PT_PALETTE_SIZE 256

/* Fills @palette with colours as 0xrrggbb, and @indices with each pixel's place in it. The colours
 * that fill areas, such as the background and the nodes, are kept exactly: up to 160 of them, by
 * area. The top byte of a pixel is ignored. Any number of threads may call this at once. */
void pt_quantise(const guint32 *pixels, int width, int height, guint8 *indices,
                 guint32 palette[PT_PALETTE_SIZE]);
