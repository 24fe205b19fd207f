#include "solvers/mbo/gram.h"

#include <string.h>

#include "core/arrays.h"
#include "core/parallel.h"
#include "linalg/blas.h"

#define ROWS_AT_ONCE 512
#define N_PARTS 8
#define N_SAMPLED_COLUMNS 1000

/* Of the largest eigenvalue: what single precision can resolve. */
#define NEGLIGIBLE 1e-7

/* Of its degree: the mass of a node whose row of B is all but zero. */
#define LEAST_MASS 1e-4

typedef struct {
    const PtBasisRecipe *recipe;
    const double *null;
    int n_columns;
    float *columns; /* the sampled rows of Z */
    double *column_nulls;
    double *roots;
} Sampling;

typedef struct {
    const PtBasisRecipe *recipe;
    const double *roots;
    const double *extra; /* a column to put beside Y */
    int part_size;
    double *sums; /* (rank + 1)² for each of N_PARTS */
} Product;

static void
sample_rows(int first, int end, gpointer data)
{
    const Sampling *task = data;
    const PtGraph *graph = task->recipe->graph;
    g_autofree float *weights = PT_NEW(float, (gsize)(end - first) * task->n_columns);

    if (pt_effort_is_over(task->recipe->effort))
        return;
    cblas_sgemm(CblasRowMajor, CblasNoTrans, CblasTrans, end - first, task->n_columns, graph->rank,
                1, graph->factor + (gsize)first * graph->rank, graph->rank, task->columns,
                graph->rank, 0, weights, task->n_columns);
    for (int node = first; node < end; node++) {
        const float *row = weights + (gsize)(node - first) * task->n_columns;
        double null = task->recipe->op.resolution * task->null[node], sum = 0;

        for (int j = 0; j < task->n_columns; j++)
            sum += fabs(row[j] - null * task->column_nulls[j]);
        task->roots[node] = sqrt(
            fmax(sum / 2 * graph->n_nodes / task->n_columns, LEAST_MASS * graph->degrees[node]));
    }
}

/* The mean of a node's degrees in B⁺ and B⁻ is ½Σ|B_ij|, which a sample of columns estimates. */
static void
estimate_split_roots(const PtBasisRecipe *recipe, double *roots)
{
    const PtGraph *graph = recipe->graph;
    int n_columns = MIN(N_SAMPLED_COLUMNS, graph->n_nodes);
    gsize rank = graph->rank;
    g_autofree double *null = pt_operator_null_vector(recipe->op, graph);
    g_autofree float *columns = PT_NEW(float, n_columns *rank);
    g_autofree double *column_nulls = PT_NEW(double, n_columns);
    g_autofree int *order = PT_NEW(int, graph->n_nodes);
    Sampling task = {recipe, null, n_columns, columns, column_nulls, roots};
    PtRandom random = pt_random_new(1);

    pt_random_permutation(&random, order, graph->n_nodes);
    for (int j = 0; j < n_columns; j++) {
        memcpy(columns + j * rank, graph->factor + order[j] * rank, sizeof(float) * rank);
        column_nulls[j] = null[order[j]];
    }
    pt_parallel_for(graph->n_nodes, ROWS_AT_ONCE, recipe->effort->threads, sample_rows, &task);
}

/* Short products in single precision, added up in double. */
static void
multiply_part(int first, int end, gpointer data)
{
    const Product *task = data;
    const PtGraph *graph = task->recipe->graph;
    int rank = graph->rank, width = rank + 1;
    gsize area = (gsize)width * width;
    double *sums = task->sums + first / task->part_size * area;
    g_autofree float *rows = PT_NEW(float, (gsize)ROWS_AT_ONCE *width);
    g_autofree float *product = PT_NEW0(float, area);

    for (; first < end && !pt_effort_is_over(task->recipe->effort); first += ROWS_AT_ONCE) {
        int n_rows = MIN(ROWS_AT_ONCE, end - first);

        for (int i = 0; i < n_rows; i++) {
            const float *from = graph->factor + (gsize)(first + i) * rank;
            float *to = rows + (gsize)i * width, scale = (float)(1 / task->roots[first + i]);

            for (int k = 0; k < rank; k++)
                to[k] = scale * from[k];
            to[rank] = (float)task->extra[first + i];
        }
        cblas_ssyrk(CblasRowMajor, CblasUpper, CblasTrans, width, n_rows, 1, rows, width, 0,
                    product, width);
        for (gsize i = 0; i < area; i++)
            sums[i] += product[i];
    }
}

/* Fills the upper triangle of @square with YᵀY, and @along with Yᵀ·@extra. */
static void
multiply(const PtBasisRecipe *recipe, const double *roots, const double *extra, double *square,
         double *along)
{
    int n_nodes = recipe->graph->n_nodes;
    gsize rank = recipe->graph->rank, width = rank + 1;
    g_autofree double *sums = PT_NEW0(double, N_PARTS *width *width);
    Product task = {recipe, roots, extra, n_nodes / N_PARTS + 1, sums};

    pt_parallel_for(n_nodes, task.part_size, recipe->effort->threads, multiply_part, &task);
    for (gsize part = 0; part < N_PARTS; part++) {
        for (gsize i = 0; i < rank; i++) {
            const double *row = sums + (part * width + i) * width;

            cblas_daxpy((int)rank, 1, row, 1, square + i * rank, 1);
            along[i] += row[rank];
        }
    }
}

static gboolean
decompose(PtGram *gram, const PtBasisRecipe *recipe, GError **error)
{
    int rank = gram->rank;
    gboolean by_degree = recipe->op.null_model == PT_NULL_NEWMAN_GIRVAN;
    g_autofree double *null =
        by_degree ? NULL
                  : pt_operator_normalised_null_vector(recipe->op, recipe->graph, gram->roots);
    g_autofree double *square = PT_NEW0(double, (gsize)rank *rank);
    g_autofree double *along = PT_NEW0(double, rank);
    g_autofree double *values = PT_NEW(double, rank);

    multiply(recipe, gram->roots, by_degree ? gram->roots : null, square, along);
    if (pt_effort_is_over(recipe->effort) || !pt_symmetric_eigen(square, rank, values, error))
        return FALSE;

    /* Degrees are Z(Zᵀ1), so Newman and Girvan's vector is Yu, for the unit vector u along Zᵀ1. Any
     * other is projected on the span of Y. */
    double length = cblas_dnrm2(rank, along, 1);
    for (int i = rank - 1; i >= 0 && values[i] > NEGLIGIBLE * values[rank - 1] && length > 0; i--) {
        const double *direction = square + (gsize)i * rank;
        double root = sqrt(values[i]), overlap = cblas_ddot(rank, direction, 1, along, 1);

        gram->values[gram->count] = values[i];
        gram->null[gram->count] = by_degree ? root * overlap / length : overlap / root;
        cblas_daxpy(rank, 1 / root, direction, 1, gram->axes + (gsize)gram->count++ * rank, 1);
    }
    return TRUE;
}

static gpointer
build_gram(gpointer data, GError **error)
{
    const PtBasisRecipe *recipe = data;
    const PtGraph *graph = recipe->graph;
    g_autoptr(PtGram) gram = g_atomic_rc_box_new0(PtGram);

    pt_blas_init();
    *gram = (PtGram){
        .n_nodes = graph->n_nodes,
        .rank = graph->rank,
        .roots = PT_NEW(double, graph->n_nodes),
        .values = PT_NEW(double, graph->rank),
        .axes = PT_NEW0(double, (gsize)graph->rank * graph->rank),
        .null = PT_NEW(double, graph->rank),
    };
    for (int node = 0; node < graph->n_nodes; node++)
        gram->roots[node] = sqrt(graph->degrees[node]);
    if (recipe->op.form == PT_FORM_SPLIT)
        estimate_split_roots(recipe, gram->roots);
    return decompose(gram, recipe, error) ? g_steal_pointer(&gram) : NULL;
}

static void
clear_gram(gpointer data)
{
    PtGram *gram = data;

    g_free(gram->roots);
    g_free(gram->values);
    g_free(gram->axes);
    g_free(gram->null);
}

void
pt_gram_unref(PtGram *gram)
{
    g_atomic_rc_box_release_full(gram, clear_gram);
}

static gsize
count_bytes(gconstpointer value)
{
    const PtGram *gram = value;

    return sizeof(double) * (gram->n_nodes + (gsize)gram->rank * (gram->rank + 2));
}

PtGram *
pt_gram_get(const PtBasisRecipe *recipe, GError **error)
{
    static const PtCacheKind kind = {build_gram, g_atomic_rc_box_acquire,
                                     (GDestroyNotify)pt_gram_unref, count_bytes};
    PtOperator op = recipe->op;
    g_autofree char *key =
        op.form == PT_FORM_SPLIT
            ? g_strdup_printf("%s gram split %d %a", recipe->graph_key, op.null_model,
                              op.resolution)
            : g_strdup_printf("%s gram %d %d", recipe->graph_key, op.null_model,
                              op.null_model == PT_NULL_ERDOS_RENYI ? (int)op.normalisation : 0);

    return pt_cache_get(recipe->cache, &kind, key, (gpointer)recipe, recipe->effort->cancellable,
                        error);
}
