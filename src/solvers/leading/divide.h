/* The loop that the splitting solvers share: split the part that gains most, while any gains. */
#pragma once

#include "solvers/common-params.h"
#include "solvers/leading/part.h"

extern const PtParamSpec pt_param_parts, pt_param_vector_start;

/* Fills @x, whose best threshold is then the split. */
typedef gboolean (*PtSplitFunc)(const PtPart *part, double *x, GError **error);

/* Reads `clusters` and `resolution`. The hierarchy has a level for each split. */
gboolean pt_divide(PtSolve *solve, PtSplitFunc split, GError **error);

/* Calls @improve from each of the `restarts` starting vectors, and leaves the best in @x. */
gboolean pt_best_of_restarts(const PtPart *part, void (*improve)(const PtPart *part, double *x),
                             double *x, GError **error);
