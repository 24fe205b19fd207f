/* Several eigenpairs at once, by subspace iteration with a Chebyshev filter. Unlike Lanczos from a
 * single vector it finds every copy of a repeated eigenvalue, and it runs on several threads. */
#pragma once

#include "linalg/effort.h"
#include "linalg/symmetric.h"

/* As pt_eigenpairs_lowest(), into @pairs that have room for at most half of all there are. */
gboolean pt_subspace_iterate(const PtSymmetric *matrix, double tolerance, const PtEffort *effort,
                             PtEigenpairs *pairs, GError **error);
