/* Partita's solvers and igraph's Leiden in turn, on one thread. */
#include "benchmarks/measure.h"
#include "support/peer.h"

typedef struct {
    double seconds, modularity; /* the best time and the mean, over seeds */
    double megabytes;           /* the most, beyond the graph */
    guint hash;                 /* of the partitions */
} Result;

static Result
measure_ours(PtDataset *dataset, const char *solver, int threads)
{
    Result result = {INFINITY, 0};

    for (int seed = 1; seed <= N_TRIALS; seed++) {
        PtRequest request = request_for(solver, seed);

        request.threads = threads;

        double before = restart_peak();
        g_autoptr(PtRun) run = run_request(dataset, &request, FALSE);
        g_autoptr(GBytes) labels =
            g_bytes_new_static(run->partition->labels, sizeof(int) * dataset->n_nodes);
        result.hash ^= g_bytes_hash(labels);
        result.megabytes = MAX(result.megabytes, peak_megabytes() - before);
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
        double seconds, before = restart_peak();

        result.modularity +=
            peer_leiden(&peer, graph->weights != NULL, iterations, seed, &seconds) / N_TRIALS;
        result.seconds = MIN(result.seconds, seconds);
        result.megabytes = MAX(result.megabytes, peak_megabytes() - before);
    }
    return result;
}

static void
print_pair(const char *solver, Result ours, Result theirs)
{
    g_print("  %-28s %.3f s, %.4f, %.0f MB; igraph %.3f s, %.4f, %.0f MB\n", solver, ours.seconds,
            ours.modularity, ours.megabytes, theirs.seconds, theirs.modularity, theirs.megabytes);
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
measure_leiden(PtDataset *dataset)
{
    for (int iterations = 1; iterations <= 2; iterations++) {
        g_autofree char *solver = g_strdup_printf("leiden iterations=%d", iterations);
        Result ours = measure_ours(dataset, solver, 1),
               theirs = measure_igraph(dataset->graph, iterations);

        print_pair(solver, ours, theirs);
        report_at_least("    speed, over igraph's", theirs.seconds / ours.seconds, "×", 3);
        report_at_least("    modularity, less igraph's", ours.modularity - theirs.modularity, "",
                        -0.001);
    }

    Result ours = measure_ours(dataset, "leiden-locale iterations=10", 1),
           theirs = measure_igraph(dataset->graph, 10);
    print_pair("leiden-locale iterations=10", ours, theirs);
    report_at_most("    time, over igraph's", ours.seconds / theirs.seconds, "×", 1.5);
    report_at_least("    modularity, less igraph's", ours.modularity - theirs.modularity, "", 0);
}

static void
measure_threads(PtDataset *dataset)
{
    for (const char *const *solver = (const char *[]){"leiden", "leiden-locale", NULL}; *solver;
         solver++) {
        Result one = measure_ours(dataset, *solver, 1), two = measure_ours(dataset, *solver, 2);

        g_print("  %-28s %.3f s on one thread and %.3f s on two, with %s partitions\n", *solver,
                one.seconds, two.seconds, one.hash == two.hash ? "the same" : "DIFFERENT");
        report_at_least("    speed of two, over one", one.seconds / two.seconds, "×", 1.3);
    }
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
    g_autoptr(PtDataset) generated = generate_lfr(50000);

    g_print("LFR, %d nodes\n", generated->n_nodes);
    measure_leiden(generated);
    measure_file("ca-CondMat.txt.gz", measure_leiden);
    measure_file("out.loc-brightkite_edges.gz", measure_leiden);
    measure_file("out.com-dblp.gz", measure_leiden);
    measure_file("out.com-amazon.gz", measure_leiden);
    measure_file("out.com-dblp.gz", measure_threads);
    measure_file("ca-HepTh.txt.gz", measure_fast_atvo);
    measure_file("ca-CondMat.txt.gz", measure_fast_atvo);
    measure_file("out.loc-brightkite_edges.gz", measure_fast_atvo);
    measure_file("rgg_n_2_15_s0.graph.gz", measure_fast_atvo);
    return 0;
}
