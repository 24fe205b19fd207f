#include "render/scenes/glyph.h"

#include "render/scenes/pixels.h"

#define MARGIN 0.06

void
pt_draw_glyph(cairo_t *cr, const PtFeatures *features, const float *values, double x, double y,
              double size, PtColour paper)
{
    int width = features->glyph_width, height = features->n_columns / width;
    g_autoptr(cairo_surface_t) image =
        cairo_image_surface_create(CAIRO_FORMAT_RGB24, width, height);
    guint32 from = pt_colour_to_rgb(paper), to = pt_colour_to_rgb(pt_colour_contrasting(paper));
    double scale = (1 - 2 * MARGIN) * size / MAX(width, height);

    if (cairo_surface_status(image) != CAIRO_STATUS_SUCCESS)
        return;

    PtPixels pixels = pt_pixels_of(image);
    for (int i = 0; i < features->n_columns; i++)
        pixels.data[i / width * pixels.stride + i % width] =
            pt_rgb_mix(from, to, (guint32)(256 * CLAMP(values[i] / features->full_ink, 0, 1)));
    cairo_surface_mark_dirty(image);

    cairo_save(cr);
    cairo_translate(cr, round(x), round(y));
    pt_set_colour(cr, paper, 1);
    cairo_rectangle(cr, -round(size / 2), -round(size / 2), 2 * round(size / 2),
                    2 * round(size / 2));
    cairo_fill(cr);
    cairo_scale(cr, scale, scale);
    cairo_set_source_surface(cr, image, -width / 2.0, -height / 2.0);
    cairo_pattern_set_filter(cairo_get_source(cr), CAIRO_FILTER_BILINEAR);
    cairo_paint(cr);
    cairo_restore(cr);
}
