#include "solvers/relaxation/rounding.h"

#include <math.h>

#include "core/arrays.h"
#include "linalg/blas.h"

int *
pt_spectral_order(const double *matrix, int size, GError **error)
{
    g_autofree double *vectors = g_memdup2(matrix, sizeof(double) * size * size);
    g_autofree double *values = PT_NEW(double, size);

    /* The constant vector comes first. Taking it out keeps it from mixing with one that ties. */
    for (int i = 0; i < size * size; i++)
        vectors[i] -= 1.0 / size;
    return pt_symmetric_eigen(vectors, size, values, error)
               ? pt_order_by(vectors + (gsize)(size - 1) * size, size)
               : NULL;
}

static double *
cosines_of_rows(const double *matrix, int size)
{
    g_autofree double *rows = g_memdup2(matrix, sizeof(double) * size * size);
    double *cosines = PT_NEW(double, size *size);

    pt_blas_init();
    for (double *row = rows; row < rows + (gsize)size * size; row += size)
        cblas_dscal(size, 1 / (cblas_dnrm2(size, row, 1) + 1e-100), row, 1);
    cblas_dgemm(CblasRowMajor, CblasNoTrans, CblasTrans, size, size, size, 1, rows, size, rows,
                size, 0, cosines, size);
    for (int i = 0; i < size; i++)
        for (int k = 0; k < i; k++)
            cosines[i * size + k] = cosines[k * size + i];
    return cosines;
}

/* Follows a chain of nearest neighbours until two groups are each other's, and merges those. */
int *
pt_linkage_order(const double *matrix, int size)
{
    g_autofree double *likeness = cosines_of_rows(matrix, size);
    g_autofree int *counts = pt_ints_new(size, 1);
    g_autofree int *next = pt_ints_new(size, -1);
    g_autofree int *last = PT_NEW(int, size);
    g_autofree int *chain = PT_NEW0(int, size);
    int *order = PT_NEW(int, size);

    pt_ints_identity(last, size);
    for (int length = 1, n_groups = size; n_groups > 1;) {
        int top = chain[length - 1], before = length > 1 ? chain[length - 2] : -1, nearest = before;

        for (int other = 0; other < size; other++)
            if (counts[other] > 0 && other != top &&
                (nearest < 0 || likeness[top * size + other] > likeness[top * size + nearest]))
                nearest = other;
        if (nearest != before) {
            chain[length++] = nearest;
            continue;
        }

        int kept = MIN(top, nearest), gone = MAX(top, nearest);
        for (int other = 0; other < size; other++)
            likeness[kept * size + other] = likeness[other * size + kept] =
                (counts[kept] * likeness[kept * size + other] +
                 counts[gone] * likeness[gone * size + other]) /
                (counts[kept] + counts[gone]);
        counts[kept] += counts[gone];
        counts[gone] = 0;
        next[last[kept]] = gone;
        last[kept] = last[gone];
        length = MAX(length - 2, 1);
        n_groups--;
    }
    for (int i = 0, node = 0; i < size; i++, node = next[node])
        order[i] = node;
    return order;
}

/* What the run from each place up to @end would add as a community. @inside carries the weight
 * within each run from one end to the next. */
static void
score_runs(const PtGraph *graph, const int *order, const int *places, int end, PtCutting cutting,
           double *inside, double *scores)
{
    int node = order[end - 1];
    double link = 2 * pt_graph_loop(graph, node), volume = 0;

    for (int start = 0; start < end; start++)
        scores[start] = 0;
    for (int arc = graph->offsets[node]; arc < graph->offsets[node + 1]; arc++)
        if (places[graph->neighbours[arc]] < end)
            scores[places[graph->neighbours[arc]]] = 2 * pt_graph_weight(graph, arc);
    for (int start = end - 1; start >= 0; start--) {
        link += scores[start];
        inside[start] += link;
        volume += graph->degrees[order[start]];
        scores[start] = cutting.objective == PT_OBJECTIVE_DENSITY
                            ? (2 * inside[start] - volume) / (end - start)
                            : inside[start] - cutting.resolution * volume * volume / graph->volume;
    }
}

/* With a given number of parts there is a layer of the table for each count; otherwise just one. */
int *
pt_cut_order(const PtGraph *graph, const int *order, PtCutting cutting)
{
    int size = graph->n_nodes, n_layers = cutting.n_parts + 1, step = cutting.n_parts > 0;
    g_autofree int *places = PT_NEW(int, size);
    g_autofree double *inside = PT_NEW0(double, size);
    g_autofree double *scores = PT_NEW(double, size);
    g_autofree double *best = PT_NEW(double, (size + 1) * n_layers);
    g_autofree int *starts = PT_NEW0(int, (size + 1) * n_layers);
    int *labels = PT_NEW0(int, size);

    for (int i = 0; i < size; i++)
        places[order[i]] = i;
    for (int i = 0; i < (size + 1) * n_layers; i++)
        best[i] = i == 0 ? 0 : -INFINITY;
    for (int end = 1; end <= size; end++) {
        score_runs(graph, order, places, end, cutting, inside, scores);
        for (int layer = step; layer < n_layers; layer++) {
            for (int start = 0; start <= end - MAX(cutting.min_size, 1); start++) {
                double value = best[start * n_layers + layer - step] + scores[start];

                if (value > best[end * n_layers + layer]) {
                    best[end * n_layers + layer] = value;
                    starts[end * n_layers + layer] = start;
                }
            }
        }
    }
    for (int end = size, layer = n_layers - 1, label = 0; end > 0; layer -= step, label++)
        for (int start = starts[end * n_layers + layer]; end > start;)
            labels[order[--end]] = label;
    return labels;
}
