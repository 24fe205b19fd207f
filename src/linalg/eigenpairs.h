/* The lowest eigenpairs of a symmetric operator. For the highest, negate the operator. */
#pragma once

#include "linalg/effort.h"
#include "linalg/symmetric.h"

/* Finds @count pairs, from 1 to the operator's size, with repeated eigenvalues as often as they
 * occur. It aims at residuals below @tolerance × norm, and settles for what it has when they stop
 * falling. The result depends on the operator alone. Returns FALSE on failure, and also, with no
 * error, when the @effort is over. */
gboolean pt_eigenpairs_lowest(const PtSymmetric *matrix, int count, double tolerance,
                              const PtEffort *effort, PtEigenpairs *pairs, GError **error);

void pt_eigenpairs_clear(PtEigenpairs *pairs);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(PtEigenpairs, pt_eigenpairs_clear)
