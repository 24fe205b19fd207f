/* What is laid over each pixel of a photograph to show its segment. */
#pragma once

#include "render/scene.h"

/* Out of 255: how strongly an overlay colours the photograph. */
#define PT_OVERLAY_OPACITY 125

/* 0xaarrggbb for each node, in the scene's style and at its point of fading. */
guint32 *pt_scene_tints(const PtScene *scene);

static inline guint32
pt_apply_tint(guint32 pixel, guint32 tint)
{
    return pt_rgb_mix(pixel, tint, (tint >> 24) + (tint >> 31));
}
