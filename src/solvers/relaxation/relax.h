/* The loop that the two semidefinite solvers share: iterate, bound, round, and report. */
#pragma once

#include "solvers/relaxation/admm.h"
#include "solvers/solve.h"

/* An iteration at this size takes about a tenth of a second. */
#define PT_MAX_NODES_TO_RELAX 600

extern const PtParamSpec pt_param_relaxation_iterations, pt_param_relaxation_tolerance;

/* Makes the solve's partition from the matrix. */
typedef gboolean (*PtRoundFunc)(PtSolve *solve, const double *matrix, GError **error);

/* Reads the two parameters above. */
gboolean pt_relax(PtSolve *solve, PtRelaxationKind kind, double resolution, PtRoundFunc round,
                  GError **error);
