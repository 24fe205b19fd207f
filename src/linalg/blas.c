#include "linalg/blas.h"

#include <glib/gi18n.h>

#include "core/error.h"

static gpointer
use_one_thread(gpointer unused)
{
    openblas_set_num_threads(1);
    return NULL;
}

void
pt_blas_init(void)
{
    static GOnce once = G_ONCE_INIT;

    g_once(&once, use_one_thread, NULL);
}

gboolean
pt_symmetric_eigen(double *matrix, int size, double *values, GError **error)
{
    pt_blas_init();

    /* LAPACK's columns are our rows. */
    int status =
        size > 0 ? LAPACKE_dsyevd(LAPACK_COL_MAJOR, 'V', 'L', size, matrix, size, values) : 0;
    return status == 0 ||
           pt_fail(error, PT_ERROR_NUMERIC,
                   _("The eigenvalues of a %d × %d matrix could not be found (LAPACK status %d)"),
                   size, size, status);
}
