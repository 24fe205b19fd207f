/* A run to and from its row in the table `runs`. */
#pragma once

#include "engine/runs/run.h"
#include "store/sql.h"

/* All but `id` and `deleted`, which belong to one history. */
#define PT_RUN_COLUMNS                                                                             \
    "uuid, created, input, name, checksum, nodes, edges, loops, details, solver, requested, "      \
    "parameters, seed, time_limit, threads, status, communities, modularity, density, nmi, ari, "  \
    "purity, inverse_purity, objective, upper_bound, load_seconds, model_seconds, solve_seconds, " \
    "annotations, starred, note"

/* @annotations is their key in the table `data`, or NULL. */
gboolean pt_insert_run_row(sqlite3 *db, const PtRun *run, const char *annotations, GError **error);

/* A value that cannot be read is an error that names its column. No default stands in for it. */
PtRun *pt_run_from_row(sqlite3_stmt *row, GError **error);
