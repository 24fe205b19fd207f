#include "store/store.h"

#include <glib/gi18n.h>

#include "core/error.h"
#include "store/blobs.h"
#include "store/rows.h"
#include "store/schema.h"

/* How long to wait for another process's write. */
#define BUSY_MILLISECONDS 60000

/* Each call has its own connection, so threads share nothing but the path. */
struct PtStore {
    char *path;
};

char *
pt_store_default_path(void)
{
    return g_build_filename(g_get_user_data_dir(), "partita", "history.db", NULL);
}

PtStore *
pt_store_new(const char *path)
{
    PtStore *store = g_atomic_rc_box_new0(PtStore);

    store->path = g_canonicalize_filename(path, NULL);
    return store;
}

PtStore *
pt_store_ref(PtStore *store)
{
    return g_atomic_rc_box_acquire(store);
}

static void
clear_store(gpointer data)
{
    g_free(((PtStore *)data)->path);
}

void
pt_store_unref(PtStore *store)
{
    g_atomic_rc_box_release_full(store, clear_store);
}

/* Reading a history that does not exist yet finds it empty, and creates no file. */
static sqlite3 *
open_database(const PtStore *store, gboolean for_writing, GError **error)
{
    gboolean on_disk = for_writing || g_file_test(store->path, G_FILE_TEST_EXISTS);
    g_autofree char *folder = g_path_get_dirname(store->path);
    g_autoptr(sqlite3) db = NULL;

    if (for_writing)
        g_mkdir_with_parents(folder, 0700);
    if (sqlite3_open(on_disk ? store->path : ":memory:", &db) != SQLITE_OK) {
        g_autofree char *name = g_filename_display_name(store->path);

        pt_fail(error, PT_ERROR_STORE, _("Cannot use the history in %s: %s"), name,
                g_strerror(sqlite3_system_errno(db)));
        return NULL;
    }
    sqlite3_busy_timeout(db, BUSY_MILLISECONDS);
    if (!pt_sql_execute(db, "PRAGMA foreign_keys = ON", error) ||
        !pt_schema_upgrade(db, pt_schema_migrations(), error))
        return NULL;
    return g_steal_pointer(&db);
}

static gboolean
insert_result(sqlite3 *db, GBytes *partition, GBytes *trace, GError **error)
{
    g_autoptr(sqlite3_stmt) insert =
        pt_sql_prepare(db,
                       "INSERT INTO results (run, partition, trace) VALUES (last_insert_rowid(), "
                       ":partition, :trace)",
                       error);

    if (!insert)
        return FALSE;
    pt_sql_bind_bytes(insert, ":partition", partition);
    pt_sql_bind_bytes(insert, ":trace", trace);
    return pt_sql_run(insert, error);
}

gint64
pt_store_save(PtStore *store, const PtRun *run, GError **error)
{
    /* Packed before the write lock is taken, so that others do not wait for it. */
    g_autoptr(GBytes) partition = pt_encode_partition(run);
    g_autoptr(GBytes) trace = run->steps ? pt_encode_steps(run->steps) : NULL;
    g_autoptr(sqlite3) db = open_database(store, TRUE, error);

    if (!db || !pt_sql_execute(db, "BEGIN IMMEDIATE", error))
        return 0;

    gboolean inserted =
        pt_insert_run_row(db, run, error) && insert_result(db, partition, trace, error);
    return pt_sql_conclude(db, inserted, error) ? sqlite3_last_insert_rowid(db) : 0;
}

static gboolean
load_result(const PtStore *store, sqlite3 *db, PtRun *run, PtStoreDepth depth, GError **error)
{
    if (depth == PT_STORE_SUMMARY)
        return TRUE;

    g_autoptr(sqlite3_stmt) row = pt_sql_prepare(
        db,
        depth == PT_STORE_STEPS ? "SELECT partition, trace FROM results WHERE run = :id"
                                : "SELECT partition FROM results WHERE run = :id",
        error);
    if (!row)
        return FALSE;
    pt_sql_bind_int(row, ":id", run->id);

    int status = sqlite3_step(row);
    if (status != SQLITE_ROW && status != SQLITE_DONE)
        return pt_sql_fail(db, error);

    g_autoptr(GBytes) partition = pt_sql_bytes(row, "partition");
    g_autoptr(GBytes) trace = pt_sql_bytes(row, "trace");
    if (pt_decode_partition(partition, run) && (!trace || pt_decode_steps(trace, run)))
        return TRUE;

    g_autofree char *name = g_filename_display_name(store->path);
    return pt_fail(error, PT_ERROR_STORE, _("Run %lld in %s is damaged"), (long long)run->id, name);
}

static GPtrArray *
collect_runs(sqlite3_stmt *select, GError **error)
{
    g_autoptr(GPtrArray) runs = g_ptr_array_new_with_free_func((GDestroyNotify)pt_run_unref);
    int status;

    while ((status = sqlite3_step(select)) == SQLITE_ROW) {
        PtRun *run = pt_run_from_row(select);

        if (run)
            g_ptr_array_add(runs, run);
    }
    if (status != SQLITE_DONE) {
        pt_sql_fail(sqlite3_db_handle(select), error);
        return NULL;
    }
    return g_steal_pointer(&runs);
}

PtRun *
pt_store_load(PtStore *store, gint64 id, PtStoreDepth depth, GError **error)
{
    g_autoptr(sqlite3) db = open_database(store, FALSE, error);
    g_autoptr(sqlite3_stmt) select =
        db ? pt_sql_prepare(db, "SELECT * FROM runs WHERE id = :id", error) : NULL;

    if (!select)
        return NULL;
    pt_sql_bind_int(select, ":id", id);

    g_autoptr(GPtrArray) runs = collect_runs(select, error);
    if (runs && runs->len == 0) {
        g_autofree char *name = g_filename_display_name(store->path);
        pt_fail(error, PT_ERROR_STORE, _("There is no run %lld in %s"), (long long)id, name);
    }
    if (!runs || runs->len == 0 || !load_result(store, db, runs->pdata[0], depth, error))
        return NULL;
    return pt_run_ref(runs->pdata[0]);
}

GPtrArray *
pt_store_list(PtStore *store, PtStoreQuery query, GError **error)
{
    g_autoptr(sqlite3) db = open_database(store, FALSE, error);
    g_autoptr(sqlite3_stmt) select =
        db ? pt_sql_prepare(db,
                            "SELECT * FROM runs WHERE (:checksum IS NULL OR checksum = :checksum) "
                            "AND (NOT :bounded OR upper_bound IS NOT NULL) "
                            "ORDER BY id DESC LIMIT :limit",
                            error)
           : NULL;

    if (!select)
        return NULL;
    pt_sql_bind_text(select, ":checksum", query.checksum);
    pt_sql_bind_int(select, ":bounded", query.only_bounded);
    pt_sql_bind_int(select, ":limit", query.limit > 0 ? query.limit : -1);

    /* One damaged run should not hide the others: it is listed without its partition. */
    GPtrArray *runs = collect_runs(select, error);
    for (guint i = 0; runs && i < runs->len; i++)
        load_result(store, db, runs->pdata[i], query.depth, NULL);
    return runs;
}
