/* Thumbnails of the runs on a document, newest first, as the history has them. */
#pragma once

#include <adwaita.h>

#include "workspace/runner.h"

#define PT_TYPE_RUN_STRIP (pt_run_strip_get_type())
G_DECLARE_FINAL_TYPE(PtRunStrip, pt_run_strip, PT, RUN_STRIP, AdwBin)

/* A click shows that run in @player and emits "restored". All three must live as long as the
 * strip. */
void pt_run_strip_attach(PtRunStrip *self, PtRunner *runner, PtPlayer *player, PtStore *store);
