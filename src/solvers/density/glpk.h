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
    void (*bounded)(double bound, gpointer data); /* on any solution above the floor */
    gpointer data;

    gboolean completed; /* nothing is better than the floor and what was found */
} PtMip;

/* Guards itself, adds to solve->branch_nodes, and stops when @solve does. */
gboolean pt_glpk_solve_mip(PtMip *mip, PtSolve *solve, GError **error);
