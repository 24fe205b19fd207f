#include "core/objective.h"

#include <glib/gi18n.h>

static double
score_density(const PtGraph *graph, const int *labels, double unused_resolution)
{
    return pt_modularity_density(graph, labels);
}

static const PtObjectiveSpec objectives[] = {
    [PT_OBJECTIVE_MODULARITY] = {"modularity", N_("Modularity"), 1, PT_MEASURE_MODULARITY,
                                 pt_modularity},
    [PT_OBJECTIVE_DENSITY] = {"modularity_density", N_("Modularity density"), 1, PT_MEASURE_DENSITY,
                              score_density},
};

const PtObjectiveSpec *
pt_objective(PtObjective objective)
{
    return &objectives[objective];
}

const char *
pt_objective_name(PtObjective objective)
{
    return _(objectives[objective].name);
}
