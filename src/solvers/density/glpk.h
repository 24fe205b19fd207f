/* GLPK, kept from printing and from aborting the process. Its state is the calling thread's own. */
#pragma once

#include <glpk.h>

#include "solvers/density/programme.h"
#include "solvers/solve.h"

/* Calls @work, and then frees all that GLPK holds for this thread. A failure inside GLPK jumps out
 * of @work, which must therefore own no other memory while it calls GLPK. */
gboolean pt_glpk_guard(void (*work)(gpointer data), gpointer data, GError **error);

/* Inside a guard. Returns whether it reached the optimum, and not if @solve stops first. */
gboolean pt_glpk_simplex(glp_prob *problem, PtSolve *solve);

typedef struct {
    const PtProgramme *programme;
    double floor; /* solutions no better than this are of no interest; may be −INFINITY */

    /* Either may be NULL. */
    void (*found)(const double *values, gpointer data);
    void (*bounded)(double bound, gpointer data); /* on every solution */
    gpointer data;

    double best;        /* the floor, or the best solution's objective as GLPK has it */
    gboolean completed; /* nothing is better than that */
} PtMip;

/* Guards itself, adds to solve->branch_nodes, and stops when @solve does. The programme must have
 * a solution, if only below the floor. If rounding error defeats GLPK, it is not completed. */
gboolean pt_glpk_solve_mip(PtMip *mip, PtSolve *solve, GError **error);
