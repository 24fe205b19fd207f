/* A solver's run as plain data: what was asked, and what came of it. */
#pragma once

#include "engine/input.h"
#include "solvers/solver.h"

/* Every JSON reader holds whole numbers up to this exactly. */
#define PT_MAX_SEED 9007199254740991.0

/* A plain value: copy it by assignment. */
typedef struct {
    const PtSolver *solver;
    PtParams params;
    gint64 seed;
    double time_limit; /* in seconds; 0 for none */
    int threads;       /* 0 for one on each core */
} PtRequest;

/* With the solver's defaults and seed 1. */
PtRequest pt_request_new(const PtSolver *solver);

/* Keeps the values of the parameters that both solvers share. */
void pt_request_change_solver(PtRequest *request, const PtSolver *solver);

/* Whether the two ask for the same partition. */
gboolean pt_request_equal(const PtRequest *a, const PtRequest *b);

/* What a run remembers of its dataset. */
typedef struct {
    char *name;
    char *checksum;
    int n_nodes, n_edges, n_loops;
    GStrv notes;
} PtSummary;

PtSummary pt_summary_of(const PtDataset *dataset);
void pt_summary_clear(PtSummary *summary);

typedef struct {
    gint64 id;      /* in the history, or 0 */
    char *uuid;     /* the same in every history that it is copied to */
    gint64 created; /* microseconds since 1970 */
    PtInput *input;
    PtSummary data;
    PtRequest request;

    PtParams resolved; /* the request's parameters, without `auto` */
    PtStatus status;
    PtScores scores;
    double objective, upper_bound;
    struct {
        double load, model, solve;
    } seconds;

    /* In a run from the history, these are NULL unless they were asked for. */
    PtPartition *partition;
    PtMemberships *memberships; /* numbered as the partition is; NULL for most solvers */
    GPtrArray *steps;
} PtRun;

PtRun *pt_run_new(void);
PtRun *pt_run_ref(PtRun *run);
void pt_run_unref(PtRun *run);

/* Whether the objective meets a proven bound. */
gboolean pt_run_is_optimal(const PtRun *run);

/* "Leiden · resolution=2 · 7 communities · modularity 0.3451" */
char *pt_run_describe(const PtRun *run);

/* In local time. */
char *pt_run_format_date(const PtRun *run);

/* "Finished", for people. */
const char *pt_status_name(PtStatus status);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(PtSummary, pt_summary_clear)
G_DEFINE_AUTOPTR_CLEANUP_FUNC(PtRun, pt_run_unref)
