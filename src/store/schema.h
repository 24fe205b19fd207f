#pragma once

#include "store/sql.h"

#define PT_APPLICATION_ID 0x50617274 /* "Part" */

/* NULL-terminated. Script i takes a history from version i to version i + 1. */
const char *const *pt_schema_migrations(void);

/* Whether pt_schema_upgrade() would take @db. */
gboolean pt_schema_check(sqlite3 *db, const char *const *migrations, GError **error);

/* Runs the @migrations that @db has not had, in one transaction. Refuses, and leaves untouched, a
 * file that is not a history or that a newer release wrote. */
gboolean pt_schema_upgrade(sqlite3 *db, const char *const *migrations, GError **error);
