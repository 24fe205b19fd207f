#include "render/figures/figure.h"

#include <glib/gi18n.h>

#include "render/text.h"

#define MARGIN 24
#define HEADER_HEIGHT 72
#define LEGEND_WIDTH 170
#define ROW_HEIGHT 24

static char *
describe_swatch(const PtFigure *figure, PtSwatch swatch, int rank)
{
    const PtColouring *classes = figure->moment->styles->classes;

    for (int code = 0; classes && code < classes->n_labels; code++)
        if (classes->label_slots[code] == swatch.slot)
            return g_strdup_printf("%s (%'d)",
                                   pt_strings_get(figure->moment->dataset->truth->values, code),
                                   swatch.size);
    if (figure->moment->dataset->image)
        return g_strdup_printf(ngettext("%d: %'d pixel", "%d: %'d pixels", swatch.size), rank,
                               swatch.size);
    return g_strdup_printf(ngettext("%d: %'d node", "%d: %'d nodes", swatch.size), rank,
                           swatch.size);
}

static void
draw_legend(const PtFigure *figure, cairo_t *cr, double x, double y, double height)
{
    const PtNodeStyles *styles = figure->moment->styles;
    g_autoptr(GArray) swatches = pt_count_slots(
        styles->classes ? styles->classes->node_slots : styles->slots, styles->n_nodes);
    g_autoptr(PangoLayout) heading = pt_text_new(cr, 13, TRUE, LEGEND_WIDTH - 8);
    g_autoptr(PangoLayout) layout = pt_text_new(cr, 13, FALSE, LEGEND_WIDTH - 28);
    int n_rows = MIN((int)swatches->len, (int)(height / ROW_HEIGHT) - 2);
    int n_hidden = (int)swatches->len - n_rows;
    const char *parts = figure->moment->dataset->image ? _("Segments") : _("Communities");

    pt_set_colour(cr, figure->moment->theme->ink, 1);
    if (n_rows > 0)
        pt_text_draw(cr, heading, styles->classes ? _("True classes") : parts, x, y, 0);
    for (int row = 0; row < n_rows; row++) {
        PtSwatch swatch = g_array_index(swatches, PtSwatch, row);
        g_autofree char *text = describe_swatch(figure, swatch, row);

        y += ROW_HEIGHT;
        pt_set_colour(cr, pt_slot_colour(swatch.slot), 1);
        cairo_arc(cr, x + 7, y, 7, 0, 2 * G_PI);
        cairo_fill(cr);
        pt_set_colour(cr, figure->moment->theme->ink, 1);
        pt_text_draw(cr, layout, text, x + 22, y, 0);
    }
    if (n_hidden > 0) {
        g_autofree char *text = g_strdup_printf(
            ngettext("and %'d smaller one", "and %'d smaller ones", n_hidden), n_hidden);

        pt_set_colour(cr, figure->moment->theme->ink, 0.65);
        pt_text_draw(cr, layout, text, x, y + ROW_HEIGHT, 0);
    }
}

/* The view alone. A scene is scaled to fit. */
static void
draw_view(const PtFigure *figure, cairo_t *cr, double width, double height)
{
    if (figure->view->draw) {
        figure->view->draw(cr, width, height, figure->moment);
        return;
    }

    PtScene scene = *figure->scene;
    PtCamera *camera = &scene.camera;

    camera->scale *= MIN((float)width / camera->size[0], (float)height / camera->size[1]);
    glm_vec2_copy((vec2){(float)width, (float)height}, camera->size);
    scene.style = figure->view->style;
    pt_scene_draw(&scene, cr);
}

void
pt_figure_draw(cairo_t *cr, double width, double height, gconstpointer data)
{
    const PtFigure *figure = data;
    g_autoptr(PangoLayout) title = pt_text_new(cr, 22, TRUE, width - 2 * MARGIN);
    g_autoptr(PangoLayout) subtitle = pt_text_new(cr, 14, FALSE, width - 2 * MARGIN);

    pt_set_colour(cr, figure->moment->theme->background, 1);
    cairo_paint(cr);
    pt_set_colour(cr, figure->moment->theme->ink, 1);
    pt_text_draw(cr, title, figure->title, MARGIN, 30, 0);
    pt_set_colour(cr, figure->moment->theme->ink, 0.7);
    pt_text_draw(cr, subtitle, figure->subtitle, MARGIN, 56, 0);
    draw_legend(figure, cr, width - LEGEND_WIDTH, HEADER_HEIGHT + MARGIN,
                height - HEADER_HEIGHT - MARGIN);

    cairo_save(cr);
    cairo_translate(cr, 8, HEADER_HEIGHT);
    draw_view(figure, cr, width - LEGEND_WIDTH - MARGIN, height - HEADER_HEIGHT - 8);
    cairo_restore(cr);
}

GBytes *
pt_figure_render(const PtFigure *figure, PtPictureFormat format, GError **error)
{
    int needed = (int)pt_view_least_height(figure->view, figure->moment) + HEADER_HEIGHT + 8;

    return pt_picture_render(format, PT_FIGURE_WIDTH, MAX(PT_FIGURE_HEIGHT, needed), pt_figure_draw,
                             figure, error);
}
