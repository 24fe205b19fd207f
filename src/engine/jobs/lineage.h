/* Gives a community the same label from one step to the next, whatever the solver calls it. */
#pragma once

#include "core/step.h"

typedef struct PtLineage PtLineage;

PtLineage *pt_lineage_new(void);
void pt_lineage_free(PtLineage *lineage);

/* Renames the communities of @step after those of the last step that they overlap most. */
void pt_lineage_follow(PtLineage *lineage, PtStep *step);
