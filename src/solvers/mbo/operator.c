#include "solvers/mbo/operator.h"

#include <math.h>

#include "core/arrays.h"

double
pt_operator_shift(PtOperator op)
{
    if (op.form == PT_FORM_HU)
        return -2 * op.resolution;
    return op.form == PT_FORM_MIXED ? op.resolution : 0;
}

double
pt_operator_repulsion(PtOperator op)
{
    if (op.form == PT_FORM_HU || op.form == PT_FORM_BOYD)
        return 2 * op.resolution;
    return op.form == PT_FORM_LAPLACIAN ? 0 : op.resolution;
}

double *
pt_operator_null_vector(PtOperator op, const PtGraph *graph)
{
    double *vector = PT_NEW(double, graph->n_nodes);
    double root = sqrt(graph->volume);

    for (int node = 0; node < graph->n_nodes; node++)
        vector[node] = op.null_model == PT_NULL_ERDOS_RENYI ? root / graph->n_nodes
                                                            : graph->degrees[node] / root;
    return vector;
}

double *
pt_operator_normalised_null_vector(PtOperator op, const PtGraph *graph, const double *roots)
{
    double *vector = pt_operator_null_vector(op, graph);

    /* Q_P,sym is normalised by the null model's degrees, not by the graph's. */
    gboolean by_mean_degree = op.form == PT_FORM_MIXED && op.null_model == PT_NULL_ERDOS_RENYI &&
                              op.normalisation == PT_NORMALISE_SYMMETRIC;

    for (int node = 0; node < graph->n_nodes; node++)
        vector[node] /= by_mean_degree ? sqrt(graph->volume / graph->n_nodes) : roots[node];
    return vector;
}
