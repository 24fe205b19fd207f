#include "solvers/mbo/tally.h"

#include <string.h>

#include "core/arrays.h"

PtTally
pt_tally_new(PtPoints points, const double *weights, int n_labels)
{
    return (PtTally){
        .points = points,
        .weights = weights,
        .n_labels = n_labels,
        .labels = pt_ints_new(points.count, -1),
        .sums = PT_NEW0(double, (gsize)n_labels *points.dimensions),
    };
}

void
pt_tally_clear(PtTally *tally)
{
    g_clear_pointer(&tally->labels, g_free);
    g_clear_pointer(&tally->sums, g_free);
}

static void
add_row(PtTally *tally, int index, int label, double sign)
{
    if (label < 0)
        return;

    const float *row = pt_points_row(tally->points, index);
    double *sums = tally->sums + (gsize)label * tally->points.dimensions;
    double weight = tally->weights ? sign * tally->weights[index] : sign;

    for (int k = 0; k < tally->points.dimensions; k++)
        sums[k] += weight * row[k];
}

void
pt_tally_update(PtTally *tally, const int *labels)
{
    int count = tally->points.count, n_changed = 0;

    for (int i = 0; i < count; i++)
        n_changed += labels[i] != tally->labels[i];

    /* A change costs two additions, so past half of the rows it is quicker to begin again. */
    if (n_changed > count / 2) {
        pt_ints_fill(tally->labels, count, -1);
        memset(tally->sums, 0, sizeof(double) * tally->n_labels * tally->points.dimensions);
    }
    for (int i = 0; i < count; i++) {
        if (labels[i] != tally->labels[i]) {
            add_row(tally, i, tally->labels[i], -1);
            add_row(tally, i, labels[i], 1);
            tally->labels[i] = labels[i];
        }
    }
}
