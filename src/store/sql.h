/* SQLite with GErrors and named parameters. Values are always bound, never pasted into SQL. */
#pragma once

#include <glib.h>
#include <sqlite3.h>

/* Sets @error from the connection's last failure, naming its file, and returns FALSE. */
gboolean pt_sql_fail(sqlite3 *db, GError **error);

gboolean pt_sql_execute(sqlite3 *db, const char *sql, GError **error);
sqlite3_stmt *pt_sql_prepare(sqlite3 *db, const char *sql, GError **error);

/* Runs a statement that gives no rows. */
gboolean pt_sql_run(sqlite3_stmt *statement, GError **error);

/* The first column of the first row. */
gboolean pt_sql_query_int(sqlite3 *db, const char *sql, gint64 *value, GError **error);

/* The first column of what @sql finds for its :key, or NULL. */
GBytes *pt_sql_look_up(sqlite3 *db, const char *sql, const char *key);

/* Ends the transaction: commits if @succeeded, and otherwise or on failure rolls back. */
gboolean pt_sql_conclude(sqlite3 *db, gboolean succeeded, GError **error);

/* NULL and NAN are bound as NULL. The bytes must outlive the statement's next step. */
void pt_sql_bind_int(sqlite3_stmt *statement, const char *name, gint64 value);
void pt_sql_bind_real(sqlite3_stmt *statement, const char *name, double value);
void pt_sql_bind_text(sqlite3_stmt *statement, const char *name, const char *text);
void pt_sql_bind_bytes(sqlite3_stmt *statement, const char *name, GBytes *bytes);

gboolean pt_sql_has_column(sqlite3_stmt *row, const char *column);

/* By column name. NULL is read as 0, NAN, "" and NULL. */
gint64 pt_sql_int(sqlite3_stmt *row, const char *column);
double pt_sql_real(sqlite3_stmt *row, const char *column);
const char *pt_sql_text(sqlite3_stmt *row, const char *column);
GBytes *pt_sql_bytes(sqlite3_stmt *row, const char *column);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(sqlite3_stmt, sqlite3_finalize)
G_DEFINE_AUTOPTR_CLEANUP_FUNC(sqlite3, sqlite3_close)
