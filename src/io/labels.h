/* Label files: a class or community for each node, matched by id. */
#pragma once

#include "core/dataset.h"
#include "io/source.h"

/* Reads rows of "node label", one label a line in node order, IDX labels or a mask. The file may
 * leave nodes out and name unknown ones; sentences about that are added to @notes. */
PtAttribute *pt_read_labels(PtSource *source, const PtDataset *dataset, GPtrArray *notes,
                            GError **error);
