/* The charts of a comparison. Each is a PtChartFunc for a PtStandings. */
#pragma once

#include "core/colouring.h"
#include "core/comparison.h"
#include "render/picture.h"

typedef struct {
    PtComparison *comparison;

    int pair[2];       /* of contenders, for the flow */
    PtMeasure measure; /* for the box plots */
} PtStandings;

/* Takes references to what @borrowed points to. */
PtStandings *pt_standings_new(PtStandings borrowed);
void pt_standings_free(PtStandings *standings);

void pt_draw_table(cairo_t *cr, double width, double height, const PtTheme *theme,
                   gconstpointer data);
void pt_draw_progress(cairo_t *cr, double width, double height, const PtTheme *theme,
                      gconstpointer data);
void pt_draw_flow(cairo_t *cr, double width, double height, const PtTheme *theme,
                  gconstpointer data);
void pt_draw_agreements(cairo_t *cr, double width, double height, const PtTheme *theme,
                        gconstpointer data);
void pt_draw_box_plots(cairo_t *cr, double width, double height, const PtTheme *theme,
                       gconstpointer data);
