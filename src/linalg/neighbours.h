/* Each row's nearest other rows, by Euclidean distance. */
#pragma once

#include <gio/gio.h>

#include "core/features.h"

/* Beyond this many rows, each is compared only with those in the cells nearest to it. */
#define PT_MAX_ROWS_FOR_EXACT_NEIGHBOURS 12000

typedef struct {
    int row;
    float squared_distance;
} PtNeighbour;

/* @count for each row, nearest first, where 0 < @count < the number of rows. A place that could not
 * be filled has the row −1. The features must be centred values. Returns NULL only when cancelled.
 */
PtNeighbour *pt_nearest_neighbours(const PtFeatures *points, int count, int threads,
                                   GCancellable *cancellable);
