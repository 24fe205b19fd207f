/* With C the kernel's columns at the landmarks and UΣUᵀ their own block, W ≈ ZZᵀ for Z =
 * CUΣ^(−1/2). Equal pixels make that block singular, which rules out a Cholesky factor. */
#include "linalg/nystrom.h"

#include <math.h>

#include "core/arrays.h"
#include "core/parallel.h"
#include "core/random.h"
#include "linalg/blas.h"

/* Smaller eigenvalues, as a share of the largest, are rounding error in single precision. */
#define NEGLIGIBLE 1e-6

#define ROWS_PER_TASK 512

typedef struct {
    const PtFeatures *points, *landmarks;
    float precision;       /* 1/σ */
    float *landmark_terms; /* −‖landmark‖²/σ */
    int rank;
    float *whitening; /* Σ^(−1/2)Uᵀ */
    float *factor;
    double *degrees;
    double *column_sums; /* of each task's rows of the factor */
    float *total;        /* Zᵀ1 */
    GCancellable *cancellable;
} Kernel;

/* exp(x) for x ≤ 0, to single precision, in a form that compilers turn into vector instructions. */
static inline float
decay(float x)
{
    union {
        float value;
        gint32 bits;
    } held = {x}, power;

    /* As signed bits, −0 is lowest and −40 lies above all that is between them. */
    held.bits = MIN(held.bits, (gint32)0xc2200000);

    float whole = (held.value * 1.44269504f + 12582912.0f) - 12582912.0f;
    float r = (held.value - whole * 0.693359375f) + whole * 2.12194440e-4f;
    power.bits = ((gint32)whole + 127) << 23;
    return power.value *
           (1 + r * (1 + r * (0.5f + r * (1.0f / 6 +
                                          r * (1.0f / 24 + r * (1.0f / 120 + r * (1.0f / 720)))))));
}

/* The rows of C from @first. */
static void
kernel_rows(const Kernel *kernel, int first, int count, float *block)
{
    int width = kernel->points->n_columns, n_landmarks = kernel->landmarks->n_rows;
    const float *terms = kernel->landmark_terms;

    cblas_sgemm(CblasRowMajor, CblasNoTrans, CblasTrans, count, n_landmarks, width,
                2 * kernel->precision, pt_features_row(kernel->points, first), width,
                kernel->landmarks->values, width, 0, block, n_landmarks);
    for (int i = 0; i < count; i++) {
        const float *point = pt_features_row(kernel->points, first + i);
        float own = -kernel->precision * cblas_sdot(width, point, 1, point, 1);
        float *row = block + (gsize)i * n_landmarks;

        for (int k = 0; k < n_landmarks; k++)
            row[k] = decay(-fabsf(row[k] + terms[k] + own));
    }
}

static void
factor_rows(int first, int end, gpointer data)
{
    const Kernel *kernel = data;
    int count = end - first, n_landmarks = kernel->landmarks->n_rows, rank = kernel->rank;
    g_autofree float *block = PT_NEW(float, (gsize)count *n_landmarks);
    float *factor = kernel->factor + (gsize)first * rank;
    double *sums = kernel->column_sums + (gsize)(first / ROWS_PER_TASK) * rank;

    if (g_cancellable_is_cancelled(kernel->cancellable))
        return;
    kernel_rows(kernel, first, count, block);
    cblas_sgemm(CblasRowMajor, CblasNoTrans, CblasTrans, count, rank, n_landmarks, 1, block,
                n_landmarks, kernel->whitening, n_landmarks, 0, factor, rank);
    for (int i = 0; i < count; i++) {
        /* The true degree includes these weights, and the node's own weight of 1. */
        kernel->degrees[first + i] =
            MAX(cblas_sasum(n_landmarks, block + (gsize)i * n_landmarks, 1), 1);
        for (int k = 0; k < rank; k++)
            sums[k] += factor[(gsize)i * rank + k];
    }
}

static void
raise_degrees(int first, int end, gpointer data)
{
    const Kernel *kernel = data;

    for (int node = first; node < end; node++)
        kernel->degrees[node] =
            MAX(kernel->degrees[node],
                cblas_sdot(kernel->rank, kernel->factor + (gsize)node * kernel->rank, 1,
                           kernel->total, 1));
}

static gboolean
whiten(Kernel *kernel, double sigma, GError **error)
{
    const PtFeatures *landmarks = kernel->landmarks;
    int count = landmarks->n_rows;
    g_autofree double *block = PT_NEW0(double, count *count);
    g_autofree double *values = PT_NEW(double, count);

    for (int i = 0; i < count; i++) {
        for (int k = 0; k <= i; k++) {
            double squared = 0;

            for (int column = 0; column < landmarks->n_columns; column++) {
                double difference =
                    pt_features_row(landmarks, i)[column] - pt_features_row(landmarks, k)[column];
                squared += difference * difference;
            }
            block[i * count + k] = block[k * count + i] = exp(-squared / sigma);
        }
    }
    if (!pt_symmetric_eigen(block, count, values, error))
        return FALSE;
    for (int i = count - 1; i >= 0 && values[i] > NEGLIGIBLE * values[count - 1];
         i--, kernel->rank++)
        for (int k = 0; k < count; k++)
            kernel->whitening[kernel->rank * count + k] =
                (float)(block[i * count + k] / sqrt(values[i]));
    return TRUE;
}

static PtFeatures *
draw_landmarks(const PtFeatures *points, int count)
{
    g_autofree int *rows = PT_NEW(int, points->n_rows);
    PtRandom random = pt_random_new(1);

    pt_random_permutation(&random, rows, points->n_rows);
    return pt_features_select(points, rows, MIN(count, points->n_rows));
}

PtGraph *
pt_nystrom_graph(const PtFeatures *points, double sigma, int n_landmarks, int threads,
                 GCancellable *cancellable, GError **error)
{
    g_autoptr(PtFeatures) landmarks = draw_landmarks(points, n_landmarks);
    int n_nodes = points->n_rows, count = landmarks->n_rows, n_tasks = n_nodes / ROWS_PER_TASK + 1;
    g_autofree float *terms = PT_NEW(float, count);
    g_autofree float *total = PT_NEW0(float, count);
    g_autofree float *whitening = PT_NEW(float, count *count);
    Kernel kernel = {points, landmarks, (float)(1 / sigma), terms,
                     0,      whitening, .total = total,     .cancellable = cancellable};

    if (!whiten(&kernel, sigma, error))
        return NULL;
    for (int k = 0; k < count; k++)
        terms[k] = -kernel.precision * cblas_sdot(points->n_columns, pt_features_row(landmarks, k),
                                                  1, pt_features_row(landmarks, k), 1);

    g_autofree float *factor = kernel.factor = PT_NEW(float, (gsize)n_nodes *kernel.rank);
    g_autofree double *degrees = kernel.degrees = PT_NEW(double, n_nodes);
    g_autofree double *sums = kernel.column_sums = PT_NEW0(double, (gsize)n_tasks *kernel.rank);
    pt_parallel_for(n_nodes, ROWS_PER_TASK, threads, factor_rows, &kernel);
    if (g_cancellable_set_error_if_cancelled(cancellable, error))
        return NULL;
    for (int task = 1; task < n_tasks; task++)
        cblas_daxpy(kernel.rank, 1, sums + (gsize)task * kernel.rank, 1, sums, 1);
    for (int k = 0; k < kernel.rank; k++)
        total[k] = (float)sums[k];
    pt_parallel_for(n_nodes, 8 * ROWS_PER_TASK, threads, raise_degrees, &kernel);
    return pt_graph_new_low_rank(n_nodes, kernel.rank, g_steal_pointer(&factor),
                                 g_steal_pointer(&degrees));
}
