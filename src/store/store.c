#include "store/store.h"

#include <glib/gi18n.h>

#include "core/error.h"
#include "store/blobs.h"
#include "store/connection.h"
#include "store/datasets.h"
#include "store/rows.h"

char *
pt_store_default_path(void)
{
    return g_build_filename(g_get_user_data_dir(), "partita", "history.db", NULL);
}

PtStore *
pt_store_new(const char *path)
{
    PtStore *store = g_atomic_rc_box_new0(PtStore);
    g_autofree char *usual = pt_store_default_path();
    g_autofree char *canonical_usual = g_canonicalize_filename(usual, NULL);

    store->path = g_canonicalize_filename(path, NULL);
    store->is_usual = g_str_equal(store->path, canonical_usual);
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
    g_free(((PtStore *)data)->notice);
}

void
pt_store_unref(PtStore *store)
{
    g_atomic_rc_box_release_full(store, clear_store);
}

const char *
pt_store_path(const PtStore *store)
{
    return store->path;
}

GFileMonitor *
pt_store_monitor(const PtStore *store)
{
    g_autoptr(GFile) file = g_file_new_for_path(store->path);

    return g_file_monitor_file(file, G_FILE_MONITOR_NONE, NULL, NULL);
}

char *
pt_store_take_notice(PtStore *store)
{
    return g_atomic_pointer_exchange(&store->notice, NULL);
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

static gint64
save(const PtStore *store, const PtRun *run, const PtDataset *dataset, GError **error)
{
    g_autoptr(sqlite3) db = pt_store_connect(store, TRUE, error);

    if (!db)
        return 0;

    /* Packed before the write lock is taken, so that others do not wait for it. */
    g_autoptr(GBytes) partition = pt_encode_partition(run);
    g_autoptr(GBytes) trace = run->steps ? pt_encode_steps(run->steps) : NULL;
    g_auto(PtPackedDataset) packed = pt_pack_dataset(db, dataset);
    if (!pt_sql_execute(db, "BEGIN IMMEDIATE", error))
        return 0;

    gboolean inserted = pt_insert_dataset(db, &packed, error) &&
                        pt_insert_run_row(db, run, packed.annotations_key, error) &&
                        insert_result(db, partition, trace, error);
    return pt_sql_conclude(db, inserted, error) ? sqlite3_last_insert_rowid(db) : 0;
}

gint64
pt_store_save(PtStore *store, const PtRun *run, const PtDataset *dataset, GError **error)
{
    g_autoptr(GError) failure = NULL;
    gint64 id = save(store, run, dataset, &failure);

    if (g_error_matches(failure, PT_ERROR, PT_ERROR_DAMAGED) && pt_store_set_aside(store))
        return save(store, run, dataset, error);
    if (failure)
        g_propagate_error(error, g_steal_pointer(&failure));
    return id;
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

static PtRun *
read_run(const PtStore *store, sqlite3_stmt *row, GError **error)
{
    g_autoptr(GError) cause = NULL;
    PtRun *run = pt_run_from_row(row, &cause);

    if (!run) {
        g_autofree char *name = g_filename_display_name(store->path);

        pt_fail(error, PT_ERROR_STORE, _("Run %lld in %s cannot be read: %s"),
                (long long)pt_sql_int(row, "id"), name, cause->message);
    }
    return run;
}

/* One run that cannot be read does not hide the others. */
static GPtrArray *
collect_runs(const PtStore *store, sqlite3_stmt *select, GPtrArray *problems, GError **error)
{
    g_autoptr(GPtrArray) runs = pt_runs_new();
    int status;

    while ((status = sqlite3_step(select)) == SQLITE_ROW) {
        g_autoptr(GError) problem = NULL;
        PtRun *run = read_run(store, select, &problem);

        if (run)
            g_ptr_array_add(runs, run);
        else if (problems)
            g_ptr_array_add(problems, g_strdup(problem->message));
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
    g_autoptr(sqlite3) db = pt_store_connect(store, FALSE, error);
    g_autoptr(sqlite3_stmt) select =
        db ? pt_sql_prepare(db, "SELECT * FROM runs WHERE id = :id AND NOT deleted", error) : NULL;

    if (!select)
        return NULL;
    pt_sql_bind_int(select, ":id", id);

    int status = sqlite3_step(select);
    g_autofree char *name = g_filename_display_name(store->path);
    g_autoptr(PtRun) run = NULL;

    if (status == SQLITE_ROW)
        run = read_run(store, select, error);
    else if (status == SQLITE_DONE)
        pt_fail(error, PT_ERROR_STORE, _("There is no run %lld in %s"), (long long)id, name);
    else
        pt_sql_fail(db, error);
    return run && load_result(store, db, run, depth, error) ? g_steal_pointer(&run) : NULL;
}

GPtrArray *
pt_store_list(PtStore *store, PtStoreQuery query, GError **error)
{
    g_autoptr(sqlite3) db = pt_store_connect(store, FALSE, error);
    g_autoptr(sqlite3_stmt) select =
        db ? pt_sql_prepare(db,
                            "SELECT * FROM runs WHERE (:checksum IS NULL OR checksum = :checksum) "
                            "AND NOT deleted AND (NOT :bounded OR upper_bound IS NOT NULL) "
                            "ORDER BY id DESC LIMIT :limit",
                            error)
           : NULL;

    if (!select)
        return NULL;
    pt_sql_bind_text(select, ":checksum", query.checksum);
    pt_sql_bind_int(select, ":bounded", query.only_bounded);
    pt_sql_bind_int(select, ":limit", query.limit > 0 ? query.limit : -1);

    /* A run whose result is damaged is listed without it. */
    GPtrArray *runs = collect_runs(store, select, query.problems, error);
    for (guint i = 0; runs && i < runs->len; i++)
        load_result(store, db, runs->pdata[i], query.depth, NULL);
    return runs;
}
