#include "engine/inputs/samples.h"
#include "engine/jobs/trace.h"
#include "support/support.h"

static void
add_step(PtTrace *trace, PtDetail detail, const int *labels, int n_nodes)
{
    PtStep *step = pt_step_new(detail, "phase", n_nodes);

    if (labels)
        memcpy(step->labels, labels, sizeof(int) * n_nodes);
    pt_trace_add(trace, step);
}

static void
test_trace_thins_fine_steps_first(void)
{
    g_autoptr(PtTrace) trace = pt_trace_new(3);
    int n_phases = 0;

    for (int i = 0; i < 5000; i++)
        add_step(trace, i % 100 == 50 ? PT_DETAIL_PHASE : PT_DETAIL_MOVE, NULL, 3);

    g_autoptr(GPtrArray) steps = pt_trace_dup_steps(trace);
    PtStep **step = (PtStep **)steps->pdata;
    g_assert_cmpuint(steps->len, ==, PT_TRACE_MAX_STEPS);
    g_assert_cmpint(step[0]->number, ==, 0);
    g_assert_cmpint(step[steps->len - 1]->number, ==, 4999);
    for (guint i = 1; i < steps->len; i++) {
        n_phases += step[i]->detail == PT_DETAIL_PHASE;
        g_assert_cmpint(step[i]->number - step[i - 1]->number, <=, 32);
    }
    g_assert_cmpint(n_phases, ==, 50);
    g_assert_cmpint(pt_trace_finest(trace), <, PT_DETAIL_MOVE);
}

static void
test_trace_memory_is_bounded(void)
{
    g_autoptr(PtTrace) trace = pt_trace_new(500000);
    gsize n_bytes = 0;

    for (int i = 0; i < 24; i++)
        add_step(trace, PT_DETAIL_PHASE, NULL, 500000);

    g_autoptr(GPtrArray) steps = pt_trace_dup_steps(trace);
    for (guint i = 0; i < steps->len; i++)
        n_bytes += pt_step_n_bytes(steps->pdata[i]);
    g_assert_cmpuint(n_bytes, <=, PT_TRACE_MAX_BYTES);
    g_assert_cmpuint(steps->len, >, 10);
}

static void
test_communities_keep_their_labels(void)
{
    g_autoptr(PtTrace) trace = pt_trace_new(6);

    add_step(trace, PT_DETAIL_PHASE, (int[]){5, 5, 5, 2, 2, 2}, 6);
    add_step(trace, PT_DETAIL_PHASE, (int[]){2, 2, 7, 7, 7, 7}, 6);
    add_step(trace, PT_DETAIL_PHASE, (int[]){0, 0, 1, 1, 1, 3}, 6);

    g_autoptr(GPtrArray) steps = pt_trace_dup_steps(trace);
    PtStep **step = (PtStep **)steps->pdata;
    for (int i = 1; i < 3; i++) {
        g_assert_cmpint(step[i]->labels[0], ==, step[0]->labels[0]);
        g_assert_cmpint(step[i]->labels[4], ==, step[0]->labels[4]);
    }
    g_assert_cmpint(step[2]->labels[5], !=, step[2]->labels[0]);
    g_assert_cmpint(step[2]->labels[5], !=, step[2]->labels[4]);
}

static gpointer
run_job(gpointer job)
{
    return pt_job_run(job, NULL);
}

static void
test_cancelled_job_keeps_its_best(void)
{
    g_autoptr(PtInput) input = pt_input_new("sample:power");
    g_autoptr(PtDataset) dataset = pt_input_load(input, NULL, NULL);
    PtRequest request = request_for("leiden iterations=10000 restarts=10000", 1);
    g_autoptr(PtJob) job = pt_job_new(input, dataset, &request, TRUE);
    GThread *worker = g_thread_new("job", run_job, job);

    while (pt_job_progress(job).fraction == 0)
        g_usleep(1000);

    g_autoptr(GPtrArray) live = pt_job_dup_steps(job);
    double seen = pt_job_progress(job).objective;
    pt_job_cancel(job);

    g_autoptr(PtRun) run = g_thread_join(worker);
    g_assert_cmpuint(live->len, >, 3);
    g_assert_cmpint(run->status, ==, PT_STATUS_CANCELLED);
    g_assert_cmpfloat(seen, >, 0.9);
    g_assert_cmpfloat(run->objective, >=, seen);
}

static void
test_samples(void)
{
    const struct {
        const char *path;
        int n_nodes, n_edges, n_classes;
    } samples[] = {
        {"sample:karate", 34, 78, 2},      {"sample:dolphins", 62, 159, 0},
        {"sample:lesmis", 77, 254, 0},     {"sample:polbooks", 105, 441, 3},
        {"sample:football", 115, 613, 12}, {"sample:power", 4941, 6594, 0},
    };

    for (gsize i = 0; i < G_N_ELEMENTS(samples); i++) {
        g_autoptr(PtDataset) dataset = load(samples[i].path);

        g_assert_cmpint(dataset->n_nodes, ==, samples[i].n_nodes);
        g_assert_cmpint(dataset->graph->n_edges, ==, samples[i].n_edges);
        g_assert_cmpint(dataset->truth ? dataset->truth->values->count : 0, ==,
                        samples[i].n_classes);
    }
    for (const PtSample *sample = pt_samples(); sample->path; sample++)
        g_assert_true(sample->generator || sample->credit);
}

static void
test_truth_ignore(void)
{
    g_autoptr(PtInput) input = pt_input_new("sample:polbooks");

    input->truth_ignore = g_strsplit("neutral", ",", -1);

    g_autoptr(PtDataset) dataset = pt_input_load(input, NULL, NULL);
    g_assert_cmpint(dataset->truth->values->count, ==, 2);
    g_assert_cmpint(pt_attribute_count_missing(dataset->truth), ==, 13);
}

int
main(int argc, char **argv)
{
    test_init(&argc, &argv);
    g_test_add_func("/engine/trace-thins-fine-steps-first", test_trace_thins_fine_steps_first);
    g_test_add_func("/engine/trace-memory-is-bounded", test_trace_memory_is_bounded);
    g_test_add_func("/engine/communities-keep-their-labels", test_communities_keep_their_labels);
    g_test_add_func("/engine/cancelled-job-keeps-its-best", test_cancelled_job_keeps_its_best);
    g_test_add_func("/engine/samples", test_samples);
    g_test_add_func("/engine/truth-ignore", test_truth_ignore);
    return test_run();
}
