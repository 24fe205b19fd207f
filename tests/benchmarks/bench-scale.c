/* Twenty million edges, from a file to the history, through the command line. */
#include <sys/resource.h>

#include "benchmarks/measure.h"
#include "support/cli.h"

/* Returns the solver's seconds for each edge. */
static double
measure(int n_nodes)
{
    g_autofree char *arguments = g_strdup_printf(
        "generate lfr --set nodes=%d --set max-degree=200 --set max-size=2000 --output large.txt",
        n_nodes);
    g_auto(Outcome) generated = cli(arguments);
    double started = pt_now();
    g_autoptr(JsonNode) run = cli_json("run large.txt --truth large.labels --json");
    struct rusage usage;

    getrusage(RUSAGE_CHILDREN, &usage);
    g_print("%.0f nodes and %.0f edges: %.1f s to solve, %.1f s in all, NMI %.3f\n",
            number_at(run, "nodes"), number_at(run, "edges"), number_at(run, "seconds.solve"),
            pt_now() - started, number_at(run, "nmi"));
    report_at_most("  peak memory", usage.ru_maxrss / 1024.0, "MB", 2500);
    return number_at(run, "seconds.solve") / number_at(run, "edges");
}

int
main(int argc, char **argv)
{
    test_init(&argc, &argv);

    double tenth = measure(200000);
    report_at_most("Time for each edge, over that at a tenth of the size", measure(2000000) / tenth,
                   "×", 2);
    return test_run();
}
