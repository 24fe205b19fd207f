/* The runs that are under way or waiting, whichever page started them, and one way to stop all. */
#pragma once

#include <glib-object.h>

#define PT_TYPE_ACTIVITY (pt_activity_get_type())
G_DECLARE_FINAL_TYPE(PtActivity, pt_activity, PT, ACTIVITY, GObject)

/* Signals: "changed" for the number of runs, and "stop", which every runner follows. */
PtActivity *pt_activity_new(void);

/* A @runner that has reported runs must report 0 before it goes. */
void pt_activity_report(PtActivity *self, gconstpointer runner, int n_runs_left);

int pt_activity_count_runs(PtActivity *self);
void pt_activity_stop(PtActivity *self);
