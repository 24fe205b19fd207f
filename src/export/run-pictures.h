/* One run as pictures, at the step on show and on paper white. Each is an exporter's function. */
#pragma once

#include "export/export.h"

GBytes *pt_render_figure(PtExport *export, int picture_format, GError **error);
GBytes *pt_render_segments(PtExport *export, int segments_kind, GError **error);
gboolean pt_write_film(PtExport *export, const char *path, GError **error);
