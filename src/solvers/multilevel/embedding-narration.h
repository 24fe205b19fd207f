/* The steps and captions of the Locale algorithm. Ask pt_narrates() before calling these. */
#pragma once

#include "solvers/multilevel/embedding.h"
#include "solvers/multilevel/narration.h"

void pt_narrate_update(PtLevel *level, const PtEmbedding *embedding, int node, int n_held);
void pt_narrate_round(PtLevel *level, const PtEmbedding *embedding, PtDetail detail, int round,
                      int n_shared);
