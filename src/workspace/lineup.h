/* Several runs on one document, with matched colours, one viewpoint and one timeline. */
#pragma once

#include <gio/gio.h>

#include "store/store.h"
#include "workspace/player.h"
#include "workspace/viewpoint.h"

#define PT_TYPE_LINEUP (pt_lineup_get_type())
G_DECLARE_FINAL_TYPE(PtLineup, pt_lineup, PT, LINEUP, GObject)

#define PT_MAX_LINEUP 6

/* Signals:
 *   "reshaped"     an entry came, went, or has another request
 *   "progressed"   as a runner's
 *   "finished"     no run is under way any more
 *   "failed" (heading, message), once between two "finished" */
PtLineup *pt_lineup_new(PtDocument *document, PtStore *store);

/* Starts its run, unless the lineup is held. An index one past the last adds an entry. */
void pt_lineup_set_request(PtLineup *self, int index, const PtRequest *request);
void pt_lineup_remove(PtLineup *self, int index);

/* Replaces all entries by @runs, which must have steps. */
void pt_lineup_set_runs(PtLineup *self, const GPtrArray *runs);

/* Requests then wait for pt_lineup_start(), which also runs again those that were stopped. */
void pt_lineup_hold(PtLineup *self);
int pt_lineup_count_waiting(PtLineup *self);
void pt_lineup_start(PtLineup *self);

void pt_lineup_stop(PtLineup *self);
gboolean pt_lineup_is_running(PtLineup *self);

/* The timeline moves only the entries whose bit is in @mask: at first, all. */
void pt_lineup_focus(PtLineup *self, guint mask);

int pt_lineup_size(PtLineup *self);
const PtRequest *pt_lineup_get_request(PtLineup *self, int index);
PtPlayer *pt_lineup_get_player(PtLineup *self, int index);

/* NULL unless the entry's request has given a run. */
PtRun *pt_lineup_get_run(PtLineup *self, int index);

/* Under which the history keeps its runs together. */
PtGroup pt_lineup_get_group(PtLineup *self);

/* It plays the longest run, and the others keep to the same share of their steps. */
PtPlayer *pt_lineup_get_timeline(PtLineup *self);
PtViewpoint *pt_lineup_get_viewpoint(PtLineup *self);
PtDocument *pt_lineup_get_document(PtLineup *self);
