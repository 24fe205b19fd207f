/* A drop-down of the measures. */
#pragma once

#include <adwaita.h>

#include "core/measure.h"

#define PT_TYPE_MEASURE_CHOOSER (pt_measure_chooser_get_type())
G_DECLARE_FINAL_TYPE(PtMeasureChooser, pt_measure_chooser, PT, MEASURE_CHOOSER, AdwBin)

/* Leaves out those that need true classes unless there are some. Emits "changed". */
void pt_measure_chooser_fill(PtMeasureChooser *self, gboolean has_classes);
PtMeasure pt_measure_chooser_get(PtMeasureChooser *self);
