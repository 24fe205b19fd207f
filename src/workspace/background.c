#include "workspace/background.h"

#include <sys/resource.h>

typedef struct {
    const PtTaskFuncs *funcs;
    gpointer owner, input, result;
    GError *error;
    GApplication *application;
} Work;

static int n_pending;

static void
work_in_thread(GTask *task, gpointer source, gpointer data, GCancellable *cancellable)
{
    Work *work = data;

#ifdef __linux__
    /* There it applies to this thread and those that it starts, so the window stays ahead of them.
     */
    setpriority(PRIO_PROCESS, 0, 10);
#endif
    work->result = work->funcs->work(work->input, cancellable, &work->error);
    g_task_return_boolean(task, TRUE);
}

static void
come_back(GObject *source, GAsyncResult *result, gpointer data)
{
    g_autofree Work *work = data;
    const PtTaskFuncs *funcs = work->funcs;

    /* This fails exactly when the task's cancellable has been cancelled. */
    if (g_task_propagate_boolean(G_TASK(result), NULL) && funcs->done)
        funcs->done(work->owner, work->input, work->result, work->error);
    if (work->result && funcs->free_result)
        funcs->free_result(work->result);
    if (work->input && funcs->free_input)
        funcs->free_input(work->input);
    g_clear_error(&work->error);
    if (work->application)
        g_application_release(work->application);
    g_clear_object(&work->application);
    n_pending--;
}

void
pt_in_background(const PtTaskFuncs *funcs, gpointer owner, gpointer input,
                 GCancellable *cancellable)
{
    Work *work = g_new(Work, 1);
    g_autoptr(GTask) task = g_task_new(NULL, cancellable, come_back, work);

    *work = (Work){.funcs = funcs, .owner = owner, .input = input};
    if (g_set_object(&work->application, g_application_get_default()))
        g_application_hold(work->application);
    n_pending++;
    g_task_set_task_data(task, work, NULL);
    g_task_run_in_thread(task, work_in_thread);
}

GCancellable *
pt_cancel_and_renew(GCancellable **cancellable)
{
    pt_cancel_and_clear(cancellable);
    *cancellable = g_cancellable_new();
    return *cancellable;
}

void
pt_cancel_and_clear(GCancellable **cancellable)
{
    g_cancellable_cancel(*cancellable);
    g_clear_object(cancellable);
}

int
pt_background_pending(void)
{
    return n_pending;
}
