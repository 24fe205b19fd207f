#include "solvers/mbo/scheme.h"

const PtParamSpec pt_param_normalisation = {
    .key = "operator",
    .label = N_("Operator"),
    .help =
        N_("How diffusion allows for degrees: rw as a random walk, sym symmetrically, and plain "
           "not at all, which does worse and needs a sparse graph."),
    .type = PT_PARAM_CHOICE,
    .choices = (const char *const[]){"rw", "sym", "plain", NULL},
};

const PtParamSpec pt_param_time_step = {
    .key = "time-step",
    .label = N_("Time step"),
    .help = N_("How long colours spread in each round. Longer favours the coarsest structure, and "
               "shorter stays closer to the start."),
    .type = PT_PARAM_REAL,
    .initial = PT_AUTO,
    .minimum = 1e-30,
    .maximum = 1e30,
    .usual_minimum = 0.01,
    .usual_maximum = 100,
    .logarithmic = TRUE,
    .advanced = TRUE,
};

const PtParamSpec pt_param_stop = {
    .key = "stop",
    .label = N_("Stopping rule"),
    .help = N_("Stop when modularity settles, which is sooner, or only when the partition does."),
    .type = PT_PARAM_CHOICE,
    .choices = (const char *const[]){"modularity", "partition", NULL},
    .advanced = TRUE,
};

const PtParamSpec pt_param_mbo_iterations = {
    .key = "iterations",
    .label = N_("Iterations"),
    .help = N_("The most rounds of diffusion and thresholding. Fewer is quicker and rougher."),
    .type = PT_PARAM_INT,
    .initial = 300,
    .minimum = 1,
    .maximum = 100000,
    .advanced = TRUE,
};

const PtParamSpec pt_param_start = {
    .key = "start",
    .label = N_("Start"),
    .help = N_("A seeded start groups the nodes by their eigenvectors. A random one, as in the "
               "paper, tends to lose clusters."),
    .type = PT_PARAM_CHOICE,
    .choices = (const char *const[]){"seeded", "random", NULL},
};

const PtParamSpec pt_param_mbo_restarts = {PT_RESTARTS_SPEC, .initial = 3, .advanced = TRUE};

const PtParamSpec pt_param_known = {
    .key = "known",
    .label = N_("Known labels"),
    .help =
        N_("The share of each true class that the solver is told. More brings the result closer "
           "to the classes."),
    .type = PT_PARAM_REAL,
    .maximum = 1,
    .usual_maximum = 0.5,
    .advanced = TRUE,
};

const PtParamSpec pt_param_fidelity = {
    .key = "fidelity",
    .label = N_("Fidelity"),
    .help = N_("Higher makes known nodes pull harder on the rest. At 0 they only set the start, "
               "and may change sides."),
    .type = PT_PARAM_REAL,
    .initial = 50,
    .maximum = 1e6,
    .usual_maximum = 100,
    .advanced = TRUE,
    .only_if = "known!=0",
};
