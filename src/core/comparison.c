#include "core/comparison.h"

#include <math.h>

#include "core/arrays.h"
#include "core/overlap.h"

PtComparison *
pt_comparison_new(int count)
{
    PtComparison *comparison = g_atomic_rc_box_new0(PtComparison);

    comparison->count = count;
    comparison->contenders = PT_NEW0(PtContender, count);
    comparison->agreements = PT_NEW0(double, (gsize)count *count);
    for (int i = 0; i < count; i++) {
        comparison->contenders[i].progress = g_array_new(FALSE, FALSE, sizeof(PtPoint));
        for (PtMeasure measure = 0; measure < PT_N_MEASURES; measure++)
            comparison->contenders[i].values[measure] = g_array_new(FALSE, FALSE, sizeof(double));
    }
    return comparison;
}

PtComparison *
pt_comparison_ref(PtComparison *comparison)
{
    return g_atomic_rc_box_acquire(comparison);
}

static void
clear_comparison(gpointer data)
{
    PtComparison *comparison = data;

    for (int i = 0; i < comparison->count; i++) {
        PtContender *contender = &comparison->contenders[i];

        g_free(contender->name);
        g_free(contender->caveats);
        g_clear_pointer(&contender->partition, pt_partition_unref);
        g_clear_pointer(&contender->colouring, pt_colouring_unref);
        g_clear_pointer(&contender->stability, g_bytes_unref);
        g_array_unref(contender->progress);
        for (PtMeasure measure = 0; measure < PT_N_MEASURES; measure++)
            g_array_unref(contender->values[measure]);
    }
    g_free(comparison->contenders);
    g_free(comparison->agreements);
    g_free(comparison->model_note);
}

void
pt_comparison_unref(PtComparison *comparison)
{
    g_atomic_rc_box_release_full(comparison, clear_comparison);
}

PtSpread
pt_contender_spread(const PtContender *contender, PtMeasure measure)
{
    return pt_spread((double *)contender->values[measure]->data,
                     (int)contender->values[measure]->len);
}

char *
pt_contender_format(const PtContender *contender, PtMeasure measure)
{
    PtSpread spread = pt_contender_spread(contender, measure);

    return g_strconcat(pt_measure_format(measure, spread.mean).text,
                       isnan(spread.deviation) ? NULL : " ± ",
                       pt_measure_format(measure, spread.deviation).text, NULL);
}

gboolean
pt_comparison_has(const PtComparison *comparison, PtMeasure measure)
{
    for (int i = 0; i < comparison->count; i++)
        if (!isnan(pt_contender_spread(&comparison->contenders[i], measure).mean))
            return TRUE;
    return FALSE;
}

gboolean
pt_comparison_is_best(const PtComparison *comparison, int index, PtMeasure measure)
{
    int sense = pt_measure(measure)->sense;
    double own = sense * pt_contender_spread(&comparison->contenders[index], measure).mean;

    for (int i = 0; i < comparison->count; i++)
        if (sense * pt_contender_spread(&comparison->contenders[i], measure).mean >
            own + 1e-9 * fabs(own))
            return FALSE;
    return sense != 0 && !isnan(own);
}

GBytes *
pt_disagreement(const PtPartition *first, const PtPartition *second, int *n_disagreeing)
{
    g_autoptr(PtOverlap) overlap = pt_overlap_new(first->labels, second->labels, first->n_nodes);
    g_autofree int *matches = pt_overlap_match(overlap, NULL);
    guint8 *marks = PT_NEW0(guint8, first->n_nodes);

    *n_disagreeing = 0;
    for (int node = 0; node < first->n_nodes; node++) {
        marks[node] = matches[first->labels[node]] == second->labels[node] ? 0 : 255;
        *n_disagreeing += marks[node] > 0;
    }
    return g_bytes_new_take(marks, first->n_nodes);
}

static void
add_jaccard_indices(const PtPartition *first, const PtPartition *other, double *sums)
{
    g_auto(PtBuckets) buckets = pt_buckets_new(first->labels, first->n_nodes, first->n_communities);
    g_autofree int *shared = PT_NEW0(int, other->n_communities);

    for (int community = 0; community < first->n_communities; community++) {
        const int *members = buckets.members + buckets.starts[community];
        int size = first->sizes[community];

        for (int i = 0; i < size; i++)
            shared[other->labels[members[i]]]++;
        for (int i = 0; i < size; i++) {
            int label = other->labels[members[i]];
            sums[members[i]] +=
                (double)shared[label] / (size + other->sizes[label] - shared[label]);
        }
        for (int i = 0; i < size; i++)
            shared[other->labels[members[i]]] = 0;
    }
}

GBytes *
pt_stability(const GPtrArray *partitions)
{
    const PtPartition *first = partitions->pdata[0];
    g_autofree double *sums = PT_NEW0(double, first->n_nodes);
    guint8 *shares = PT_NEW0(guint8, first->n_nodes);

    for (guint i = 1; i < partitions->len; i++)
        add_jaccard_indices(first, partitions->pdata[i], sums);
    for (int node = 0; node < first->n_nodes; node++)
        shares[node] =
            partitions->len > 1 ? (guint8)lround(255 * sums[node] / (partitions->len - 1)) : 255;
    return g_bytes_new_take(shares, first->n_nodes);
}

PtRanking
pt_rank_contenders(const GPtrArray *comparisons, PtMeasure measure)
{
    int count = ((PtComparison *)comparisons->pdata[0])->count;
    int sign = pt_measure(measure)->sense > 0 ? -1 : 1;
    g_autofree double *values = PT_NEW0(double, (gsize)count * comparisons->len);
    PtRanking ranking = {.ranks = PT_NEW0(double, count)};

    for (guint i = 0; i < comparisons->len; i++) {
        const PtComparison *comparison = comparisons->pdata[i];
        double *row = values + (gsize)ranking.n_inputs * count, sum = 0;

        for (int j = 0; j < count; j++) {
            row[j] = sign * pt_contender_spread(&comparison->contenders[j], measure).mean;
            sum += row[j];
        }
        ranking.n_inputs += isfinite(sum) != 0;
    }
    ranking.quade = pt_quade_test(values, ranking.n_inputs, count, ranking.ranks);
    return ranking;
}

void
pt_ranking_clear(PtRanking *ranking)
{
    g_clear_pointer(&ranking->ranks, g_free);
}
