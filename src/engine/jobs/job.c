#include "engine/jobs/job.h"

#include <glib/gi18n.h>
#include <string.h>

#include "core/arrays.h"
#include "core/numbers.h"
#include "engine/jobs/lift.h"
#include "engine/jobs/trace.h"
#include "model/smooth.h"
#include "model/strokes.h"

struct PtJob {
    PtInput *input;
    PtDataset *dataset;
    PtRequest request;
    GCancellable *cancellable;
    PtTrace *trace;            /* NULL when untraced */
    PtModelGraph *model_graph; /* while it runs */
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
    pt_trace_add(job->trace, pt_lift_step(job->model_graph, step));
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
prepare_solve(PtJob *job, const int *classes)
{
    const PtRequest *request = &job->request;
    double time_limit = request->time_limit > 0 ? request->time_limit : request->solver->time_limit;
    PtSolve solve = pt_solve_new(job->model_graph->graph, &request->params, request->seed);

    solve.cues = job->model_graph->cues;
    solve.classes = classes;
    solve.cache = job->dataset->cache;
    solve.graph_key = job->model_graph->key;
    solve.cancellable = job->cancellable;
    solve.threads = request->threads > 0 ? request->threads : (int)g_get_num_processors();
    if (time_limit > 0)
        solve.deadline = solve.started + time_limit;
    solve.observer = (PtObserver){.progress = take_progress, .data = job};
    if (job->trace) {
        solve.observer.take_step = take_step;
        solve.observer.finest = pt_trace_finest(job->trace);
    }
    return solve;
}

static PtMemberships *
number_as_partition(PtMemberships *memberships, const int *labels, const PtPartition *partition)
{
    g_autofree int *renamed = PT_NEW(int, pt_ints_limit(labels, partition->n_nodes));

    for (int node = 0; node < partition->n_nodes; node++)
        renamed[labels[node]] = partition->labels[node];
    pt_memberships_rename(memberships, renamed);
    return memberships;
}

static char *
describe_result(const PtRun *run)
{
    g_autofree char *communities = pt_describe_count(run->partition->n_communities, run->data.kind);

    if (run->edited)
        return g_strdup_printf(_("With the changes made by hand, there are %s"), communities);
    if (run->painted)
        return g_strdup_printf(_("The strokes decide their regions, which gives %s"), communities);
    if (run->status == PT_STATUS_FINISHED && pt_request_smooths(&run->request))
        return g_strdup_printf(_("Smoothing removes speckle and halos, which leaves %s"),
                               communities);
    if (run->status == PT_STATUS_FINISHED)
        return g_strdup_printf(_("Finished with %s"), communities);
    if (run->status == PT_STATUS_TIME_LIMIT)
        return g_strdup_printf(_("Out of time. The best partition so far has %s"), communities);
    return g_strdup_printf(_("Stopped. The best partition so far has %s"), communities);
}

static void
trace_result(PtTrace *trace, const PtRun *run)
{
    g_autoptr(GPtrArray) earlier = pt_trace_dup_steps(trace);
    const PtStep *last = earlier->len > 0 ? earlier->pdata[earlier->len - 1] : NULL;
    PtStep *step = pt_step_new(PT_DETAIL_STAGE, _("Result"), run->partition->n_nodes);

    memcpy(step->labels, run->partition->labels, sizeof(int) * step->n_nodes);
    step->caption = describe_result(run);
    step->seconds = run->seconds.solve;
    step->objective = run->objective;
    step->bound = run->upper_bound;
    if (last && last->pairs)
        step->pairs = g_memdup2(last->pairs, (gsize)step->n_nodes * step->n_nodes);
    if (run->memberships && step->n_nodes <= PT_STEP_MAX_NODES_WITH_MEMBERSHIPS)
        step->memberships = pt_memberships_copy(run->memberships);
    pt_trace_add(trace, step);
}

/* NULL if the user has added nothing to the data. */
static int *
follow_markup(const PtDataset *dataset, const int *labels)
{
    PtMarkup markup = dataset->markup;

    if (!markup.strokes && !markup.pins)
        return NULL;

    int *followed = markup.strokes ? pt_follow_strokes(dataset, labels)
                                   : pt_ints_copy(labels, dataset->n_nodes);
    if (markup.pins)
        pt_pins_apply(markup.pins, followed);
    return followed;
}

/* The solver's labels on the dataset's nodes. If they are smoothed, its objective follows them. */
static int *
lift_result(PtJob *job, PtSolve *solve)
{
    int *labels = pt_model_graph_lift(job->model_graph, solve->labels);

    if (!pt_request_smooths(&job->request))
        return labels;
    pt_smooth_labels(job->dataset->image, labels);

    g_autofree int *lowered = pt_model_graph_lower(job->model_graph, labels);
    gboolean has_resolution = pt_params_find(&solve->params, "resolution") >= 0;

    pt_ints_renumber(lowered, solve->graph->n_nodes);
    solve->objective =
        pt_objective(job->request.solver->objective)
            ->score(solve->graph, lowered,
                    has_resolution ? pt_params_get(&solve->params, "resolution") : 1);
    return labels;
}

/* Markup overrules the solver, so its objective is then worked out afresh. */
static void
take_partition(PtJob *job, PtSolve *solve, PtRun *run)
{
    const PtDataset *dataset = job->dataset;
    g_autofree int *labels = lift_result(job, solve);
    g_autofree int *followed = follow_markup(dataset, labels);

    run->partition = pt_partition_new(followed ? followed : labels, dataset->n_nodes);
    run->seconds.solve = pt_now() - solve->started - job->seconds_tracing;
    run->scores =
        pt_model_graph_scores(job->model_graph, run->partition, pt_dataset_classes(dataset));
    run->markup = pt_markup_copy(dataset->markup);
    run->painted = dataset->markup.strokes != NULL;
    run->edited = dataset->markup.pins != NULL;
    run->objective = solve->objective;
    if (followed)
        run->objective =
            pt_scores_get(&run->scores, pt_objective(job->request.solver->objective)->measure);
    if (solve->hierarchy && !run->painted)
        run->hierarchy =
            pt_hierarchy_lift(solve->hierarchy, job->model_graph->nodes, dataset->n_nodes);
    if (solve->memberships && !followed) {
        PtMemberships *lifted =
            pt_lift_memberships(job->model_graph, g_steal_pointer(&solve->memberships));

        run->memberships = number_as_partition(lifted, labels, run->partition);
    }
}

static PtRun *
record_run(PtJob *job, PtSolve *solve, double model_seconds)
{
    PtRun *run = pt_run_new();

    take_partition(job, solve, run);
    run->seconds.load = job->dataset->load_seconds;
    run->seconds.model = job->request.model ? model_seconds : 0;
    run->uuid = g_uuid_string_random();
    run->created = g_get_real_time();
    run->version = g_intern_static_string(PT_VERSION);
    run->input = pt_input_ref(job->input);
    run->data = pt_summary_of(job->dataset);
    run->data.n_edges = solve->graph->n_edges;
    run->data.n_loops = solve->graph->n_loops;
    run->request = job->request;
    run->resolved = solve->params;
    run->resolved_model = job->model_graph->params;
    run->status = solve->status;
    run->upper_bound = pt_run_is_overruled(run) ? NAN : solve->upper_bound;
    run->bound_clusters = solve->bound_clusters;
    run->branch_nodes = solve->branch_nodes;
    run->spectrum = g_steal_pointer(&solve->spectrum);
    if (job->trace) {
        trace_result(job->trace, run);
        run->steps = pt_trace_dup_steps(job->trace);
    }
    return run;
}

static PtRun *
solve_and_record(PtJob *job, PtSolve *solve, double model_seconds, GError **error)
{
    static int n_solving, n_begun;
    gboolean shared_cores = g_atomic_int_add(&n_solving, 1) > 0;
    int turn = g_atomic_int_add(&n_begun, 1) + 1;

    pt_cache_take_reuses();

    gboolean solved = job->request.solver->solve(solve, error);
    shared_cores |= g_atomic_int_get(&n_begun) != turn;
    g_atomic_int_add(&n_solving, -1);
    if (!solved)
        return NULL;

    PtRun *run = record_run(job, solve, model_seconds);
    run->shared_cores = shared_cores;
    run->reused_cache = pt_cache_take_reuses() > 0;
    return run;
}

PtRun *
pt_job_run(PtJob *job, GError **error)
{
    const PtDataset *dataset = job->dataset;
    double started = pt_now();

    if (!pt_request_suits(&job->request, dataset, error))
        return NULL;

    g_autoptr(PtModelGraph) model_graph = job->model_graph =
        pt_request_build_model(&job->request, dataset, job->cancellable, error);
    if (!model_graph)
        return NULL;

    g_autofree int *classes =
        dataset->truth ? pt_model_graph_lower(model_graph, dataset->truth->codes) : NULL;
    g_auto(PtSolve) solve = prepare_solve(job, classes);
    return solve_and_record(job, &solve, solve.started - started, error);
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
