#include "workspace/background.h"

#include <sys/resource.h>

typedef struct {
    const PtChore *chore;
    gpointer owner, input, result;
    GError *error;
    GApplication *application;
} Errand;

static int n_pending;

static void
work_in_thread(GTask *task, gpointer source, gpointer data, GCancellable *cancellable)
{
    Errand *errand = data;

#ifdef __linux__
    /* There it applies to this thread and those that it starts, so the window stays ahead of them.
     */
    setpriority(PRIO_PROCESS, 0, 10);
#endif
    errand->result = errand->chore->work(errand->input, cancellable, &errand->error);
    g_task_return_boolean(task, TRUE);
}

static void
come_back(GObject *source, GAsyncResult *result, gpointer data)
{
    g_autofree Errand *errand = data;
    const PtChore *chore = errand->chore;

    /* This fails exactly when the task's cancellable has been cancelled. */
    if (g_task_propagate_boolean(G_TASK(result), NULL) && chore->done)
        chore->done(errand->owner, errand->input, errand->result, errand->error);
    if (errand->result && chore->free_result)
        chore->free_result(errand->result);
    if (errand->input && chore->free_input)
        chore->free_input(errand->input);
    g_clear_error(&errand->error);
    if (errand->application)
        g_application_release(errand->application);
    g_clear_object(&errand->application);
    n_pending--;
}

void
pt_in_background(const PtChore *chore, gpointer owner, gpointer input, GCancellable *cancellable)
{
    Errand *errand = g_new(Errand, 1);
    g_autoptr(GTask) task = g_task_new(NULL, cancellable, come_back, errand);

    *errand = (Errand){.chore = chore, .owner = owner, .input = input};
    if (g_set_object(&errand->application, g_application_get_default()))
        g_application_hold(errand->application);
    n_pending++;
    g_task_set_task_data(task, errand, NULL);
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
