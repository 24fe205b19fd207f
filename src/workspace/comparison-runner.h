/* Repeats a lineup's runs with further seeds, and compares them whenever they have finished. */
#pragma once

#include <gio/gio.h>

#include "core/comparison.h"
#include "workspace/lineup.h"

#define PT_TYPE_COMPARISON_RUNNER (pt_comparison_runner_get_type())
G_DECLARE_FINAL_TYPE(PtComparisonRunner, pt_comparison_runner, PT, COMPARISON_RUNNER, GObject)

/* Signals: "changed" for the comparison, "progressed", and "failed" (heading, message). */
PtComparisonRunner *pt_comparison_runner_new(PtLineup *lineup, PtStore *store);

void pt_comparison_runner_set_repeats(PtComparisonRunner *self, int n_repeats);
/* Makes the runs that are waiting or were stopped, and then the repeats. */
void pt_comparison_runner_start(PtComparisonRunner *self);
void pt_comparison_runner_stop(PtComparisonRunner *self);

/* Whether it or the lineup is at work. If so, @fraction is how far, or 0 if that is unknown. */
gboolean pt_comparison_runner_is_busy(PtComparisonRunner *self, double *fraction);

/* NULL while an entry has no run. Its contenders are the lineup's entries. */
PtComparison *pt_comparison_runner_get_comparison(PtComparisonRunner *self);

/* All the comparison's runs, in its order. */
GPtrArray *pt_comparison_runner_get_runs(PtComparisonRunner *self);
