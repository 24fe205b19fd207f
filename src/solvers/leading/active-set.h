/* Algorithm 4 of A. Cristofari, F. Rinaldi and F. Tudisco, “Total variation based community
 * detection using a nonlinear optimization approach”. */
#pragma once

#include "solvers/leading/part.h"

/* Moves @x to the bounds by sign, and from there to a stationary point of TV_Q^p. Reads the
 * parameters `p`, `lower`, `upper`, `tolerance` and `iterations`. */
void pt_active_set_descend(const PtPart *part, double *x);
