/* From a file to a traced result, as the window asks for it. */
#include "benchmarks/measure.h"

static PtRun *
run_traced(PtDataset *dataset, const char *solver)
{
    PtRequest request = request_on(dataset->kind, solver, 1);

    return run_request(dataset, &request, TRUE);
}

static void
measure_photograph(const char *path)
{
    double first = INFINITY, changed = INFINITY;

    for (int trial = 0; trial < N_TRIALS; trial++) {
        double started = pt_now();
        g_autoptr(PtDataset) dataset = load(path);

        pt_run_unref(run_traced(dataset, "mmbo"));
        first = MIN(first, pt_now() - started);
        started = pt_now();
        pt_run_unref(run_traced(dataset, "mmbo clusters=4"));
        changed = MIN(changed, pt_now() - started);
    }
    report_at_most("Two cows, from the file to the first result", first, "s", 0.3);
    report_at_most("Two cows, after a change of clusters", changed, "s", 0.1);
}

static void
measure_mnist(const PtInput *input)
{
    double started = pt_now();
    g_autoptr(PtDataset) dataset = pt_input_load(input, NULL, NULL);
    g_autoptr(PtRun) run = run_traced(dataset, "leiden-locale");
    report_at_most("70,000 MNIST images, from the files to clusters", pt_now() - started, "s", 5);
    report_at_least("  NMI", run->scores.agreement.nmi, "", 0.86);
    report_at_most("  peak memory", peak_megabytes(), "MB", 1500);
}

int
main(void)
{
    g_autofree char *cows = public_data("images/twocows.png");
    g_autoptr(PtInput) mnist = mnist_input();

    if (cows)
        measure_photograph(cows);
    if (mnist)
        measure_mnist(mnist);
    return 0;
}
