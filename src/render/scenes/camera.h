/* Which part of the world a view shows. Screen positions are in logical pixels. */
#pragma once

#include "layout/positions.h"

typedef struct {
    vec2 centre; /* in the world */
    float scale; /* pixels for each unit */
    vec2 size;   /* of the view */
} PtCamera;

/* Shows all of @box, with @margin pixels round it, at no more than @max_scale. */
PtCamera pt_camera_fit(PtBox box, float width, float height, float margin, float max_scale);

/* Keeps the world under the screen position @anchor where it is. */
void pt_camera_zoom(PtCamera *camera, float factor, vec2 anchor);
void pt_camera_pan(PtCamera *camera, vec2 pixels);
void pt_camera_to_world(const PtCamera *camera, vec2 screen, vec2 world);

static inline void
pt_camera_to_screen(const PtCamera *camera, vec2 world, vec2 screen)
{
    glm_vec2_sub(world, (float *)camera->centre, screen);
    glm_vec2_scale(screen, camera->scale, screen);
    glm_vec2_muladds((float *)camera->size, 0.5f, screen);
}

static inline gboolean
pt_camera_sees(const PtCamera *camera, const vec2 screen, float radius)
{
    return screen[0] >= -radius && screen[1] >= -radius && screen[0] <= camera->size[0] + radius &&
           screen[1] <= camera->size[1] + radius;
}
