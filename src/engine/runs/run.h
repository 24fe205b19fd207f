/* A solver's run as plain data: what was asked, and what came of it. */
#pragma once

#include "core/measure.h"
#include "engine/inputs/input.h"
#include "engine/runs/request.h"

/* What a run remembers of its dataset. */
typedef struct {
    char *name;
    char *checksum;
    PtDataKind kind;
    int n_nodes, n_edges, n_loops; /* a model's edges, where it made them */
    GStrv notes;
} PtSummary;

PtSummary pt_summary_of(const PtDataset *dataset);
void pt_summary_clear(PtSummary *summary);

static inline gboolean
pt_summary_has_edges(const PtSummary *summary)
{
    return summary->kind == PT_DATA_GRAPH || summary->n_edges > 0;
}

typedef enum {
    PT_GROUP_NONE,
    PT_GROUP_COMPARISON,
    PT_GROUP_SWEEP,
} PtGroupKind;

/* Runs that were made together. A plain value. */
typedef struct {
    PtGroupKind kind;
    char uuid[40];
} PtGroup;

PtGroup pt_group_new(PtGroupKind kind);

typedef struct {
    gint64 id;      /* in the history, or 0 */
    char *uuid;     /* the same in every history that it is copied to */
    gint64 created; /* microseconds since 1970 */
    const char
        *version; /* of the release that made it, interned; NULL for 0.1.0, which kept none */
    PtGroup group;
    PtInput *input;
    PtSummary data;
    PtRequest request;

    PtParams resolved; /* the request's parameters, without `auto` */
    PtParams resolved_model;
    PtStatus status;
    PtScores scores;
    double objective, upper_bound;
    int bound_clusters; /* as a PtSolve has them */
    gint64 branch_nodes;
    struct {
        double load, model, solve;
    } seconds;
    gboolean painted, edited;            /* it had strokes, and pins */
    gboolean shared_cores, reused_cache; /* while it solved, so that its time is not its own */

    /* What the user has added in the history. */
    gboolean starred;
    char *note; /* may be NULL */

    /* In a run from the history, these are NULL unless they were asked for. */
    PtPartition *partition;
    int *slots; /* each community's colour; NULL if no window showed it as it was made */
    PtMemberships *memberships; /* numbered as the partition is; NULL for most solvers */
    PtHierarchy *hierarchy;     /* of which the solver's partition is one level; may be NULL */
    GArray *spectrum;           /* of doubles; NULL for most solvers */
    PtMarkup markup;            /* as the dataset had it */
    GPtrArray *steps;
} PtRun;

PtRun *pt_run_new(void);

/* Without its partition, steps and note. */
PtRun *pt_run_copy_summary(const PtRun *run);

/* With just enough to draw its result: the partition, its colours and its strokes. */
PtRun *pt_run_copy_result(const PtRun *run);

PtRun *pt_run_ref(PtRun *run);
void pt_run_unref(PtRun *run);

/* The most by which @objective can be below the best, as a share of @bound. It is 0 for a proof. */
double pt_gap(double objective, double bound);

/* By strokes or pins, so that its objective is the plain score of what came of them. */
gboolean pt_run_is_overruled(const PtRun *run);

/* Whether the two have the same request and scores. */
gboolean pt_runs_are_alike(const PtRun *a, const PtRun *b);

/* Whether the objective meets a proven bound. */
gboolean pt_run_is_optimal(const PtRun *run);

/* If not, its objective is a modularity that no solver bounds. */
gboolean pt_run_has_usual_null_model(const PtRun *run);

/* Whether its modularity is only an estimate. */
gboolean pt_run_is_estimated(const PtRun *run);

/* "Leiden · resolution=2 · 7 communities · modularity 0.3451" */
char *pt_run_describe(const PtRun *run);

/* "7 communities · modularity 0.3451" */
char *pt_describe_result(int count, PtDataKind kind, double modularity);

/* "4 communities", or of a photograph "4 segments". */
char *pt_describe_count(int count, PtDataKind kind);

/* The gap is from the run's own bound. */
double pt_run_measure(const PtRun *run, PtMeasure measure);

/* Its input, solver, settings and note, for pt_words_match(). */
char *pt_run_search_text(const PtRun *run);

/* Whether each word of @query is somewhere in @search_text, in any letter case. */
gboolean pt_words_match(const char *query, const char *search_text);

/* An empty array that will hold references to runs, or NULL in the place of one. */
GPtrArray *pt_runs_new(void);

/* In local time. */
char *pt_run_format_date(const PtRun *run);

/* "Finished", for people. */
const char *pt_status_name(PtStatus status);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(PtSummary, pt_summary_clear)
G_DEFINE_AUTOPTR_CLEANUP_FUNC(PtRun, pt_run_unref)
