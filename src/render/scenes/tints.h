/* What is laid over each pixel of a photograph to show its segment. */
#pragma once

#include "render/scenes/scene.h"

/* Out of 255: how strongly an overlay colours the photograph. */
#define PT_OVERLAY_OPACITY 56

/* 0xaarrggbb for each node, in the scene's style and at its point of fading. */
guint32 *pt_scene_tints(const PtScene *scene);

/* The photograph's own hues fade under a strong tint, which they would otherwise muddy. */
static inline guint32
pt_apply_tint(guint32 pixel, guint32 tint)
{
    guint32 opacity = (tint >> 24) + (tint >> 31);
    guint32 grey = (77 * pt_pixel_channel(pixel, 0) + 151 * pt_pixel_channel(pixel, 1) +
                    28 * pt_pixel_channel(pixel, 2)) >>
                   8;

    return pt_rgb_mix(pt_rgb_mix(pixel, 0x010101 * grey, MIN(opacity * opacity / 70, 230)), tint,
                      opacity);
}
