/* What runs on one dataset have proved, and so how far another run can be from the best. */
#pragma once

#include "engine/runs/run.h"

/* The lowest bound on the objective of @run that it or one of @others proves, or NAN. A bound for a
 * given number of communities counts only for the run that found it. */
double pt_best_bound(const PtRun *run, const GPtrArray *others);

/* "Proven optimal" or "At most 1.2% below the best possible"; NULL with no bound. */
char *pt_describe_gap(const PtRun *run, double bound);

/* For a solver that bounds the objective of @run, on the same graph. */
PtRequest pt_request_for_bound(const PtRun *run);
