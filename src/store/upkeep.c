#include "store/upkeep.h"

#include <glib/gi18n.h>
#include <glib/gstdio.h>

#include "core/error.h"
#include "store/connection.h"
#include "store/rows.h"
#include "store/schema.h"

/* Runs @sql for each :id, which must change a row. */
static gboolean
for_each_id(sqlite3 *db, const PtStore *store, const char *sql, const GArray *ids, const char *note,
            GError **error)
{
    g_autoptr(sqlite3_stmt) statement = pt_sql_prepare(db, sql, error);
    g_autofree char *name = g_filename_display_name(store->path);

    for (guint i = 0; statement && i < ids->len; i++) {
        gint64 id = g_array_index(ids, gint64, i);

        sqlite3_reset(statement);
        pt_sql_bind_int(statement, ":id", id);
        if (note)
            pt_sql_bind_text(statement, ":note", note);
        if (!pt_sql_run(statement, error))
            return FALSE;
        if (sqlite3_changes(db) == 0)
            return pt_fail(error, PT_ERROR_STORE, _("There is no run %lld in %s"), (long long)id,
                           name);
    }
    return statement != NULL;
}

gboolean
pt_store_edit(PtStore *store, PtEdit edit, const GArray *ids, const char *note, GError **error)
{
    static const char *const statements[] = {
        "UPDATE runs SET starred = 1 WHERE id = :id AND NOT deleted",
        "UPDATE runs SET starred = 0 WHERE id = :id AND NOT deleted",
        "UPDATE runs SET note = :note WHERE id = :id AND NOT deleted",
        "UPDATE runs SET deleted = 1 WHERE id = :id AND NOT deleted",
        "UPDATE runs SET deleted = 0 WHERE id = :id",
    };
    g_autoptr(sqlite3) db = pt_store_connect(store, FALSE, error);

    return db && pt_sql_execute(db, "BEGIN IMMEDIATE", error) &&
           pt_sql_conclude(db,
                           for_each_id(db, store, statements[edit], ids,
                                       edit == PT_EDIT_NOTE ? note : NULL, error),
                           error);
}

/* An older history has to be upgraded before it is read, and that must happen to a copy. */
static sqlite3 *
open_copy(const PtStore *source, GError **error)
{
    g_autofree char *name = g_filename_display_name(source->path);
    g_autoptr(sqlite3) original = NULL;
    g_autoptr(sqlite3) copy = NULL;

    if (sqlite3_open_v2(source->path, &original, SQLITE_OPEN_READONLY, NULL) != SQLITE_OK) {
        pt_fail(error, PT_ERROR_STORE, _("Cannot use the history in %s: %s"), name,
                g_strerror(sqlite3_system_errno(original)));
        return NULL;
    }
    sqlite3_busy_timeout(original, PT_BUSY_MILLISECONDS);
    if (!pt_schema_check(original, pt_schema_migrations(), error))
        return NULL;
    sqlite3_open("", &copy);

    sqlite3_backup *backup = sqlite3_backup_init(copy, "main", original, "main");
    int status = backup ? sqlite3_backup_step(backup, -1) : SQLITE_ERROR;
    sqlite3_backup_finish(backup);
    if (status != SQLITE_DONE) {
        pt_fail(error, PT_ERROR_STORE, _("Cannot use the history in %s: %s"), name,
                sqlite3_errstr(status));
        return NULL;
    }
    sqlite3_busy_timeout(copy, PT_BUSY_MILLISECONDS);
    return pt_schema_upgrade(copy, pt_schema_migrations(), error) ? g_steal_pointer(&copy) : NULL;
}

static gboolean
attach_as_target(sqlite3 *db, const PtStore *store, GError **error)
{
    g_autoptr(sqlite3) created = pt_store_connect(store, TRUE, error);
    g_autoptr(sqlite3_stmt) attach =
        created ? pt_sql_prepare(db, "ATTACH :path AS target", error) : NULL;

    if (!attach)
        return FALSE;
    pt_sql_bind_text(attach, ":path", store->path);
    return pt_sql_run(attach, error);
}

static gboolean
copy_runs(sqlite3 *db, const PtStore *source, const GArray *ids, gint64 *count, GError **error)
{
    return pt_sql_execute(db, "CREATE TEMP TABLE chosen (id INTEGER PRIMARY KEY)", error) &&
           (ids ? for_each_id(
                      db, source,
                      "REPLACE INTO chosen SELECT id FROM main.runs WHERE id = :id AND NOT deleted",
                      ids, NULL, error)
                : pt_sql_execute(db,
                                 "INSERT INTO chosen SELECT id FROM main.runs WHERE NOT deleted",
                                 error)) &&
           pt_sql_execute(
               db,
               "CREATE TEMP TABLE fresh AS SELECT * FROM main.runs"
               "  WHERE id IN chosen AND uuid NOT IN (SELECT uuid FROM target.runs);"
               "INSERT INTO target.runs (" PT_RUN_COLUMNS ")"
               "  SELECT " PT_RUN_COLUMNS " FROM fresh ORDER BY id;"
               "INSERT INTO target.results SELECT copy.id, partition, trace FROM fresh"
               "  JOIN main.results ON run = fresh.id JOIN target.runs AS copy USING (uuid);"
               "INSERT OR IGNORE INTO target.data SELECT * FROM main.data"
               "  WHERE key IN (SELECT checksum FROM fresh UNION SELECT annotations FROM fresh)",
               error) &&
           pt_sql_query_int(db, "SELECT count(*) FROM fresh", count, error);
}

int
pt_store_merge(PtStore *store, const PtStore *source, const GArray *ids, GError **error)
{
    g_autoptr(sqlite3) db = open_copy(source, error);
    g_autofree char *name = g_filename_display_name(store->path);
    gint64 count = 0;

    if (!db || !attach_as_target(db, store, error))
        return -1;
    if (pt_sql_execute(db, "BEGIN IMMEDIATE", error) &&
        pt_sql_conclude(db, copy_runs(db, source, ids, &count, error), error))
        return (int)count;
    g_prefix_error(error, _("Nothing was added to %s. "), name);
    return -1;
}

GArray *
pt_run_ids(const GPtrArray *runs)
{
    GArray *ids = g_array_new(FALSE, FALSE, sizeof(gint64));

    for (guint i = 0; i < runs->len; i++)
        g_array_append_val(ids, ((PtRun *)runs->pdata[i])->id);
    return ids;
}

gboolean
pt_store_reclaim(PtStore *store, GError **error)
{
    g_autoptr(sqlite3) db = pt_store_connect(store, FALSE, error);

    return db &&
           pt_sql_execute(
               db,
               "DELETE FROM runs WHERE deleted;"
               "DELETE FROM data WHERE key NOT IN"
               "  (SELECT checksum FROM runs UNION SELECT coalesce(annotations, '') FROM runs);"
               "VACUUM",
               error);
}

gint64
pt_store_size(const PtStore *store)
{
    GStatBuf status;

    return g_stat(store->path, &status) == 0 ? status.st_size : 0;
}
