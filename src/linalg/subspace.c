#include "linalg/subspace.h"

#include <glib/gi18n.h>
#include <string.h>

#include "core/arrays.h"
#include "core/error.h"
#include "core/parallel.h"
#include "core/random.h"
#include "linalg/blas.h"
#include "linalg/lanczos.h"

#define MAX_PASSES 40
#define MAX_DEGREE 150
#define ROUGH_TOLERANCE 0.01

/* Amplifying one direction more than this would make the block's columns dependent. */
#define MAX_GROWTH 1e5

/* Of the spectrum's width: the narrowest gap across which MAX_DEGREE makes any progress. */
#define MIN_GAP 1e-4

#define ROWS_AT_ONCE 1024
#define N_PARTS 4

typedef struct {
    const PtSymmetric *matrix;
    const PtEffort *effort;
    int width;                /* a multiple of PT_PANEL_WIDTH */
    double *vectors, *images; /* size × width: X and AX */
    double *values;
    double lowest, highest; /* estimates of the spectrum's ends */

    double cut; /* the filter damps from here to the highest */
    int degree;

    int part_size;
    double *overlaps, *projections; /* XᵀX and XᵀAX, for each of N_PARTS */
} Block;

static void
copy_panel(const double *from, int from_stride, double *to, int to_stride, int size)
{
    for (gsize i = 0; i < (gsize)size; i++)
        memcpy(to + i * to_stride, from + i * from_stride, sizeof(double) * PT_PANEL_WIDTH);
}

static void
filter_panel(int first, int end, gpointer data)
{
    const Block *block = data;
    const PtSymmetric *matrix = block->matrix;

    if (pt_effort_is_over(block->effort))
        return;

    gsize length = (gsize)matrix->size * PT_PANEL_WIDTH;
    double centre = (block->highest + block->cut) / 2, radius = (block->highest - block->cut) / 2;

    /* Aligned, so that looking up a coordinate touches one cache line and not two. */
    double *space = g_aligned_alloc0(3 * length, sizeof(double), sizeof(double) * PT_PANEL_WIDTH);
    double *previous = space, *current = space + length, *image = space + 2 * length;

    copy_panel(block->vectors + first, block->width, current, PT_PANEL_WIDTH, matrix->size);
    for (int degree = 1; degree <= block->degree; degree++) {
        double factor = (degree == 1 ? 1 : 2) / radius;

        if (pt_effort_is_over(block->effort)) {
            g_aligned_free(space);
            return;
        }
        matrix->apply(current, image, PT_PANEL_WIDTH, matrix->data);
        for (gsize i = 0; i < length; i++)
            previous[i] = factor * (image[i] - centre * current[i]) - previous[i];
        PT_SWAP(double *, previous, current);
    }
    matrix->apply(current, image, PT_PANEL_WIDTH, matrix->data);
    copy_panel(current, PT_PANEL_WIDTH, block->vectors + first, block->width, matrix->size);
    copy_panel(image, PT_PANEL_WIDTH, block->images + first, block->width, matrix->size);
    g_aligned_free(space);
}

static void
project_part(int first, int end, gpointer data)
{
    const Block *block = data;
    int width = block->width;
    gsize place = (gsize)(first / block->part_size) * width * width;

    for (int row = first; row < end && !pt_effort_is_over(block->effort); row += ROWS_AT_ONCE) {
        const double *vectors = block->vectors + (gsize)row * width;
        int n_rows = MIN(ROWS_AT_ONCE, end - row);

        cblas_dsyrk(CblasColMajor, CblasLower, CblasNoTrans, width, n_rows, 1, vectors, width,
                    row > first, block->overlaps + place, width);
        cblas_dgemm(CblasColMajor, CblasNoTrans, CblasTrans, width, width, n_rows, 1, vectors,
                    width, block->images + (gsize)row * width, width, row > first,
                    block->projections + place, width);
    }
}

static void
rotate_rows(int first, int end, gpointer data)
{
    const Block *block = data;
    int width = block->width;
    gsize length = (gsize)(end - first) * width;
    g_autofree double *rotated = PT_NEW(double, length);
    double *both[] = {block->vectors + (gsize)first * width, block->images + (gsize)first * width};

    for (int i = 0; i < 2 && !pt_effort_is_over(block->effort); i++) {
        cblas_dgemm(CblasRowMajor, CblasNoTrans, CblasTrans, end - first, width, width, 1, both[i],
                    width, block->projections, width, 0, rotated, width);
        memcpy(both[i], rotated, sizeof(double) * length);
    }
}

/* Rayleigh-Ritz: turns the block into the best eigenvectors that its span holds. */
static gboolean
extract_pairs(Block *block, GError **error)
{
    int size = block->matrix->size, width = block->width, area = width * width;

    pt_parallel_for(size, block->part_size, block->effort->threads, project_part, block);
    if (pt_effort_is_over(block->effort))
        return FALSE;
    for (gsize part = 1; part < N_PARTS; part++) {
        cblas_daxpy(area, 1, block->overlaps + part * area, 1, block->overlaps, 1);
        cblas_daxpy(area, 1, block->projections + part * area, 1, block->projections, 1);
    }

    int status = LAPACKE_dsygvd(LAPACK_COL_MAJOR, 1, 'V', 'L', width, block->projections, width,
                                block->overlaps, width, block->values);
    if (status != 0)
        return pt_fail(
            error, PT_ERROR_NUMERIC,
            _("The eigenvalues of a %d × %d matrix could not be found (LAPACK status %d)"), size,
            size, status);
    pt_parallel_for(size, ROWS_AT_ONCE, block->effort->threads, rotate_rows, block);
    return !pt_effort_is_over(block->effort);
}

static double
largest_residual(const Block *block, int count)
{
    g_autofree double *squares = PT_NEW0(double, count);

    for (gsize row = 0; row < (gsize)block->matrix->size; row++) {
        const double *vector = block->vectors + row * block->width;
        const double *image = block->images + row * block->width;

        for (int k = 0; k < count; k++) {
            double residual = image[k] - block->values[k] * vector[k];
            squares[k] += residual * residual;
        }
    }
    return sqrt(squares[cblas_idamax(count, squares, 1)]);
}

/* The next filter damps what lies above the block, and is just long enough to shrink the residuals
 * by @excess, if that is safe. */
static void
design_filter(Block *block, int count, double excess)
{
    double top = block->values[block->width - 1], wanted = block->values[count - 1];

    block->lowest = MIN(block->lowest, block->values[0]);
    block->highest = MAX(block->highest, top + ROUGH_TOLERANCE * block->matrix->norm);
    block->cut = MAX(top, wanted + MIN_GAP * (block->highest - block->lowest));

    double radius = (block->highest - block->cut) / 2;
    double safe = acosh(MAX_GROWTH) / acosh(1 + (block->cut - block->lowest) / radius);
    double enough = acosh(2 * excess) / acosh(1 + (block->cut - wanted) / radius);
    block->degree = (int)CLAMP(MIN(safe, enough + 1), 1, MAX_DEGREE);
}

static gboolean
converge(Block *block, int count, double tolerance, GError **error)
{
    const PtSymmetric *matrix = block->matrix;
    const PtEffort *effort = block->effort;
    PtRandom random = pt_random_new(1);

    if (!pt_lanczos(matrix, PT_END_LOWEST, ROUGH_TOLERANCE, effort, &block->lowest, NULL, error) ||
        !pt_lanczos(matrix, PT_END_HIGHEST, ROUGH_TOLERANCE, effort, &block->highest, NULL, error))
        return FALSE;
    block->highest += ROUGH_TOLERANCE * matrix->norm;
    for (gsize row = 0; row < (gsize)matrix->size; row++) {
        if (row % ROWS_AT_ONCE == 0 && pt_effort_is_over(effort))
            return FALSE;
        for (int k = 0; k < block->width; k++)
            block->vectors[row * block->width + k] = pt_random_uniform(&random) - 0.5;
    }

    for (int pass = 0; pass < MAX_PASSES; pass++) {
        pt_parallel_for(block->width, PT_PANEL_WIDTH, effort->threads, filter_panel, block);
        if (!extract_pairs(block, error))
            return FALSE;

        double residual = largest_residual(block, count);
        if (residual <= tolerance * matrix->norm)
            break;
        design_filter(block, count, residual / (tolerance * matrix->norm));
    }
    return TRUE;
}

gboolean
pt_subspace_iterate(const PtSymmetric *matrix, double tolerance, const PtEffort *effort,
                    PtEigenpairs *pairs, GError **error)
{
    /* Spare columns widen the gap between what is wanted and what is damped. */
    int count = pairs->count, size = matrix->size;
    int width = (count + count / 4 + 2 * PT_PANEL_WIDTH - 1) / PT_PANEL_WIDTH * PT_PANEL_WIDTH;
    g_autofree double *vectors = PT_NEW(double, (gsize)size *width);
    g_autofree double *images = PT_NEW(double, (gsize)size *width);
    g_autofree double *values = PT_NEW(double, width);
    g_autofree double *overlaps = PT_NEW0(double, (gsize)N_PARTS *width *width);
    g_autofree double *projections = PT_NEW0(double, (gsize)N_PARTS *width *width);
    Block block = {
        .matrix = matrix,
        .effort = effort,
        .width = width,
        .vectors = vectors,
        .images = images,
        .values = values,
        .part_size = size / N_PARTS + 1,
        .overlaps = overlaps,
        .projections = projections,
    };

    if (!converge(&block, count, tolerance, error))
        return FALSE;
    memcpy(pairs->values, values, sizeof(double) * count);
    for (gsize row = 0; row < (gsize)size; row++)
        memcpy(pairs->vectors + row * count, vectors + row * width, sizeof(double) * count);
    return TRUE;
}
