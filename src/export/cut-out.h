/* What is cut out of a run's photograph: the export's selection if it has one, or else its segment
 * if that is not negative, or else what was painted. */
#pragma once

#include "export/export.h"

gboolean pt_export_has_cut_out(const PtExport *export);

/* Makes the segments with these numbers the selection. */
gboolean pt_export_select_segments(PtExport *export, const int *segments, int count,
                                   GError **error);

/* At full size, and cropped if the export says so. Its alpha is not multiplied in. */
PtImage *pt_export_cut_out(const PtExport *export, GError **error);

/* An exporter's function. It crops if either @crop or the export says so. */
GBytes *pt_render_cut_out(PtExport *export, int crop, GError **error);
