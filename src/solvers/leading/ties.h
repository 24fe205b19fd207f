/* After a descent nearly all values are equal to a bound, and a threshold cannot tell them apart.
 */
#pragma once

#include "solvers/leading/part.h"

/* Ranks the heavier side of @x's best split by growing the lighter side into it. If a threshold in
 * that order gains more, puts @x at ±1 by it and returns how many nodes changed sides. */
int pt_break_ties(const PtPart *part, double *x);
