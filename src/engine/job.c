#include "engine/job.h"

#include <glib/gi18n.h>

#include "core/arrays.h"
#include "core/numbers.h"
#include "engine/trace.h"

struct PtJob {
    PtInput *input;
    PtDataset *dataset;
    PtRequest request;
    GCancellable *cancellable;
    PtTrace *trace; /* NULL when untraced */
    double started;
    double seconds_tracing;

    GMutex lock; /* of the progress */
    PtProgress progress;
};

PtJob *
pt_job_new(PtInput *input, PtDataset *dataset, const PtRequest *request, gboolean traced)
{
    PtJob *job = g_atomic_rc_box_new0(PtJob);

    job->input = pt_input_ref(input);
    job->dataset = pt_dataset_ref(dataset);
    job->request = *request;
    job->cancellable = g_cancellable_new();
    job->trace = traced ? pt_trace_new(dataset->n_nodes) : NULL;
    job->started = pt_now();
    job->progress.objective = NAN;
    g_mutex_init(&job->lock);
    return job;
}

PtJob *
pt_job_ref(PtJob *job)
{
    return g_atomic_rc_box_acquire(job);
}

static void
clear_job(gpointer data)
{
    PtJob *job = data;

    pt_input_unref(job->input);
    pt_dataset_unref(job->dataset);
    g_object_unref(job->cancellable);
    g_clear_pointer(&job->trace, pt_trace_free);
    g_mutex_clear(&job->lock);
}

void
pt_job_unref(PtJob *job)
{
    g_atomic_rc_box_release_full(job, clear_job);
}

static PtDetail
take_step(PtStep *step, gpointer data)
{
    PtJob *job = data;
    double started = pt_now();

    step->seconds -= job->seconds_tracing;
    pt_trace_add(job->trace, step);
    job->seconds_tracing += pt_now() - started;
    return pt_trace_finest(job->trace);
}

static void
take_progress(double fraction, double objective, gpointer data)
{
    PtJob *job = data;

    g_mutex_lock(&job->lock);
    job->progress.fraction = fraction;
    job->progress.objective = objective;
    g_mutex_unlock(&job->lock);
}

static PtSolve
prepare_solve(PtJob *job)
{
    const PtRequest *request = &job->request;
    PtSolve solve = pt_solve_new(job->dataset->graph, &request->params, request->seed);

    solve.classes = pt_dataset_classes(job->dataset);
    solve.cancellable = job->cancellable;
    solve.threads = request->threads > 0 ? request->threads : (int)g_get_num_processors();
    if (request->time_limit > 0)
        solve.deadline = solve.started + request->time_limit;
    solve.observer = (PtObserver){.progress = take_progress, .data = job};
    if (job->trace) {
        solve.observer.take_step = take_step;
        solve.observer.finest = pt_trace_finest(job->trace);
    }
    return solve;
}

static PtMemberships *
number_as_partition(PtSolve *solve, const PtPartition *partition)
{
    g_autofree int *renamed = PT_NEW(int, pt_ints_limit(solve->labels, partition->n_nodes));

    for (int node = 0; node < partition->n_nodes; node++)
        renamed[solve->labels[node]] = partition->labels[node];
    pt_memberships_rename(solve->memberships, renamed);
    return g_steal_pointer(&solve->memberships);
}

static void
report_result(PtSolve *solve, const PtRun *run)
{
    int count = run->partition->n_communities;
    g_autofree char *communities =
        g_strdup_printf(ngettext("%'d community", "%'d communities", count), count);
    PtStep *step = pt_solve_new_step(solve, PT_DETAIL_STAGE, _("Result"), run->partition->labels,
                                     run->objective);

    if (run->memberships && step->n_nodes <= PT_STEP_MAX_NODES_WITH_MEMBERSHIPS)
        step->memberships = pt_memberships_copy(run->memberships);
    if (run->status == PT_STATUS_FINISHED)
        pt_solve_report(solve, step, _("Finished with %s"), communities);
    else if (run->status == PT_STATUS_TIME_LIMIT)
        pt_solve_report(solve, step, _("Out of time. The best partition so far has %s"),
                        communities);
    else
        pt_solve_report(solve, step, _("Stopped. The best partition so far has %s"), communities);
}

static PtRun *
record_run(PtJob *job, PtSolve *solve)
{
    const PtDataset *dataset = job->dataset;
    PtRun *run = pt_run_new();

    run->seconds.solve = pt_now() - solve->started - job->seconds_tracing;
    run->seconds.load = dataset->load_seconds;
    run->uuid = g_uuid_string_random();
    run->created = g_get_real_time();
    run->input = pt_input_ref(job->input);
    run->data = pt_summary_of(dataset);
    run->request = job->request;
    run->resolved = solve->params;
    run->status = solve->status;
    run->objective = solve->objective;
    run->upper_bound = solve->upper_bound;
    run->partition = pt_partition_new(solve->labels, dataset->n_nodes);
    run->scores = pt_scores(dataset->graph, run->partition, pt_dataset_classes(dataset));
    if (solve->memberships)
        run->memberships = number_as_partition(solve, run->partition);
    if (job->trace) {
        report_result(solve, run);
        run->steps = pt_trace_dup_steps(job->trace);
    }
    return run;
}

PtRun *
pt_job_run(PtJob *job, GError **error)
{
    const PtSolver *solver = job->request.solver;

    if (!pt_solver_accepts(solver, job->dataset->graph, error))
        return NULL;

    g_auto(PtSolve) solve = prepare_solve(job);
    return solver->solve(&solve, error) ? record_run(job, &solve) : NULL;
}

static void
run_in_thread(GTask *task, gpointer source, gpointer job, GCancellable *cancellable)
{
    GError *error = NULL;
    PtRun *run = pt_job_run(job, &error);

    if (run)
        g_task_return_pointer(task, run, (GDestroyNotify)pt_run_unref);
    else
        g_task_return_error(task, error);
}

void
pt_job_run_async(PtJob *job, GAsyncReadyCallback callback, gpointer data)
{
    g_autoptr(GTask) task = g_task_new(NULL, NULL, callback, data);

    g_task_set_task_data(task, pt_job_ref(job), (GDestroyNotify)pt_job_unref);
    g_task_run_in_thread(task, run_in_thread);
}

PtRun *
pt_job_run_finish(GAsyncResult *result, GError **error)
{
    return g_task_propagate_pointer(G_TASK(result), error);
}

void
pt_job_cancel(PtJob *job)
{
    g_cancellable_cancel(job->cancellable);
}

PtProgress
pt_job_progress(PtJob *job)
{
    g_mutex_lock(&job->lock);
    PtProgress progress = job->progress;
    g_mutex_unlock(&job->lock);

    progress.seconds = pt_now() - job->started;
    return progress;
}

GPtrArray *
pt_job_dup_steps(PtJob *job)
{
    return pt_trace_dup_steps(job->trace);
}
