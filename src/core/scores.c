#include "core/scores.h"

#include <math.h>

#include "core/arrays.h"

/* The weight inside a community is the squared length of the sum of its rows. */
static void
add_low_rank_weight(const PtGraph *graph, const int *labels, int n_labels,
                    PtCommunityTotals *totals)
{
    g_auto(PtBuckets) by_label = pt_buckets_new(labels, graph->n_nodes, n_labels);
    g_autofree double *sum = PT_NEW0(double, graph->rank);

    for (int label = 0; label < n_labels; label++) {
        for (int i = by_label.starts[label]; i < by_label.starts[label + 1]; i++) {
            const float *row = graph->factor + (gsize)by_label.members[i] * graph->rank;

            for (int k = 0; k < graph->rank; k++)
                sum[k] += row[k];
        }
        for (int k = 0; k < graph->rank && totals[label].size > 0; k++) {
            totals[label].inside += sum[k] * sum[k];
            sum[k] = 0;
        }
    }
}

static PtCommunityTotals *
total_communities(const PtGraph *graph, const int *labels, int n_labels)
{
    PtCommunityTotals *totals = PT_NEW0(PtCommunityTotals, n_labels);

    for (int node = 0; node < graph->n_nodes; node++) {
        int label = labels[node];
        double inside = 2 * pt_graph_loop(graph, node);

        for (int arc = graph->offsets[node]; arc < graph->offsets[node + 1]; arc++)
            inside += (labels[graph->neighbours[arc]] == label) * pt_graph_weight(graph, arc);
        totals[label].inside += inside;
        totals[label].volume += graph->degrees[node];
        totals[label].size++;
    }
    if (graph->rank > 0)
        add_low_rank_weight(graph, labels, n_labels, totals);
    return totals;
}

PtScoring
pt_scoring_new(const PtGraph *graph, const int *labels)
{
    int n_labels = pt_ints_limit(labels, graph->n_nodes);

    return (PtScoring){graph, n_labels, total_communities(graph, labels, n_labels)};
}

void
pt_scoring_add_classes(PtScoring *scoring, const int *labels, const int *classes, int n_nodes)
{
    scoring->overlap = classes ? pt_overlap_new(labels, classes, n_nodes) : NULL;
    if (scoring->overlap && scoring->overlap->n_nodes == 0)
        g_clear_pointer(&scoring->overlap, pt_overlap_free);
}

void
pt_scoring_clear(PtScoring *scoring)
{
    g_free(scoring->totals);
    g_clear_pointer(&scoring->overlap, pt_overlap_free);
}

static double
modularity_of(const PtScoring *scoring, double resolution)
{
    double modularity = 0, volume = scoring->graph->volume;

    if (volume <= 0)
        return NAN;
    for (int label = 0; label < scoring->n_labels; label++) {
        double share = scoring->totals[label].volume / volume;

        modularity += scoring->totals[label].inside / volume - resolution * share * share;
    }
    return modularity;
}

double
pt_score_modularity(const PtScoring *scoring)
{
    return modularity_of(scoring, 1);
}

double
pt_score_density(const PtScoring *scoring)
{
    const PtCommunityTotals *totals = scoring->totals;
    double density = 0;

    for (int label = 0; label < scoring->n_labels; label++)
        if (totals[label].size > 0)
            density += (2 * totals[label].inside - totals[label].volume) / totals[label].size;
    return density;
}

double
pt_modularity(const PtGraph *graph, const int *labels, double resolution)
{
    g_auto(PtScoring) scoring = pt_scoring_new(graph, labels);

    return modularity_of(&scoring, resolution);
}

double
pt_modularity_density(const PtGraph *graph, const int *labels)
{
    g_auto(PtScoring) scoring = pt_scoring_new(graph, labels);

    return pt_score_density(&scoring);
}

static double
entropy(const int *totals, int count, double n_nodes)
{
    double sum = 0;

    for (int i = 0; i < count; i++)
        if (totals[i] > 0)
            sum -= totals[i] / n_nodes * log(totals[i] / n_nodes);
    return sum;
}

double
pt_score_nmi(const PtScoring *scoring)
{
    const PtOverlap *overlap = scoring->overlap;
    double n_nodes = overlap->n_nodes, information = 0;
    double entropies = entropy(overlap->row_totals, overlap->n_rows, n_nodes) +
                       entropy(overlap->column_totals, overlap->n_columns, n_nodes);

    if (entropies <= 0)
        return 1;
    for (int i = 0; i < overlap->n_cells; i++) {
        PtOverlapCell cell = overlap->cells[i];
        double margins =
            (double)overlap->row_totals[cell.row] * overlap->column_totals[cell.column];

        information += cell.count / n_nodes * log(cell.count * n_nodes / margins);
    }
    return CLAMP(2 * information / entropies, 0.0, 1.0);
}

static double
pairs(int count)
{
    return count * (count - 1.0) / 2;
}

double
pt_score_ari(const PtScoring *scoring)
{
    const PtOverlap *overlap = scoring->overlap;
    double in_both = 0, in_rows = 0, in_columns = 0;

    for (int i = 0; i < overlap->n_cells; i++)
        in_both += pairs(overlap->cells[i].count);
    for (int row = 0; row < overlap->n_rows; row++)
        in_rows += pairs(overlap->row_totals[row]);
    for (int column = 0; column < overlap->n_columns; column++)
        in_columns += pairs(overlap->column_totals[column]);

    /* Equal partitions, among them the trivial ones for which the formula is 0/0. */
    if (in_both == in_rows && in_both == in_columns)
        return 1;

    double expected = in_rows * in_columns / pairs(overlap->n_nodes);
    return (in_both - expected) / ((in_rows + in_columns) / 2 - expected);
}

/* The share of nodes in the largest cell of their row, or of their column. */
static double
purity(const PtOverlap *overlap, gboolean of_rows)
{
    g_autofree int *largest = PT_NEW0(int, MAX(overlap->n_rows, overlap->n_columns));
    double sum = 0;

    for (int i = 0; i < overlap->n_cells; i++) {
        PtOverlapCell cell = overlap->cells[i];
        int *best = &largest[of_rows ? cell.row : cell.column];

        if (cell.count > *best) {
            sum += cell.count - *best;
            *best = cell.count;
        }
    }
    return sum / overlap->n_nodes;
}

double
pt_score_purity(const PtScoring *scoring)
{
    return purity(scoring->overlap, TRUE);
}

double
pt_score_inverse_purity(const PtScoring *scoring)
{
    return purity(scoring->overlap, FALSE);
}

PtAgreement
pt_agreement(const int *labels, const int *classes, int n_nodes)
{
    g_auto(PtScoring) scoring = {0};

    pt_scoring_add_classes(&scoring, labels, classes, n_nodes);
    if (!scoring.overlap)
        return (PtAgreement){NAN, NAN, NAN, NAN};
    return (PtAgreement){pt_score_nmi(&scoring), pt_score_ari(&scoring), pt_score_purity(&scoring),
                         pt_score_inverse_purity(&scoring)};
}
