#include "render/scenes/pixels.h"

#include "core/arrays.h"

PtPixels
pt_pixels_of(cairo_surface_t *image)
{
    cairo_surface_flush(image);
    return (PtPixels){(guint32 *)cairo_image_surface_get_data(image),
                      cairo_image_surface_get_width(image), cairo_image_surface_get_height(image),
                      cairo_image_surface_get_stride(image) / 4};
}

/* @cover is out of 256. Red and blue are blended together, in one word. */
static inline void
blend(guint32 *pixel, guint32 rgb, guint32 cover)
{
    guint32 red_blue = (*pixel & 0xff00ff) * (256 - cover) + (rgb & 0xff00ff) * cover + 0x800080;
    guint32 green = (*pixel & 0xff00) * (256 - cover) + (rgb & 0xff00) * cover + 0x8000;

    *pixel = 0xff000000 | (red_blue >> 8 & 0xff00ff) | (green >> 8 & 0xff00);
}

/* Liang and Barsky's clipping, to a pixel inside the border: a line also touches the next row. */
gboolean
pt_pixels_clip(const PtPixels *pixels, vec2 from, vec2 to)
{
    vec2 high = {(float)pixels->width - 1.5f, (float)pixels->height - 1.5f}, low = {1.5f, 1.5f},
         span;
    float enter = 0, leave = 1;

    glm_vec2_sub(to, from, span);
    for (int axis = 0; axis < 2; axis++) {
        if (MAX(from[axis], to[axis]) < low[axis] || MIN(from[axis], to[axis]) > high[axis] ||
            high[axis] <= low[axis])
            return FALSE;
        if (fabsf(span[axis]) < 1e-6f)
            continue;

        float at_low = (low[axis] - from[axis]) / span[axis];
        float at_high = (high[axis] - from[axis]) / span[axis];
        enter = MAX(enter, MIN(at_low, at_high));
        leave = MIN(leave, MAX(at_low, at_high));
    }
    for (int axis = 0; axis < 2; axis++) {
        to[axis] = glm_clamp(from[axis] + leave * span[axis], low[axis], high[axis]);
        from[axis] = glm_clamp(from[axis] + enter * span[axis], low[axis], high[axis]);
    }
    return enter < leave;
}

/* Wu's algorithm, stepping along the longer axis in 16.16 fixed point. */
void
pt_pixels_line(const PtPixels *pixels, const vec2 from, const vec2 to, guint32 rgb, float alpha)
{
    int major = fabsf(to[1] - from[1]) > fabsf(to[0] - from[0]), minor = !major;
    gssize strides[2] = {1, pixels->stride};

    if (from[major] > to[major])
        PT_SWAP(const float *, from, to);

    int first = (int)(from[major] + 0.5f), end = (int)(to[major] + 0.5f);
    if (first >= end)
        return;

    float slope = (to[minor] - from[minor]) / (to[major] - from[major]);
    int across = (int)((from[minor] + slope * ((float)first + 0.5f - from[major]) - 0.5f) * 65536);
    int step = (int)(slope * 65536);
    guint32 opacity = (guint32)(alpha * 256);

    for (int along = first; along < end; along++, across += step) {
        guint32 *pixel = pixels->data + along * strides[major] + (across >> 16) * strides[minor];
        guint32 beyond = (guint32)(across & 0xffff) * opacity >> 16;

        blend(pixel, rgb, opacity - beyond);
        blend(pixel + strides[minor], rgb, beyond);
    }
}

void
pt_pixels_disc(const PtPixels *pixels, const vec2 centre, float radius, guint32 rgb)
{
    int left = MAX((int)(centre[0] - radius), 0), top = MAX((int)(centre[1] - radius), 0);
    int right = MIN((int)(centre[0] + radius), pixels->width - 1);
    int bottom = MIN((int)(centre[1] + radius), pixels->height - 1);

    for (int y = top; y <= bottom; y++) {
        for (int x = left; x <= right; x++) {
            float dx = (float)x + 0.5f - centre[0], dy = (float)y + 0.5f - centre[1];

            /* radius − distance, to first order, which spares a square root. */
            float cover = 0.5f + (radius * radius - dx * dx - dy * dy) / (2 * radius);
            if (cover > 0)
                blend(&pixels->data[(gssize)y * pixels->stride + x], rgb,
                      (guint32)(MIN(cover, 1) * 256));
        }
    }
}
