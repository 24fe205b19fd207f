/* The Gaussian kernel of all pairs of rows, without an n × n matrix. */
#pragma once

#include <gio/gio.h>

#include "core/features.h"
#include "core/graph.h"

/* The low-rank graph with weights of about exp(−‖x − y‖²/σ), from the kernel's columns at
 * @n_landmarks random rows. The features must be centred values. */
PtGraph *pt_nystrom_graph(const PtFeatures *points, double sigma, int n_landmarks, int threads,
                          GCancellable *cancellable, GError **error);
