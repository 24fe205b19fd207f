#include "support/peer.h"

static void
add_edge(Peer *peer, igraph_vector_int_t *ends, int from, int to, double weight)
{
    igraph_vector_int_push_back(ends, from);
    igraph_vector_int_push_back(ends, to);
    igraph_vector_push_back(&peer->weights, weight);
}

void
peer_init(Peer *peer, const PtGraph *graph)
{
    g_auto(igraph_vector_int_t) ends = {0};

    igraph_vector_int_init(&ends, 0);
    igraph_vector_init(&peer->weights, 0);
    for (int node = 0; node < graph->n_nodes; node++) {
        if (pt_graph_loop(graph, node) > 0)
            add_edge(peer, &ends, node, node, graph->loops[node]);
        for (int arc = graph->offsets[node]; arc < graph->offsets[node + 1]; arc++)
            if (graph->neighbours[arc] > node)
                add_edge(peer, &ends, node, graph->neighbours[arc], pt_graph_weight(graph, arc));
    }
    igraph_create(&peer->graph, &ends, graph->n_nodes, IGRAPH_UNDIRECTED);
}

void
peer_clear(Peer *peer)
{
    igraph_destroy(&peer->graph);
    igraph_vector_destroy(&peer->weights);
}

void
peer_labels_init(igraph_vector_int_t *vector, const int *labels, int count)
{
    igraph_vector_int_init(vector, count);
    for (int i = 0; i < count; i++)
        VECTOR(*vector)[i] = labels[i];
}
