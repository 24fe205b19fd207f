/* A photograph cut into small connected parts that follow its edges. */
#pragma once

#include "model/model.h"

/* Immutable. */
typedef struct {
    int count;
    int *parts;       /* for each pixel */
    PtGraph *borders; /* between the parts: the summed weights of the pixel grid */
    int n_pixels;
} PtSuperpixels;

/* At most @max_count, through the dataset's cache. */
PtSuperpixels *pt_superpixels(const PtDataset *dataset, int max_count, GCancellable *cancellable,
                              GError **error);

/* The same for any @image, and not shared with anyone. */
PtSuperpixels *pt_superpixels_cut(const PtImage *image, int max_count, GCancellable *cancellable,
                                  GError **error);
void pt_superpixels_unref(PtSuperpixels *superpixels);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(PtSuperpixels, pt_superpixels_unref)
