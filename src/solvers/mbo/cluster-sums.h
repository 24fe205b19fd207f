/* Sums of rows by label, kept up to date as labels change. Few do in an MBO iteration, so this is
 * far quicker than adding everything up again. */
#pragma once

#include "linalg/kmeans.h"

typedef struct {
    PtPoints points;
    const double *weights; /* of the rows; may be NULL */
    int n_labels;
    int *labels;  /* as counted; −1 for a row that is not */
    double *sums; /* n_labels × dimensions */
} PtClusterSums;

/* With no row counted. */
PtClusterSums pt_cluster_sums_new(PtPoints points, const double *weights, int n_labels);
void pt_cluster_sums_clear(PtClusterSums *tally);

/* Rows with a negative label are left out. */
void pt_cluster_sums_update(PtClusterSums *tally, const int *labels);

/* Speeds up an update to @labels, none negative, that may be much the same groups by other names.
 */
void pt_cluster_sums_anticipate(PtClusterSums *tally, const int *labels);
