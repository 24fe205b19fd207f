/* A chart, drawn off the main thread. It keeps the last picture until the next is ready. */
#pragma once

#include <gtk/gtk.h>

#include "render/view.h"

#define PT_TYPE_CHART_AREA (pt_chart_area_get_type())
G_DECLARE_FINAL_TYPE(PtChartArea, pt_chart_area, PT, CHART_AREA, GtkWidget)

/* Takes over @data, which must not change: another thread draws it. */
void pt_chart_area_draw(PtChartArea *self, const char *name, PtChartFunc draw_chart, gpointer data,
                        GDestroyNotify free_data);

/* @chart must be a view that draws, and apply to @moment. */
void pt_chart_area_show(PtChartArea *self, const PtView *chart, PtMoment moment);
