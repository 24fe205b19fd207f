/* What `compare` and `sweep` share: their options, and printing many runs. */
#pragma once

#include "cli/options.h"
#include "engine/runs/run-table.h"

typedef struct {
    gboolean csv;
    char *output, *picture, *jobs;
} PtManyOptions;

/* Entries that fill @many. Free them with g_free(). */
GOptionEntry *pt_many_entries(PtManyOptions *many);
void pt_many_options_clear(PtManyOptions *many);

/* Before the work. @n_at_once keeps its value unless --jobs was given. */
gboolean pt_many_check(const PtManyOptions *many, int *n_at_once, GError **error);

/* Whether standard output is for people, and not for JSON or CSV. */
gboolean pt_many_prints_sheet(const PtManyOptions *many, const PtOptions *options);

/* Prints and writes @table as the options ask. */
gboolean pt_many_deliver(const PtManyOptions *many, const PtOptions *options, JsonArray *table,
                         GError **error);

/* Fails if @unsaved is set or some runs failed. */
gboolean pt_many_conclude(const GError *unsaved, int n_failed, GError **error);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(PtManyOptions, pt_many_options_clear)
