/* The options that several commands share. */
#pragma once

#include "engine/runs/run.h"
#include "store/store.h"

typedef enum {
    PT_OPTIONS_INPUT = 1 << 0,     /* --format, --truth and the like */
    PT_OPTIONS_SEED = 1 << 1,      /* --seed */
    PT_OPTIONS_SOLVE = 1 << 2,     /* --time-limit, --threads, --no-history */
    PT_OPTIONS_HISTORY = 1 << 3,   /* --db */
    PT_OPTIONS_JSON = 1 << 4,      /* --json */
    PT_OPTIONS_MODEL = 1 << 5,     /* --model, --model-set */
    PT_OPTIONS_RUN = (1 << 6) - 1, /* all of them */
} PtOptionGroups;

typedef struct {
    const char *operands; /* for the usage line: "INPUT LABELS" */
    const char *summary;
    int min_operands, max_operands;
    PtOptionGroups groups;
    const GOptionEntry *entries, *more_entries; /* the command's own; may be NULL */
} PtUsage;

typedef struct {
    GStrv operands;
    PtInput *input; /* without paths, until pt_options_load() */
    gint64 seed;
    double time_limit;
    int threads;
    gboolean json, no_history;
    char *db;
    char *model;
    GStrv model_assignments;
} PtOptions;

gboolean pt_options_parse(PtOptions *options, GStrv arguments, const PtUsage *usage,
                          GError **error);
void pt_options_clear(PtOptions *options);

/* Loads the input that the first @n_paths operands name. */
PtDataset *pt_options_load(PtOptions *options, guint n_paths, GError **error);

/* With the model, seed, time limit and threads of the options. @solver may be NULL. */
gboolean pt_options_request(const PtOptions *options, const PtSolver *solver, PtDataKind kind,
                            PtRequest *request, GError **error);

PtStore *pt_options_store(const PtOptions *options);

gboolean pt_parse_whole_option(const char *option, const char *text, double lowest, double highest,
                               gint64 *value, GError **error);

/* Applies each KEY=VALUE of @assignments, which may be NULL. */
gboolean pt_apply_assignments(PtParams *params, GStrv assignments, GError **error);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(PtOptions, pt_options_clear)
