/* f = −TV_Q^p and its gradient (equations 9 and 10, negated), kept up to date as variables move.
 * The null model joins all pairs, but nearly all variables sit at a bound: those are two totals. */
#pragma once

#include "solvers/leading/part.h"

typedef struct {
    const PtPart *part;
    double power, lower, upper; /* p, −a and b */
    double unit;                /* the mean weight of an edge, which f is measured in */
    double *x, *gradient;

    /* Sums of weight × sign(Δ)·|Δ|^(p − 1): over a node's edges, and over all nodes by degree. */
    double *edge_pulls, *null_pulls;
    double bound_volumes[2];
    int *interior, n_interior;
    double slope_across; /* (a + b)^(p − 1) */
} PtVariation;

PtVariation *pt_variation_new(const PtPart *part, double power, double lower, double upper,
                              const double *x);
void pt_variation_free(PtVariation *variation);

/* The gradient follows at the next pt_variation_update(). */
void pt_variation_set(PtVariation *variation, int node, double value);

/* Returns f, by equation 14. */
double pt_variation_update(PtVariation *variation);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(PtVariation, pt_variation_free)
