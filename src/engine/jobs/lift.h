/* From a model's merged nodes back to the pixels that they stand for. */
#pragma once

#include "model/model.h"

/* Takes over @step. Shares become certainty, since a pixel is too small for a pie. */
PtStep *pt_lift_step(const PtModelled *modelled, PtStep *step);

/* Takes over @memberships. */
PtMemberships *pt_lift_memberships(const PtModelled *modelled, PtMemberships *memberships);
