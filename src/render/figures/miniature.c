#include "render/figures/miniature.h"

#define MAX_BARS 10

static cairo_surface_t *
draw_sizes(const PtColouring *colouring, const PtTheme *theme, int width, int height)
{
    cairo_surface_t *image = cairo_image_surface_create(CAIRO_FORMAT_ARGB32, width, height);
    g_autoptr(cairo_t) cr = cairo_create(image);
    g_autoptr(GArray) swatches = pt_count_slots(colouring->node_slots, colouring->n_nodes);
    int n_bars = MIN((int)swatches->len, MAX_BARS);
    double margin = 0.12 * height, pitch = (width - 2 * margin) / MAX(n_bars, 3);

    pt_set_colour(cr, theme->background, 1);
    cairo_paint(cr);
    for (int i = 0; i < n_bars; i++) {
        PtSwatch swatch = g_array_index(swatches, PtSwatch, i);
        double share = (double)swatch.size / g_array_index(swatches, PtSwatch, 0).size;

        pt_set_colour(cr, pt_slot_colour(swatch.slot), 1);
        cairo_rectangle(cr, width / 2.0 + (i - n_bars / 2.0 + 0.1) * pitch, height - margin,
                        0.8 * pitch, -MAX(share * (height - 2 * margin), 2));
        cairo_fill(cr);
    }
    cairo_surface_flush(image);
    return image;
}

cairo_surface_t *
pt_miniature_draw(const PtDataset *dataset, const PtPositions *positions,
                  const PtColouring *colouring, const PtTheme *theme, int width, int height)
{
    if (!dataset)
        return draw_sizes(colouring, theme, width, height);

    g_autoptr(PtNodeStyles) styles = pt_node_styles_new_for_colouring(colouring);
    PtScene scene = pt_scene_new(dataset, positions, styles, theme, (float)width, (float)height);
    const PtImage *image = dataset->image;

    /* A photograph fills the frame, and a graph needs room for its larger nodes. */
    scene.miniature = TRUE;
    scene.camera.scale =
        image ? MAX((float)width / (float)image->width, (float)height / (float)image->height)
              : 0.94f * scene.camera.scale;
    return pt_scene_to_image(&scene, 1);
}
