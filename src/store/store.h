/* The history: every run, in one SQLite file that any number of threads and processes share. */
#pragma once

#include "engine/runs/run.h"

typedef struct PtStore PtStore;

/* How much of a stored run to read. */
typedef enum {
    PT_STORE_SUMMARY,
    PT_STORE_PARTITION, /* and memberships */
    PT_STORE_STEPS,     /* and all the above */
} PtStoreDepth;

typedef struct {
    const char *checksum; /* NULL for runs on any data */
    int limit;            /* 0 for all */
    PtStoreDepth depth;
    gboolean only_bounded;
    GPtrArray *problems; /* gets a sentence for each run that cannot be read; may be NULL */
} PtStoreQuery;

/* $XDG_DATA_HOME/partita/history.db */
char *pt_store_default_path(void);

/* Touches no file yet: each call opens or creates it as needed, so one failure is not final. */
PtStore *pt_store_new(const char *path);
PtStore *pt_store_ref(PtStore *store);
void pt_store_unref(PtStore *store);

const char *pt_store_path(const PtStore *store);

/* Reports any change of its file, by any program. May be NULL. */
GFileMonitor *pt_store_monitor(const PtStore *store);

/* Saves all of @run or nothing, and returns its id there, or 0. A damaged file is set aside. */
gint64 pt_store_save(PtStore *store, const PtRun *run, const PtDataset *dataset, GError **error);

/* Once after a file was set aside, a sentence for the user. Otherwise NULL. */
char *pt_store_take_notice(PtStore *store);

/* The data as @run had it, with its strokes: from the history, or else from its files or from
 * @paths, which may be NULL. The error is PT_ERROR_MISSING if those are gone or differ. */
PtDataset *pt_store_load_dataset(PtStore *store, const PtRun *run, GStrv paths,
                                 GCancellable *cancellable, GError **error);

PtRun *pt_store_load(PtStore *store, gint64 id, PtStoreDepth depth, GError **error);

/* Runs, newest first. */
GPtrArray *pt_store_list(PtStore *store, PtStoreQuery query, GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(PtStore, pt_store_unref)
