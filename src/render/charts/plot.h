/* Axes for small charts. */
#pragma once

#include "render/colour.h"

typedef struct {
    double low, high;
} PtRange;

/* Takes in no value yet. */
#define PT_EMPTY_RANGE ((PtRange){INFINITY, -INFINITY})

/* Ignores a value that is not finite. */
void pt_range_include(PtRange *range, double value);

typedef struct {
    const PtTheme *theme;
    double left, top, right, bottom; /* of the area that holds the data */
    PtRange x, y;
} PtPlot;

/* Leaves room for labels on the left, and for @bottom_margin below. */
PtPlot pt_plot_new(const PtTheme *theme, double width, double height, double bottom_margin,
                   PtRange x, PtRange y);

/* Level lines at round values, with their labels. */
void pt_plot_draw_grid(const PtPlot *plot, cairo_t *cr);

/* Round values below the plot. */
void pt_plot_draw_x_labels(const PtPlot *plot, cairo_t *cr);

double pt_plot_x(const PtPlot *plot, double value);
double pt_plot_y(const PtPlot *plot, double value);
double pt_plot_value_at_x(const PtPlot *plot, double x);
