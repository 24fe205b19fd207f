#include "linalg/kmeans.h"

#include <string.h>

#include "core/arrays.h"
#include "core/parallel.h"
#include "linalg/blas.h"

#define POINTS_AT_ONCE 256

/* Fewer points than this are not worth starting a thread for. */
#define POINTS_PER_RANGE 8192

/* Squared distances below this share of the squared lengths are rounding errors. */
#define NEGLIGIBLE 1e-6

typedef struct {
    PtPoints points;
    const float *directions, *offsets;
    int n_directions;
    const PtEffort *effort;
    int *labels;
} Classification;

/* A row of @products for each direction, so that the loops over points vectorise. */
static void
multiply(PtPoints points, int first, int count, const float *directions, int n_directions,
         float *products)
{
    cblas_sgemm(CblasRowMajor, CblasNoTrans, CblasTrans, n_directions, count, points.dimensions, 1,
                directions, points.dimensions, pt_points_row(points, first), points.stride, 0,
                products, count);
}

static void
classify_range(int first, int end, gpointer data)
{
    const Classification *task = data;
    g_autofree float *products = PT_NEW(float, (gsize)task->n_directions *POINTS_AT_ONCE);

    for (; first < end && !pt_effort_is_over(task->effort); first += POINTS_AT_ONCE) {
        int count = MIN(POINTS_AT_ONCE, end - first), winners[POINTS_AT_ONCE] = {0};
        float highest[POINTS_AT_ONCE];

        multiply(task->points, first, count, task->directions, task->n_directions, products);
        for (int i = 0; i < count; i++)
            highest[i] = -INFINITY;
        for (int k = 0; k < task->n_directions; k++) {
            const float *row = products + (gsize)k * count;
            float offset = task->offsets ? task->offsets[k] : 0;

            for (int i = 0; i < count; i++) {
                float score = row[i] + offset;

                winners[i] += (score > highest[i]) * (k - winners[i]);
                highest[i] = MAX(score, highest[i]);
            }
        }
        memcpy(task->labels + first, winners, sizeof(int) * count);
    }
}

void
pt_points_classify(PtPoints points, const float *directions, const float *offsets, int n_directions,
                   const PtEffort *effort, int *labels)
{
    Classification task = {points, directions, offsets, n_directions, effort, labels};

    pt_blas_init();
    pt_parallel_for(points.count, POINTS_PER_RANGE, effort->threads, classify_range, &task);
}

float *
pt_points_gather(PtPoints points, const int *indices, int count)
{
    gsize dimensions = points.dimensions;
    float *rows = PT_NEW(float, count *dimensions);

    for (int i = 0; i < count; i++)
        memcpy(rows + i * dimensions, pt_points_row(points, indices[i]),
               sizeof(float) * dimensions);
    return rows;
}

static float
squared_length(const float *row, int dimensions)
{
    float sum = 0;

    for (int k = 0; k < dimensions; k++)
        sum += row[k] * row[k];
    return sum;
}

/* A point, with a chance in proportion to its weight. */
static int
draw_point(const float *weights, int count, double total, PtRandom *random)
{
    double left = pt_random_uniform(random) * total;
    int point = 0;

    while (point + 1 < count && (left -= weights[point]) >= 0)
        point++;
    return point;
}

/* Of @n_trials candidates, adds the one that leaves the least sum of squared @distances to the
 * nearest centre, and returns that sum. */
static double
add_centre(PtKmeans *kmeans, int n_trials, const float *lengths, float *distances, double total,
           PtRandom *random)
{
    PtPoints points = kmeans->points;
    gsize dimensions = points.dimensions, best = 0;
    g_autofree float *candidates = PT_NEW(float, n_trials *dimensions);
    g_autofree float *trials = PT_NEW(float, (gsize)n_trials *points.count);
    double least = INFINITY;

    for (int trial = 0; trial < n_trials; trial++) {
        int point = kmeans->n_centres > 0 ? draw_point(distances, points.count, total, random)
                                          : pt_random_below(random, points.count);
        memcpy(candidates + trial * dimensions, pt_points_row(points, point),
               sizeof(float) * dimensions);
    }
    multiply(points, 0, points.count, candidates, n_trials, trials);
    for (gsize trial = 0; trial < (gsize)n_trials; trial++) {
        float *row = trials + trial * points.count;
        float length = squared_length(candidates + trial * dimensions, points.dimensions);
        double sum = 0;

        for (int i = 0; i < points.count; i++) {
            float distance = lengths[i] + length - 2 * row[i];

            row[i] = CLAMP(distance, 0, distances[i]);
            sum += row[i];
        }
        if (sum < least) {
            least = sum;
            best = trial;
        }
    }
    memcpy(distances, trials + best * points.count, sizeof(float) * points.count);
    memcpy(kmeans->centres + kmeans->n_centres++ * dimensions, candidates + best * dimensions,
           sizeof(float) * dimensions);
    return least;
}

PtKmeans
pt_kmeans_new(PtPoints points, int n_centres, PtRandom *random, const PtEffort *effort)
{
    PtKmeans kmeans = {
        .points = points,
        .effort = effort,
        .centres = PT_NEW(float, (gsize)n_centres *points.dimensions),
        .labels = pt_ints_new(points.count, 0),
    };
    g_autofree float *lengths = PT_NEW(float, points.count);
    g_autofree float *distances = PT_NEW(float, points.count);
    int n_trials = 2 + (int)log(n_centres);
    double noise = 0;

    pt_blas_init();
    for (int i = 0; i < points.count; i++) {
        lengths[i] = squared_length(pt_points_row(points, i), points.dimensions);
        distances[i] = INFINITY;
        noise += NEGLIGIBLE * lengths[i];
    }

    double total = add_centre(&kmeans, 1, lengths, distances, 0, random);
    while (kmeans.n_centres < n_centres && total > noise && !pt_effort_is_over(effort))
        total = add_centre(&kmeans, n_trials, lengths, distances, total, random);
    return kmeans;
}

void
pt_kmeans_clear(PtKmeans *kmeans)
{
    g_clear_pointer(&kmeans->centres, g_free);
    g_clear_pointer(&kmeans->labels, g_free);
}

void
pt_kmeans_assign(const PtKmeans *kmeans, PtPoints points, int *labels)
{
    g_autofree float *offsets = PT_NEW(float, kmeans->n_centres);

    for (int k = 0; k < kmeans->n_centres; k++)
        offsets[k] =
            -squared_length(kmeans->centres + (gsize)k * points.dimensions, points.dimensions) / 2;
    pt_points_classify(points, kmeans->centres, offsets, kmeans->n_centres, kmeans->effort, labels);
}

int
pt_kmeans_improve(PtKmeans *kmeans)
{
    PtPoints points = kmeans->points;
    gsize dimensions = points.dimensions;
    g_autofree int *before = pt_ints_copy(kmeans->labels, points.count);
    g_autofree int *sizes = PT_NEW0(int, kmeans->n_centres);
    g_autofree double *sums = PT_NEW0(double, kmeans->n_centres *dimensions);
    int n_moved = 0;

    pt_kmeans_assign(kmeans, points, kmeans->labels);
    for (int i = 0; i < points.count; i++) {
        const float *row = pt_points_row(points, i);
        int label = kmeans->labels[i];

        n_moved += label != before[i];
        sizes[label]++;
        for (gsize k = 0; k < dimensions; k++)
            sums[label * dimensions + k] += row[k];
    }
    for (int label = 0; label < kmeans->n_centres; label++)
        for (gsize k = label * dimensions; k < (label + 1) * dimensions && sizes[label] > 0; k++)
            kmeans->centres[k] = (float)(sums[k] / sizes[label]);
    return n_moved;
}

void
pt_kmeans_settle(PtKmeans *kmeans, int max_rounds)
{
    for (int round = 0; round < max_rounds; round++)
        if (pt_kmeans_improve(kmeans) == 0)
            break;
}

double
pt_kmeans_inertia(const PtKmeans *kmeans)
{
    PtPoints points = kmeans->points;
    double inertia = 0;

    for (int i = 0; i < points.count; i++) {
        const float *row = pt_points_row(points, i);
        const float *centre = kmeans->centres + (gsize)kmeans->labels[i] * points.dimensions;

        for (int k = 0; k < points.dimensions; k++)
            inertia += (double)(row[k] - centre[k]) * (row[k] - centre[k]);
    }
    return inertia;
}
