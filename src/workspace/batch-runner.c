#include "workspace/batch-runner.h"

#include <glib/gi18n.h>

#include "workspace/background.h"
#include "workspace/signals.h"

#define POLL_MILLISECONDS 60

struct _PtBatchRunner {
    GObject parent;
    PtDocument *document;

    PtStore *store;
    PtBatch *batch;
    GCancellable *waiting; /* NULL while idle */
    int n_announced;
    guint poller;
    gboolean ignores_markup;
};

G_DEFINE_FINAL_TYPE(PtBatchRunner, pt_batch_runner, G_TYPE_OBJECT)

static guint progressed_signal, failed_signal;

typedef struct {
    PtBatch *batch;
    PtStore *store;
    PtColourBook *colours;
    PtGroup group;
    int n_at_once;
    GError *unsaved; /* the first, set atomically */
} Order;

static void
free_order(gpointer data)
{
    g_autofree Order *order = data;

    pt_batch_unref(order->batch);
    pt_store_unref(order->store);
    pt_colour_book_unref(order->colours);
    g_clear_error(&order->unsaved);
}

static void
keep(PtRun *run, const PtDataset *dataset, gpointer data)
{
    Order *order = data;
    GError *error = NULL;

    run->group = order->group;
    pt_colour_book_colour_run(order->colours, run);
    run->id = pt_store_save(order->store, run, dataset, &error);
    if (!error)
        g_clear_pointer(&run->steps, g_ptr_array_unref);
    else if (!g_atomic_pointer_compare_and_exchange(&order->unsaved, NULL, error))
        g_error_free(error);
}

static gpointer
work(gpointer data, GCancellable *cancellable, GError **error)
{
    Order *order = data;

    pt_batch_run(order->batch, order->n_at_once, keep, order);
    return NULL;
}

static void
report(PtBatchRunner *self, int n_runs_left)
{
    pt_activity_report(pt_document_get_activity(self->document), self, n_runs_left);
}

static void
let_go(PtBatchRunner *self)
{
    report(self, 0);
    pt_cancel_and_clear(&self->waiting);
    g_clear_handle_id(&self->poller, g_source_remove);
}

static void
on_ended(gpointer owner, gpointer data, gpointer result, const GError *error)
{
    const Order *order = data;

    let_go(owner);
    g_signal_emit(owner, progressed_signal, 0);
    for (int i = 0; !error && i < pt_batch_size(order->batch); i++)
        error = pt_batch_get_error(order->batch, i);
    if (error)
        g_signal_emit(owner, failed_signal, 0, _("The Solver Could Not Run"), error->message);
    else if (order->unsaved)
        g_signal_emit(owner, failed_signal, 0, _("The Run Was Not Kept in the History"),
                      order->unsaved->message);
}

static const PtTaskFuncs batch_task = {work, on_ended, free_order};

static gboolean
poll_batch(gpointer data)
{
    PtBatchRunner *self = data;
    int n_ended = pt_batch_count_ended(self->batch);

    if (n_ended > self->n_announced)
        g_signal_emit(self, progressed_signal, 0);
    self->n_announced = n_ended;
    report(self, MAX(pt_batch_size(self->batch) - n_ended, 1));
    return G_SOURCE_CONTINUE;
}

static void
pt_batch_runner_finalize(GObject *object)
{
    PtBatchRunner *self = PT_BATCH_RUNNER(object);

    pt_batch_runner_stop(self);
    let_go(self);
    g_clear_pointer(&self->batch, pt_batch_unref);
    pt_store_unref(self->store);
    g_object_unref(self->document);
    G_OBJECT_CLASS(pt_batch_runner_parent_class)->finalize(object);
}

static void
pt_batch_runner_class_init(PtBatchRunnerClass *klass)
{
    G_OBJECT_CLASS(klass)->finalize = pt_batch_runner_finalize;
    progressed_signal = pt_signal_new(klass, "progressed");
    failed_signal = pt_failure_signal_new(klass);
}

static void
pt_batch_runner_init(PtBatchRunner *self)
{
}

PtBatchRunner *
pt_batch_runner_new(PtDocument *document, PtStore *store)
{
    PtBatchRunner *self = g_object_new(PT_TYPE_BATCH_RUNNER, NULL);

    self->document = g_object_ref(document);
    self->store = pt_store_ref(store);
    PT_FOLLOW(pt_document_get_activity(document), "stop", pt_batch_runner_stop, self);
    return self;
}

void
pt_batch_runner_start(PtBatchRunner *self, const GArray *requests, PtGroup group, int n_at_once)
{
    PtDocument *document = self->document;
    g_autoptr(PtDataset) dataset = pt_document_dup_dataset(document, !self->ignores_markup);

    pt_batch_runner_stop(self);
    let_go(self);
    g_clear_pointer(&self->batch, pt_batch_unref);
    self->batch = pt_batch_new(pt_document_get_input(document), dataset);
    for (guint i = 0; i < requests->len; i++)
        pt_batch_add(self->batch, &g_array_index(requests, PtRequest, i), TRUE);
    self->n_announced = 0;
    report(self, (int)requests->len);
    self->poller = g_timeout_add(POLL_MILLISECONDS, poll_batch, self);

    Order order = {pt_batch_ref(self->batch), pt_store_ref(self->store),
                   pt_colour_book_ref(pt_document_get_colours(document)), group, n_at_once};
    pt_in_background(&batch_task, self, g_memdup2(&order, sizeof order),
                     pt_cancel_and_renew(&self->waiting));
    g_signal_emit(self, progressed_signal, 0);
}

void
pt_batch_runner_set_ignores_markup(PtBatchRunner *self, gboolean ignores)
{
    self->ignores_markup = ignores;
}

void
pt_batch_runner_stop(PtBatchRunner *self)
{
    if (self->batch)
        pt_batch_cancel(self->batch);
}

gboolean
pt_batch_runner_is_running(PtBatchRunner *self)
{
    return self->waiting != NULL;
}

PtBatch *
pt_batch_runner_get_batch(PtBatchRunner *self)
{
    return self->batch;
}
