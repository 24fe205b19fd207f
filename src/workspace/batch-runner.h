/* Runs a batch off the main thread, and keeps its runs in the history. */
#pragma once

#include <gio/gio.h>

#include "engine/jobs/batch.h"
#include "store/store.h"
#include "workspace/document.h"

#define PT_TYPE_BATCH_RUNNER (pt_batch_runner_get_type())
G_DECLARE_FINAL_TYPE(PtBatchRunner, pt_batch_runner, PT, BATCH_RUNNER, GObject)

/* Signals: "progressed" when a run or the batch has ended, and "failed" (heading, message), once
 * for a batch. */
PtBatchRunner *pt_batch_runner_new(PtDocument *document, PtStore *store);

/* Replaces any batch under way. A run that was saved comes without its steps. */
void pt_batch_runner_start(PtBatchRunner *self, const GArray *requests, PtGroup group,
                           int n_at_once);
/* For the batches that it starts from now on. */
void pt_batch_runner_set_ignores_markup(PtBatchRunner *self, gboolean ignores);

void pt_batch_runner_stop(PtBatchRunner *self);
gboolean pt_batch_runner_is_running(PtBatchRunner *self);

/* NULL before the first start. */
PtBatch *pt_batch_runner_get_batch(PtBatchRunner *self);
