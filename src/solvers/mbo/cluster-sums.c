#include "solvers/mbo/cluster-sums.h"

#include <string.h>

#include "core/arrays.h"

/* Labels are compared this many at a time, since most stretches have no change. */
#define STRETCH 64

PtClusterSums
pt_cluster_sums_new(PtPoints points, const double *weights, int n_labels)
{
    return (PtClusterSums){
        .points = points,
        .weights = weights,
        .n_labels = n_labels,
        .labels = pt_ints_new(points.count, -1),
        .sums = PT_NEW0(double, (gsize)n_labels *points.dimensions),
    };
}

void
pt_cluster_sums_clear(PtClusterSums *tally)
{
    g_clear_pointer(&tally->labels, g_free);
    g_clear_pointer(&tally->sums, g_free);
}

static void
add_row(PtClusterSums *tally, int index, int label, double sign)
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
pt_cluster_sums_update(PtClusterSums *tally, const int *labels)
{
    for (int first = 0; first < tally->points.count; first += STRETCH) {
        int count = MIN(STRETCH, tally->points.count - first);

        if (memcmp(labels + first, tally->labels + first, sizeof(int) * count) == 0)
            continue;
        for (int i = first; i < first + count; i++) {
            if (labels[i] != tally->labels[i]) {
                add_row(tally, i, tally->labels[i], -1);
                add_row(tally, i, labels[i], 1);
                tally->labels[i] = labels[i];
            }
        }
    }
}

void
pt_cluster_sums_anticipate(PtClusterSums *tally, const int *labels)
{
    gsize dimensions = tally->points.dimensions;
    g_autofree int *heirs = pt_ints_new(tally->n_labels, 0);
    g_autofree int *leads = pt_ints_new(tally->n_labels, 0);
    g_autofree double *before = g_steal_pointer(&tally->sums);

    /* Boyer and Moore's vote finds the new label of a group's majority, if it has one. */
    for (int i = 0; i < tally->points.count; i++) {
        int group = tally->labels[i];

        if (group >= 0) {
            heirs[group] = leads[group] == 0 ? labels[i] : heirs[group];
            leads[group] += heirs[group] == labels[i] ? 1 : -1;
        }
    }
    tally->sums = PT_NEW0(double, tally->n_labels *dimensions);
    for (int group = 0; group < tally->n_labels; group++)
        for (gsize k = 0; k < dimensions; k++)
            tally->sums[heirs[group] * dimensions + k] += before[group * dimensions + k];
    for (int i = 0; i < tally->points.count; i++)
        if (tally->labels[i] >= 0)
            tally->labels[i] = heirs[tally->labels[i]];
}
