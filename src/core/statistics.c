#include "core/statistics.h"

#include <math.h>

#include "core/arrays.h"

/* Ranges that differ by rounding error alone are ties. */
#define TIE_TOLERANCE 1e-10

PtSpread
pt_spread(const double *values, int count)
{
    PtSpread spread = {NAN, NAN, {NAN, NAN, NAN, NAN, NAN}};
    g_autofree double *sorted = PT_NEW0(double, count);
    double sum = 0, squares = 0;
    int size = 0;

    for (int i = 0; i < count; i++)
        if (isfinite(values[i]))
            sum += sorted[size++] = values[i];
    if (size == 0)
        return spread;
    qsort(sorted, size, sizeof(double), pt_compare_doubles);
    spread.mean = sum / size;
    for (int i = 0; i < size; i++)
        squares += pow(sorted[i] - spread.mean, 2);
    spread.deviation = size > 1 ? sqrt(squares / (size - 1)) : NAN;
    for (int i = 0; i < 5; i++) {
        double place = (size - 1) * i / 4.0, low = sorted[(int)place];

        spread.quartiles[i] = low + (place - floor(place)) * (sorted[(int)ceil(place)] - low);
    }
    return spread;
}

/* From 1; ties share their mean rank. */
static double
rank_of(const double *values, int count, int index)
{
    double rank = 0.5;

    for (int i = 0; i < count; i++)
        rank += fabs(values[i] - values[index]) <= TIE_TOLERANCE * fabs(values[index])
                    ? 0.5
                    : values[i] < values[index];
    return rank;
}

/* The regularised incomplete beta function, by its hypergeometric series (DLMF 8.17.8). */
static double
incomplete_beta(double x, double a, double b)
{
    gboolean mirrored = x > (a + 1) / (a + b + 2);
    double sum = 0, term = 1;

    if (mirrored) {
        x = 1 - x;
        PT_SWAP(double, a, b);
    }
    for (int n = 0; term > 1e-16 * sum; n++) {
        sum += term;
        term *= x * (a + b + n) / (a + 1 + n);
    }
    sum *= exp(a * log(x) + b * log1p(-x) + lgamma(a + b) - lgamma(a) - lgamma(b)) / a;
    return mirrored ? 1 - sum : sum;
}

PtQuade
pt_quade_test(const double *values, int n_blocks, int n_groups, double *ranks)
{
    PtQuade quade = {NAN, NAN, {n_groups - 1, (n_groups - 1) * (n_blocks - 1)}};
    g_autofree double *ranges = PT_NEW0(double, n_blocks);
    double middle = (n_groups + 1) / 2.0, total = 0, between = 0;

    for (int block = 0; block < n_blocks; block++) {
        PtSpread spread = pt_spread(values + (gsize)block * n_groups, n_groups);

        ranges[block] = spread.quartiles[4] - spread.quartiles[0];
        if (ranges[block] <= TIE_TOLERANCE * fabs(spread.mean))
            ranges[block] = 0;
    }
    for (int group = 0; group < n_groups; group++) {
        double sum = 0;

        for (int block = 0; block < n_blocks; block++) {
            double score = rank_of(ranges, n_blocks, block) *
                           (rank_of(values + (gsize)block * n_groups, n_groups, group) - middle);

            sum += score;
            total += score * score;
        }
        between += sum * sum / n_blocks;
        ranks[group] = middle + 2 * sum / (n_blocks * (n_blocks + 1.0));
    }
    if (total == 0 || n_blocks < 2)
        return quade;
    quade.statistic = (n_blocks - 1) * between / (total - between);
    quade.p_value = incomplete_beta(quade.freedoms[1] /
                                        (quade.freedoms[1] + quade.freedoms[0] * quade.statistic),
                                    quade.freedoms[1] / 2.0, quade.freedoms[0] / 2.0);
    return quade;
}
