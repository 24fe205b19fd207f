/* The lowest eigenpairs of a symmetric operator. For the highest, negate the operator. */
#pragma once

#include "linalg/effort.h"

/* Vectors that are multiplied together: a cache line for each coordinate. */
#define PT_PANEL_WIDTH 8

typedef struct {
    int size;
    double norm; /* no eigenvalue is larger in magnitude */

    /* Multiplies @width interleaved vectors, 1 or PT_PANEL_WIDTH of them. Several threads may call
     * it at once. */
    void (*apply)(const double *in, double *out, int width, gconstpointer data);
    gconstpointer data;
} PtSymmetric;

typedef struct {
    int count;
    double *values;  /* ascending */
    double *vectors; /* size × count: orthonormal, one to a column */
} PtEigenpairs;

/* Finds @count pairs, from 1 to the operator's size, with repeated eigenvalues as often as they
 * occur. It aims at residuals below @tolerance × norm, and settles for what it has when they stop
 * falling. The result depends on the operator alone. Returns FALSE on failure, and also, with no
 * error, when the @effort is over. */
gboolean pt_eigenpairs_lowest(const PtSymmetric *matrix, int count, double tolerance,
                              const PtEffort *effort, PtEigenpairs *pairs, GError **error);

void pt_eigenpairs_clear(PtEigenpairs *pairs);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(PtEigenpairs, pt_eigenpairs_clear)
