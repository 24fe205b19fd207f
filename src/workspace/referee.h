/* Repeats a lineup's runs with further seeds, and compares them whenever they have finished. */
#pragma once

#include <gio/gio.h>

#include "core/comparison.h"
#include "workspace/lineup.h"

#define PT_TYPE_REFEREE (pt_referee_get_type())
G_DECLARE_FINAL_TYPE(PtReferee, pt_referee, PT, REFEREE, GObject)

/* Signals: "changed" for the comparison, "progressed", and "failed" (heading, message). */
PtReferee *pt_referee_new(PtLineup *lineup, PtStore *store);

void pt_referee_set_repeats(PtReferee *self, int n_repeats);
void pt_referee_stop(PtReferee *self);

/* Whether it or the lineup is at work. If so, @fraction is how far, or 0 if that is unknown. */
gboolean pt_referee_is_busy(PtReferee *self, double *fraction);

/* NULL while an entry has no run. Its contenders are the lineup's entries. */
PtComparison *pt_referee_get_comparison(PtReferee *self);

/* All the comparison's runs, in its order. */
GPtrArray *pt_referee_get_runs(PtReferee *self);
