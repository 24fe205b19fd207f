#include "linalg/lanczos.h"

#include <arpack.h>
#include <glib/gi18n.h>

#include "core/arrays.h"
#include "core/error.h"
#include "core/random.h"
#include "linalg/blas.h"

#define N_VECTORS 20
#define WORK_SIZE (N_VECTORS * (N_VECTORS + 8))
#define MAX_RESTARTS 10000
#define WAIT_MICROSECONDS 1000

/* ARPACK's test is relative to the eigenvalue, which may be 0. So it is given SHIFT ± A/norm, whose
 * eigenvalues lie between 1 and 3. */
#define SHIFT 2

/* ARPACK keeps its state in globals, from the first call of a solve to the last. */
static GMutex arpack_lock;

static gboolean
wait_for_arpack(const PtEffort *effort)
{
    while (!g_mutex_trylock(&arpack_lock)) {
        if (pt_effort_is_over(effort))
            return FALSE;
        g_usleep(WAIT_MICROSECONDS);
    }
    return TRUE;
}

static gboolean
run_arpack(const PtSymmetric *matrix, double scale, double tolerance, const PtEffort *effort,
           double *value, double *vector, GError **error)
{
    int size = matrix->size, request = 0, status = 1; /* 1: the start is ours */
    int settings[11] = {[0] = 1, [2] = MAX_RESTARTS, [6] = 1};
    int places[11] = {0}, selected[N_VECTORS] = {0};
    double small_work[WORK_SIZE];
    g_autofree double *residual = PT_NEW(double, size);
    g_autofree double *basis = PT_NEW(double, (gsize)size *N_VECTORS);
    g_autofree double *work = PT_NEW(double, (gsize)size * 3);
    PtRandom random = pt_random_new(1);

    for (int i = 0; i < size; i++)
        residual[i] = pt_random_uniform(&random) - 0.5;
    for (;;) {
        dsaupd_c(&request, "I", size, "LA", 1, tolerance, residual, N_VECTORS, basis, size,
                 settings, places, work, small_work, WORK_SIZE, &status);
        if (ABS(request) != 1)
            break;
        if (pt_effort_is_over(effort))
            return FALSE;

        double *in = work + places[0] - 1, *out = work + places[1] - 1;
        matrix->apply(in, out, 1, matrix->data);
        for (int i = 0; i < size; i++)
            out[i] = SHIFT * in[i] + scale * out[i];
    }
    if (status == 0)
        dseupd_c(vector != NULL, "A", selected, value, vector ? vector : basis, size, 0, "I", size,
                 "LA", 1, tolerance, residual, N_VECTORS, basis, size, settings, places, work,
                 small_work, WORK_SIZE, &status);
    if (status != 0)
        return pt_fail(error, PT_ERROR_NUMERIC,
                       _("No eigenvector of a %'d × %'d matrix could be found (ARPACK status %d)"),
                       size, size, status);
    *value = (*value - SHIFT) / scale;
    return TRUE;
}

gboolean
pt_lanczos(const PtSymmetric *matrix, PtEnd end, double tolerance, const PtEffort *effort,
           double *value, double *vector, GError **error)
{
    double scale = matrix->norm > 0 ? (double)end / matrix->norm : (double)end;

    pt_blas_init();
    if (!wait_for_arpack(effort))
        return FALSE;

    gboolean found =
        run_arpack(matrix, scale, tolerance / (SHIFT + 1), effort, value, vector, error);
    g_mutex_unlock(&arpack_lock);
    return found;
}
