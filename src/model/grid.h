/* Each pixel joined to the four that it touches. */
#pragma once

#include "core/graph.h"
#include "core/image.h"

/* In pixels. */
#define PT_USUAL_BLUR 0.8

/* Weights are exp(−Δ²/σ) for the difference Δ in Lab. A @sigma of NAN becomes the mean Δ². */
PtGraph *pt_grid_graph(const PtImage *image, double blur, double *sigma);
