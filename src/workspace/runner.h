/* Runs one request at a time on a document, shows it in a player, and keeps it in the history. */
#pragma once

#include "engine/jobs/job.h"
#include "store/store.h"
#include "workspace/player.h"

#define PT_TYPE_RUNNER (pt_runner_get_type())
G_DECLARE_FINAL_TYPE(PtRunner, pt_runner, PT, RUNNER, GObject)

/* Signals:
 *   "progressed"           it started, got further or ended
 *   "finished" (PtRun *)   the player now shows the run
 *   "saved" (PtRun *)      the run now has its id
 *   "failed" (heading, message)
 * A runner that is disposed in mid-run stops it, and still saves it. */
PtRunner *pt_runner_new(PtPlayer *player, PtStore *store);

void pt_runner_ignore_markup(PtRunner *self);

/* For the runs that it starts from now on. */
void pt_runner_set_group(PtRunner *self, PtGroup group);

/* Replaces any run under way, which is discarded. With @play, a run that is over too soon to be
 * watched is then played from its start. */
void pt_runner_start(PtRunner *self, const PtRequest *request, gboolean play);

/* Discards any run under way, and shows @run as if it had just finished. It is not saved again. */
void pt_runner_adopt(PtRunner *self, PtRun *run);

/* Any run under way ends, and is neither shown nor saved. */
void pt_runner_discard(PtRunner *self);

/* The run ends with its best partition so far. */
void pt_runner_stop(PtRunner *self);

/* Whether a run is under way. If so, fills @progress unless that is NULL. */
gboolean pt_runner_is_running(PtRunner *self, PtProgress *progress);

/* Whether @n_runs more are too much to start unasked, going by the size of the data and by the time
 * of the run under way or on show. */
gboolean pt_runner_finds_costly(PtRunner *self, int n_runs);
