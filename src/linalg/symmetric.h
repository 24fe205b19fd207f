/* A symmetric operator, and eigenpairs of it. */
#pragma once

#include <glib.h>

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
