/* The loop that the three MBO solvers share: diffuse, threshold, and again. */
#pragma once

#include "solvers/common-params.h"
#include "solvers/mbo/operator.h"
#include "solvers/solve.h"

extern const PtParamSpec pt_param_normalisation, pt_param_time_step, pt_param_stop,
    pt_param_mbo_iterations, pt_param_start, pt_param_mbo_restarts, pt_param_known,
    pt_param_fidelity;

/* What pt_mbo_solve() reads, besides `clusters` and, if the solver has it, `scheme`. */
#define PT_MBO_PARAMS                                                                              \
    &pt_param_start, &pt_param_known, &pt_param_fidelity, &pt_param_eigenvectors,                  \
        &pt_param_time_step, &pt_param_stop, &pt_param_mbo_iterations, &pt_param_mbo_restarts

gboolean pt_mbo_solve(PtSolve *solve, PtOperator op, GError **error);
