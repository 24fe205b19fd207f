#pragma once

#include "engine/runs/run.h"

/* The partita-cli line that repeats @run, quoted for a shell. What no file holds, such as strokes
 * that were painted in the window, is repeated from the history. */
char *pt_run_to_command(const PtRun *run);
