/* A growing list of edges, from which a graph is made. */
#pragma once

#include <glib.h>

typedef struct {
    int from, to;
} PtEdge;

typedef struct {
    int count, capacity;
    PtEdge *ends;
    double *weights; /* NULL while every weight is 1 */
} PtEdges;

void pt_edges_add(PtEdges *edges, int from, int to, double weight);
void pt_edges_set_weight(PtEdges *edges, int index, double weight);
void pt_edges_clear(PtEdges *edges);

/* Sorts by lower end, then higher end, so that repeated and reverse edges stand together. Each
 * edge keeps its direction. */
void pt_edges_sort(PtEdges *edges, int n_nodes);

/* In sorted edges, the index after the last one that joins the same nodes as edge @first. */
int pt_edges_end_of_repeats(const PtEdges *edges, int first);

static inline double
pt_edges_weight(const PtEdges *edges, int index)
{
    return edges->weights ? edges->weights[index] : 1.0;
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(PtEdges, pt_edges_clear)
