/* A solver is one descriptor and one function. Forms, help, validation and storage all come from
 * the descriptor; to add a solver, write its file and list it in registry.c. */
#pragma once

#include "core/objective.h"
#include "core/params.h"
#include "solvers/solve.h"

typedef struct {
    const char *id;
    const char *name;         /* untranslated, as are the next three */
    const char *summary;      /* one sentence */
    const char *idea, *watch; /* how it works, and what to look for as it plays */
    const char *citation;     /* NULL for a method of our own */
    PtObjective objective;
    int max_nodes;              /* 0 for no limit */
    double time_limit;          /* in seconds, unless a run has its own; 0 for none */
    gboolean gives_bound;       /* on the objective over all partitions */
    gboolean takes_low_rank;    /* as well as sparse graphs */
    gboolean needs_cues;        /* so it takes only photographs, through a model that has them */
    gboolean ignores_objective; /* which it only reports */
    gboolean ignores_seed;      /* so that there is no point in trying several */
    gboolean has_memberships;   /* its result has overlapping communities too */
    gboolean has_hierarchy;     /* its result is one level of a hierarchy */
    const PtParamSpec *const *params;

    /* Leaves its best partition in solve->labels, even when it is told to stop. */
    gboolean (*solve)(PtSolve *solve, GError **error);
} PtSolver;

/* NULL-terminated, in the order in which they are offered. */
const PtSolver *const *pt_solvers(void);
const PtSolver *pt_solver_find(const char *id, GError **error);
const PtSolver *pt_solver_default(void);

/* The solver that bounds @objective best at this size, or else the one that takes most nodes. */
const PtSolver *pt_solver_for_bound(PtObjective objective, int n_nodes);

/* Whether @solver can take @graph. If not, @error says why and names a solver that can. */
gboolean pt_solver_accepts(const PtSolver *solver, const PtGraph *graph, GError **error);
