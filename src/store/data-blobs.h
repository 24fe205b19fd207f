/* A dataset in two blobs: the content that its checksum covers, and the annotations that it does
 * not, such as names and true classes. */
#pragma once

#include "core/dataset.h"

/* About the size of the content, before it is packed. */
gsize pt_content_n_bytes(const PtDataset *dataset);

/* These return floating values, for pt_pack(). */
GVariant *pt_content_to_variant(const PtDataset *dataset);
GVariant *pt_annotations_to_variant(const PtDataset *dataset);

/* NULL if the blob is NULL or damaged. */
PtDataset *pt_decode_content(GBytes *blob);
gboolean pt_decode_annotations(GBytes *blob, PtDataset *dataset);
