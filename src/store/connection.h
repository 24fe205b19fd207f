/* Each call on a store has its own connection, so threads share nothing but the path. */
#pragma once

#include "store/sql.h"

/* How long to wait for another process's write. */
#define PT_BUSY_MILLISECONDS 60000

typedef struct PtStore {
    char *path;
    gboolean is_usual; /* at the default path, so the file there is ours whatever it holds */
    char *notice;      /* exchanged atomically */
} PtStore;

/* Reading a history that does not exist yet finds it empty, and creates no file. */
sqlite3 *pt_store_connect(const PtStore *store, gboolean for_writing, GError **error);

/* Renames a damaged history, so that a new one can start. Says whether to try again. */
gboolean pt_store_set_aside(PtStore *store);
