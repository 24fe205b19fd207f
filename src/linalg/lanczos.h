/* One eigenpair at an end of the spectrum, by ARPACK's restarted Lanczos method. */
#pragma once

#include "linalg/effort.h"
#include "linalg/symmetric.h"

typedef enum {
    PT_END_LOWEST = -1,
    PT_END_HIGHEST = 1,
} PtEnd;

/* As pt_eigenpairs_lowest(), for an operator too large to be dense. @vector may be NULL. */
gboolean pt_lanczos(const PtSymmetric *matrix, PtEnd end, double tolerance, const PtEffort *effort,
                    double *value, double *vector, GError **error);
