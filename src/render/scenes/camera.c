#include "render/scenes/camera.h"

PtCamera
pt_camera_fit(PtBox box, float width, float height, float margin, float max_scale)
{
    PtCamera camera = {.size = {width, height}, .scale = max_scale};

    glm_vec2_lerp(box.low, box.high, 0.5f, camera.centre);
    for (int axis = 0; axis < 2; axis++) {
        float room = MAX(camera.size[axis] - 2 * margin, 1);

        if (camera.scale * (box.high[axis] - box.low[axis]) > room)
            camera.scale = room / (box.high[axis] - box.low[axis]);
    }
    return camera;
}

void
pt_camera_zoom(PtCamera *camera, float factor, vec2 anchor)
{
    vec2 held;

    pt_camera_to_world(camera, anchor, held);
    glm_vec2_sub(camera->centre, held, camera->centre);
    glm_vec2_divs(camera->centre, factor, camera->centre);
    glm_vec2_add(camera->centre, held, camera->centre);
    camera->scale *= factor;
}

void
pt_camera_pan(PtCamera *camera, vec2 pixels)
{
    glm_vec2_muladds(pixels, -1 / camera->scale, camera->centre);
}

void
pt_camera_to_world(const PtCamera *camera, vec2 screen, vec2 world)
{
    glm_vec2_copy(screen, world);
    glm_vec2_muladds((float *)camera->size, -0.5f, world);
    glm_vec2_divs(world, camera->scale, world);
    glm_vec2_add(world, (float *)camera->centre, world);
}
