#include "model/labelling.h"

#include <math.h>

#include "core/arrays.h"
#include "core/graph.h"
#include "model/min-cut.h"

/* Adds what the edges make of a move to the @gains of the nodes that may move, which have @places
 * from 0, and returns the edges that remain between them. */
static PtEdges
fold_edges(const PtLabelling *labelling, int label, const int *places, float *gains)
{
    const int *labels = labelling->labels;
    PtEdges remaining = {0};

    for (int i = 0; i < labelling->edges->count; i++) {
        int from = labelling->edges->ends[i].from, to = labelling->edges->ends[i].to;

        if (places[from] < 0)
            PT_SWAP(int, from, to);
        if (places[from] < 0)
            continue;

        float weight = (float)pt_edges_weight(labelling->edges, i);
        if (places[to] < 0) {
            gains[places[from]] +=
                weight * (float)((labels[from] != labels[to]) - (label != labels[to]));
            continue;
        }

        /* An edge that is cut now is only mended if both its ends move. */
        if (labels[from] != labels[to]) {
            weight /= 2;
            gains[places[from]] += weight;
            gains[places[to]] += weight;
        }
        pt_edges_add(&remaining, places[from], places[to], weight);
    }
    return remaining;
}

int
pt_labelling_expand(PtLabelling *labelling, int label, const float *costs)
{
    g_autofree int *places = pt_ints_new(labelling->n_nodes, -1);
    g_autofree float *gains = PT_NEW(float, labelling->n_nodes);
    int n_movable = 0, n_moved = 0;

    for (int node = 0; node < labelling->n_nodes; node++) {
        if (labelling->labels[node] != label && isfinite(costs[node])) {
            gains[n_movable] = labelling->paid[node] - costs[node];
            places[node] = n_movable++;
        }
    }

    g_auto(PtEdges) edges = fold_edges(labelling, label, places, gains);
    g_autofree guint8 *moves = pt_minimum_cut(n_movable, &edges, gains);
    for (int node = 0; node < labelling->n_nodes; node++) {
        if (places[node] >= 0 && moves[places[node]]) {
            labelling->labels[node] = label;
            labelling->paid[node] = costs[node];
            n_moved++;
        }
    }
    return n_moved;
}

int
pt_find_graph_pieces(int n_nodes, const PtEdges *edges, const int *labels, int *pieces)
{
    int count = 0;

    pt_ints_identity(pieces, n_nodes);
    for (int i = 0; i < edges->count; i++) {
        if (labels[edges->ends[i].from] == labels[edges->ends[i].to]) {
            int one = pt_find_root(pieces, edges->ends[i].from);
            int other = pt_find_root(pieces, edges->ends[i].to);

            pieces[MAX(one, other)] = MIN(one, other);
        }
    }

    /* A parent comes before its children, and so has its number already. */
    for (int node = 0; node < n_nodes; node++)
        pieces[node] = pieces[node] == node ? count++ : pieces[pieces[node]];
    return count;
}

/* Each piece whose class is −1 takes that of a neighbour. Returns whether any did. */
static gboolean
spread_classes(const PtGraph *borders, int *classes)
{
    g_autofree int *before = pt_ints_copy(classes, borders->n_nodes);
    gboolean has_spread = FALSE;

    for (int piece = 0; piece < borders->n_nodes; piece++) {
        double longest = 0;

        for (int arc = borders->offsets[piece]; arc < borders->offsets[piece + 1]; arc++) {
            double length = borders->weights ? borders->weights[arc] : 1;

            if (before[piece] < 0 && before[borders->neighbours[arc]] >= 0 && length > longest) {
                longest = length;
                classes[piece] = before[borders->neighbours[arc]];
                has_spread = TRUE;
            }
        }
    }
    return has_spread;
}

void
pt_absorb_pieces(int n_nodes, const PtEdges *edges, const guint8 *anchored, int *labels)
{
    g_autofree int *pieces = PT_NEW(int, n_nodes);
    int n_pieces = pt_find_graph_pieces(n_nodes, edges, labels, pieces);
    g_autofree int *classes = pt_ints_new(n_pieces, -1);
    g_auto(PtEdges) crossings = {0};

    for (int node = 0; node < n_nodes; node++)
        if (anchored[node])
            classes[pieces[node]] = labels[node];
    for (int i = 0; i < edges->count; i++) {
        int one = pieces[edges->ends[i].from], other = pieces[edges->ends[i].to];

        if (one != other && (classes[one] < 0 || classes[other] < 0))
            pt_edges_add(&crossings, one, other, 1);
    }

    g_autoptr(PtGraph) borders = pt_graph_new(n_pieces, &crossings);
    while (spread_classes(borders, classes))
        continue;
    for (int node = 0; node < n_nodes; node++)
        if (classes[pieces[node]] >= 0)
            labels[node] = classes[pieces[node]];
}
