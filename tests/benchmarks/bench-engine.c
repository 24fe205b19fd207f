/* How soon each solver stops, and what hundreds of changes leave in memory. */
#include "benchmarks/measure.h"
#include "engine/jobs/job.h"

static gpointer
run_job(gpointer job)
{
    return pt_job_run(job, NULL);
}

/* The longest wait, over several moments of stopping. */
static double
measure_stopping(PtDataset *dataset, const PtSolver *solver)
{
    g_autoptr(PtInput) input = pt_input_new("-");
    PtRequest request = pt_request_new(solver, dataset->kind);
    double longest = 0;

    for (gulong delay = 20000; delay < 1500000; delay *= 4) {
        g_autoptr(PtJob) job = pt_job_new(input, dataset, &request, TRUE);
        GThread *worker = g_thread_new("job", run_job, job);

        g_usleep(delay);

        double stopped = pt_now();
        pt_job_cancel(job);

        g_autoptr(PtRun) run = g_thread_join(worker);
        longest = MAX(longest, pt_now() - stopped);
    }
    return longest;
}

static void
measure_memory(void)
{
    g_autoptr(PtDataset) photograph = load("sample:coffee");
    double before = restart_peak();

    for (int change = 0; change < 200; change++) {
        g_autofree char *settings =
            g_strdup_printf("mmbo clusters=%d model.position=0.%02d", 2 + change % 5, change / 2);
        PtRequest request = request_on(photograph->kind, settings, 1);

        pt_run_unref(run_request(photograph, &request, TRUE));
    }
    report_at_most("The cache after 200 changes on a photograph",
                   pt_cache_n_bytes(photograph->cache) / 1048576.0, "MB", PT_CACHE_BUDGET >> 20);
    report_at_most("  peak memory, with the run under way", peak_megabytes() - before, "MB",
                   2.0 * (PT_CACHE_BUDGET >> 20));
}

int
main(void)
{
    g_autoptr(PtDataset) large = generate_lfr(100000);

    for (const PtSolver *const *solver = pt_solvers(); *solver; solver++) {
        if ((*solver)->needs_cues)
            continue;

        int limit = (*solver)->max_nodes;
        g_autoptr(PtDataset) dataset =
            limit > 0 && limit < large->n_nodes ? generate_lfr(limit) : pt_dataset_ref(large);
        g_autofree char *name =
            g_strdup_printf("Stopping %s on %d nodes", (*solver)->id, dataset->n_nodes);

        report_at_most(name, 1000 * measure_stopping(dataset, *solver), "ms", 200);
    }
    measure_memory();
    return 0;
}
