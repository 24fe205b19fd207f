/* The files that one run can be written to. */
#pragma once

#include "engine/runs/run.h"

typedef struct {
    char *output, *memberships, *picture, *film, *view, *overlay, *cut_out, *segment;
    gboolean file_positions;
} PtOutputs;

/* Entries that fill @outputs. Free them with g_free(). */
GOptionEntry *pt_outputs_entries(PtOutputs *outputs);
void pt_outputs_clear(PtOutputs *outputs);

/* Before the work, so that a typing error does not cost a long run. */
gboolean pt_outputs_check(const PtOutputs *outputs, const PtDataset *dataset,
                          const PtSolver *solver, GError **error);
gboolean pt_outputs_write(const PtOutputs *outputs, PtDataset *dataset, const PtRun *run,
                          GError **error);
gboolean pt_outputs_need_steps(const PtOutputs *outputs);
gboolean pt_outputs_use_stdout(const PtOutputs *outputs);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(PtOutputs, pt_outputs_clear)
