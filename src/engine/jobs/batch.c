#include "engine/jobs/batch.h"

typedef struct {
    PtRequest request;
    gboolean traced;
    PtJob *job; /* while it runs */
    PtRun *run;
    GError *error;
} Task;

struct PtBatch {
    PtInput *input;
    PtDataset *dataset;
    PtKeepFunc keep;
    gpointer keep_data;
    double started;

    GMutex lock; /* of all below */
    GArray *tasks;
    int n_begun, n_ended;
    gboolean cancelled;
};

#define LOCK(batch)                                                                                \
    G_GNUC_UNUSED g_autoptr(GMutexLocker) locker = g_mutex_locker_new(&(batch)->lock)

static Task *
task_at(const PtBatch *batch, int index)
{
    return &g_array_index(batch->tasks, Task, index);
}

PtBatch *
pt_batch_new(PtInput *input, PtDataset *dataset)
{
    PtBatch *batch = g_atomic_rc_box_new0(PtBatch);

    batch->input = pt_input_ref(input);
    batch->dataset = pt_dataset_ref(dataset);
    batch->tasks = g_array_new(FALSE, FALSE, sizeof(Task));
    batch->started = pt_now();
    g_mutex_init(&batch->lock);
    return batch;
}

PtBatch *
pt_batch_ref(PtBatch *batch)
{
    return g_atomic_rc_box_acquire(batch);
}

static void
clear_batch(gpointer data)
{
    PtBatch *batch = data;

    for (int i = 0; i < pt_batch_size(batch); i++) {
        g_clear_pointer(&task_at(batch, i)->run, pt_run_unref);
        g_clear_error(&task_at(batch, i)->error);
    }
    g_array_unref(batch->tasks);
    pt_input_unref(batch->input);
    pt_dataset_unref(batch->dataset);
    g_mutex_clear(&batch->lock);
}

void
pt_batch_unref(PtBatch *batch)
{
    g_atomic_rc_box_release_full(batch, clear_batch);
}

void
pt_batch_add(PtBatch *batch, const PtRequest *request, gboolean traced)
{
    g_array_append_vals(batch->tasks, &(Task){*request, traced}, 1);
}

static Task *
begin_task(PtBatch *batch)
{
    LOCK(batch);

    if ((batch->cancelled && batch->n_begun > 0) || batch->n_begun == pt_batch_size(batch))
        return NULL;

    Task *task = task_at(batch, batch->n_begun++);
    task->job = pt_job_new(batch->input, batch->dataset, &task->request, task->traced);
    if (batch->cancelled)
        pt_job_cancel(task->job);
    return task;
}

static void
end_task(PtBatch *batch, Task *task, PtRun *run, GError *error)
{
    LOCK(batch);

    g_clear_pointer(&task->job, pt_job_unref);
    task->run = run;
    task->error = error;
    if (g_error_matches(error, G_IO_ERROR, G_IO_ERROR_CANCELLED))
        g_clear_error(&task->error);
    batch->n_ended++;
}

static gpointer
work(gpointer data)
{
    PtBatch *batch = data;

    for (Task *task; (task = begin_task(batch));) {
        GError *error = NULL;
        PtRun *run = pt_job_run(task->job, &error);

        if (run && batch->keep)
            batch->keep(run, batch->dataset, batch->keep_data);
        end_task(batch, task, run, error);
    }
    return NULL;
}

void
pt_batch_run(PtBatch *batch, int n_at_once, PtKeepFunc keep, gpointer data)
{
    g_autoptr(GPtrArray) helpers = g_ptr_array_new();

    batch->keep = keep;
    batch->keep_data = data;
    n_at_once = n_at_once > 0 ? n_at_once : (int)g_get_num_processors();
    for (int i = 1; i < MIN(n_at_once, pt_batch_size(batch)); i++)
        g_ptr_array_add(helpers, g_thread_new("batch", work, batch));
    work(batch);
    for (guint i = 0; i < helpers->len; i++)
        g_thread_join(helpers->pdata[i]);
}

void
pt_batch_cancel(PtBatch *batch)
{
    LOCK(batch);

    batch->cancelled = TRUE;
    for (int i = 0; i < batch->n_begun; i++)
        if (task_at(batch, i)->job)
            pt_job_cancel(task_at(batch, i)->job);
}

gboolean
pt_batch_is_cancelled(PtBatch *batch)
{
    LOCK(batch);

    return batch->cancelled;
}

int
pt_batch_size(const PtBatch *batch)
{
    return (int)batch->tasks->len;
}

int
pt_batch_count_ended(PtBatch *batch)
{
    LOCK(batch);

    return batch->n_ended;
}

PtProgress
pt_batch_progress(PtBatch *batch)
{
    LOCK(batch);
    PtProgress whole = {batch->n_ended, NAN, pt_now() - batch->started};

    for (int i = 0; i < batch->n_begun; i++) {
        PtProgress part =
            task_at(batch, i)->job ? pt_job_progress(task_at(batch, i)->job) : (PtProgress){0, NAN};

        whole.fraction += part.fraction;
        whole.objective = pt_batch_size(batch) == 1 ? part.objective : NAN;
    }
    whole.fraction /= MAX(pt_batch_size(batch), 1);
    return whole;
}

PtRun *
pt_batch_get_run(PtBatch *batch, int index)
{
    LOCK(batch);

    return task_at(batch, index)->run;
}

const GError *
pt_batch_get_error(PtBatch *batch, int index)
{
    LOCK(batch);

    return task_at(batch, index)->error;
}

GPtrArray *
pt_batch_dup_runs(PtBatch *batch)
{
    LOCK(batch);
    GPtrArray *runs = pt_runs_new();

    for (int i = 0; i < pt_batch_size(batch); i++)
        g_ptr_array_add(runs, task_at(batch, i)->run ? pt_run_ref(task_at(batch, i)->run) : NULL);
    return runs;
}
