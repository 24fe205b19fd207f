/* On a sparse graph every operator is a diagonal, minus weights on the arcs, plus a term of rank
 * one. That holds for the split ones too: B⁺ lives on the edges, and B⁻ = B⁺ − W + γP. */
#include <string.h>

#include "core/arrays.h"
#include "linalg/eigenpairs.h"
#include "solvers/mbo/basis.h"

/* Thresholding needs only the signs of differences, so rough vectors do. */
#define TOLERANCE 1e-4

/* The paper assumes that B⁺ and B⁻ give every node a degree. Each gets this share of their sum. */
#define LEAST_SPLIT_SHARE 0.01

/* Neighbours lie all over memory, so they are fetched this far in advance. */
#define ARCS_AHEAD 24

typedef struct {
    const PtGraph *graph;
    double *diagonal;
    double *weights; /* by arc */
    double *null;
    double repulsion;
} Matrix;

static void
clear_matrix(Matrix *matrix)
{
    g_free(matrix->diagonal);
    g_free(matrix->weights);
    g_free(matrix->null);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Matrix, clear_matrix)

/* Inlined for each width, so that the sums stay in registers. */
G_ALWAYS_INLINE static inline void
multiply(const Matrix *matrix, const double *restrict in, double *restrict out, gsize width)
{
    const PtGraph *graph = matrix->graph;
    int last_arc = graph->offsets[graph->n_nodes] - 1;
    double along_null[PT_PANEL_WIDTH] = {0};

    for (int node = 0; node < graph->n_nodes; node++)
        for (gsize k = 0; k < width; k++)
            along_null[k] += matrix->repulsion * matrix->null[node] * in[node * width + k];
    for (int node = 0; node < graph->n_nodes; node++) {
        double sums[PT_PANEL_WIDTH];

        for (gsize k = 0; k < width; k++)
            sums[k] =
                matrix->diagonal[node] * in[node * width + k] + matrix->null[node] * along_null[k];
        for (int arc = graph->offsets[node]; arc < graph->offsets[node + 1]; arc++) {
            __builtin_prefetch(in + graph->neighbours[MIN(arc + ARCS_AHEAD, last_arc)] * width);
            for (gsize k = 0; k < width; k++)
                sums[k] -= matrix->weights[arc] * in[graph->neighbours[arc] * width + k];
        }
        memcpy(out + node * width, sums, sizeof(double) * width);
    }
}

static void
apply(const double *in, double *out, int width, gconstpointer matrix)
{
    if (width == 1)
        multiply(matrix, in, out, 1);
    else
        multiply(matrix, in, out, PT_PANEL_WIDTH);
}

/* diag(@diagonal) − W + repulsion·P, divided by the roots on both sides. */
static void
normalise(Matrix *matrix, PtOperator op, const double *diagonal, const double *roots)
{
    const PtGraph *graph = matrix->graph;

    matrix->null = pt_operator_normalised_null_vector(op, graph, roots);
    for (int node = 0; node < graph->n_nodes; node++) {
        matrix->diagonal[node] =
            (diagonal[node] - 2 * pt_graph_loop(graph, node)) / (roots[node] * roots[node]);
        for (int arc = graph->offsets[node]; arc < graph->offsets[node + 1]; arc++)
            matrix->weights[arc] =
                pt_graph_weight(graph, arc) / (roots[node] * roots[graph->neighbours[arc]]);
    }
}

static void
build_whole(Matrix *matrix, PtOperator op, double *roots)
{
    const PtGraph *graph = matrix->graph;
    gboolean plain = op.normalisation == PT_NORMALISE_NOT;
    g_autofree double *diagonal = PT_NEW(double, graph->n_nodes);

    for (int node = 0; node < graph->n_nodes; node++) {
        double degree = graph->degrees[node];
        double null_degree =
            plain && op.null_model == PT_NULL_ERDOS_RENYI ? graph->volume / graph->n_nodes : degree;

        diagonal[node] = degree + pt_operator_shift(op) * null_degree;
        roots[node] = plain ? 1 : sqrt(degree);
    }
    normalise(matrix, op, diagonal, roots);
}

/* An entry of B⁺. */
static double
surplus(const Matrix *matrix, const double *null, int from, int to, double weight)
{
    return fmax(weight - matrix->repulsion * null[from] * null[to], 0);
}

/* The entry of D₊^−½ B⁺ D₊^−½ − D₋^−½ B⁻ D₋^−½, without the part that is of rank one. */
static double
symmetric_split_entry(const Matrix *matrix, const double *null, const double *roots,
                      const double *negative_roots, int from, int to, double weight)
{
    double positive = surplus(matrix, null, from, to, weight);

    return positive / (roots[from] * roots[to]) +
           (weight - positive) / (negative_roots[from] * negative_roots[to]);
}

static void
normalise_each_sign(Matrix *matrix, PtOperator op, const double *null, const double *roots,
                    const double *negative_roots)
{
    const PtGraph *graph = matrix->graph;

    matrix->null = pt_operator_normalised_null_vector(op, graph, negative_roots);
    for (int node = 0; node < graph->n_nodes; node++) {
        matrix->diagonal[node] =
            2 - symmetric_split_entry(matrix, null, roots, negative_roots, node, node,
                                      2 * pt_graph_loop(graph, node));
        for (int arc = graph->offsets[node]; arc < graph->offsets[node + 1]; arc++)
            matrix->weights[arc] =
                symmetric_split_entry(matrix, null, roots, negative_roots, node,
                                      graph->neighbours[arc], pt_graph_weight(graph, arc));
    }
}

static void
build_split(Matrix *matrix, PtOperator op, double *roots)
{
    const PtGraph *graph = matrix->graph;
    g_autofree double *null = pt_operator_null_vector(op, graph);
    g_autofree double *negative_roots = PT_NEW(double, graph->n_nodes);
    g_autofree double *both = PT_NEW(double, graph->n_nodes);

    for (int node = 0; node < graph->n_nodes; node++) {
        double positive = surplus(matrix, null, node, node, 2 * pt_graph_loop(graph, node));

        for (int arc = graph->offsets[node]; arc < graph->offsets[node + 1]; arc++)
            positive +=
                surplus(matrix, null, node, graph->neighbours[arc], pt_graph_weight(graph, arc));

        double null_degree = null[node] * sqrt(graph->volume);
        double negative = positive - graph->degrees[node] + op.resolution * null_degree;
        double least = LEAST_SPLIT_SHARE * fmax(positive + negative, graph->degrees[node]);

        both[node] = positive + negative;
        roots[node] = op.normalisation == PT_NORMALISE_NOT ? 1 : sqrt(fmax(positive, least));
        negative_roots[node] = sqrt(fmax(negative, least));
    }
    if (op.normalisation == PT_NORMALISE_SYMMETRIC)
        normalise_each_sign(matrix, op, null, roots, negative_roots);
    else
        normalise(matrix, op, both, roots);
}

/* The largest absolute row sum, term by term, of the operator itself and not its symmetric form. */
static double
bound_norm(const Matrix *matrix, const PtBasis *basis)
{
    const PtGraph *graph = matrix->graph;
    double along_null = 0, norm = 0;

    for (int node = 0; node < graph->n_nodes; node++)
        along_null += matrix->repulsion * matrix->null[node] * pt_basis_scale(basis, node);
    for (int node = 0; node < graph->n_nodes; node++) {
        double sum = matrix->null[node] * along_null;

        for (int arc = graph->offsets[node]; arc < graph->offsets[node + 1]; arc++)
            sum += matrix->weights[arc] * pt_basis_scale(basis, graph->neighbours[arc]);
        norm = fmax(norm, fabs(matrix->diagonal[node]) + sum / pt_basis_scale(basis, node));
    }
    return norm > 0 ? norm : 1;
}

/* Uneven degrees inflate the ∞-norm of a symmetric operator, and with it the tolerance. Its rows
 * weighted by the roots bound the spectrum as well, and more tightly. */
static double
bound_spectrum(const Matrix *matrix, const PtBasis *basis)
{
    PtBasis weighted = *basis;

    weighted.op.normalisation = PT_NORMALISE_RANDOM_WALK;
    return fmin(basis->norm, bound_norm(matrix, &weighted));
}

gboolean
pt_basis_fill_sparse(PtBasis *basis, const PtBasisRecipe *recipe, GError **error)
{
    const PtGraph *graph = recipe->graph;
    int count = MIN(recipe->count, graph->n_nodes);
    g_auto(PtEigenpairs) pairs = {0};
    g_auto(Matrix) matrix = {
        .graph = graph,
        .diagonal = PT_NEW(double, graph->n_nodes),
        .weights = PT_NEW(double, graph->offsets[graph->n_nodes]),
        .repulsion = pt_operator_repulsion(recipe->op),
    };

    basis->roots = PT_NEW(double, graph->n_nodes);
    if (recipe->op.form == PT_FORM_SPLIT)
        build_split(&matrix, recipe->op, basis->roots);
    else
        build_whole(&matrix, recipe->op, basis->roots);
    basis->norm = bound_norm(&matrix, basis);

    PtSymmetric symmetric = {graph->n_nodes, bound_spectrum(&matrix, basis), apply, &matrix};
    if (!pt_eigenpairs_lowest(&symmetric, count, TOLERANCE, recipe->effort, &pairs, error))
        return FALSE;

    gsize length = (gsize)graph->n_nodes * count;
    basis->count = basis->n_values = count;
    basis->values = g_steal_pointer(&pairs.values);
    basis->vectors = PT_NEW(float, length);
    for (gsize i = 0; i < length; i++)
        basis->vectors[i] = (float)pairs.vectors[i];
    return TRUE;
}
