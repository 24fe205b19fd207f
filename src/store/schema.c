#include "store/schema.h"

#include <glib/gi18n.h>

#include "core/error.h"

/* A released script never changes: to change the schema, add one. Large values have a table of
 * their own, so that listing runs does not page through them. */
static const char *const released_migrations[] = {
    "CREATE TABLE runs ("
    "  id INTEGER PRIMARY KEY AUTOINCREMENT,"
    "  uuid TEXT NOT NULL UNIQUE,"
    "  created INTEGER NOT NULL,"
    "  input TEXT NOT NULL,"
    "  name TEXT NOT NULL,"
    "  checksum TEXT NOT NULL,"
    "  nodes INTEGER NOT NULL, edges INTEGER NOT NULL, loops INTEGER NOT NULL,"
    "  details TEXT NOT NULL,"
    "  solver TEXT NOT NULL,"
    "  requested TEXT NOT NULL,"
    "  parameters TEXT NOT NULL,"
    "  seed INTEGER NOT NULL,"
    "  time_limit REAL NOT NULL,"
    "  threads INTEGER NOT NULL,"
    "  status TEXT NOT NULL,"
    "  communities INTEGER NOT NULL,"
    "  modularity REAL, density REAL, nmi REAL, ari REAL, purity REAL, inverse_purity REAL,"
    "  objective REAL, upper_bound REAL,"
    "  load_seconds REAL, model_seconds REAL, solve_seconds REAL,"
    "  annotations TEXT,"
    "  starred INTEGER NOT NULL DEFAULT 0, note TEXT NOT NULL DEFAULT '',"
    "  deleted INTEGER NOT NULL DEFAULT 0);"
    "CREATE INDEX runs_by_checksum ON runs (checksum, id);"
    "CREATE TABLE results ("
    "  run INTEGER PRIMARY KEY REFERENCES runs ON DELETE CASCADE,"
    "  partition BLOB NOT NULL,"
    "  trace BLOB);"
    "CREATE TABLE data (key TEXT PRIMARY KEY, content BLOB NOT NULL);",
    NULL,
};

const char *const *
pt_schema_migrations(void)
{
    return released_migrations;
}

static gboolean
read_version(sqlite3 *db, gint64 latest, gint64 *version, GError **error)
{
    g_autofree char *name = g_filename_display_name(sqlite3_db_filename(db, "main"));
    gint64 application = 0, n_objects = 0;

    if (!pt_sql_query_int(db, "PRAGMA user_version", version, error) ||
        !pt_sql_query_int(db, "PRAGMA application_id", &application, error) ||
        !pt_sql_query_int(db, "SELECT count(*) FROM sqlite_master", &n_objects, error))
        return FALSE;
    if (*version < 0 || (application != PT_APPLICATION_ID && (n_objects > 0 || *version > 0)))
        return pt_fail(error, PT_ERROR_STORE, _("%s is a database, but not a Partita history"),
                       name);
    if (*version > latest)
        return pt_fail(error, PT_ERROR_STORE,
                       _("%s was written by a newer Partita (history version %d; this one reads up "
                         "to %d). It was left as it is."),
                       name, (int)*version, (int)latest);
    return TRUE;
}

gboolean
pt_schema_check(sqlite3 *db, const char *const *migrations, GError **error)
{
    gint64 version = 0;

    return pt_sql_execute(db, "BEGIN", error) &&
           pt_sql_conclude(
               db, read_version(db, g_strv_length((char **)migrations), &version, error), error);
}

static gboolean
migrate(sqlite3 *db, const char *const *migrations, gint64 latest, GError **error)
{
    g_autofree char *stamp = g_strdup_printf("PRAGMA application_id = %d; PRAGMA user_version = %d",
                                             PT_APPLICATION_ID, (int)latest);
    gint64 version = 0;

    /* Read again under the write lock: another process may have been quicker. */
    if (!read_version(db, latest, &version, error))
        return FALSE;
    for (; version < latest; version++)
        if (!pt_sql_execute(db, migrations[version], error))
            return FALSE;
    return pt_sql_execute(db, stamp, error);
}

gboolean
pt_schema_upgrade(sqlite3 *db, const char *const *migrations, GError **error)
{
    gint64 latest = g_strv_length((char **)migrations), version = 0;

    if (!pt_schema_check(db, migrations, error) ||
        !pt_sql_query_int(db, "PRAGMA user_version", &version, error))
        return FALSE;
    if (version == latest)
        return TRUE;
    return pt_sql_execute(db, "BEGIN IMMEDIATE", error) &&
           pt_sql_conclude(db, migrate(db, migrations, latest, error), error);
}
