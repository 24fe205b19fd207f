/* A folder or an archive of small pictures, as a set to cluster. */
#pragma once

#include "io/read.h"

/* It reads archives. */
extern const PtFormat pt_format_pictures;

/* As pt_read_dataset(), for the folder at @path. */
PtDataset *pt_read_picture_folder(const char *path, const PtReadOptions *options,
                                  GCancellable *cancellable, GError **error);
