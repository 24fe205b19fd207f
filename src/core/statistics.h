/* Summaries of repeated runs, and a test of whether solvers differ over several inputs. */
#pragma once

#include <glib.h>

/* All NAN for no values, and the deviation also for one. */
typedef struct {
    double mean, deviation;
    double quartiles[5]; /* from the least value to the greatest */
} PtSpread;

/* Values that are not finite are left out. */
PtSpread pt_spread(const double *values, int count);

typedef struct {
    double statistic, p_value; /* NAN when every block is a tie */
    int freedoms[2];
} PtQuade;

/* D. Quade, “Using weighted rankings in the analysis of complete blocks with additive block
 * effects” (1979). @values has a row for each block. @ranks gets each group's weighted mean rank,
 * where 1 is the lowest value. */
PtQuade pt_quade_test(const double *values, int n_blocks, int n_groups, double *ranks);
