#include "render/figures/panels.h"

#include "core/arrays.h"
#include "render/text.h"

#define GAP 14
#define CAPTION_HEIGHT 40
#define HEADER_HEIGHT 44
#define USUAL_WIDTH 1200
#define LEAST_PANEL_WIDTH 230
#define MAX_SIDE 8000

static void
clear_panel(gpointer data)
{
    PtPanel *panel = data;

    g_free(panel->title);
    g_free(panel->subtitle);
    g_clear_pointer(&panel->styles, pt_node_styles_unref);
}

PtPanels *
pt_panels_new(PtDataset *dataset, const PtPositions *positions)
{
    PtPanels panels = {pt_dataset_ref(dataset), positions ? pt_positions_copy(positions) : NULL,
                       .panels = g_array_new(FALSE, FALSE, sizeof(PtPanel))};

    g_array_set_clear_func(panels.panels, clear_panel);
    return g_memdup2(&panels, sizeof panels);
}

void
pt_panels_free(PtPanels *panels)
{
    pt_dataset_unref(panels->dataset);
    g_clear_pointer(&panels->positions, pt_positions_unref);

    g_array_unref(panels->panels);
    g_free(panels);
}

void
pt_panels_add(PtPanels *panels, const char *title, const char *subtitle, PtNodeStyles *styles)
{
    g_array_append_vals(
        panels->panels,
        &(PtPanel){g_strdup(title), g_strdup(subtitle), styles ? pt_node_styles_ref(styles) : NULL},
        1);
}

void
pt_panels_add_result(PtPanels *panels, const char *title, const char *subtitle,
                     const PtColouring *colouring)
{
    g_autoptr(PtNodeStyles) styles = colouring ? pt_node_styles_new_for_colouring(colouring) : NULL;

    pt_panels_add(panels, title, subtitle, styles);
}

static int
count_columns(const PtPanels *panels)
{
    int count = (int)panels->panels->len;

    if (panels->n_columns > 0)
        return panels->n_columns;
    return count <= 3 ? MAX(count, 1) : (int)ceil(sqrt(count));
}

static int
count_rows(const PtPanels *panels)
{
    return MAX(((int)panels->panels->len - 1) / count_columns(panels), 0) + 1;
}

static void
draw_panel(cairo_t *cr, double width, double height, const PtTheme *theme, const PtPanels *panels,
           const PtPanel *panel)
{
    g_autoptr(PangoLayout) title = pt_text_new(cr, 13, TRUE, width);
    g_autoptr(PangoLayout) subtitle = pt_text_new(cr, 11.5, FALSE, width);

    pt_set_colour(cr, theme->ink, 1);
    pt_text_draw(cr, title, panel->title, width / 2, 11, 0.5);
    pt_set_colour(cr, theme->ink, 0.7);
    pt_text_draw(cr, subtitle, panel->subtitle, width / 2, 28, 0.5);
    if (!panel->styles || height <= CAPTION_HEIGHT)
        return;

    PtScene scene = pt_scene_new(panels->dataset, panels->positions, panel->styles, theme,
                                 (float)width, (float)(height - CAPTION_HEIGHT));
    scene.style = panels->style;
    scene.labelled = panels->labelled;
    cairo_translate(cr, 0, CAPTION_HEIGHT);
    cairo_rectangle(cr, 0, 0, width, height - CAPTION_HEIGHT);
    cairo_clip(cr);
    pt_scene_draw(&scene, cr);
}

void
pt_panels_draw(cairo_t *cr, double width, double height, const PtTheme *theme, gconstpointer data)
{
    const PtPanels *panels = data;
    int n_columns = count_columns(panels);
    double column_width = floor((width - GAP) / n_columns),
           row_height = floor(height / count_rows(panels));

    for (int i = 0; i < (int)panels->panels->len; i++) {
        int row = i / n_columns;

        cairo_save(cr);
        cairo_translate(cr, GAP + (i % n_columns) * column_width, row * row_height);
        draw_panel(cr, column_width - GAP, row_height - GAP, theme, panels,
                   &g_array_index(panels->panels, PtPanel, i));
        cairo_restore(cr);
    }
}

static void
draw_titled(cairo_t *cr, double width, double height, const PtTheme *theme, gconstpointer data)
{
    g_autoptr(PangoLayout) title = pt_text_new(cr, 20, TRUE, width - 2 * GAP);

    pt_set_colour(cr, theme->ink, 1);
    pt_text_draw(cr, title, ((const PtPanels *)data)->dataset->name, GAP, HEADER_HEIGHT / 2.0, 0);
    cairo_translate(cr, 0, HEADER_HEIGHT);
    pt_panels_draw(cr, width, height - HEADER_HEIGHT, theme, data);
}

GBytes *
pt_panels_render(const PtPanels *panels, PtPictureFormat format, GError **error)
{
    const PtImage *image = panels->dataset->image;
    double width = CLAMP(LEAST_PANEL_WIDTH * (double)count_columns(panels), USUAL_WIDTH, MAX_SIDE);
    double shape = image ? MIN((double)image->height / image->width, 2) : 0.78;
    double row_height = shape * width / count_columns(panels) + CAPTION_HEIGHT + GAP;

    return pt_chart_render(format, (int)width,
                           (int)MIN(HEADER_HEIGHT + count_rows(panels) * row_height, MAX_SIDE),
                           draw_titled, panels, error);
}
