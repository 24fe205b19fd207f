#include "render/text.h"

PangoLayout *
pt_text_new(cairo_t *cr, double size, gboolean bold, double max_width)
{
    PangoLayout *layout = pango_cairo_create_layout(cr);
    PangoFontDescription *font = pango_font_description_from_string("Cantarell, Sans");

    pango_font_description_set_absolute_size(font, size * PANGO_SCALE);
    pango_font_description_set_weight(font, bold ? PANGO_WEIGHT_BOLD : PANGO_WEIGHT_NORMAL);
    pango_layout_set_font_description(layout, font);
    pango_font_description_free(font);
    pango_layout_set_single_paragraph_mode(layout, TRUE);
    pango_layout_set_auto_dir(layout, FALSE);
    if (max_width > 0) {
        pango_layout_set_width(layout, pango_units_from_double(max_width));
        pango_layout_set_ellipsize(layout, PANGO_ELLIPSIZE_END);
    }
    return layout;
}

void
pt_text_measure(PangoLayout *layout, const char *text, double *width, double *height)
{
    int units[2];

    pango_layout_set_text(layout, text, -1);
    pango_layout_get_size(layout, &units[0], &units[1]);
    *width = pango_units_to_double(units[0]);
    *height = pango_units_to_double(units[1]);
}

double
pt_text_draw(cairo_t *cr, PangoLayout *layout, const char *text, double x, double y, double align)
{
    double width, height;

    pt_text_measure(layout, text, &width, &height);
    cairo_move_to(cr, x - align * width, y - height / 2);
    pango_cairo_show_layout(cr, layout);
    cairo_new_path(cr);
    return width;
}
