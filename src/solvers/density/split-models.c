#include "solvers/density/split-models.h"

#include <math.h>

#include "core/arrays.h"

PtCluster
pt_cluster_new(const PtGraph *graph, const int *labels, int label)
{
    g_autofree int *index_of = pt_ints_new(graph->n_nodes, -1);
    PtCluster cluster = {.nodes = PT_NEW(int, graph->n_nodes)};
    int count = 0;

    for (int node = 0; node < graph->n_nodes; node++) {
        if (labels[node] == label) {
            index_of[node] = count;
            cluster.nodes[count++] = node;
        }
    }
    cluster.graph = pt_graph_induce(graph, cluster.nodes, count, index_of);
    cluster.masses = PT_NEW(double, count);
    for (int i = 0; i < count; i++) {
        cluster.masses[i] = 2 * cluster.graph->degrees[i] - graph->degrees[cluster.nodes[i]];
        cluster.mass += cluster.masses[i];
        if (graph->degrees[cluster.nodes[i]] > graph->degrees[cluster.nodes[cluster.heaviest]])
            cluster.heaviest = i;
    }
    return cluster;
}

void
pt_cluster_clear(PtCluster *cluster)
{
    g_clear_pointer(&cluster->graph, pt_graph_unref);
    g_free(cluster->nodes);
    g_free(cluster->masses);
}

/* Each of these adds @profit × YᵢYⱼ to the objective, in its own way. */

static void
add_product(PtProgramme *programme, int i, int j, double profit)
{
    g_array_append_vals(programme->products, &(PtProduct){i, j, profit}, 1);
}

/* Equations 7 and 8. */
static void
add_fortet(PtProgramme *programme, int i, int j, double profit)
{
    int both = pt_programme_add_variable(
        programme, (PtVariable){"", -INFINITY, INFINITY, FALSE, profit}, "W_%d_%d", i + 1, j + 1);

    pt_programme_relate(programme, -INFINITY, (PtTerm){both, 1}, (PtTerm){i, -1}, 0);
    pt_programme_relate(programme, -INFINITY, (PtTerm){both, 1}, (PtTerm){j, -1}, 0);
}

/* Equations 15 to 19: (Yᵢ, Yⱼ) as a mixture of the corners of the unit square. */
static void
add_corners(PtProgramme *programme, int i, int j, double profit)
{
    int corners[3];

    for (int k = 0; k < 3; k++)
        corners[k] = pt_programme_add_variable(
            programme, (PtVariable){"", 0, INFINITY, FALSE, k == 2 ? profit : 0}, "L_%d_%d_%d",
            i + 1, j + 1, k + 2);
    for (int k = 0; k < 2; k++) {
        pt_programme_relate(programme, 0, (PtTerm){corners[k], 1}, (PtTerm){corners[2], 1}, 0);
        pt_programme_add_term(programme, k == 0 ? j : i, -1);
    }
    pt_programme_relate(programme, -INFINITY, (PtTerm){corners[0], 1}, (PtTerm){corners[1], 1}, 1);
    pt_programme_add_term(programme, corners[2], 1);
}

/* Equation 20: ((Yᵢ + Yⱼ)² − Yᵢ − Yⱼ)/2. The squares of single nodes are added up afterwards. */
static void
add_square(PtProgramme *programme, int i, int j, double profit)
{
    add_product(programme, i, j, profit);
    pt_programme_variable(programme, i)->profit -= profit / 2;
    pt_programme_variable(programme, j)->profit -= profit / 2;
}

/* With N nodes, p(N − p)·D = p·Σg + (N − 2p)·g(S) − 2N·cut(S), and an edge is cut by Yᵢ + Yⱼ −
 * 2YᵢYⱼ. */
PtProgramme *
pt_split_programme(const PtCluster *cluster, PtSplitModel model, int size, gboolean fixes_vertex)
{
    static void (*const add_edge[])(PtProgramme *, int, int, double) = {add_product, add_fortet,
                                                                        add_corners, add_square};
    const PtGraph *graph = cluster->graph;
    int count = graph->n_nodes;
    double scale = 1.0 / size / (count - size);
    PtProgramme *programme = pt_programme_new();

    programme->constant = scale * size * cluster->mass;
    pt_programme_constrain(programme, size, size);
    for (int i = 0; i < count; i++) {
        double links = graph->degrees[i] - 2 * pt_graph_loop(graph, i);
        double profit = scale * ((count - 2 * size) * cluster->masses[i] - 2 * count * links);

        pt_programme_add_term(programme,
                              pt_programme_add_variable(
                                  programme, (PtVariable){"", 0, 1, TRUE, profit}, "Y_%d", i + 1),
                              1);
        if (model == PT_SPLIT_SQUARE && links > 0)
            add_product(programme, i, i, scale * 2 * count * links);
    }
    for (int i = 0; i < count; i++)
        for (int arc = graph->offsets[i]; arc < graph->offsets[i + 1]; arc++)
            if (graph->neighbours[arc] > i)
                add_edge[model](programme, i, graph->neighbours[arc],
                                scale * 4 * count * pt_graph_weight(graph, arc));
    if (fixes_vertex) {
        pt_programme_constrain(programme, 0, 0);
        pt_programme_add_term(programme, cluster->heaviest, 1);
    }
    return programme;
}
