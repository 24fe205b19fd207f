/* The lowest eigenpairs of an operator on a graph: all that diffusion needs. They are those of the
 * operator's symmetric form; a random-walk operator's own are these divided by the roots. */
#pragma once

#include "core/cache.h"
#include "linalg/kmeans.h"
#include "solvers/mbo/operator.h"

typedef struct {
    PtOperator op;
    int n_nodes;
    int count;      /* of vectors; on a low-rank graph it can be fewer than asked for, even 0 */
    int n_values;   /* at least `count` */
    double *values; /* ascending */
    float *vectors; /* n_nodes × count */
    double *roots;  /* of the masses that normalise the operator: degrees, B⁺ degrees or 1 */
    double norm;    /* a bound on the operator's ∞-norm, L^max in Lemma 6.1 */
    double ceiling; /* on a low-rank graph, the eigenvalue of all that the factor leaves out */
    int constant;   /* the vector with which the constant function enters the span, or `count` */
} PtBasis;

typedef struct {
    const PtGraph *graph; /* with no node of degree 0 */
    PtOperator op;
    int count; /* of vectors wanted */
    const PtEffort *effort;
    PtCache *cache; /* may be NULL */
    const char *graph_key;
} PtBasisRecipe;

/* NULL on failure, or when the effort is over. */
PtBasis *pt_basis_get(PtBasisRecipe *recipe, GError **error);
void pt_basis_unref(PtBasis *basis);

/* The rows of @count @nodes. On a fair sample they diffuse much as the whole does. */
PtBasis *pt_basis_restrict(const PtBasis *basis, const int *nodes, int count);

/* Each node's coordinates in the first @dimensions vectors. */
static inline PtPoints
pt_basis_points(const PtBasis *basis, int dimensions)
{
    return (PtPoints){basis->vectors, basis->n_nodes, dimensions, basis->count};
}

/* What turns a node's value into its value in the symmetric form. */
static inline double
pt_basis_scale(const PtBasis *basis, int node)
{
    return basis->op.normalisation == PT_NORMALISE_RANDOM_WALK ? basis->roots[node] : 1;
}

/* For pt_basis_get(): each fills in @basis from one kind of graph. */
gboolean pt_basis_fill_sparse(PtBasis *basis, const PtBasisRecipe *recipe, GError **error);
gboolean pt_basis_fill_low_rank(PtBasis *basis, const PtBasisRecipe *recipe, GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(PtBasis, pt_basis_unref)
