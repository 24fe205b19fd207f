/* What a solver tries to achieve. Each is a row in objective.c, and no front end names one. */
#pragma once

#include "core/measure.h"

typedef enum {
    PT_OBJECTIVE_MODULARITY,
    PT_OBJECTIVE_DENSITY,
} PtObjective;

typedef struct {
    const char *id;    /* as in JSON */
    const char *name;  /* untranslated */
    int sense;         /* 1 if it is maximised, and −1 if it is minimised */
    PtMeasure measure; /* that equals it at resolution 1 */
    double (*score)(const PtGraph *graph, const int *labels, double resolution);
} PtObjectiveSpec;

const PtObjectiveSpec *pt_objective(PtObjective objective);

/* Translated. */
const char *pt_objective_name(PtObjective objective);
