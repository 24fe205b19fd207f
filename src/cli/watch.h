#pragma once

#include "engine/job.h"

/* Runs @job to its end, with a progress line if standard error is a terminal. Ctrl+C cancels the
 * job, which keeps its best partition; a second one ends the program. */
PtRun *pt_watch_job(PtJob *job, const char *title, GError **error);
