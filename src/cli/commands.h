/* Each command takes its own arguments, with its name first. */
#pragma once

#include <glib.h>

gboolean pt_command_solvers(GStrv arguments, GError **error);
gboolean pt_command_info(GStrv arguments, GError **error);
gboolean pt_command_run(GStrv arguments, GError **error);
gboolean pt_command_segment(GStrv arguments, GError **error);
gboolean pt_command_score(GStrv arguments, GError **error);
gboolean pt_command_compare(GStrv arguments, GError **error);
gboolean pt_command_sweep(GStrv arguments, GError **error);
gboolean pt_command_generate(GStrv arguments, GError **error);
gboolean pt_command_lp(GStrv arguments, GError **error);
gboolean pt_command_history(GStrv arguments, GError **error);
