#include "layout/springs.h"

#include "core/arrays.h"
#include "core/random.h"

#define COARSEST_NODES 6
#define MAX_SAMPLED_NEIGHBOURS 48

/* An edge whose ends have no neighbour in common keeps this much strength. */
#define BRIDGE_STRENGTH 0.12

/* The share of @node's neighbours, or of a sample of them, that carry @stamp. */
static double
share_stamped(const PtGraph *graph, int node, const int *stamps, int stamp)
{
    int stride = 1 + pt_graph_n_neighbours(graph, node) / MAX_SAMPLED_NEIGHBOURS;
    int n_sampled = 0, n_stamped = 0;

    for (int arc = graph->offsets[node]; arc < graph->offsets[node + 1]; arc += stride) {
        n_sampled++;
        n_stamped += stamps[graph->neighbours[arc]] == stamp;
    }
    return (double)n_stamped / MAX(n_sampled, 1);
}

static PtGraph *
weigh_springs(const PtGraph *graph)
{
    g_autofree int *stamps = pt_ints_new(graph->n_nodes, -1);
    g_auto(PtEdges) edges = {0};
    double mean_weight = graph->volume / (2.0 * (graph->n_edges + graph->n_loops));

    for (int node = 0; node < graph->n_nodes; node++) {
        stamps[node] = node;
        for (int arc = graph->offsets[node]; arc < graph->offsets[node + 1]; arc++)
            stamps[graph->neighbours[arc]] = node;
        for (int arc = graph->offsets[node]; arc < graph->offsets[node + 1]; arc++) {
            int other = graph->neighbours[arc];

            if (other < node)
                continue;

            /* The cosine of the two neighbourhoods. */
            double shared = share_stamped(graph, other, stamps, node) *
                            sqrt((double)pt_graph_n_neighbours(graph, other) /
                                 pt_graph_n_neighbours(graph, node));
            double weight = sqrt(CLAMP(pt_graph_weight(graph, arc) / mean_weight, 0.01, 25));
            pt_edges_add(&edges, node, other, weight * (BRIDGE_STRENGTH + MIN(shared, 1)));
        }
    }
    return pt_graph_new(graph->n_nodes, &edges);
}

/* The neighbouring group whose springs to @node most exceed chance, for its size. */
static int
closest_group(const PtGraph *graph, const int *groups, const double *volumes, double *sums,
              int node)
{
    double best_score = -INFINITY, share = graph->degrees[node] / graph->volume;
    int best = groups[node];

    for (int arc = graph->offsets[node]; arc < graph->offsets[node + 1]; arc++)
        sums[groups[graph->neighbours[arc]]] += pt_graph_weight(graph, arc);
    for (int arc = graph->offsets[node]; arc < graph->offsets[node + 1]; arc++) {
        int group = groups[graph->neighbours[arc]];
        double score = (sums[group] - share * volumes[group]) / sqrt(volumes[group]);

        if (sums[group] > 0 && score > best_score) {
            best_score = score;
            best = group;
        }
        sums[group] = 0;
    }
    return best;
}

/* No node stays alone, so there are at most half as many groups, even in a star. */
static void
coarsen(PtSprings *springs, PtRandom *random)
{
    const PtGraph *graph = springs->graph;
    g_autofree double *volumes = g_memdup2(graph->degrees, sizeof(double) * graph->n_nodes);
    g_autofree double *sums = PT_NEW0(double, graph->n_nodes);
    g_autofree int *sizes = pt_ints_new(graph->n_nodes, 1);
    g_autofree int *order = PT_NEW(int, graph->n_nodes);
    int *parents = PT_NEW(int, graph->n_nodes);

    pt_ints_identity(parents, graph->n_nodes);
    pt_random_permutation(random, order, graph->n_nodes);
    for (int i = 0; i < graph->n_nodes; i++) {
        int node = order[i];

        if (sizes[node] > 1)
            continue;
        parents[node] = closest_group(graph, parents, volumes, sums, node);
        volumes[parents[node]] += graph->degrees[node];
        sizes[parents[node]]++;
    }

    int n_groups = pt_ints_renumber(parents, graph->n_nodes);
    float *masses = PT_NEW0(float, n_groups);
    for (int node = 0; node < graph->n_nodes; node++)
        masses[parents[node]] += springs->masses[node];
    springs->parents = parents;
    springs->coarser = g_new0(PtSprings, 1);
    springs->coarser->graph = pt_graph_contract(springs->graph, parents, n_groups);
    springs->coarser->masses = masses;
}

PtSprings *
pt_springs_new(const PtGraph *graph)
{
    PtSprings *finest = g_new0(PtSprings, 1);
    PtRandom random = pt_random_new(1);

    finest->graph = weigh_springs(graph);
    finest->masses = PT_NEW(float, graph->n_nodes);
    for (int node = 0; node < graph->n_nodes; node++)
        finest->masses[node] = 1 + (float)finest->graph->degrees[node];
    for (PtSprings *springs = finest; springs->graph->n_nodes > COARSEST_NODES;
         springs = springs->coarser)
        coarsen(springs, &random);
    return finest;
}

void
pt_springs_free(PtSprings *springs)
{
    while (springs) {
        PtSprings *coarser = springs->coarser;

        pt_graph_unref(springs->graph);
        g_free(springs->masses);
        g_free(springs->parents);
        g_free(springs);
        springs = coarser;
    }
}
