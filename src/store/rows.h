/* A run to and from its row in the table `runs`. */
#pragma once

#include "engine/run.h"
#include "store/sql.h"

gboolean pt_insert_run_row(sqlite3 *db, const PtRun *run, GError **error);

/* NULL for a run of a solver that this release does not have. */
PtRun *pt_run_from_row(sqlite3_stmt *row);
