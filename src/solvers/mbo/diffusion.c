#include "solvers/mbo/diffusion.h"

#include <string.h>

#include "core/arrays.h"
#include "linalg/blas.h"

/* Of the operator's norm: a smaller eigenvalue counts as 0. */
#define NEGLIGIBLE 1e-6

/* Keeps a substep finite where Hu's negative eigenvalues make the Euler scheme singular. */
#define LEAST_DIVISOR 1e-3

/* λ₁, or the first eigenvalue that is not 0, as it is on a disconnected graph. */
static double
slowest_rate(const PtBasis *basis)
{
    for (int k = 0; k < basis->n_values; k++)
        if (fabs(basis->values[k]) > NEGLIGIBLE * basis->norm)
            return fabs(basis->values[k]);
    return basis->norm;
}

double
pt_diffusion_automatic_time(const PtBasis *basis, int n_clusters)
{
    double least_scale = INFINITY;

    if (basis->op.form == PT_FORM_HU)
        return PT_SUBSTEPS * 0.5 / slowest_rate(basis);

    /* Sampled masses give no bound on the norm. */
    if (basis->op.form == PT_FORM_SPLIT && basis->ceiling > 0)
        return 1;

    for (int node = 0; node < basis->n_nodes; node++)
        least_scale = MIN(least_scale, pt_basis_scale(basis, node));

    /* Lemma 6.1 with θ = 1 and ‖U⁰‖ = √(nK). Heavy weights would make the logarithm negative. */
    double frozen = G_LN2 / basis->norm;
    double faded =
        fmax(log(n_clusters * sqrt(basis->n_nodes) / least_scale), 1) / slowest_rate(basis);
    return sqrt(frozen * faded);
}

static gboolean
has_fidelity(const PtDiffusion *diffusion)
{
    return diffusion->settings.known && diffusion->settings.fidelity > 0;
}

PtDiffusion
pt_diffusion_new(const PtBasis *basis, PtDiffusionSettings settings)
{
    PtPoints points = pt_basis_points(basis, settings.n_vectors);
    gboolean scaled = basis->op.normalisation == PT_NORMALISE_RANDOM_WALK;
    PtDiffusion diffusion = {
        .basis = basis,
        .settings = settings,
        .points = points,
        .start = pt_cluster_sums_new(points, scaled ? basis->roots : NULL, settings.n_clusters),
        .decays = PT_NEW(double, settings.n_vectors),
        .coefficients = PT_NEW0(float, (gsize)settings.n_clusters *settings.n_vectors),
    };
    double substep = settings.time / PT_SUBSTEPS;

    /* Unless fidelity feeds it, only the ratios in U matter, and those must not underflow. Only
     * Hu's operator has eigenvalues below 0, and it takes the Euler scheme. */
    double origin = has_fidelity(&diffusion) ? 0 : basis->values[0];

    pt_blas_init();
    for (int k = 0; k < settings.n_vectors; k++) {
        double divisor = 1 + substep * basis->values[k];

        diffusion.decays[k] = settings.euler
                                  ? copysign(1 / fmax(fabs(divisor), LEAST_DIVISOR), divisor)
                                  : exp(-substep * fmax(basis->values[k] - origin, 0));
    }
    return diffusion;
}

void
pt_diffusion_clear(PtDiffusion *diffusion)
{
    pt_cluster_sums_clear(&diffusion->start);
    g_clear_pointer(&diffusion->decays, g_free);
    g_clear_pointer(&diffusion->coefficients, g_free);
}

/* Moves the known rows of U towards their class, and projects the change back on X. */
static void
pull_known(const PtDiffusion *diffusion, double *coefficients, const PtEffort *effort)
{
    const PtDiffusionSettings *settings = &diffusion->settings;
    int n_clusters = settings->n_clusters, n_vectors = settings->n_vectors;
    double pull = -expm1(-settings->fidelity * settings->time / PT_SUBSTEPS);
    g_autofree double *before = g_memdup2(coefficients, sizeof(double) * n_clusters * n_vectors);
    g_autofree double *row = PT_NEW(double, n_vectors);
    g_autofree double *errors = PT_NEW(double, n_clusters);

    for (int node = 0; node < diffusion->points.count; node++) {
        if (settings->known[node] < 0)
            continue;
        if (pt_effort_is_over(effort))
            return;
        for (int k = 0; k < n_vectors; k++)
            row[k] = pt_points_row(diffusion->points, node)[k];
        cblas_dgemv(CblasRowMajor, CblasNoTrans, n_clusters, n_vectors, 1, before, n_vectors, row,
                    1, 0, errors, 1);
        errors[settings->known[node]] -= pt_basis_scale(diffusion->basis, node);
        cblas_dger(CblasRowMajor, n_clusters, n_vectors, -pull, errors, 1, row, 1, coefficients,
                   n_vectors);
    }
}

void
pt_diffusion_run(PtDiffusion *diffusion, const int *labels, const PtEffort *effort)
{
    gsize n_vectors = diffusion->settings.n_vectors;
    gsize length = diffusion->settings.n_clusters * n_vectors;
    double largest = G_MINDOUBLE;

    pt_cluster_sums_update(&diffusion->start, labels);

    g_autofree double *coefficients = g_memdup2(diffusion->start.sums, sizeof(double) * length);
    for (int substep = 0; substep < PT_SUBSTEPS; substep++) {
        /* Known nodes begin in their class. */
        if (substep > 0 && has_fidelity(diffusion))
            pull_known(diffusion, coefficients, effort);
        for (gsize first = 0; first < length; first += n_vectors)
            for (gsize k = 0; k < n_vectors; k++)
                coefficients[first + k] *= diffusion->decays[k];
    }
    for (gsize i = 0; i < length; i++)
        largest = MAX(largest, fabs(coefficients[i]));
    for (gsize i = 0; i < length; i++)
        diffusion->coefficients[i] = (float)(coefficients[i] / largest);
}

void
pt_diffusion_values(const PtDiffusion *diffusion, int first, int count, float *values)
{
    int n_vectors = diffusion->settings.n_vectors, n_clusters = diffusion->settings.n_clusters;

    cblas_sgemm(CblasRowMajor, CblasNoTrans, CblasTrans, count, n_clusters, n_vectors, 1,
                pt_points_row(diffusion->points, first), diffusion->points.stride,
                diffusion->coefficients, n_vectors, 0, values, n_clusters);
    for (int i = 0; i < count; i++) {
        float factor = (float)(1 / pt_basis_scale(diffusion->basis, first + i));

        for (int k = 0; k < n_clusters; k++)
            values[(gsize)i * n_clusters + k] *= factor;
    }
}

void
pt_diffusion_threshold(const PtDiffusion *diffusion, const PtEffort *effort, int *labels)
{
    const int *known = diffusion->settings.known;

    /* A node's scale is the same for all clusters, so it does not change the highest. */
    pt_points_classify(diffusion->points, diffusion->coefficients, NULL,
                       diffusion->settings.n_clusters, effort, labels);
    for (int node = 0; node < diffusion->points.count && has_fidelity(diffusion); node++)
        if (known[node] >= 0)
            labels[node] = known[node];
}
