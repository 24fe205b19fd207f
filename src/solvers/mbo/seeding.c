#include "solvers/mbo/seeding.h"

#include "core/arrays.h"
#include "core/scores.h"

#define MIN_SAMPLE 4000
#define SAMPLE_PER_CLUSTER 30
#define LLOYD_ROUNDS 20

/* Another cluster must add this share of modularity to be worth having. */
#define WORTHWHILE 0.01

/* The search for the number of clusters ends after this many in a row that are not. */
#define PATIENCE 3

int *
pt_seed_sample(int n_nodes, int n_clusters, PtRandom *random, int *count)
{
    *count = (int)MIN(n_nodes, MAX(MIN_SAMPLE, (gint64)SAMPLE_PER_CLUSTER * n_clusters));

    /* One from each of as many equal stretches. */
    int *nodes = PT_NEW(int, *count);
    for (gint64 i = 0; i < *count; i++) {
        int first = (int)(i * n_nodes / *count), end = (int)((i + 1) * n_nodes / *count);
        nodes[i] = first + pt_random_below(random, end - first);
    }
    return nodes;
}

static void
normalise_rows(float *rows, int count, int dimensions)
{
    for (float *row = rows; row < rows + (gsize)count * dimensions; row += dimensions) {
        double square = 0;

        for (int k = 0; k < dimensions; k++)
            square += (double)row[k] * row[k];
        for (int k = 0; k < dimensions && square > 0; k++)
            row[k] = (float)(row[k] / sqrt(square));
    }
}

/* Places centres by the @sample, and labels all @points by the nearest in angle. */
static void
group_by_direction(PtPoints points, const int *sample, int n_sampled, int n_clusters,
                   PtRandom *random, const PtEffort *effort, int *labels)
{
    int dimensions = points.dimensions;
    g_autofree float *rows = pt_points_gather(points, sample, n_sampled);

    normalise_rows(rows, n_sampled, dimensions);

    g_auto(PtKmeans) kmeans = pt_kmeans_new((PtPoints){rows, n_sampled, dimensions, dimensions},
                                            n_clusters, random, effort);
    pt_kmeans_settle(&kmeans, LLOYD_ROUNDS);
    normalise_rows(kmeans.centres, kmeans.n_centres, dimensions);
    pt_points_classify(points, kmeans.centres, NULL, kmeans.n_centres, effort, labels);
}

static int
count_dimensions(const PtBasis *basis, int n_vectors, int n_clusters)
{
    int wanted = basis->constant < n_clusters - 1 ? n_clusters : n_clusters - 1;

    return CLAMP(wanted, 1, n_vectors);
}

void
pt_seed_by_direction(const PtBasis *basis, int n_vectors, int n_clusters, PtRandom *random,
                     const PtEffort *effort, int *labels)
{
    int n_sampled;
    g_autofree int *sample = pt_seed_sample(basis->n_nodes, n_clusters, random, &n_sampled);
    PtPoints points = pt_basis_points(basis, count_dimensions(basis, n_vectors, n_clusters));

    group_by_direction(points, sample, n_sampled, n_clusters, random, effort, labels);
}

void
pt_seed_at_random(int n_nodes, int n_clusters, PtRandom *random, int *labels)
{
    for (int node = 0; node < n_nodes; node++)
        labels[node] = node < n_clusters ? node : pt_random_below(random, n_clusters);
    pt_random_shuffle(random, labels, n_nodes);
}

PtGraph *
pt_seed_shrink_graph(const PtGraph *graph, const int *nodes, int count)
{
    gsize rank = graph->rank;
    PtPoints all = {graph->factor, graph->n_nodes, graph->rank, graph->rank};
    float *factor = pt_points_gather(all, nodes, count);
    double *degrees = PT_NEW0(double, count);
    g_autofree double *total = PT_NEW0(double, rank);

    for (int i = 0; i < count; i++)
        for (gsize k = 0; k < rank; k++)
            total[k] += factor[i * rank + k];
    for (int i = 0; i < count; i++) {
        for (gsize k = 0; k < rank; k++)
            degrees[i] += factor[i * rank + k] * total[k];
        degrees[i] = fmax(degrees[i], G_MINFLOAT);
    }
    return pt_graph_new_low_rank(count, graph->rank, factor, degrees);
}

int
pt_seed_count_clusters(const PtGraph *graph, const PtBasis *basis, double resolution,
                       const PtEffort *effort)
{
    PtRandom random = pt_random_new(1);
    int count, chosen = 1, most = MIN(PT_MAX_SUGGESTED_CLUSTERS, basis->count + 1);
    g_autofree int *nodes = pt_seed_sample(graph->n_nodes, most, &random, &count);
    g_autoptr(PtGraph) small = pt_seed_shrink_graph(graph, nodes, count);
    g_autofree float *rows = pt_points_gather(pt_basis_points(basis, basis->count), nodes, count);
    g_autofree int *labels = pt_ints_new(count, 0);
    double best = 1 - resolution;

    pt_ints_identity(nodes, count);
    for (int n_clusters = 2; n_clusters <= MIN(most, chosen + PATIENCE); n_clusters++) {
        PtPoints points = {rows, count, count_dimensions(basis, basis->count, n_clusters),
                           basis->count};

        group_by_direction(points, nodes, count, n_clusters, &random, effort, labels);

        double modularity = pt_modularity(small, labels, resolution);
        if (modularity > best + WORTHWHILE * fabs(best)) {
            best = modularity;
            chosen = n_clusters;
        }
    }
    return chosen;
}
