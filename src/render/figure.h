/* A view with a title and a legend, ready for a slide or a paper. */
#pragma once

#include "core/attribute.h"
#include "render/look.h"
#include "render/picture.h"

#define PT_FIGURE_WIDTH 1100
#define PT_FIGURE_HEIGHT 780

typedef struct {
    const char *title, *subtitle;
    const PtTheme *theme;
    const PtLook *look;       /* whose colours the legend explains */
    const PtAttribute *truth; /* for the names, when the look shows classes */
    PtDrawFunc draw_view;
    gconstpointer view;
} PtFigure;

/* A PtDrawFunc for a PtFigure. */
void pt_figure_draw(cairo_t *cr, double width, double height, gconstpointer data);

/* A PtDrawFunc for a PtScene, which it fits to the size given. */
void pt_figure_draw_scene(cairo_t *cr, double width, double height, gconstpointer data);
