/* What `compare` and `sweep` share: their options, and printing many runs. */
#pragma once

#include "cli/options.h"
#include "cli/outputs.h"

typedef struct {
    PtOutputs outputs;
    gboolean csv;
    char *jobs;
} PtBatchOptions;

/* Entries that fill @batch_options. Free them with g_free(). */
GOptionEntry *pt_batch_options_entries(PtBatchOptions *batch_options, PtSubject subject);
void pt_batch_options_clear(PtBatchOptions *batch_options);

/* Before the work. @n_at_once keeps its value unless --jobs was given. */
gboolean pt_batch_options_check(const PtBatchOptions *batch_options, int *n_at_once,
                                GError **error);

/* Whether standard output is for people, and not for JSON, CSV or a file. */
gboolean pt_batch_prints_sheet(const PtBatchOptions *batch_options, const PtOptions *options);

/* Prints and writes @export as the options ask. */
gboolean pt_batch_deliver(const PtBatchOptions *batch_options, const PtOptions *options,
                          PtExport *export, GError **error);

/* Fails if @unsaved is set or some runs failed. */
gboolean pt_batch_conclude(const GError *unsaved, int n_failed, GError **error);

/* On standard output, as JSON or else as CSV. */
gboolean pt_print_table(PtExport *export, gboolean as_json, GError **error);
