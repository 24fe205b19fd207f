#include "store/sql.h"

#include <glib/gi18n.h>
#include <math.h>

#include "core/error.h"

gboolean
pt_sql_fail(sqlite3 *db, GError **error)
{
    g_autofree char *name = g_filename_display_name(sqlite3_db_filename(db, "main"));
    gboolean damaged =
        sqlite3_errcode(db) == SQLITE_CORRUPT || sqlite3_errcode(db) == SQLITE_NOTADB;

    return pt_fail(error, damaged ? PT_ERROR_DAMAGED : PT_ERROR_STORE,
                   _("Cannot use the history in %s: %s"), name, sqlite3_errmsg(db));
}

gboolean
pt_sql_execute(sqlite3 *db, const char *sql, GError **error)
{
    return sqlite3_exec(db, sql, NULL, NULL, NULL) == SQLITE_OK || pt_sql_fail(db, error);
}

sqlite3_stmt *
pt_sql_prepare(sqlite3 *db, const char *sql, GError **error)
{
    sqlite3_stmt *statement = NULL;

    if (sqlite3_prepare_v2(db, sql, -1, &statement, NULL) != SQLITE_OK)
        pt_sql_fail(db, error);
    return statement;
}

gboolean
pt_sql_run(sqlite3_stmt *statement, GError **error)
{
    return sqlite3_step(statement) == SQLITE_DONE ||
           pt_sql_fail(sqlite3_db_handle(statement), error);
}

gboolean
pt_sql_query_int(sqlite3 *db, const char *sql, gint64 *value, GError **error)
{
    g_autoptr(sqlite3_stmt) statement = pt_sql_prepare(db, sql, error);

    if (!statement)
        return FALSE;
    if (sqlite3_step(statement) != SQLITE_ROW)
        return pt_sql_fail(db, error);
    *value = sqlite3_column_int64(statement, 0);
    return TRUE;
}

gboolean
pt_sql_conclude(sqlite3 *db, gboolean succeeded, GError **error)
{
    if (succeeded && pt_sql_execute(db, "COMMIT", error))
        return TRUE;
    pt_sql_execute(db, "ROLLBACK", NULL);
    return FALSE;
}

static int
parameter(sqlite3_stmt *statement, const char *name)
{
    int index = sqlite3_bind_parameter_index(statement, name);

    g_assert(index > 0);
    return index;
}

void
pt_sql_bind_int(sqlite3_stmt *statement, const char *name, gint64 value)
{
    sqlite3_bind_int64(statement, parameter(statement, name), value);
}

void
pt_sql_bind_real(sqlite3_stmt *statement, const char *name, double value)
{
    sqlite3_bind_double(statement, parameter(statement, name), value);
}

void
pt_sql_bind_text(sqlite3_stmt *statement, const char *name, const char *text)
{
    sqlite3_bind_text(statement, parameter(statement, name), g_strdup(text), -1, g_free);
}

void
pt_sql_bind_bytes(sqlite3_stmt *statement, const char *name, GBytes *bytes)
{
    if (bytes)
        sqlite3_bind_blob64(statement, parameter(statement, name), g_bytes_get_data(bytes, NULL),
                            g_bytes_get_size(bytes), SQLITE_STATIC);
}

static int
column_index(sqlite3_stmt *row, const char *column)
{
    for (int i = 0; i < sqlite3_column_count(row); i++)
        if (g_str_equal(sqlite3_column_name(row, i), column))
            return i;
    return -1;
}

gboolean
pt_sql_has_column(sqlite3_stmt *row, const char *column)
{
    return column_index(row, column) >= 0;
}

gint64
pt_sql_int(sqlite3_stmt *row, const char *column)
{
    return sqlite3_column_int64(row, column_index(row, column));
}

double
pt_sql_real(sqlite3_stmt *row, const char *column)
{
    int index = column_index(row, column);

    return sqlite3_column_type(row, index) == SQLITE_NULL ? NAN : sqlite3_column_double(row, index);
}

const char *
pt_sql_text(sqlite3_stmt *row, const char *column)
{
    const char *text = (const char *)sqlite3_column_text(row, column_index(row, column));

    return text && g_utf8_validate(text, -1, NULL) ? text : "";
}

GBytes *
pt_sql_bytes(sqlite3_stmt *row, const char *column)
{
    int index = column_index(row, column);
    const void *data = sqlite3_column_blob(row, index);

    return data ? g_bytes_new(data, sqlite3_column_bytes(row, index)) : NULL;
}

GBytes *
pt_sql_look_up(sqlite3 *db, const char *sql, const char *key)
{
    g_autoptr(sqlite3_stmt) select = pt_sql_prepare(db, sql, NULL);

    if (!select)
        return NULL;
    pt_sql_bind_text(select, ":key", key);
    return sqlite3_step(select) == SQLITE_ROW ? pt_sql_bytes(select, sqlite3_column_name(select, 0))
                                              : NULL;
}
