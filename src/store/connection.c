#include "store/connection.h"

#include <fcntl.h>
#include <glib/gi18n.h>
#include <glib/gstdio.h>
#include <sys/file.h>

#include "core/error.h"
#include "store/schema.h"

/* In the header of an SQLite file. */
#define APPLICATION_ID_OFFSET 68

/* SQLite would take such a file for an empty database, and overwrite it. */
static gboolean
holds_one_byte(const char *path)
{
    GStatBuf status;

    return g_stat(path, &status) == 0 && status.st_size == 1;
}

sqlite3 *
pt_store_connect(const PtStore *store, gboolean for_writing, GError **error)
{
    gboolean on_disk = for_writing || g_file_test(store->path, G_FILE_TEST_EXISTS);
    g_autofree char *folder = g_path_get_dirname(store->path);
    g_autoptr(sqlite3) db = NULL;

    if (holds_one_byte(store->path)) {
        g_autofree char *name = g_filename_display_name(store->path);

        pt_fail(error, PT_ERROR_DAMAGED, _("Cannot use the history in %s: %s"), name,
                sqlite3_errstr(SQLITE_NOTADB));
        return NULL;
    }
    if (for_writing)
        g_mkdir_with_parents(folder, 0700);
    if (sqlite3_open(on_disk ? store->path : ":memory:", &db) != SQLITE_OK) {
        g_autofree char *name = g_filename_display_name(store->path);

        pt_fail(error, PT_ERROR_STORE, _("Cannot use the history in %s: %s"), name,
                g_strerror(sqlite3_system_errno(db)));
        return NULL;
    }
    sqlite3_busy_timeout(db, PT_BUSY_MILLISECONDS);
    if (!pt_sql_execute(db, "PRAGMA foreign_keys = ON", error) ||
        !pt_schema_upgrade(db, pt_schema_migrations(), error))
        return NULL;
    return g_steal_pointer(&db);
}

static gboolean
is_damaged(const PtStore *store)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(sqlite3) db = pt_store_connect(store, FALSE, &error);
    gint64 sound = TRUE;

    if (db)
        pt_sql_query_int(db, "SELECT quick_check = 'ok' FROM pragma_quick_check", &sound, &error);
    return !sound || g_error_matches(error, PT_ERROR, PT_ERROR_DAMAGED);
}

/* Read through SQLite, since closing the file ourselves would drop other threads' locks on it. */
static gboolean
has_history_header(const PtStore *store)
{
    g_autoptr(sqlite3) db = NULL;
    sqlite3_file *file = NULL;
    guint32 application = 0;

    if (sqlite3_open_v2(store->path, &db, SQLITE_OPEN_READONLY, NULL) != SQLITE_OK)
        return FALSE;
    sqlite3_file_control(db, "main", SQLITE_FCNTL_FILE_POINTER, &file);
    if (file && file->pMethods)
        file->pMethods->xRead(file, &application, sizeof application, APPLICATION_ID_OFFSET);
    return GUINT32_FROM_BE(application) == PT_APPLICATION_ID;
}

static gboolean
rename_to_unused(PtStore *store)
{
    g_autofree char *aside = g_strconcat(store->path, ".damaged", NULL);

    for (int number = 2; g_file_test(aside, G_FILE_TEST_EXISTS); number++) {
        g_free(aside);
        aside = g_strdup_printf("%s.damaged-%d", store->path, number);
    }
    if (g_rename(store->path, aside) != 0)
        return FALSE;

    g_autofree char *name = g_filename_display_name(aside);
    g_free(g_atomic_pointer_exchange(
        &store->notice,
        g_strdup_printf(
            _("The history was damaged. It was set aside as %s, and a new one was begun."), name)));
    return TRUE;
}

/* The folder is locked so that a second process does not set aside the first one's new file. */
gboolean
pt_store_set_aside(PtStore *store)
{
    g_autofree char *folder = g_path_get_dirname(store->path);
    int lock = g_open(folder, O_RDONLY | O_CLOEXEC, 0);

    if (lock < 0)
        return FALSE;
    flock(lock, LOCK_EX);

    /* Any other file is more likely a slip of the hand than a history. */
    gboolean was_a_history = store->is_usual || has_history_header(store);
    gboolean cleared = !is_damaged(store) || (was_a_history && rename_to_unused(store));
    g_close(lock, NULL);
    return cleared;
}
