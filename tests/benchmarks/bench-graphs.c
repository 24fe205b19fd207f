/* Partita's solvers and igraph's Leiden in turn, on one thread. */
#include "benchmarks/measure.h"
#include "support/peer.h"

typedef struct {
    double seconds, modularity; /* the best time and the mean, over seeds */
} Result;

static Result
measure_ours(PtDataset *dataset, const char *solver, int threads)
{
    Result result = {INFINITY, 0};

    for (int seed = 1; seed <= N_TRIALS; seed++) {
        PtRequest request = request_for(solver, seed);

        request.threads = threads;

        g_autoptr(PtRun) run = run_request(dataset, &request, FALSE);
        result.seconds = MIN(result.seconds, run->seconds.solve);
        result.modularity += run->scores.modularity / N_TRIALS;
    }
    return result;
}

static Result
measure_igraph(const PtGraph *graph, int iterations)
{
    g_auto(Peer) peer = {0};
    Result result = {INFINITY, 0};

    peer_init(&peer, graph);
    for (int seed = 1; seed <= N_TRIALS; seed++) {
        double seconds;

        result.modularity +=
            peer_leiden(&peer, graph->weights != NULL, iterations, seed, &seconds) / N_TRIALS;
        result.seconds = MIN(result.seconds, seconds);
    }
    return result;
}

static void
print_pair(const char *solver, Result ours, Result theirs)
{
    g_print("  %-32s %.3f s, %.4f; igraph %.3f s, %.4f\n", solver, ours.seconds, ours.modularity,
            theirs.seconds, theirs.modularity);
}

static void
measure_fast_atvo(PtDataset *dataset)
{
    Result ours = measure_ours(dataset, "fast-atvo", 1),
           theirs = measure_igraph(dataset->graph, 10);

    print_pair("fast-atvo", ours, theirs);
    report_at_most("    time, over that of igraph's 10 iterations", ours.seconds / theirs.seconds,
                   "×", 2);
}

static void
measure_file(const char *name, void (*measure)(PtDataset *dataset))
{
    g_autofree char *relative = g_build_filename("graphs", "large", name, NULL);
    g_autofree char *path = public_data(relative);
    g_autoptr(PtDataset) dataset = path ? load_simple(path) : NULL;

    if (dataset) {
        g_print("%s\n", name);
        measure(dataset);
    }
}

int
main(void)
{
    measure_file("ca-HepTh.txt.gz", measure_fast_atvo);
    measure_file("ca-CondMat.txt.gz", measure_fast_atvo);
    measure_file("out.loc-brightkite_edges.gz", measure_fast_atvo);
    measure_file("rgg_n_2_15_s0.graph.gz", measure_fast_atvo);
    return 0;
}
