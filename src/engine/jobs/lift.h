/* From a model's merged nodes back to the pixels that they stand for. */
#pragma once

#include "model/model.h"

/* Takes over @step. Shares become certainty, since a pixel is too small for a pie. */
PtStep *pt_lift_step(const PtModelGraph *model_graph, PtStep *step);

/* Takes over @memberships. */
PtMemberships *pt_lift_memberships(const PtModelGraph *model_graph, PtMemberships *memberships);
