/* What `compare` and `sweep` share: their options, and printing many runs. */
#pragma once

#include "cli/options.h"
#include "engine/runs/run-table.h"

typedef struct {
    gboolean csv;
    char *output, *picture, *jobs;
} PtBatchOptions;

/* Entries that fill @batch_options. Free them with g_free(). */
GOptionEntry *pt_batch_options_entries(PtBatchOptions *batch_options);
void pt_batch_options_clear(PtBatchOptions *batch_options);

/* Before the work. @n_at_once keeps its value unless --jobs was given. */
gboolean pt_batch_options_check(const PtBatchOptions *batch_options, int *n_at_once,
                                GError **error);

/* Whether standard output is for people, and not for JSON or CSV. */
gboolean pt_batch_options_prints_sheet(const PtBatchOptions *batch_options,
                                       const PtOptions *options);

/* Prints and writes @table as the options ask. */
gboolean pt_batch_options_deliver(const PtBatchOptions *batch_options, const PtOptions *options,
                                  JsonArray *table, GError **error);

/* Fails if @unsaved is set or some runs failed. */
gboolean pt_batch_options_conclude(const GError *unsaved, int n_failed, GError **error);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(PtBatchOptions, pt_batch_options_clear)
