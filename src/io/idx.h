/* The IDX files of MNIST and its relatives. */
#pragma once

#include "io/read.h"

gboolean pt_is_idx(const PtSource *source);

/* One label for each of @n_nodes images. */
PtAttribute *pt_read_idx_labels(const PtSource *source, int n_nodes, GError **error);

/* The label file that lies beside the image file at @path, or NULL. */
char *pt_idx_find_labels(const char *path);
