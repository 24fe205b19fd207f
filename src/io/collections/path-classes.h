/* What the paths of a set's files say about them. */
#pragma once

#include "core/dataset.h"

/* Gives the nodes their @paths as ids, without the folders that all share, and the attributes that
 * the remaining folders make: `class`, and where they apply `split` and `folder`. */
void pt_name_nodes_by_paths(PtDataset *dataset, const char *const *paths);
