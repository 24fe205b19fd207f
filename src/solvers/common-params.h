/* Parameters that several solvers share: one idea has one name and one sentence of help. */
#pragma once

#include <glib/gi18n.h>

#include "core/params.h"

extern const PtParamSpec pt_param_resolution, pt_param_clusters, pt_param_eigenvectors,
    pt_param_warm_start;

/* A solver only lists it. The job smooths the result, once that is on the pixels. */
extern const PtParamSpec pt_param_smooth;

/* The fields of a spec whose initial value is the solver's own. */
#define PT_RESTARTS_SPEC                                                                           \
    .key = "restarts", .label = N_("Restarts"),                                                    \
    .help = N_("Independent starts, of which the best is kept. More is better and slower."),       \
    .type = PT_PARAM_INT, .minimum = 1, .maximum = 10000
