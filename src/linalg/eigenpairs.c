#include "linalg/eigenpairs.h"

#include <string.h>

#include "core/arrays.h"
#include "linalg/blas.h"
#include "linalg/lanczos.h"
#include "linalg/subspace.h"

/* LAPACK cannot be interrupted, and up to this size it need not be. */
#define MAX_DENSE_SIZE 400

static gboolean
solve_densely(const PtSymmetric *matrix, PtEigenpairs *pairs, GError **error)
{
    int size = matrix->size;
    g_autofree double *dense = PT_NEW(double, (gsize)size *size);
    g_autofree double *values = PT_NEW(double, size);
    g_autofree double *unit = PT_NEW0(double, size);

    for (int i = 0; i < size; i++) {
        unit[i] = 1;
        matrix->apply(unit, dense + (gsize)i * size, 1, matrix->data);
        unit[i] = 0;
    }
    if (!pt_symmetric_eigen(dense, size, values, error))
        return FALSE;
    memcpy(pairs->values, values, sizeof(double) * pairs->count);
    for (int k = 0; k < pairs->count; k++)
        cblas_dcopy(size, dense + (gsize)k * size, 1, pairs->vectors + k, pairs->count);
    return TRUE;
}

gboolean
pt_eigenpairs_lowest(const PtSymmetric *matrix, int count, double tolerance, const PtEffort *effort,
                     PtEigenpairs *pairs, GError **error)
{
    g_return_val_if_fail(count >= 1 && count <= matrix->size, FALSE);

    pt_blas_init();
    *pairs = (PtEigenpairs){
        .count = count,
        .values = PT_NEW(double, count),
        .vectors = PT_NEW(double, (gsize)matrix->size *count),
    };
    if (pt_effort_is_over(effort))
        return FALSE;
    if (matrix->size <= MAX_DENSE_SIZE || 2 * count > matrix->size)
        return solve_densely(matrix, pairs, error);
    if (count == 1)
        return pt_lanczos(matrix, PT_END_LOWEST, tolerance, effort, pairs->values, pairs->vectors,
                          error);
    return pt_subspace_iterate(matrix, tolerance, effort, pairs, error);
}

void
pt_eigenpairs_clear(PtEigenpairs *pairs)
{
    g_clear_pointer(&pairs->values, g_free);
    g_clear_pointer(&pairs->vectors, g_free);
}
