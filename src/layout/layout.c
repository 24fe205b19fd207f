#include "layout/layout.h"

#include "core/numbers.h"
#include "core/partition.h"
#include "layout/arrange.h"
#include "layout/simulation.h"

#define MAX_NODES_TO_SEPARATE 1500

/* A watcher gets a snapshot after this many iterations or seconds, whichever comes first. */
#define SNAPSHOT_ITERATIONS 12
#define SNAPSHOT_SECONDS 0.15

typedef struct {
    const PtGraph *graph;
    PtBuckets components;
    int n_components;
    int *index_in_component;
    PtPositions *positions; /* each component about the origin */
    GCancellable *cancellable;
    PtLayoutWatcher watcher;
    gpointer data;
} Layout;

static PtPositions *
pack(const Layout *layout)
{
    PtPositions *packed = pt_positions_copy(layout->positions);

    pt_pack_components(packed, &layout->components, layout->n_components);
    return packed;
}

static void
take_points(Layout *layout, PtSimulation *simulation, const int *nodes, int count)
{
    g_autofree vec2 *points = PT_NEW(vec2, count);

    pt_simulation_get_points(simulation, points);
    for (int i = 0; i < count; i++)
        glm_vec2_copy(points[i], layout->positions->points[nodes[i]]);
}

static void
simulate(Layout *layout, const int *nodes, int count, gboolean watched)
{
    g_autoptr(PtGraph) graph =
        pt_graph_induce(layout->graph, nodes, count, layout->index_in_component);
    g_autoptr(PtSimulation) simulation = pt_simulation_new(graph);
    double last_snapshot = pt_now();

    for (int i = 1;
         !g_cancellable_is_cancelled(layout->cancellable) && pt_simulation_advance(simulation);
         i++) {
        double waited = pt_now() - last_snapshot;

        /* The second test keeps the cost of snapshots small beside that of the iterations. */
        if (watched && (waited > SNAPSHOT_SECONDS ||
                        (i % SNAPSHOT_ITERATIONS == 0 && waited > 1e-6 * (count - 1000)))) {
            take_points(layout, simulation, nodes, count);
            layout->watcher(pack(layout), layout->data);
            last_snapshot = pt_now();
        }
    }
    take_points(layout, simulation, nodes, count);
}

static void
lay_out_component(Layout *layout, int component)
{
    const int *nodes = layout->components.members + layout->components.starts[component];
    int count = layout->components.starts[component + 1] - layout->components.starts[component];

    if (count > 2)
        simulate(layout, nodes, count, layout->watcher && component == 0);
    else if (count == 2)
        layout->positions->points[nodes[1]][0] = 0.9f;
    if (count <= MAX_NODES_TO_SEPARATE)
        pt_separate_nodes(layout->positions, nodes, count);
}

PtPositions *
pt_layout(const PtGraph *graph, GCancellable *cancellable, PtLayoutWatcher watcher, gpointer data)
{
    g_autofree int *scratch = PT_NEW(int, graph->n_nodes);

    pt_graph_components(graph, NULL, scratch);

    g_autoptr(PtPartition) by_size = pt_partition_new(scratch, graph->n_nodes);
    g_autoptr(PtPositions) positions = pt_positions_new(graph);
    g_auto(PtBuckets) components =
        pt_buckets_new(by_size->labels, graph->n_nodes, by_size->n_communities);
    Layout layout = {graph,   components, by_size->n_communities, scratch, positions, cancellable,
                     watcher, data};

    for (int i = 0; i < graph->n_nodes; i++)
        scratch[components.members[i]] =
            i - components.starts[by_size->labels[components.members[i]]];

    /* The largest comes last, so that it is watched with the others already in place. */
    for (int component = layout.n_components - 1; component >= 0; component--) {
        lay_out_component(&layout, component);
        if (g_cancellable_is_cancelled(cancellable))
            return NULL;
    }
    return pack(&layout);
}
