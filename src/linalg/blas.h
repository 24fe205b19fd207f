/* BLAS and LAPACK, as this program uses them. */
#pragma once

#include <cblas.h>
#include <glib.h>
#include <lapacke.h>

/* Call before any BLAS or LAPACK routine. It keeps OpenBLAS to the calling thread: large products
 * are split with pt_parallel_for() instead, so that runs do not fight over the cores and results do
 * not depend on how many there are. */
void pt_blas_init(void);

/* Overwrites the symmetric @size × @size @matrix with its eigenvectors, one to a row, and fills
 * @values in ascending order. */
gboolean pt_symmetric_eigen(double *matrix, int size, double *values, GError **error);
