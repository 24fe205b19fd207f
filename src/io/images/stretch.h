/* From the numbers of a microscope or a sensor to 256 levels. */
#pragma once

#include "io/images/samples.h"

/* All channels share one range, which keeps the hues. Sentences about it are added to @notes. */
PtImage *pt_stretch_samples(const PtSamples *samples, GPtrArray *notes);
