#include "layout/layout.h"
#include "layout/repulsion.h"
#include "support/support.h"

static void
test_repulsion_against_all_pairs(void)
{
    enum {
        COUNT = 800
    };
    PtRandom random = pt_random_new(1);
    vec2 points[COUNT];
    float masses[COUNT];
    PtPush pushes[COUNT];
    double error = 0, size = 0;

    for (int i = 0; i < COUNT; i++) {
        points[i][0] = 30 * pt_random_uniform(&random);
        points[i][1] = 20 * pt_random_uniform(&random);
        masses[i] = 1 + pt_random_below(&random, 4);
    }
    pt_repel(points, masses, COUNT, PT_REACH_FAR, pushes);
    for (int i = 0; i < COUNT; i++) {
        vec2 exact = {0, 0}, offset;

        for (int j = 0; j < COUNT; j++) {
            glm_vec2_sub(points[i], points[j], offset);
            glm_vec2_muladds(offset, masses[j] / (glm_vec2_norm2(offset) + 4e-4f), exact);
        }
        error += glm_vec2_distance(exact, pushes[i].force);
        size += glm_vec2_norm(exact);
    }
    g_assert_cmpfloat(error / size, <, 0.03);
}

static void
test_discs_are_apart_on_any_graph(void)
{
    PtRandom random = pt_random_new(2);

    for (int trial = 0; trial < 60; trial++) {
        g_autoptr(PtGraph) graph = varied_graph(&random, 50);
        g_autoptr(PtPositions) positions = pt_layout(graph, NULL, NULL, NULL);
        PtBox box = pt_positions_bounds(positions);

        /* Small components stay near the rest. */
        g_assert_cmpfloat(glm_vec2_distance(box.low, box.high), <, 7 * sqrt(graph->n_nodes));
        for (int i = 0; i < graph->n_nodes; i++)
            for (int j = 0; j < i; j++)
                g_assert_cmpfloat(glm_vec2_distance(positions->points[i], positions->points[j]), >,
                                  positions->radii[i] + positions->radii[j]);
    }
}

/* The share of nodes whose nearest node has the same label. */
static double
share_beside_their_own(const PtPositions *positions, const int *labels)
{
    int n_agreeing = 0;

    for (int i = 0; i < positions->n_nodes; i++) {
        int nearest = i == 0;

        for (int j = 0; j < positions->n_nodes; j++)
            if (j != i && glm_vec2_distance2(positions->points[i], positions->points[j]) <
                              glm_vec2_distance2(positions->points[i], positions->points[nearest]))
                nearest = j;
        n_agreeing += labels[i] == labels[nearest];
    }
    return (double)n_agreeing / positions->n_nodes;
}

static void
test_communities_show(gconstpointer sample)
{
    g_autoptr(PtDataset) dataset = load(sample);
    g_autoptr(PtRun) run = run_solver(dataset, "leiden", 1);
    g_autoptr(PtPositions) positions = pt_layout(dataset->graph, NULL, NULL, NULL);

    g_assert_cmpfloat(share_beside_their_own(positions, run->partition->labels), >, 0.9);
}

static void
count_snapshot(PtPositions *snapshot, gpointer count)
{
    ++*(int *)count;
    pt_positions_unref(snapshot);
}

static void
test_watching_changes_nothing(void)
{
    g_autoptr(PtDataset) dataset = load("sample:football");
    g_autoptr(GCancellable) cancelled = g_cancellable_new();
    int n_snapshots = 0;
    g_autoptr(PtPositions) plain = pt_layout(dataset->graph, NULL, NULL, NULL);
    g_autoptr(PtPositions) watched = pt_layout(dataset->graph, NULL, count_snapshot, &n_snapshots);

    g_assert_cmpint(n_snapshots, >, 10);
    g_assert_cmpmem(plain->points, 115 * sizeof(vec2), watched->points, 115 * sizeof(vec2));
    g_cancellable_cancel(cancelled);
    g_assert_null(pt_layout(dataset->graph, cancelled, NULL, NULL));
}

/* Thousands of leaves on one hub start at one point, and must not blow up. */
static void
test_large_star(void)
{
    g_auto(PtEdges) edges = {0};

    for (int leaf = 1; leaf < 2500; leaf++)
        pt_edges_add(&edges, 0, leaf, leaf % 2 ? 1e-12 : 1e12);

    g_autoptr(PtGraph) graph = pt_graph_new(2500, &edges);
    g_autoptr(PtPositions) positions = pt_layout(graph, NULL, NULL, NULL);
    for (int node = 0; node < 2500; node++)
        g_assert_cmpfloat(glm_vec2_norm(positions->points[node]), <, 200);
}

int
main(int argc, char **argv)
{
    test_init(&argc, &argv);
    g_test_add_func("/layout/repulsion-against-all-pairs", test_repulsion_against_all_pairs);
    g_test_add_func("/layout/discs-are-apart-on-any-graph", test_discs_are_apart_on_any_graph);
    g_test_add_data_func("/layout/communities-show/small", "sample:football",
                         test_communities_show);
    g_test_add_data_func("/layout/communities-show/large", "sample:power", test_communities_show);
    g_test_add_func("/layout/watching-changes-nothing", test_watching_changes_nothing);
    g_test_add_func("/layout/large-star", test_large_star);
    return test_run();
}
