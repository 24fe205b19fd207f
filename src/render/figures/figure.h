/* A view with a title and a legend, ready for a slide or a paper. */
#pragma once

#include "render/view.h"

#define PT_FIGURE_WIDTH 1100
#define PT_FIGURE_HEIGHT 780

typedef struct {
    const char *title, *subtitle;
    const PtView *view;
    const PtMoment *moment;
    const PtScene *scene; /* for a view that is the scene */
} PtFigure;

/* As a file's bytes. */
GBytes *pt_figure_render(const PtFigure *figure, PtPictureFormat format, GError **error);

/* A PtDrawFunc for a PtFigure. */
void pt_figure_draw(cairo_t *cr, double width, double height, gconstpointer data);
