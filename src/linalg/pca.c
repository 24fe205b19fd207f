#include "linalg/pca.h"

#include <math.h>

#include "core/arrays.h"
#include "core/parallel.h"
#include "core/random.h"
#include "linalg/blas.h"

/* The axes come from a random sample of the rows, within both these limits. */
#define MAX_SAMPLE_ROWS 10000
#define MAX_SAMPLE_VALUES (1 << 25)

#define SPARE_AXES 14
#define ITERATIONS 4
#define BLOCK_VALUES (1 << 17)
#define SAMPLE_PARTS 4

typedef struct {
    const PtFeatures *features;
    const float *scales;
    float *means;
    GCancellable *cancellable;

    PtFeatures *sample;
    int n_axes;
    float *axes;     /* one to a row */
    float *products; /* axes times the scatter matrix of each part of the sample */
    PtFeatures *result;
} Analysis;

static float *
column_means(const PtFeatures *features)
{
    g_autofree double *sums = PT_NEW0(double, features->n_columns);
    float *row = PT_NEW(float, features->n_columns);
    int n_columns = features->n_columns;

    for (int i = 0; i < features->n_rows; i++) {
        pt_features_read_row(features, i, row);
        for (int column = 0; column < n_columns; column++)
            sums[column] += row[column];
    }
    for (int column = 0; column < n_columns; column++)
        row[column] = (float)(sums[column] / features->n_rows);
    return row;
}

static void
read_centred(const Analysis *analysis, int row, float *values)
{
    int n_columns = analysis->features->n_columns;

    pt_features_read_row(analysis->features, row, values);
    for (int column = 0; column < n_columns; column++)
        values[column] -= analysis->means[column];
    for (int column = 0; analysis->scales && column < n_columns; column++)
        values[column] *= analysis->scales[column];
}

/* Scaled to values of at most 1, so that products of products stay within single precision. */
static PtFeatures *
draw_sample(const Analysis *analysis, PtRandom *random)
{
    const PtFeatures *features = analysis->features;
    int count =
        MIN(features->n_rows, CLAMP(MAX_SAMPLE_VALUES / features->n_columns, 64, MAX_SAMPLE_ROWS));
    PtFeatures *sample = pt_features_new(count, features->n_columns);
    g_autofree int *rows = PT_NEW(int, features->n_rows);
    int n_values = count * features->n_columns;

    pt_random_permutation(random, rows, features->n_rows);
    for (int i = 0; i < count; i++)
        read_centred(analysis, rows[i], pt_features_row(sample, i));

    float largest = fabsf(sample->values[cblas_isamax(n_values, sample->values, 1)]);
    if (largest > FLT_MIN)
        cblas_sscal(n_values, 1 / largest, sample->values, 1);
    return sample;
}

static void
multiply_part(int part, int end, gpointer data)
{
    const Analysis *analysis = data;
    int width = analysis->sample->n_columns, n_axes = analysis->n_axes;
    int first = analysis->sample->n_rows * part / SAMPLE_PARTS;
    int count = analysis->sample->n_rows * end / SAMPLE_PARTS - first;
    const float *rows = pt_features_row(analysis->sample, first);
    g_autofree float *scores = PT_NEW(float, (gsize)count *n_axes);

    cblas_sgemm(CblasRowMajor, CblasNoTrans, CblasTrans, count, n_axes, width, 1, rows, width,
                analysis->axes, width, 0, scores, n_axes);
    cblas_sgemm(CblasRowMajor, CblasTrans, CblasNoTrans, n_axes, width, count, 1, scores, n_axes,
                rows, width, 0, analysis->products + (gsize)part * n_axes * width, width);
}

/* Leaves the sum over the parts at the start of the products. */
static void
multiply_by_scatter(Analysis *analysis, int threads)
{
    int size = analysis->n_axes * analysis->sample->n_columns;

    pt_parallel_for(SAMPLE_PARTS, 1, threads, multiply_part, analysis);
    for (int part = 1; part < SAMPLE_PARTS; part++)
        cblas_saxpy(size, 1, analysis->products + (gsize)part * size, 1, analysis->products, 1);
}

static void
orthonormalise(float *rows, int count, int width)
{
    g_autofree float *reflectors = PT_NEW(float, count);

    LAPACKE_sgeqrf(LAPACK_COL_MAJOR, width, count, rows, width, reflectors);
    LAPACKE_sorgqr(LAPACK_COL_MAJOR, width, count, count, rows, width, reflectors);
}

/* Turns the axes within their span, so that they come by falling variance. */
static void
order_axes(Analysis *analysis)
{
    int count = analysis->n_axes, width = analysis->sample->n_columns;
    g_autofree float *scatter = PT_NEW(float, count *count);
    g_autofree float *variances = PT_NEW(float, count);

    cblas_sgemm(CblasRowMajor, CblasNoTrans, CblasTrans, count, count, width, -1,
                analysis->products, width, analysis->axes, width, 0, scatter, count);
    if (LAPACKE_ssyevd(LAPACK_COL_MAJOR, 'V', 'L', count, scatter, count, variances) != 0)
        return;
    cblas_sgemm(CblasRowMajor, CblasNoTrans, CblasNoTrans, count, width, count, 1, scatter, count,
                analysis->axes, width, 0, analysis->products, width);
    cblas_scopy(count * width, analysis->products, 1, analysis->axes, 1);
}

static void
find_axes(Analysis *analysis, int threads)
{
    int width = analysis->features->n_columns, size = analysis->n_axes * width;
    PtRandom random = pt_random_new(1);
    g_autoptr(PtFeatures) sample = analysis->sample = draw_sample(analysis, &random);
    g_autofree float *products = analysis->products = PT_NEW0(float, (gsize)SAMPLE_PARTS *size);

    for (int i = 0; i < size; i++)
        products[i] = (float)pt_random_uniform(&random) - 0.5f;
    for (int i = 0; i <= ITERATIONS && !g_cancellable_is_cancelled(analysis->cancellable); i++) {
        cblas_scopy(size, products, 1, analysis->axes, 1);
        orthonormalise(analysis->axes, analysis->n_axes, sample->n_columns);
        multiply_by_scatter(analysis, threads);
    }
    order_axes(analysis);
}

static void
project_rows(int first, int end, gpointer data)
{
    const Analysis *analysis = data;
    int width = analysis->features->n_columns, n_kept = analysis->result->n_columns;
    float *result = pt_features_row(analysis->result, first);
    g_autofree float *block = analysis->axes ? PT_NEW(float, (gsize)(end - first) * width) : NULL;

    if (g_cancellable_is_cancelled(analysis->cancellable))
        return;
    for (int row = first; row < end; row++)
        read_centred(analysis, row, (block ? block : result) + (gsize)(row - first) * width);
    if (block)
        cblas_sgemm(CblasRowMajor, CblasNoTrans, CblasTrans, end - first, n_kept, width, 1, block,
                    width, analysis->axes, width, 0, result, n_kept);
}

PtFeatures *
pt_principal_components(const PtFeatures *features, const float *scales, int n_components,
                        int threads, GCancellable *cancellable)
{
    int width = features->n_columns, n_axes = MIN(n_components + SPARE_AXES, width);
    g_autofree float *means = column_means(features);
    g_autofree float *axes = n_components < width ? PT_NEW0(float, (gsize)n_axes *width) : NULL;
    g_autoptr(PtFeatures) result = pt_features_new(features->n_rows, MIN(n_components, width));
    Analysis analysis = {features,         scales,       means,           cancellable,
                         .n_axes = n_axes, .axes = axes, .result = result};

    pt_blas_init();
    if (axes)
        find_axes(&analysis, threads);
    pt_parallel_for(features->n_rows, MAX(BLOCK_VALUES / width, 16), threads, project_rows,
                    &analysis);
    return g_cancellable_is_cancelled(cancellable) ? NULL : g_steal_pointer(&result);
}

double
pt_total_variance(const PtFeatures *features)
{
    g_autofree float *means = column_means(features);
    double sum = 0;

    for (int row = 0; row < features->n_rows; row++) {
        const float *values = pt_features_row(features, row);
        float squares = 0;

        for (int column = 0; column < features->n_columns; column++)
            squares += (values[column] - means[column]) * (values[column] - means[column]);
        sum += squares;
    }
    return sum / MAX(features->n_rows, 1);
}
