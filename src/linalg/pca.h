/* Principal components, by subspace iteration: it needs no covariance matrix, so a table may have
 * any number of columns. */
#pragma once

#include <gio/gio.h>

#include "core/features.h"

/* The rows, centred, with each column multiplied by its entry in @scales (which may be NULL), on
 * their first @n_components principal axes. With no more columns than that, the axes are the
 * columns themselves. Returns NULL only when cancelled. */
PtFeatures *pt_principal_components(const PtFeatures *features, const float *scales,
                                    int n_components, int threads, GCancellable *cancellable);

/* For features with values: the sum of the variances of the columns. */
double pt_total_variance(const PtFeatures *features);
