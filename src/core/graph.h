/* An undirected weighted graph, in compressed sparse rows or of low rank. It does not change once
 * it is shared, so any number of threads may read it. */
#pragma once

#include "core/edges.h"
#include "core/strings.h"

#define PT_MAX_NODES 50000000

typedef struct {
    int n_nodes;
    int n_edges; /* distinct, without loops */
    int n_loops;
    int *offsets;     /* node i's arcs are offsets[i] … offsets[i + 1] − 1 */
    int *neighbours;  /* by arc, ascending for each node; a loop is not an arc */
    double *weights;  /* by arc; NULL when every arc weighs 1 */
    double *loops;    /* each node's loop weight; NULL when there are none */
    double *degrees;  /* weighted, with a loop counted twice */
    double volume;    /* the sum of the degrees, 2m */
    PtStrings *ids;   /* as in the input; NULL when nodes are known by their index */
    PtStrings *names; /* to show in place of the ids; may be NULL */

    /* A low-rank graph joins all pairs and has no arcs: its weights, the diagonal included, are
     * about ZZᵀ. Its degrees are about their row sums, and always positive. */
    int rank;      /* 0 for a sparse graph */
    float *factor; /* Z, a row for each node */
} PtGraph;

/* Room for a node's index as text. */
typedef struct {
    char text[12];
} PtIdBuffer;

/* Sorts @edges and adds up the weights of repeated ones. Weights must be positive. */
PtGraph *pt_graph_new(int n_nodes, PtEdges *edges);

/* Takes over @factor and @degrees. */
PtGraph *pt_graph_new_low_rank(int n_nodes, int rank, float *factor, double *degrees);

gboolean pt_graph_is_weighted(const PtGraph *graph);
gsize pt_graph_n_bytes(const PtGraph *graph);
PtGraph *pt_graph_ref(PtGraph *graph);
void pt_graph_unref(PtGraph *graph);

const char *pt_graph_id(const PtGraph *graph, int node, PtIdBuffer *buffer);
const char *pt_graph_name(const PtGraph *graph, int node, PtIdBuffer *buffer);

/* Numbers the connected components in @components and returns how many there are. With @labels,
 * only edges between equal labels connect. */
int pt_graph_components(const PtGraph *graph, const int *labels, int *components);

/* The graph with one node for each of @n_groups groups. Weight inside a group becomes its loop. */
PtGraph *pt_graph_contract(const PtGraph *graph, const int *groups, int n_groups);

/* With its weights multiplied by @scale, the power of two that brings the mean degree near 6. */
PtGraph *pt_graph_normalise(const PtGraph *graph, double *scale);

/* The graph on @count @nodes, in that order. @index_of gives each listed node's place in the
 * list, and is negative for every other node that they touch. */
PtGraph *pt_graph_induce(const PtGraph *graph, const int *nodes, int count, const int *index_of);

static inline double
pt_graph_weight(const PtGraph *graph, int arc)
{
    return graph->weights ? graph->weights[arc] : 1.0;
}

static inline double
pt_graph_loop(const PtGraph *graph, int node)
{
    return graph->loops ? graph->loops[node] : 0.0;
}

static inline int
pt_graph_n_neighbours(const PtGraph *graph, int node)
{
    return graph->offsets[node + 1] - graph->offsets[node];
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC(PtGraph, pt_graph_unref)
