/* A run's objective by step, with its relaxed value and its bound where it has them. */
#pragma once

#include "core/step.h"
#include "render/charts/plot.h"

/* Its x values are indices into @steps. */
PtPlot pt_objective_plot_new(const GPtrArray *steps, const PtTheme *theme, double width,
                             double height);

/* The steps after @current are drawn faintly. */
void pt_objective_plot_draw(const PtPlot *plot, cairo_t *cr, const GPtrArray *steps, int current);
