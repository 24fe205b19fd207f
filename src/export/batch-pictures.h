/* A comparison or a sweep as pictures. All but the last are exporters' functions. */
#pragma once

#include "export/export.h"
#include "render/charts/lines.h"

GBytes *pt_render_panels(PtExport *export, int picture_format, GError **error);
GBytes *pt_render_standings(PtExport *export, int picture_format, GError **error);
GBytes *pt_render_report(PtExport *export, int unused, GError **error);

GBytes *pt_render_contact_sheet(PtExport *export, int picture_format, GError **error);
GBytes *pt_render_sweep_chart(PtExport *export, int picture_format, GError **error);

/* @measure against the first parameter, with a line for each value of the others. @runs has a run
 * or NULL for each cell. */
PtLines *pt_sweep_lines(const PtSweep *sweep, const GPtrArray *runs, PtMeasure measure);
