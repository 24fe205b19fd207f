/* The costly half of a low-rank graph's eigenproblem. With W = ZZᵀ and masses M, it is the
 * decomposition YᵀY = VEVᵀ of Y = M^−½Z. Most operators and resolutions share one. */
#pragma once

#include "solvers/mbo/basis.h"

typedef struct {
    int n_nodes, rank;
    double *roots;  /* of the masses */
    int count;      /* of directions that are more than rounding errors */
    double *values; /* E */
    double *axes;   /* count × rank: Y times each is a unit vector, and they are orthogonal */
    double *null;   /* the normalised null model's vector, in those unit vectors */
} PtGram;

/* NULL on failure, or when the effort is over. */
PtGram *pt_gram_get(const PtBasisRecipe *recipe, GError **error);
void pt_gram_unref(PtGram *gram);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(PtGram, pt_gram_unref)
