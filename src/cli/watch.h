/* Running requests from the terminal. */
#pragma once

#include "cli/options.h"
#include "cli/outputs.h"
#include "engine/jobs/batch.h"

/* Runs @batch to its end and keeps each run in the history, unless the options say not to. There
 * is a progress line if standard error is a terminal. Ctrl+C cancels the batch, whose runs keep
 * their best partitions; a second one ends the program.
 *
 * Returns FALSE if a run was not kept, which is no reason not to print it. Steps are dropped once
 * they are saved, unless it @keeps_steps. */
gboolean pt_watch_batch(PtBatch *batch, const PtOptions *options, const char *title, int n_at_once,
                        gboolean keeps_steps, GError **error);

/* The runs from @first up to @end that there are, borrowed. Failures are printed and counted. */
GPtrArray *pt_collect_runs(PtBatch *batch, int first, int end, int *n_failed);

/* Runs @request, writes its outputs and prints it. @result may be NULL. */
gboolean pt_run_and_deliver(const PtOptions *options, PtInput *input, PtDataset *dataset,
                            const PtRequest *request, const PtOutputs *outputs, PtRun **result,
                            GError **error);
