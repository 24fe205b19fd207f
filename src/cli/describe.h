/* Inputs, scores, runs and parameters as people read them. The sheets have two columns. */
#pragma once

#include "cli/print.h"
#include "engine/runs/run.h"

void pt_describe_summary(PtSheet *sheet, const PtSummary *summary);
void pt_describe_model(PtSheet *sheet, const PtModel *model, const PtParams *params);
void pt_describe_scores(PtSheet *sheet, const PtScores *scores);
void pt_print_run(const PtRun *run);
void pt_print_runs(const GPtrArray *runs);
void pt_print_steps(const GPtrArray *steps);
void pt_print_params(const PtParamSpec *const *specs);
