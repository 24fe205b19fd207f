/* Many requests on one dataset, a few at a time. pt_batch_run() blocks its thread; any other may
 * watch it or cancel it. */
#pragma once

#include "engine/jobs/job.h"

typedef struct PtBatch PtBatch;

/* Gets each run on its worker's thread, before anyone else sees it. */
typedef void (*PtKeepFunc)(PtRun *run, const PtDataset *dataset, gpointer data);

PtBatch *pt_batch_new(PtInput *input, PtDataset *dataset);
PtBatch *pt_batch_ref(PtBatch *batch);
void pt_batch_unref(PtBatch *batch);

/* Only before it runs. */
void pt_batch_add(PtBatch *batch, const PtRequest *request, gboolean traced);

/* With @n_at_once 0, one for each core. @keep may be NULL. */
void pt_batch_run(PtBatch *batch, int n_at_once, PtKeepFunc keep, gpointer data);

/* The first and those under way end with their best partition, and the rest never start. */
void pt_batch_cancel(PtBatch *batch);
gboolean pt_batch_is_cancelled(PtBatch *batch);

int pt_batch_size(const PtBatch *batch);
int pt_batch_count_ended(PtBatch *batch);

/* Over all its requests. The objective is that of a lone one. */
PtProgress pt_batch_progress(PtBatch *batch);

/* Both are NULL until the request has ended, and if it was cancelled before it had a partition. */
PtRun *pt_batch_get_run(PtBatch *batch, int index);
const GError *pt_batch_get_error(PtBatch *batch, int index);

/* The run of each request, or NULL in its place. */
GPtrArray *pt_batch_dup_runs(PtBatch *batch);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(PtBatch, pt_batch_unref)
