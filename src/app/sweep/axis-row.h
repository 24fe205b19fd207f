/* A parameter to vary, and its values. */
#pragma once

#include <adwaita.h>

#include "engine/sweep.h"

#define PT_TYPE_AXIS_ROW (pt_axis_row_get_type())
G_DECLARE_FINAL_TYPE(PtAxisRow, pt_axis_row, PT, AXIS_ROW, GtkBox)

/* Offers the parameters that apply to @request. It keeps its choice if that is still among them,
 * and otherwise takes a likely one for axis 0 or 1. Emits "activated" for Enter. */
void pt_axis_row_adapt(PtAxisRow *self, const PtRequest *request, PtDataKind kind, int axis);

/* Adds the axis, unless the user chose none. */
gboolean pt_axis_row_apply(PtAxisRow *self, PtSweep *sweep, GError **error);
