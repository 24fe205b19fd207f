/* On a low-rank graph a normalised operator is ceiling·I − YYᵀ + repulsion·vvᵀ. Its eigenvectors
 * below the ceiling lie in the span of Y, where the problem is as small as the rank. */
#include <glib/gi18n.h>

#include "core/arrays.h"
#include "core/error.h"
#include "core/parallel.h"
#include "linalg/blas.h"
#include "solvers/mbo/gram.h"

#define ROWS_AT_ONCE 2048

/* Closer to the ceiling than this, an eigenvector is rounding noise. */
#define NEGLIGIBLE 1e-6

typedef struct {
    const PtBasisRecipe *recipe;
    const float *mixtures; /* count × rank: Y times each is an eigenvector */
    PtBasis *basis;
} Extension;

static void
extend_rows(int first, int end, gpointer data)
{
    const Extension *task = data;
    const PtGraph *graph = task->recipe->graph;
    PtBasis *basis = task->basis;
    gsize count = basis->count;

    if (pt_effort_is_over(task->recipe->effort))
        return;
    cblas_sgemm(CblasRowMajor, CblasNoTrans, CblasTrans, end - first, basis->count, graph->rank, 1,
                graph->factor + (gsize)first * graph->rank, graph->rank, task->mixtures,
                graph->rank, 0, basis->vectors + first * count, basis->count);
    for (int node = first; node < end; node++) {
        float scale = (float)(1 / basis->roots[node]);

        for (gsize k = 0; k < count; k++)
            basis->vectors[node * count + k] *= scale;
    }
}

/* From eigenvectors in the Gram matrix's axes, one to a row of @small, to those on the nodes. */
static void
extend_to_nodes(PtBasis *basis, const PtBasisRecipe *recipe, const PtGram *gram,
                const double *small)
{
    gsize length = (gsize)basis->count * gram->rank;
    g_autofree double *exact = PT_NEW(double, length);
    g_autofree float *mixtures = PT_NEW(float, length);
    Extension task = {recipe, mixtures, basis};

    cblas_dgemm(CblasRowMajor, CblasNoTrans, CblasNoTrans, basis->count, gram->rank, gram->count, 1,
                small, gram->count, gram->axes, gram->rank, 0, exact, gram->rank);
    for (gsize i = 0; i < length; i++)
        mixtures[i] = (float)exact[i];
    pt_parallel_for(basis->n_nodes, ROWS_AT_ONCE, recipe->effort->threads, extend_rows, &task);
}

/* Lemma 6.1 (a). */
static double
bound_norm(const PtBasis *basis)
{
    double least = INFINITY, most = 0;

    for (int node = 0; node < basis->n_nodes; node++) {
        least = MIN(least, basis->roots[node]);
        most = MAX(most, basis->roots[node]);
    }

    double unevenness = basis->op.normalisation == PT_NORMALISE_SYMMETRIC ? most / least : 1;
    return fabs(basis->ceiling) + (1 + pt_operator_repulsion(basis->op)) * unevenness;
}

gboolean
pt_basis_fill_low_rank(PtBasis *basis, const PtBasisRecipe *recipe, GError **error)
{
    PtOperator op = recipe->op;

    if (op.normalisation == PT_NORMALISE_NOT)
        return pt_fail(error, PT_ERROR_REFUSED,
                       _("An operator that is not normalised needs a sparse graph. Choose the "
                         "operator rw or sym, or the model knn."));

    g_autoptr(PtGram) gram = pt_gram_get(recipe, error);
    if (!gram)
        return FALSE;

    int size = gram->count;
    g_autofree double *small = PT_NEW(double, (gsize)size *size);
    for (int i = 0; i < size; i++)
        for (int j = 0; j < size; j++)
            small[(gsize)i * size + j] = pt_operator_repulsion(op) * gram->null[i] * gram->null[j] -
                                         (i == j ? gram->values[i] : 0);
    basis->values = PT_NEW(double, size);
    if (!pt_symmetric_eigen(small, size, basis->values, error))
        return FALSE;

    basis->ceiling = op.form == PT_FORM_SPLIT ? 2 : 1 + pt_operator_shift(op);
    while (basis->n_values < size && basis->values[basis->n_values] < -NEGLIGIBLE * gram->values[0])
        basis->values[basis->n_values++] += basis->ceiling;
    basis->count = MIN(recipe->count, basis->n_values);
    basis->roots = g_memdup2(gram->roots, sizeof(double) * basis->n_nodes);
    basis->norm = bound_norm(basis);
    basis->vectors = PT_NEW(float, (gsize)basis->n_nodes * basis->count);
    if (basis->count > 0)
        extend_to_nodes(basis, recipe, gram, small);
    return !pt_effort_is_over(recipe->effort);
}
