#include "render/picture.h"

#include <cairo-pdf.h>
#include <cairo-svg.h>
#include <glib/gi18n.h>

#include "core/error.h"

#define PNG_RATIO 2

gboolean
pt_picture_format_for(const char *path, PtPictureFormat *format, GError **error)
{
    static const char *const extensions[] = {".png", ".svg", ".pdf"};
    g_autofree char *lower = g_ascii_strdown(path, -1);
    g_autofree char *name = g_filename_display_name(path);

    for (gsize i = 0; i < G_N_ELEMENTS(extensions); i++) {
        if (g_str_has_suffix(lower, extensions[i])) {
            *format = (PtPictureFormat)i;
            return TRUE;
        }
    }
    return pt_fail(error, PT_ERROR_USAGE, _("%s: a picture’s name must end in .png, .svg or .pdf"),
                   name);
}

static cairo_status_t
append_bytes(void *bytes, const unsigned char *data, unsigned int length)
{
    g_byte_array_append(bytes, data, length);
    return CAIRO_STATUS_SUCCESS;
}

static cairo_surface_t *
new_surface(PtPictureFormat format, int width, int height, GByteArray *bytes)
{
    if (format == PT_PICTURE_SVG)
        return cairo_svg_surface_create_for_stream(append_bytes, bytes, width, height);
    if (format == PT_PICTURE_PDF)
        return cairo_pdf_surface_create_for_stream(append_bytes, bytes, width, height);

    cairo_surface_t *image =
        cairo_image_surface_create(CAIRO_FORMAT_RGB24, PNG_RATIO * width, PNG_RATIO * height);
    cairo_surface_set_device_scale(image, PNG_RATIO, PNG_RATIO);
    return image;
}

static GBytes *
finish(cairo_status_t status, GByteArray *bytes, GError **error)
{
    if (status == CAIRO_STATUS_SUCCESS)
        return g_byte_array_free_to_bytes(bytes);
    g_byte_array_unref(bytes);
    pt_fail(error, PT_ERROR_OUTPUT, _("Cannot draw the picture: %s"),
            cairo_status_to_string(status));
    return NULL;
}

GBytes *
pt_picture_render(PtPictureFormat format, int width, int height, PtDrawFunc draw,
                  gconstpointer data, GError **error)
{
    GByteArray *bytes = g_byte_array_new();
    g_autoptr(cairo_surface_t) surface = new_surface(format, width, height, bytes);
    g_autoptr(cairo_t) cr = cairo_create(surface);

    draw(cr, width, height, data);

    cairo_status_t status = cairo_status(cr);
    if (status == CAIRO_STATUS_SUCCESS && format == PT_PICTURE_PNG)
        status = cairo_surface_write_to_png_stream(surface, append_bytes, bytes);
    cairo_surface_finish(surface);
    return finish(status, bytes, error);
}

typedef struct {
    PtChartFunc draw;
    gconstpointer data;
} Chart;

static void
draw_on_paper(cairo_t *cr, double width, double height, gconstpointer data)
{
    const Chart *chart = data;

    pt_set_colour(cr, pt_theme(FALSE)->background, 1);
    cairo_paint(cr);
    chart->draw(cr, width, height, pt_theme(FALSE), chart->data);
}

GBytes *
pt_chart_render(PtPictureFormat format, int width, int height, PtChartFunc draw, gconstpointer data,
                GError **error)
{
    return pt_picture_render(format, width, height, draw_on_paper, &(Chart){draw, data}, error);
}
