/* From a relaxation's matrix to a partition: put the nodes in a row, and cut the row optimally. */
#pragma once

#include "core/objective.h"

/* By the eigenvector of the second largest eigenvalue, as in the DNN paper's section 6.1. */
int *pt_spectral_order(const double *matrix, int size, GError **error);

/* The leaves of an average-linkage tree on the cosines between the rows. */
int *pt_linkage_order(const double *matrix, int size);

typedef struct {
    PtObjective objective;
    double resolution;
    int n_parts;  /* exactly this many, or 0 for any number */
    int min_size; /* of each */
} PtCutting;

/* The best partition into runs of @order: the paper's equation 10. One must exist. */
int *pt_cut_order(const PtGraph *graph, const int *order, PtCutting cutting);
