/* igraph, as an independent oracle and as the peer to beat. */
#pragma once

#include <igraph.h>

#include "core/graph.h"

typedef struct {
    igraph_t graph;
    igraph_vector_t weights;
} Peer;

void peer_init(Peer *peer, const PtGraph *graph);
void peer_clear(Peer *peer);
/* igraph's Leiden for modularity. Returns the modularity, and gives the time that it took. */
double peer_leiden(const Peer *peer, gboolean weighted, int iterations, int seed, double *seconds);

void peer_labels_init(igraph_vector_int_t *vector, const int *labels, int count);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Peer, peer_clear)
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(igraph_vector_int_t, igraph_vector_int_destroy)
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(igraph_vector_t, igraph_vector_destroy)
