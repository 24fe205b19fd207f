/* Shows on every page that runs are under way, and stops them through "win.stop". */
#pragma once

#include <gtk/gtk.h>

#include "workspace/activity.h"

#define PT_TYPE_ACTIVITY_BUTTON (pt_activity_button_get_type())
G_DECLARE_FINAL_TYPE(PtActivityButton, pt_activity_button, PT, ACTIVITY_BUTTON, GtkButton)

/* Call once. */
void pt_activity_button_attach(PtActivityButton *self, PtActivity *activity);
