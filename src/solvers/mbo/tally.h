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
} PtTally;

/* With no row counted. */
PtTally pt_tally_new(PtPoints points, const double *weights, int n_labels);
void pt_tally_clear(PtTally *tally);

/* Rows with a negative label are left out. */
void pt_tally_update(PtTally *tally, const int *labels);

/* Speeds up an update to @labels, none negative, that may be much the same groups by other names.
 */
void pt_tally_anticipate(PtTally *tally, const int *labels);
