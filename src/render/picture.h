/* Any drawing as the bytes of a PNG, SVG or PDF file. */
#pragma once

#include "render/colour.h"

typedef enum {
    PT_PICTURE_PNG,
    PT_PICTURE_SVG,
    PT_PICTURE_PDF,
} PtPictureFormat;

typedef void (*PtDrawFunc)(cairo_t *cr, double width, double height, gconstpointer data);

/* The same for a drawing that does not hold its own theme. */
typedef void (*PtChartFunc)(cairo_t *cr, double width, double height, const PtTheme *theme,
                            gconstpointer data);

/* By the extension of @path. */
gboolean pt_picture_format_for(const char *path, PtPictureFormat *format, GError **error);

/* A PNG has two pixels for each unit of @width and @height. */
GBytes *pt_picture_render(PtPictureFormat format, int width, int height, PtDrawFunc draw,
                          gconstpointer data, GError **error);

/* On paper white. */
GBytes *pt_chart_render(PtPictureFormat format, int width, int height, PtChartFunc draw,
                        gconstpointer data, GError **error);
