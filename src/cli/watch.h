/* Running requests from the terminal. */
#pragma once

#include "cli/options.h"
#include "cli/outputs.h"
#include "engine/jobs/batch.h"

typedef struct {
    const char *title;    /* of the progress line */
    int n_at_once;        /* 0 for one on each core */
    gboolean keeps_steps; /* otherwise they are dropped once they are saved */
    PtGroup group;
} PtBatchPlan;

/* Runs @batch to its end and keeps each run in the history, unless the options say not to. There
 * is a progress line if standard error is a terminal. Ctrl+C cancels the batch, whose runs keep
 * their best partitions; a second one ends the program.
 *
 * Returns FALSE if a run was not kept, which is no reason not to print it. */
gboolean pt_watch_batch(PtBatch *batch, const PtOptions *options, PtBatchPlan plan, GError **error);

/* Returns how many there were. */
int pt_print_failures(PtBatch *batch);

/* Prints @run, unless one of its @outputs has taken standard output. */
void pt_deliver_run(const PtOptions *options, const PtOutputs *outputs, const PtRun *run,
                    gboolean with_steps);

/* Runs @request, writes its outputs and prints it. @result may be NULL. */
gboolean pt_run_and_deliver(const PtOptions *options, PtInput *input, PtDataset *dataset,
                            const PtRequest *request, const PtOutputs *outputs, PtRun **result,
                            GError **error);
