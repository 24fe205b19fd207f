#include "solvers/common-params.h"

const PtParamSpec pt_param_resolution = {
    .key = "resolution",
    .label = N_("Resolution"),
    .help = N_("Higher gives more, smaller communities."),
    .type = PT_PARAM_REAL,
    .initial = 1,
    .minimum = 0,
    .maximum = 1e6,
    .usual_minimum = 0.05,
    .usual_maximum = 20,
    .logarithmic = TRUE,
};
