#include "support/peer.h"

#include "core/numbers.h"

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

double
peer_leiden(const Peer *peer, gboolean weighted, int iterations, int seed, double *seconds)
{
    const igraph_vector_t *weights = weighted ? &peer->weights : NULL;
    g_auto(igraph_vector_t) degrees = {0};
    g_auto(igraph_vector_int_t) labels = {0};
    double modularity, started = pt_now();

    igraph_rng_seed(igraph_rng_default(), seed);
    igraph_vector_init(&degrees, 0);
    igraph_vector_int_init(&labels, 0);
    igraph_strength(&peer->graph, &degrees, igraph_vss_all(), IGRAPH_ALL, TRUE, weights);
    igraph_community_leiden(&peer->graph, weights, &degrees, 1 / igraph_vector_sum(&degrees), 0.01,
                            FALSE, iterations, &labels, NULL, NULL);
    *seconds = pt_now() - started;
    igraph_modularity(&peer->graph, &labels, weights, 1, FALSE, &modularity);
    return modularity;
}

void
peer_labels_init(igraph_vector_int_t *vector, const int *labels, int count)
{
    igraph_vector_int_init(vector, count);
    for (int i = 0; i < count; i++)
        VECTOR(*vector)[i] = labels[i];
}
