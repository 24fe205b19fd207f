/* First partitions from k-means on the eigenvectors, and the number of clusters that they suggest.
 */
#pragma once

#include "solvers/mbo/basis.h"

/* The most clusters that pt_seed_count_clusters() tries. */
#define PT_MAX_SUGGESTED_CLUSTERS 16

/* Distinct nodes: enough for k-means to place @n_clusters centres, and all of a small graph. */
int *pt_seed_sample(int n_nodes, int n_clusters, PtRandom *random, int *count);

/* A low-rank graph on @nodes alone, with the degrees that they have there. */
PtGraph *pt_seed_shrink_graph(const PtGraph *graph, const int *nodes, int count);

/* Groups the nodes by their direction in the first K − 1 eigenvectors that are not constant, out of
 * the first @n_vectors. */
void pt_seed_by_direction(const PtBasis *basis, int n_vectors, int n_clusters, PtRandom *random,
                          const PtEffort *effort, int *labels);

/* At random, with no cluster empty: the paper's start. */
void pt_seed_at_random(int n_nodes, int n_clusters, PtRandom *random, int *labels);

/* For a low-rank @graph: the fewest clusters whose seeds come close to the best modularity, on a
 * sample of the nodes. */
int pt_seed_count_clusters(const PtGraph *graph, const PtBasis *basis, double resolution,
                           const PtEffort *effort);
