/* The public JSON form of inputs, scores and runs, as docs/command-line.md lists it. */
#pragma once

#include "engine/runs/run.h"

void pt_json_add_summary(JsonObject *object, const PtSummary *summary);
void pt_json_add_model(JsonObject *object, const PtModel *model, const PtParams *params);
void pt_json_add_scores(JsonObject *object, const PtScores *scores);
JsonObject *pt_run_to_json(const PtRun *run);

/* Adds `steps`, each with its phase, caption, objective, bound and time. */
void pt_json_add_steps(JsonObject *object, const GPtrArray *steps);

/* Adds `partition`, from each node's id to its community. */
void pt_json_add_partition(JsonObject *object, const PtDataset *dataset,
                           const PtPartition *partition);
