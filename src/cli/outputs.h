/* The options that name files to write, as the table of exports lists them. */
#pragma once

#include "export/exporters.h"

typedef struct {
    PtSubject subject;
    char *paths[PT_MAX_EXPORT_OPTIONS]; /* by the rows of pt_export_options(); NULL if not given */

    /* For one run. */
    char *view, *segment;
    gboolean file_positions, crop;
    gboolean cuts_painted; /* if there are strokes and no --segment, in place of segment 0 */
} PtOutputs;

/* Entries that fill @outputs, whose subject must be set. Free them with g_free(). */
GOptionEntry *pt_outputs_entries(PtOutputs *outputs);
void pt_outputs_clear(PtOutputs *outputs);

/* What was given for @option, or NULL. */
const char *pt_outputs_path(const PtOutputs *outputs, const char *option);

/* Before the work, so that a typing error does not cost a long run. The data and the solver are
 * only needed for one run. */
gboolean pt_outputs_check(const PtOutputs *outputs, const PtDataset *dataset,
                          const PtSolver *solver, GError **error);

gboolean pt_outputs_write(const PtOutputs *outputs, PtExport *export, GError **error);
gboolean pt_outputs_write_run(const PtOutputs *outputs, PtDataset *dataset, PtRun *run,
                              GError **error);

gboolean pt_outputs_are_any(const PtOutputs *outputs);
gboolean pt_outputs_need_steps(const PtOutputs *outputs);

/* Whether any is more than a table of runs. */
gboolean pt_outputs_draw(const PtOutputs *outputs);

/* The option that writes to standard output, where nothing else may then be printed; or NULL. */
const char *pt_outputs_on_stdout(const PtOutputs *outputs);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(PtOutputs, pt_outputs_clear)
