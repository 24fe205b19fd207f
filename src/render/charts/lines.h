/* A line chart with a legend. Immutable once it is shared. */
#pragma once

#include "core/comparison.h"
#include "render/picture.h"

typedef struct {
    char *x_name, *y_name;
    GStrv x_labels;            /* for x = 0, 1, 2 …; NULL for a numeric axis */
    GPtrArray *names, *series; /* a text and a GArray of PtPoint for each line */
} PtLines;

PtLines *pt_lines_new(const char *x_name, const char *y_name);
void pt_lines_free(PtLines *lines);

/* Returns the new line's points, to add to. A point whose y is NAN is left out. */
GArray *pt_lines_add(PtLines *lines, const char *name);

/* A PtChartFunc. */
void pt_lines_draw(cairo_t *cr, double width, double height, const PtTheme *theme,
                   gconstpointer data);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(PtLines, pt_lines_free)
