/* The history: every run, in one SQLite file that any number of threads and processes share. */
#pragma once

#include "engine/run.h"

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
} PtStoreQuery;

/* $XDG_DATA_HOME/partita/history.db */
char *pt_store_default_path(void);

/* Touches no file yet: each call opens or creates it as needed, so one failure is not final. */
PtStore *pt_store_new(const char *path);
PtStore *pt_store_ref(PtStore *store);
void pt_store_unref(PtStore *store);

/* Saves all of @run or nothing, and returns its id there, or 0. */
gint64 pt_store_save(PtStore *store, const PtRun *run, GError **error);

PtRun *pt_store_load(PtStore *store, gint64 id, PtStoreDepth depth, GError **error);

/* Runs, newest first. */
GPtrArray *pt_store_list(PtStore *store, PtStoreQuery query, GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(PtStore, pt_store_unref)
