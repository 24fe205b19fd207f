/* One call of a solver: what it is given, how it reports, and what it leaves behind. */
#pragma once

#include <gio/gio.h>

#include "core/cache.h"
#include "core/graph.h"
#include "core/hierarchy.h"
#include "core/params.h"
#include "core/random.h"
#include "core/step.h"
#include "solvers/regions/cues.h"

typedef enum {
    PT_STATUS_FINISHED,
    PT_STATUS_TIME_LIMIT,
    PT_STATUS_CANCELLED,
} PtStatus;

/* Called on the solver's thread. Either function may be NULL. */
typedef struct {
    PtDetail finest; /* the finest steps wanted */

    /* Takes over the step, and returns the finest detail that is still wanted. */
    PtDetail (*take_step)(PtStep *step, gpointer data);
    void (*progress)(double fraction, double objective, gpointer data);
    gpointer data;
} PtObserver;

typedef struct {
    const PtGraph *graph;
    const PtCues *cues; /* with a region for each node; may be NULL */
    PtParams params;    /* the solver replaces `auto` by what it chose */
    const int
        *classes; /* each node's true class or −1, for solvers that learn from some; may be NULL */
    PtCache *cache;        /* may be NULL */
    const char *graph_key; /* starts the key of anything cached for this graph */
    PtRandom random;
    int threads;
    GCancellable *cancellable; /* may be NULL */
    double started, deadline;  /* by pt_now() */
    PtObserver observer;

    PtStatus status;
    int *labels; /* starts with every node alone; any non-negative numbers */
    double objective;
    double upper_bound; /* NAN unless proven */
    double unit; /* the size of the objective's terms, which sets its rounding error; 1 at first */
    double refuted_bound; /* one that came out below a partition's objective; otherwise NAN */
    int bound_clusters;  /* the bound holds only for this many communities; 0 if it holds for any */
    gint64 branch_nodes; /* of branch and bound; −1 for a solver that has none */
    PtMemberships *memberships; /* in terms of the labels; may be NULL */
    GArray *spectrum; /* of doubles: the lowest eigenvalues of the solver's operator; may be NULL */
    PtHierarchy *hierarchy; /* of which the labels are one level; may be NULL */
} PtSolve;

/* With one thread, no observer and no time limit. */
PtSolve pt_solve_new(const PtGraph *graph, const PtParams *params, guint64 seed);
void pt_solve_clear(PtSolve *solve);

/* Cheap enough to ask every millisecond. Once TRUE it stays so, and the status or
 * pt_solve_check_bound() says why. */
gboolean pt_solve_should_stop(PtSolve *solve);

/* @fraction of the work is done, and the best partition so far scores @objective (or NAN). */
void pt_solve_progress(PtSolve *solve, double fraction, double objective);

/* Keeps @labels as the result if they score higher than it, and says whether they do. */
gboolean pt_solve_keep_best(PtSolve *solve, const int *labels, double objective);

/* Keeps @bound if it is the lowest so far. One that is below the objective by rounding error is
 * raised to it. One that is further below, now or later, is refuted: the solve then has no bound
 * for good, and should stop. */
void pt_solve_keep_bound(PtSolve *solve, double bound);

/* Fails if a bound was refuted. Every solver that keeps bounds ends with it. */
gboolean pt_solve_check_bound(const PtSolve *solve, GError **error);

/* Build a step only when this is TRUE, so that an unobserved solver pays nothing. */
static inline gboolean
pt_solve_wants(const PtSolve *solve, PtDetail detail)
{
    return solve->observer.take_step && detail <= solve->observer.finest;
}

/* A step that shows @labels, to add to and then report. */
PtStep *pt_solve_new_step(const PtSolve *solve, PtDetail detail, const char *phase,
                          const int *labels, double objective);

/* Gives @step its caption and hands it to the observer. */
void pt_solve_report(PtSolve *solve, PtStep *step, const char *format, ...) G_GNUC_PRINTF(3, 4);

/* "finished", "time-limit" or "cancelled", as in JSON and the history. */
const char *pt_status_id(PtStatus status);
PtStatus pt_status_from_id(const char *id);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(PtSolve, pt_solve_clear)
