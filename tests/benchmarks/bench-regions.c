/* Finding the things in a photograph, as the window asks for it. */
#include "benchmarks/measure.h"

#include "model/smooth.h"

static void
measure_runs(void)
{
    double first = INFINITY, again = INFINITY, cut = INFINITY;

    for (int trial = 0; trial < N_TRIALS; trial++) {
        double started = pt_now();
        g_autoptr(PtDataset) dataset = load("sample:coffee");
        PtRequest request = pt_request_for_segments(dataset->kind);
        g_autoptr(PtRun) run = run_request(dataset, &request, TRUE);

        first = MIN(first, pt_now() - started);
        started = pt_now();

        g_autofree int *labels = PT_NEW(int, dataset->n_nodes);
        pt_hierarchy_cut(run->hierarchy, pt_hierarchy_level_for(run->hierarchy, 40), labels);
        pt_partition_unref(pt_partition_new(labels, dataset->n_nodes));
        cut = MIN(cut, pt_now() - started);
        started = pt_now();
        pt_params_set(&request.params, "clusters", 40);
        pt_run_unref(run_request(dataset, &request, TRUE));
        again = MIN(again, pt_now() - started);
    }
    report_at_most("Coffee, from the file to the first regions", first, "s", 0.4);
    report_at_most("  a cut of the tree", 1000 * cut, "ms", 16);
    report_at_most("  a traced run with other clusters", 1000 * again, "ms", 100);
}

static void
measure_smoothing(void)
{
    g_autoptr(PtDataset) dataset = load("sample:cat");
    g_autoptr(PtRun) run = run_solver(dataset, "mmbo", 1);
    double seconds = INFINITY;

    for (int trial = 0; trial < N_TRIALS; trial++) {
        g_autofree int *labels = pt_ints_copy(run->partition->labels, dataset->n_nodes);
        double started = pt_now();

        pt_smooth_labels(dataset->image, labels);
        seconds = MIN(seconds, pt_now() - started);
    }
    report_at_most("Cat, smoothing the clusters of mmbo", 1000 * seconds, "ms", 100);
}

static void
measure_enlarging(const char *name, const char *solver)
{
    g_autoptr(PtDataset) dataset = load("sample:coffee");
    g_autoptr(PtRun) run = run_solver(dataset, solver, 1);
    g_autoptr(PtImage) large = pt_image_new(6000, 4000);
    double seconds = INFINITY;

    for (int pixel = 0; pixel < pt_image_n_pixels(large); pixel++)
        large->pixels[pixel] =
            dataset->photograph->pixels[pt_image_cover_of(large, pixel, dataset->photograph)];

    double megabytes = restart_peak();
    for (int trial = 0; trial < N_TRIALS; trial++) {
        double started = pt_now();

        g_free(pt_image_enlarge_labels(dataset->image, run->partition->labels, large));
        seconds = MIN(seconds, pt_now() - started);
    }
    report_at_most(name, seconds, "s", 1);
    report_at_most("  memory, with the result", peak_megabytes() - megabytes, "MB", 150);
}

int
main(void)
{
    measure_runs();
    measure_smoothing();
    measure_enlarging("Enlarging regions to 24 megapixels", "regions");
    measure_enlarging("Enlarging the clusters of mmbo to 24 megapixels", "mmbo");
    return 0;
}
