/* How good a partition is, by the graph alone and against true classes. A score that does not
 * apply is NAN. Labels are non-negative and need not be consecutive. */
#pragma once

#include "core/graph.h"
#include "core/partition.h"

typedef enum {
    PT_OBJECTIVE_MODULARITY,
    PT_OBJECTIVE_DENSITY,
} PtObjective;

typedef struct {
    double nmi, ari, purity, inverse_purity;
} PtAgreement;

typedef struct {
    int communities;
    double modularity; /* at resolution 1 */
    double density;
    PtAgreement agreement;
} PtScores;

/* Σ_c [2·inside(c)/2m − γ·(volume(c)/2m)²]. NAN for a graph with neither edges nor loops. */
double pt_modularity(const PtGraph *graph, const int *labels, double resolution);

/* Σ_c (2·inside(c) − cut(c)) / |c|, of Li, Zhang, Wang, Zhang and Chen (2008). */
double pt_modularity_density(const PtGraph *graph, const int *labels);

/* Over the nodes whose class is not negative. NMI divides by the mean of the two entropies. */
PtAgreement pt_agreement(const int *labels, const int *classes, int n_nodes);

/* @classes may be NULL. */
PtScores pt_scores(const PtGraph *graph, const PtPartition *partition, const int *classes);

const char *pt_objective_name(PtObjective objective);
