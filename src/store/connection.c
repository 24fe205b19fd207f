#include "store/connection.h"

#include <fcntl.h>
#include <glib/gi18n.h>
#include <glib/gstdio.h>
#include <sys/file.h>

#include "core/error.h"
#include "store/schema.h"

sqlite3 *
pt_store_connect(const PtStore *store, gboolean for_writing, GError **error)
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

/* A file of another name is more likely a slip of the hand than a history. The folder is locked so
 * that a second process does not set aside the first one's new file. */
gboolean
pt_store_set_aside(PtStore *store)
{
    g_autofree char *folder = g_path_get_dirname(store->path);
    int lock = g_str_has_suffix(store->path, ".db") ? g_open(folder, O_RDONLY | O_CLOEXEC, 0) : -1;

    if (lock < 0)
        return FALSE;
    flock(lock, LOCK_EX);

    gboolean cleared = !is_damaged(store) || rename_to_unused(store);
    g_close(lock, NULL);
    return cleared;
}
