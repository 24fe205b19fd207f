/* One request at work. pt_job_run() blocks its thread; any other may watch it or cancel it. */
#pragma once

#include "engine/runs/run.h"

typedef struct PtJob PtJob;

typedef struct {
    double fraction;  /* of the work, from 0 to 1 */
    double objective; /* the best so far, or NAN */
    double seconds;
} PtProgress;

/* With @traced, the run has steps. */
PtJob *pt_job_new(PtInput *input, PtDataset *dataset, const PtRequest *request, gboolean traced);
void pt_job_unref(PtJob *job);

/* A job that is cancelled or out of time still gives a run, with its best partition so far.
 * Only while its model is being built is there none, and the error is G_IO_ERROR_CANCELLED. */
PtRun *pt_job_run(PtJob *job, GError **error);

void pt_job_cancel(PtJob *job);
PtProgress pt_job_progress(PtJob *job);

/* The steps so far of a traced job. */
GPtrArray *pt_job_dup_steps(PtJob *job);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(PtJob, pt_job_unref)
