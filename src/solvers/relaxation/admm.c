#include "solvers/relaxation/admm.h"

#include <math.h>
#include <string.h>

#include "core/arrays.h"
#include "linalg/blas.h"

#define OVER_RELAXATION 1.6

/* 2A − Diag(d) for density, and the modularity matrix otherwise. */
static void
fill_gains(PtRelaxation *relaxation, const PtGraph *graph, double resolution)
{
    gboolean of_density = relaxation->kind != PT_RELAX_MODULARITY;
    int size = graph->n_nodes;

    for (int node = 0; node < size; node++) {
        double *row = relaxation->gains + (gsize)node * size;

        for (int other = 0; other < size && !of_density; other++)
            row[other] = -resolution * graph->degrees[node] * graph->degrees[other] / graph->volume;
        for (int arc = graph->offsets[node]; arc < graph->offsets[node + 1]; arc++)
            row[graph->neighbours[arc]] += (of_density ? 2 : 1) * pt_graph_weight(graph, arc);
        row[node] += of_density ? 4 * pt_graph_loop(graph, node) - graph->degrees[node]
                                : 2 * pt_graph_loop(graph, node);
    }
}

PtRelaxation *
pt_relaxation_new(const PtGraph *graph, PtRelaxationKind kind, double resolution)
{
    int size = graph->n_nodes, n_entries = size * size;
    double scale;
    g_autoptr(PtGraph) normal = pt_graph_normalise(graph, &scale);
    const double penalties[] = {size / 4.0, size / 2.0, sqrt(size / 60.0) * MAX(resolution, 1)};
    PtRelaxation relaxation = {
        kind,
        size,
        kind == PT_RELAX_MODULARITY ? 1 / normal->volume : 1 / scale,
        penalties[kind],
        PT_NEW0(double, n_entries),
        PT_NEW0(double, n_entries),
        PT_NEW0(double, n_entries),
        PT_NEW0(double, n_entries),
        PT_NEW0(double, n_entries),
        PT_NEW0(double, 2 * size),
        INFINITY,
    };

    fill_gains(&relaxation, normal, resolution);
    for (int i = 0; i < n_entries; i++)
        relaxation.constrained[i] = relaxation.semidefinite[i] =
            kind == PT_RELAX_MODULARITY ? i % (size + 1) == 0 : 1.0 / size;
    return g_memdup2(&relaxation, sizeof relaxation);
}

void
pt_relaxation_free(PtRelaxation *relaxation)
{
    g_free(relaxation->gains);
    g_free(relaxation->semidefinite);
    g_free(relaxation->constrained);
    g_free(relaxation->multipliers);
    g_free(relaxation->scratch);
    g_free(relaxation->values);
    g_free(relaxation);
}

/* Makes the scratch symmetric and, for density, PMP with P = I − J/n. Returns eᵀMe/n. */
static double
symmetrise(PtRelaxation *relaxation)
{
    int size = relaxation->size;
    double *matrix = relaxation->scratch, *means = relaxation->values, mean = 0;

    for (int i = 0; i < size; i++)
        for (int k = 0; k < i; k++)
            matrix[i * size + k] = matrix[k * size + i] =
                (matrix[i * size + k] + matrix[k * size + i]) / 2;
    if (relaxation->kind == PT_RELAX_MODULARITY)
        return 0;
    for (int i = 0; i < size; i++) {
        means[i] = 0;
        for (int k = 0; k < size; k++)
            means[i] += matrix[i * size + k] / size;
        mean += means[i] / size;
    }
    for (int i = 0; i < size; i++)
        for (int k = 0; k < size; k++)
            matrix[i * size + k] += mean - means[i] - means[k];
    return mean * size;
}

static gboolean
project_on_cone(PtRelaxation *relaxation, GError **error)
{
    int size = relaxation->size, first = size;
    double *vectors = relaxation->scratch, *result = relaxation->semidefinite;

    for (int i = 0; i < size * size; i++)
        vectors[i] = relaxation->constrained[i] - relaxation->multipliers[i] +
                     relaxation->gains[i] / relaxation->penalty;
    symmetrise(relaxation);
    if (!pt_symmetric_eigen(vectors, size, relaxation->values, error))
        return FALSE;
    for (; first > 0 && relaxation->values[first - 1] > 0; first--)
        cblas_dscal(size, sqrt(relaxation->values[first - 1]), vectors + (gsize)(first - 1) * size,
                    1);
    for (int i = 0; i < size * size; i++)
        result[i] = relaxation->kind == PT_RELAX_MODULARITY ? 0 : 1.0 / size;
    if (first < size)
        cblas_dgemm(CblasRowMajor, CblasTrans, CblasNoTrans, size, size, size - first, 1,
                    vectors + (gsize)first * size, size, vectors + (gsize)first * size, size, 1,
                    result, size);
    return TRUE;
}

/* The best mean of a row's diagonal entry with any of its others. */
static double
best_mean(const double *row, int size, int diagonal)
{
    double mean = row[diagonal];

    for (double last = -INFINITY; mean > last;) {
        double sum = row[diagonal];
        int count = 1;

        for (int k = 0; k < size; k++) {
            gboolean joins = row[k] > mean && k != diagonal;

            sum += joins ? row[k] : 0;
            count += joins;
        }
        last = mean;
        mean = MAX(sum / count, mean);
    }
    return mean;
}

gboolean
pt_relaxation_advance(PtRelaxation *relaxation, GError **error)
{
    int size = relaxation->size;
    double apart = 0, whole = 0;

    if (!project_on_cone(relaxation, error))
        return FALSE;
    for (int i = 0; i < size; i++) {
        const double *z = relaxation->semidefinite + (gsize)i * size;
        double *y = relaxation->constrained + (gsize)i * size,
               *u = relaxation->multipliers + (gsize)i * size;

        for (int k = 0; k < size; k++)
            u[k] += OVER_RELAXATION * z[k] + (1 - OVER_RELAXATION) * y[k];

        double cap =
            relaxation->kind == PT_RELAX_DENSITY_STRENGTHENED ? best_mean(u, size, i) : INFINITY;
        double diagonal =
            relaxation->kind == PT_RELAX_MODULARITY ? 1 : (isfinite(cap) ? cap : u[i]);
        for (int k = 0; k < size; k++) {
            y[k] = MAX(k == i ? diagonal : MIN(u[k], cap), 0);
            u[k] -= y[k];
            apart += (y[k] - z[k]) * (y[k] - z[k]);
            whole += z[k] * z[k];
        }
    }
    relaxation->residual = sqrt(apart / (whole + DBL_MIN));
    return TRUE;
}

double
pt_relaxation_value(const PtRelaxation *relaxation)
{
    return relaxation->unit * cblas_ddot(relaxation->size * relaxation->size, relaxation->gains, 1,
                                         relaxation->semidefinite, 1);
}

/* With W = ρU, ⟨C, Z⟩ = ⟨C − W, Z⟩ + ⟨W, Z⟩. Eigenvalues bound the first part, and the linear
 * constraints the second, row by row. */
double
pt_relaxation_bound(PtRelaxation *relaxation)
{
    int size = relaxation->size;
    double *values = relaxation->values, bound = 0;

    for (int i = 0; i < size; i++) {
        const double *u = relaxation->multipliers + (gsize)i * size;
        double most = u[i];

        for (int k = 0; k < size && relaxation->kind == PT_RELAX_DENSITY; k++)
            most = MAX(most, u[k]);
        bound += relaxation->penalty *
                 (relaxation->kind == PT_RELAX_DENSITY_STRENGTHENED ? best_mean(u, size, i) : most);
    }
    for (int i = 0; i < size * size; i++)
        relaxation->scratch[i] =
            relaxation->gains[i] - relaxation->penalty * relaxation->multipliers[i];
    bound += symmetrise(relaxation);
    pt_blas_init();
    if (LAPACKE_dsyevd(LAPACK_COL_MAJOR, 'N', 'L', size, relaxation->scratch, size, values) != 0)
        return INFINITY;
    for (int i = 0; i < size; i++)
        bound += relaxation->kind == PT_RELAX_MODULARITY ? values[size - 1] : MAX(values[i], 0);

    /* The eigenvalues are only right to about this. */
    return relaxation->unit *
           (bound + 4 * size * DBL_EPSILON * (fabs(values[0]) + fabs(values[size - 1])));
}
