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

const PtParamSpec pt_param_clusters = {
    .key = "clusters",
    .label = N_("Clusters"),
    .help = N_("The most communities there can be. Higher gives more, smaller ones."),
    .type = PT_PARAM_INT,
    .initial = PT_AUTO,
    .minimum = 1,
    .maximum = 1e9,
    .usual_minimum = 2,
    .usual_maximum = 20,
};

const PtParamSpec pt_param_eigenvectors = {
    .key = "eigenvectors",
    .label = N_("Eigenvectors"),
    .help = N_("More follow finer detail and are slower. Fewer give smoother communities."),
    .type = PT_PARAM_INT,
    .initial = PT_AUTO,
    .minimum = 1,
    .maximum = 1000,
    .usual_minimum = 1,
    .usual_maximum = 200,
    .logarithmic = TRUE,
    .advanced = TRUE,
};

const PtParamSpec pt_param_warm_start = {
    .key = "warm-start",
    .label = N_("Warm start"),
    .help = N_("A quick search gives the result to beat. Without it, the exact method has to find "
               "the best by itself, which is slower."),
    .type = PT_PARAM_BOOL,
    .initial = TRUE,
    .maximum = 1,
    .advanced = TRUE,
};

const PtParamSpec pt_param_smooth = {
    .key = "smooth",
    .label = N_("Smooth"),
    .help =
        N_("Removes speckle from the segments of a photograph, and thin bands along its edges."),
    .type = PT_PARAM_BOOL,
    .maximum = 1,
    .only_for_photographs = TRUE,
};
