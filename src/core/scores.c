#include "core/scores.h"

#include <glib/gi18n.h>
#include <math.h>

#include "core/arrays.h"
#include "core/overlap.h"

typedef struct {
    double inside; /* twice the weight of the edges within */
    double volume;
    int size;
} Totals;

/* The weight inside a community is the squared length of the sum of its rows. */
static void
add_low_rank_weight(const PtGraph *graph, const int *labels, int n_labels, Totals *totals)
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

static Totals *
total_communities(const PtGraph *graph, const int *labels, int n_labels)
{
    Totals *totals = PT_NEW0(Totals, n_labels);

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

static double
modularity_of(const PtGraph *graph, const Totals *totals, int n_labels, double resolution)
{
    double modularity = 0;

    if (graph->volume <= 0)
        return NAN;
    for (int label = 0; label < n_labels; label++) {
        double share = totals[label].volume / graph->volume;
        modularity += totals[label].inside / graph->volume - resolution * share * share;
    }
    return modularity;
}

static double
density_of(const Totals *totals, int n_labels)
{
    double density = 0;

    for (int label = 0; label < n_labels; label++)
        if (totals[label].size > 0)
            density += (2 * totals[label].inside - totals[label].volume) / totals[label].size;
    return density;
}

double
pt_modularity(const PtGraph *graph, const int *labels, double resolution)
{
    int n_labels = pt_ints_limit(labels, graph->n_nodes);
    g_autofree Totals *totals = total_communities(graph, labels, n_labels);

    return modularity_of(graph, totals, n_labels, resolution);
}

double
pt_modularity_density(const PtGraph *graph, const int *labels)
{
    int n_labels = pt_ints_limit(labels, graph->n_nodes);
    g_autofree Totals *totals = total_communities(graph, labels, n_labels);

    return density_of(totals, n_labels);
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

static double
normalised_mutual_information(const PtOverlap *overlap)
{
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

static double
adjusted_rand_index(const PtOverlap *overlap)
{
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

PtAgreement
pt_agreement(const int *labels, const int *classes, int n_nodes)
{
    g_autoptr(PtOverlap) overlap = classes ? pt_overlap_new(labels, classes, n_nodes) : NULL;

    if (!overlap || overlap->n_nodes == 0)
        return (PtAgreement){NAN, NAN, NAN, NAN};
    return (PtAgreement){
        .nmi = normalised_mutual_information(overlap),
        .ari = adjusted_rand_index(overlap),
        .purity = purity(overlap, TRUE),
        .inverse_purity = purity(overlap, FALSE),
    };
}

PtScores
pt_scores(const PtGraph *graph, const PtPartition *partition, const int *classes)
{
    g_autofree Totals *totals =
        total_communities(graph, partition->labels, partition->n_communities);

    return (PtScores){
        .communities = partition->n_communities,
        .modularity = modularity_of(graph, totals, partition->n_communities, 1.0),
        .density = density_of(totals, partition->n_communities),
        .agreement = pt_agreement(partition->labels, classes, partition->n_nodes),
    };
}

const char *
pt_objective_name(PtObjective objective)
{
    return objective == PT_OBJECTIVE_DENSITY ? _("Modularity density") : _("Modularity");
}
