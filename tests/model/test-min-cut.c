/* Cuts and expansions, against trying every set of nodes. Whole numbers keep the sums exact. */
#include "model/labelling.h"
#include "model/min-cut.h"
#include "support/support.h"

#define MAX_NODES 11

static PtEdges
random_edges(PtRandom *random, int n_nodes)
{
    double density = pt_random_uniform(random);
    PtEdges edges = {0};

    for (int from = 0; from < n_nodes; from++)
        for (int to = 0; to < from; to++)
            if (pt_random_uniform(random) < density)
                pt_edges_add(&edges, from, to, pt_random_below(random, 7));
    return edges;
}

static double
weight_between_classes(const PtEdges *edges, const int *labels)
{
    double weight = 0;

    for (int i = 0; i < edges->count; i++)
        if (labels[edges->ends[i].from] != labels[edges->ends[i].to])
            weight += pt_edges_weight(edges, i);
    return weight;
}

static void
test_the_cut_is_the_smallest_best(void)
{
    PtRandom random = pt_random_new(1);

    for (int trial = 0; trial < 600; trial++) {
        int n_nodes = pt_random_below(&random, MAX_NODES + 1), sides[MAX_NODES], best_set = 0;
        g_auto(PtEdges) edges = random_edges(&random, n_nodes);
        float gains[MAX_NODES];
        double best = 0;

        for (int node = 0; node < n_nodes; node++)
            gains[node] = pt_random_below(&random, 31) - 15;

        /* The smallest best set is a part of all the others, and so comes first. */
        for (int set = 1; set < 1 << n_nodes; set++) {
            double total = 0;

            for (int node = 0; node < n_nodes; node++) {
                sides[node] = set >> node & 1;
                total += sides[node] ? gains[node] : 0;
            }
            total -= weight_between_classes(&edges, sides);
            best_set = total > best ? set : best_set;
            best = MAX(best, total);
        }

        g_autofree guint8 *chosen = pt_minimum_cut(n_nodes, &edges, gains);
        for (int node = 0; node < n_nodes; node++)
            g_assert_cmpint(chosen[node], ==, best_set >> node & 1);
    }
}

/* On a narrow strip, whose long paths make deep trees, the best set follows column by column. */
static void
test_long_strips(void)
{
    enum {
        HEIGHT = 4,
        LENGTH = 300,
        N_SETS = 1 << HEIGHT
    };
    PtRandom random = pt_random_new(2);

    for (int trial = 0; trial < 20; trial++) {
        g_auto(PtEdges) edges = {0};
        float gains[HEIGHT * LENGTH];
        int sides[HEIGHT * LENGTH];
        double best[N_SETS] = {0}, highest = 0, found = 0;

        for (int first = 0; first < HEIGHT * LENGTH; first += HEIGHT) {
            int back[HEIGHT], up[HEIGHT];
            double next[N_SETS];

            for (int y = 0; y < HEIGHT; y++) {
                gains[first + y] = pt_random_below(&random, 13) - 6;
                back[y] = first > 0 ? pt_random_below(&random, 2 + trial) : 0;
                up[y] = y > 0 ? pt_random_below(&random, 2 + trial) : 0;
                if (first > 0)
                    pt_edges_add(&edges, first + y, first + y - HEIGHT, back[y]);
                if (y > 0)
                    pt_edges_add(&edges, first + y, first + y - 1, up[y]);
            }
            for (int set = 0; set < N_SETS; set++) {
                next[set] = -INFINITY;
                for (int before = 0; before < N_SETS; before++) {
                    double total = best[before];

                    for (int y = 0; y < HEIGHT; y++)
                        total += (set >> y & 1) * (double)gains[first + y] -
                                 ((set ^ before) >> y & 1) * back[y] -
                                 ((set ^ set << 1) >> y & 1) * up[y];
                    next[set] = MAX(next[set], total);
                }
            }
            memcpy(best, next, sizeof best);
        }
        for (int set = 0; set < N_SETS; set++)
            highest = MAX(highest, best[set]);

        g_autofree guint8 *chosen = pt_minimum_cut(HEIGHT * LENGTH, &edges, gains);
        for (int node = 0; node < HEIGHT * LENGTH; node++) {
            sides[node] = chosen[node];
            found += chosen[node] ? gains[node] : 0;
        }
        g_assert_cmpfloat(found - weight_between_classes(&edges, sides), ==, highest);
    }
}

static double
total_after_move(const PtLabelling *labelling, int set, int label, const float *costs)
{
    int labels[MAX_NODES];
    double total = 0;

    for (int node = 0; node < labelling->n_nodes; node++) {
        gboolean moves = set >> node & 1 && labelling->labels[node] != label;

        labels[node] = moves ? label : labelling->labels[node];
        total += moves ? costs[node] : labelling->paid[node];
    }
    return total + weight_between_classes(labelling->edges, labels);
}

static void
test_an_expansion_is_the_best_move(void)
{
    PtRandom random = pt_random_new(3);

    for (int trial = 0; trial < 400; trial++) {
        int n_nodes = 1 + pt_random_below(&random, MAX_NODES), label = pt_random_below(&random, 4);
        g_auto(PtEdges) edges = random_edges(&random, n_nodes);
        g_autofree int *labels = random_labels(&random, n_nodes, 4);
        float paid[MAX_NODES], costs[MAX_NODES];
        PtLabelling labelling = {n_nodes, &edges, labels, paid};
        double least = INFINITY;

        for (int node = 0; node < n_nodes; node++) {
            paid[node] = pt_random_below(&random, 10);
            costs[node] = pt_random_below(&random, 5) ? pt_random_below(&random, 25) : INFINITY;
        }
        for (int set = 0; set < 1 << n_nodes; set++)
            least = fmin(least, total_after_move(&labelling, set, label, costs));
        pt_labelling_expand(&labelling, label, costs);
        g_assert_cmpfloat(total_after_move(&labelling, 0, label, costs), ==, least);
    }
}

static void
test_loose_pieces_join_their_neighbours(void)
{
    int labels[] = {0, 0, 1, 2, 1, 0, 3, 3, 2};
    const int expected[] = {0, 0, 0, 0, 3, 3, 3, 3, 2};
    const guint8 anchored[G_N_ELEMENTS(labels)] = {[0] = TRUE, [7] = TRUE};
    g_auto(PtEdges) path = {0};

    for (int node = 0; node < 7; node++)
        pt_edges_add(&path, node, node + 1, 1);
    pt_absorb_pieces(G_N_ELEMENTS(labels), &path, anchored, labels);
    g_assert_cmpmem(labels, sizeof labels, expected, sizeof expected);
}

int
main(int argc, char **argv)
{
    test_init(&argc, &argv);
    g_test_add_func("/min-cut/the-cut-is-the-smallest-best", test_the_cut_is_the_smallest_best);
    g_test_add_func("/min-cut/long-strips", test_long_strips);
    g_test_add_func("/min-cut/an-expansion-is-the-best-move", test_an_expansion_is_the_best_move);
    g_test_add_func("/min-cut/loose-pieces-join-their-neighbours",
                    test_loose_pieces_join_their_neighbours);
    return test_run();
}
