/* k-means: greedy k-means++ seeds, then Lloyd's rounds. */
#pragma once

#include "core/random.h"
#include "linalg/effort.h"

/* A view of the first `dimensions` columns of a matrix with a row for each point. */
typedef struct {
    const float *rows;
    int count, dimensions, stride;
} PtPoints;

typedef struct {
    PtPoints points;
    const PtEffort *effort;
    int n_centres;
    float *centres; /* n_centres × dimensions */
    int *labels;    /* of the points, as of the last round */
} PtKmeans;

/* With fewer than @n_centres when there are fewer distinct points, or when the @effort is over.
 * There must be a point and a dimension. */
PtKmeans pt_kmeans_new(PtPoints points, int n_centres, PtRandom *random, const PtEffort *effort);
void pt_kmeans_clear(PtKmeans *kmeans);

/* One round: points join the nearest centre, and centres move to their points' mean. Returns how
 * many points changed sides. */
int pt_kmeans_improve(PtKmeans *kmeans);

/* Rounds until no point changes sides, up to @max_rounds. */
void pt_kmeans_settle(PtKmeans *kmeans, int max_rounds);

/* The sum of the squared distances from the points to their centres. */
double pt_kmeans_inertia(const PtKmeans *kmeans);

/* The nearest centre to each of any @points. */
void pt_kmeans_assign(const PtKmeans *kmeans, PtPoints points, int *labels);

/* Labels each point with the direction for which point · direction + offset is largest. @offsets
 * may be NULL. Once the @effort is over, the remaining labels stay as they are. */
void pt_points_classify(PtPoints points, const float *directions, const float *offsets,
                        int n_directions, const PtEffort *effort, int *labels);

/* A copy of @count points, with no gaps between the rows. */
float *pt_points_gather(PtPoints points, const int *indices, int count);

static inline const float *
pt_points_row(PtPoints points, int index)
{
    return points.rows + (gsize)index * points.stride;
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(PtKmeans, pt_kmeans_clear)
