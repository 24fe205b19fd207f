/* How good a partition is, by the graph alone and against true classes. A score that does not
 * apply is NAN. Labels are non-negative and need not be consecutive. */
#pragma once

#include "core/graph.h"
#include "core/overlap.h"

/* Σ_c [2·inside(c)/2m − γ·(volume(c)/2m)²]. NAN for a graph with neither edges nor loops. */
double pt_modularity(const PtGraph *graph, const int *labels, double resolution);

/* Σ_c (2·inside(c) − cut(c)) / |c|, of Li, Zhang, Wang, Zhang and Chen (2008). */
double pt_modularity_density(const PtGraph *graph, const int *labels);

typedef struct {
    double nmi, ari, purity, inverse_purity;
} PtAgreement;

/* Over the nodes whose class is not negative. NMI divides by the mean of the two entropies. */
PtAgreement pt_agreement(const int *labels, const int *classes, int n_nodes);

typedef struct {
    double inside; /* twice the weight of the edges within */
    double volume;
    int size;
} PtCommunityTotals;

/* What all scores are worked out from, so that together they take one pass over the data. */
typedef struct {
    const PtGraph *graph;
    int n_labels;
    PtCommunityTotals *totals;
    PtOverlap *overlap; /* of communities with classes; NULL if no node has a class */
} PtScoring;

/* It has no overlap until pt_scoring_add_classes(). */
PtScoring pt_scoring_new(const PtGraph *graph, const int *labels);
void pt_scoring_clear(PtScoring *scoring);

/* These nodes may be finer than the graph's, as pixels are. @classes may be NULL. */
void pt_scoring_add_classes(PtScoring *scoring, const int *labels, const int *classes, int n_nodes);

/* Modularity is at resolution 1. The last four need an overlap. */
double pt_score_modularity(const PtScoring *scoring);
double pt_score_density(const PtScoring *scoring);
double pt_score_nmi(const PtScoring *scoring);
double pt_score_ari(const PtScoring *scoring);
double pt_score_purity(const PtScoring *scoring);
double pt_score_inverse_purity(const PtScoring *scoring);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(PtScoring, pt_scoring_clear)
