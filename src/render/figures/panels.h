/* Several results on one dataset in a grid: a comparison's panels, or a sweep's contact sheet. */
#pragma once

#include "core/partition.h"
#include "render/picture.h"
#include "render/scenes/scene.h"

typedef struct {
    char *title, *subtitle;
    PtNodeStyles *styles; /* NULL leaves the place empty */
} PtPanel;

typedef struct {
    PtDataset *dataset;
    PtPositions *positions; /* NULL for a photograph */

    PtStyle style;
    gboolean labelled;
    int n_columns; /* 0 for about a square */
    GArray *panels;
} PtPanels;

/* Copies @positions, which may be NULL. */
PtPanels *pt_panels_new(PtDataset *dataset, const PtPositions *positions);
void pt_panels_free(PtPanels *panels);

/* Either last argument may be NULL. */
void pt_panels_add(PtPanels *panels, const char *title, const char *subtitle, PtNodeStyles *styles);
void pt_panels_add_result(PtPanels *panels, const char *title, const char *subtitle,
                          const PtColouring *colouring);

/* A PtChartFunc. */
void pt_panels_draw(cairo_t *cr, double width, double height, const PtTheme *theme,
                    gconstpointer data);

/* Under the dataset's name, as large as the panels need. */
GBytes *pt_panels_render(const PtPanels *panels, PtPictureFormat format, GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(PtPanels, pt_panels_free)
