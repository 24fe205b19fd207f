/* Each operator's eigenpairs and diffusion step, against dense matrices written out from the
 * paper's definitions. */
#include "linalg/blas.h"
#include "solvers/mbo/diffusion.h"
#include "support/support.h"

#define N 14
#define K 3

typedef struct {
    double at[N][N];
} Dense;

static Dense
sum(Dense a, double factor, Dense b)
{
    for (int i = 0; i < N; i++)
        for (int j = 0; j < N; j++)
            a.at[i][j] += factor * b.at[i][j];
    return a;
}

static Dense
product(Dense a, Dense b)
{
    Dense result;

    cblas_dgemm(CblasRowMajor, CblasNoTrans, CblasNoTrans, N, N, N, 1, a.at[0], N, b.at[0], N, 0,
                result.at[0], N);
    return result;
}

/* The diagonal matrix of row sums, to a @power. */
static Dense
degrees(Dense a, double power)
{
    Dense result = {0};

    for (int i = 0; i < N; i++)
        for (int j = 0; j < N; j++)
            result.at[i][i] += a.at[i][j];
    for (int i = 0; i < N; i++)
        result.at[i][i] = pow(result.at[i][i], power);
    return result;
}

static Dense
identity(void)
{
    return degrees((Dense){0}, 0);
}

static Dense
normalised(Dense a, Dense by, PtNormalisation normalisation)
{
    if (normalisation == PT_NORMALISE_SYMMETRIC)
        return product(degrees(by, -0.5), product(a, degrees(by, -0.5)));
    return normalisation == PT_NORMALISE_NOT ? a : product(degrees(by, -1), a);
}

static Dense
weights_of(const PtGraph *graph)
{
    Dense weights = {0};

    for (int i = 0; i < N; i++) {
        for (int j = 0; j < N; j++) {
            weights.at[i][j] = adjacency(graph, i, j);
            for (int k = 0; k < graph->rank; k++)
                weights.at[i][j] +=
                    (double)graph->factor[i * graph->rank + k] * graph->factor[j * graph->rank + k];
        }
    }
    return weights;
}

static Dense
split_operator(Dense modularity, PtNormalisation how, gboolean low_rank)
{
    Dense positive, negative;

    for (int i = 0; i < N; i++) {
        for (int j = 0; j < N; j++) {
            positive.at[i][j] = fmax(modularity.at[i][j], 0);
            negative.at[i][j] = fmax(-modularity.at[i][j], 0);
        }
    }

    Dense laplacian = sum(degrees(positive, 1), -1, positive);
    Dense signless = sum(degrees(negative, 1), 1, negative);
    Dense mean = sum(sum((Dense){0}, 0.5, positive), 0.5, negative);
    if (low_rank)
        return normalised(sum(laplacian, 1, signless), mean, how);
    return sum(normalised(laplacian, positive, how), 1,
               normalised(signless, how == PT_NORMALISE_SYMMETRIC ? negative : positive, how));
}

static Dense
dense_operator(const PtGraph *graph, PtOperator op)
{
    PtNormalisation how = op.normalisation;
    Dense weights = weights_of(graph), null;
    Dense laplacian = sum(degrees(weights, 1), -1, weights);

    for (int i = 0; i < N; i++)
        for (int j = 0; j < N; j++)
            null.at[i][j] = op.null_model == PT_NULL_ERDOS_RENYI
                                ? graph->volume / (N * N)
                                : graph->degrees[i] * graph->degrees[j] / graph->volume;

    Dense boyd = sum(laplacian, 2 * op.resolution, null);
    Dense by = how == PT_NORMALISE_RANDOM_WALK ? weights : null;
    switch (op.form) {
    case PT_FORM_MIXED:
        return sum(normalised(laplacian, weights, how), op.resolution,
                   normalised(sum(degrees(by, 1), 1, null), by, how));
    case PT_FORM_SPLIT:
        return split_operator(sum(weights, -op.resolution, null), how, graph->rank > 0);
    case PT_FORM_HU:
        return normalised(sum(boyd, -2 * op.resolution, degrees(weights, 1)), weights, how);
    case PT_FORM_BOYD:
        return normalised(boyd, weights, how);
    default:
        return normalised(laplacian, weights, how);
    }
}

/* So many implicit Euler steps, by elimination, or with none exp(−τL) by its series. */
static Dense
propagator(Dense matrix, double time, int n_steps)
{
    Dense result = identity(), term = identity();
    int pivots[N];

    for (int k = 1; k < 60 && n_steps == 0; k++) {
        term = sum((Dense){0}, -time / k, product(term, matrix));
        result = sum(result, 1, term);
    }
    for (int k = 0; k < n_steps; k++) {
        term = sum(identity(), time / n_steps, matrix);
        g_assert_cmpint(
            LAPACKE_dgesv(LAPACK_ROW_MAJOR, N, N, term.at[0], N, pivots, result.at[0], N), ==, 0);
    }
    return result;
}

static void
assert_eigenpairs(const PtBasis *basis, Dense matrix)
{
    Dense vectors = {0}, copy = matrix;
    double real[N], imaginary[N], tolerance = 1e-5 * basis->norm;

    g_assert_cmpint(LAPACKE_dgeev(LAPACK_ROW_MAJOR, 'N', 'N', N, copy.at[0], N, real, imaginary,
                                  NULL, 1, NULL, 1),
                    ==, 0);
    qsort(real, N, sizeof(double), pt_compare_doubles);
    g_assert_cmpint(basis->count, >=, K);
    if (basis->count < N)
        g_assert_cmpfloat(real[basis->count], >, basis->ceiling - tolerance);
    for (int k = 0; k < basis->count; k++) {
        assert_close(basis->values[k], real[k], tolerance);
        for (int i = 0; i < N; i++)
            vectors.at[i][k] = basis->vectors[i * basis->count + k] / pt_basis_scale(basis, i);
    }

    Dense images = product(matrix, vectors);
    for (int i = 0; i < N; i++)
        for (int k = 0; k < N; k++)
            assert_close(images.at[i][k], real[k] * vectors.at[i][k], tolerance);
}

/* On the span of the basis, which assert_eigenpairs() has checked. */
static Dense
projection(const PtBasis *basis)
{
    Dense result = {0};

    for (int i = 0; i < N; i++)
        for (int j = 0; j < N; j++)
            for (int k = 0; k < basis->count; k++)
                result.at[i][j] += basis->vectors[i * basis->count + k] / pt_basis_scale(basis, i) *
                                   basis->vectors[j * basis->count + k] * pt_basis_scale(basis, j);
    return result;
}

static Dense
diffuse_densely(const PtBasis *basis, Dense matrix, PtDiffusionSettings settings, const int *labels)
{
    int n_parts = settings.known ? PT_SUBSTEPS : 1;
    Dense step = propagator(matrix, settings.time / n_parts,
                            settings.euler ? PT_SUBSTEPS / n_parts : 0),
          state = {0};
    double kept = exp(-settings.fidelity * settings.time / n_parts);

    if (basis->count < N)
        step = product(step, projection(basis));
    for (int i = 0; i < N; i++)
        state.at[i][labels[i]] = 1;
    for (int part = 0; part < n_parts; part++) {
        for (int i = 0; i < N; i++)
            for (int k = 0; k < N; k++)
                if (settings.known && settings.known[i] >= 0)
                    state.at[i][k] = kept * state.at[i][k] + (1 - kept) * (settings.known[i] == k);
        state = product(step, state);
    }
    return state;
}

static void
assert_diffusion(const PtBasis *basis, Dense matrix, gboolean euler, const int *known)
{
    PtDiffusionSettings settings = {basis->count, K, 3 / basis->norm, euler, known, 4};
    g_auto(PtDiffusion) diffusion = pt_diffusion_new(basis, settings);
    int labels[N], winners[N];

    /* The second round moves one node, which the diffusion takes in as a change. */
    for (int round = 0; round < 2; round++) {
        float values[N][K];
        double along = 0, square = 0;

        for (int i = 0; i < N; i++)
            labels[i] = (i + (i == N - 1) * round) % K;
        pt_diffusion_run(&diffusion, labels, &PT_EFFORT_UNLIMITED);
        pt_diffusion_values(&diffusion, 0, N, values[0]);
        pt_diffusion_threshold(&diffusion, &PT_EFFORT_UNLIMITED, winners);

        Dense expected = diffuse_densely(basis, matrix, settings, labels);
        for (int i = 0; i < N * K; i++) {
            along += values[i / K][i % K] * expected.at[i / K][i % K];
            square += values[i / K][i % K] * values[i / K][i % K];
        }
        g_assert_cmpfloat(along, >, 0);
        for (int i = 0; i < N * K; i++) {
            const double *row = expected.at[i / K];

            assert_close(values[i / K][i % K] * along / square, row[i % K], 1e-4);
            if (known && known[i / K] >= 0)
                g_assert_cmpint(winners[i / K], ==, known[i / K]);
            else
                g_assert_cmpfloat(row[winners[i / K]], >, row[i % K] - 1e-4);
        }
    }
}

static void
assert_operator(const PtGraph *graph, PtOperator op)
{
    PtBasisRecipe recipe = {graph, op, N, &PT_EFFORT_UNLIMITED, NULL, ""};
    g_autoptr(PtBasis) basis = pt_basis_get(&recipe, NULL);
    Dense matrix = dense_operator(graph, op);
    int known[N];

    for (int i = 0; i < N; i++)
        known[i] = i < K ? i : -1;
    g_test_message("form %d, normalisation %d, null model %d, resolution %g", op.form,
                   op.normalisation, op.null_model, op.resolution);
    assert_eigenpairs(basis, matrix);
    assert_diffusion(basis, matrix, FALSE, NULL);
    assert_diffusion(basis, matrix, TRUE, NULL);
    assert_diffusion(basis, matrix, op.form == PT_FORM_HU, known);
}

static void
assert_operators(const PtGraph *graph, PtNullModel null_model)
{
    const double resolutions[] = {0.6, 1, 1.3};
    int n_forms = null_model == PT_NULL_ERDOS_RENYI ? PT_FORM_SPLIT + 1 : PT_FORM_LAPLACIAN + 1;
    int n_normalisations = graph->rank > 0 ? PT_NORMALISE_NOT : PT_N_NORMALISATIONS;

    for (int form = 0; form < n_forms; form++)
        for (int how = 0; how < n_normalisations; how++)
            for (gsize i = 0; i < G_N_ELEMENTS(resolutions); i++)
                assert_operator(graph, (PtOperator){form, how, null_model, resolutions[i]});
}

static PtGraph *
low_rank_graph(int rank)
{
    PtRandom random = pt_random_new(1);
    float *factor = PT_NEW(float, N *rank);
    double *totals = PT_NEW0(double, N);

    for (int i = 0; i < N; i++)
        for (int k = 0; k < rank; k++)
            factor[i * rank + k] = (float)((i % rank == k) + 0.3 * pt_random_uniform(&random));
    for (int i = 0; i < N; i++)
        for (int j = 0; j < N; j++)
            for (int k = 0; k < rank; k++)
                totals[i] += (double)factor[i * rank + k] * factor[j * rank + k];
    return pt_graph_new_low_rank(N, rank, factor, totals);
}

static void
test_sparse(gconstpointer edges)
{
    g_autoptr(PtGraph) graph = graph_from(N, edges);

    assert_operators(graph, PT_NULL_NEWMAN_GIRVAN);
    assert_operators(graph, PT_NULL_ERDOS_RENYI);
}

static void
test_low_rank(void)
{
    g_autoptr(PtGraph) thin = low_rank_graph(5);
    g_autoptr(PtGraph) full = low_rank_graph(N);

    assert_operators(thin, PT_NULL_NEWMAN_GIRVAN);
    assert_operators(full, PT_NULL_NEWMAN_GIRVAN);

    /* This null model is projected on the factor's span, which is exact only at full rank. */
    assert_operators(full, PT_NULL_ERDOS_RENYI);
}

int
main(int argc, char **argv)
{
    test_init(&argc, &argv);
    pt_blas_init();
    g_test_add_data_func("/operators/weighted-and-looped",
                         "0-1:2 0-2 1-2:0.5 2-3 3-4:3 4-5 3-5 5-6:0.1 6-7 7-8:2 6-8 8-9 9-10 10-11 "
                         "9-11:4 11-12 12-13 13-0 2-2:1.5 7-7:0.05 4-9:0.2",
                         test_sparse);
    g_test_add_data_func("/operators/disconnected",
                         "0-1 1-2 0-2 3-4 4-5 3-5 6-7 7-8 8-9 9-10 6-8 11-12 13-13", test_sparse);
    g_test_add_func("/operators/low-rank", test_low_rank);
    return test_run();
}
