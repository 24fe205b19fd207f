#include "workspace/comparison-runner.h"

#include <glib/gi18n.h>

#include "engine/compare.h"
#include "workspace/background.h"
#include "workspace/batch-runner.h"
#include "workspace/signals.h"

struct _PtComparisonRunner {
    GObject parent;

    PtLineup *lineup;
    PtBatchRunner *repeater;
    GPtrArray *repeats; /* the finished runs with further seeds, so that none is made twice */
    int n_repeats;
    gboolean awaits_repeats, stopped;
    GCancellable *comparing; /* NULL while idle */
    PtComparison *comparison;
    GPtrArray *runs;
};

G_DEFINE_FINAL_TYPE(PtComparisonRunner, pt_comparison_runner, G_TYPE_OBJECT)

static guint changed_signal, progressed_signal, failed_signal;

typedef struct {
    PtDataset *dataset;
    PtColourBook *colours;
    GPtrArray *groups;
} Order;

static void
free_order(gpointer data)
{
    g_autofree Order *order = data;

    pt_dataset_unref(order->dataset);
    pt_colour_book_unref(order->colours);
    g_ptr_array_unref(order->groups);
}

static void
announce_progress(PtComparisonRunner *self)
{
    g_signal_emit(self, progressed_signal, 0);
}

static void
pass_on_failure(PtComparisonRunner *self, const char *heading, const char *message)
{
    g_signal_emit(self, failed_signal, 0, heading, message);
}

static gpointer
compare(gpointer data, GCancellable *cancellable, GError **error)
{
    const Order *order = data;

    return pt_compare(order->dataset, order->groups, order->colours, cancellable, error);
}

static void
on_compared(gpointer owner, gpointer data, gpointer comparison, const GError *error)
{
    PtComparisonRunner *self = owner;
    const GPtrArray *groups = ((Order *)data)->groups;

    g_clear_object(&self->comparing);
    g_clear_pointer(&self->comparison, pt_comparison_unref);
    self->comparison = comparison ? pt_comparison_ref(comparison) : NULL;
    g_ptr_array_set_size(self->runs, 0);
    for (guint i = 0; i < groups->len; i++)
        for (guint j = 0; j < ((GPtrArray *)groups->pdata[i])->len; j++)
            g_ptr_array_add(self->runs, pt_run_ref(((GPtrArray *)groups->pdata[i])->pdata[j]));
    g_signal_emit(self, changed_signal, 0);
    announce_progress(self);
    if (error)
        pass_on_failure(self, _("The Runs Could Not Be Compared"), error->message);
}

static const PtTaskFuncs compare_task = {compare, on_compared, free_order,
                                         (GDestroyNotify)pt_comparison_unref};

static PtRequest
request_for_repeat(PtComparisonRunner *self, int index, int repeat)
{
    PtRequest request = *pt_lineup_get_request(self->lineup, index);

    request.seed += repeat;
    return request;
}

/* NULL if it has not been made. */
static PtRun *
find_repeat(PtComparisonRunner *self, int index, int repeat)
{
    PtRequest request = request_for_repeat(self, index, repeat);

    for (guint i = 0; i < self->repeats->len; i++) {
        PtRun *run = self->repeats->pdata[i];

        if (pt_request_equal(&run->request, &request))
            return run;
    }
    return NULL;
}

static void
start_comparing(PtComparisonRunner *self)
{
    PtDocument *document = pt_lineup_get_document(self->lineup);
    Order order = {pt_dataset_ref(pt_document_get_dataset(document)),
                   pt_colour_book_ref(pt_document_get_colours(document)),
                   g_ptr_array_new_with_free_func((GDestroyNotify)g_ptr_array_unref)};

    for (int i = 0; i < pt_lineup_size(self->lineup); i++) {
        GPtrArray *group = pt_runs_new();

        g_ptr_array_add(group, pt_run_ref(pt_lineup_get_run(self->lineup, i)));
        for (int repeat = 1; repeat < self->n_repeats; repeat++) {
            PtRun *run = find_repeat(self, i, repeat);

            if (run)
                g_ptr_array_add(group, pt_run_ref(run));
        }
        g_ptr_array_add(order.groups, group);
    }
    pt_in_background(&compare_task, self, g_memdup2(&order, sizeof order),
                     pt_cancel_and_renew(&self->comparing));
}

/* One that was stopped would count against its solver, so it is made again instead. */
static void
collect_repeats(PtComparisonRunner *self)
{
    g_autoptr(GPtrArray) runs = pt_batch_dup_runs(pt_batch_runner_get_batch(self->repeater));

    for (guint i = 0; i < runs->len; i++) {
        PtRun *run = runs->pdata[i];

        if (run && run->status != PT_STATUS_CANCELLED)
            g_ptr_array_add(self->repeats, pt_run_ref(run));
    }
}

static void
on_repeats_progressed(PtComparisonRunner *self)
{
    if (self->awaits_repeats && !pt_batch_runner_is_running(self->repeater)) {
        self->awaits_repeats = FALSE;
        collect_repeats(self);
        start_comparing(self);
    }
    announce_progress(self);
}

static void
forget_repeats(PtComparisonRunner *self)
{
    g_ptr_array_set_size(self->repeats, 0);
}

static void
abandon(PtComparisonRunner *self)
{
    if (self->awaits_repeats)
        collect_repeats(self);
    self->awaits_repeats = self->stopped = FALSE;
    pt_batch_runner_stop(self->repeater);
    pt_cancel_and_clear(&self->comparing);
}

static void
on_reshaped(PtComparisonRunner *self)
{
    abandon(self);
    g_clear_pointer(&self->comparison, pt_comparison_unref);
    g_signal_emit(self, changed_signal, 0);
}

/* Repeats go one at a time, so that their times compare, and round the entries, so that stopping
 * leaves them about level. */
static void
on_finished(PtComparisonRunner *self)
{
    g_autoptr(GArray) requests = g_array_new(FALSE, FALSE, sizeof(PtRequest));
    int count = pt_lineup_size(self->lineup);

    for (int i = 0; i < count; i++)
        if (!pt_lineup_get_run(self->lineup, i))
            return;
    start_comparing(self);
    for (int i = count; !self->stopped && i < count * self->n_repeats; i++) {
        PtRequest request = request_for_repeat(self, i % count, i / count);

        if (!find_repeat(self, i % count, i / count))
            g_array_append_val(requests, request);
    }
    self->awaits_repeats = requests->len > 0;
    if (self->awaits_repeats)
        pt_batch_runner_start(self->repeater, requests, pt_lineup_get_group(self->lineup), 1);
    announce_progress(self);
}

static void
pt_comparison_runner_finalize(GObject *object)
{
    PtComparisonRunner *self = PT_COMPARISON_RUNNER(object);

    abandon(self);
    g_object_unref(self->repeater);
    g_object_unref(self->lineup);
    g_clear_pointer(&self->comparison, pt_comparison_unref);
    g_ptr_array_unref(self->runs);
    g_ptr_array_unref(self->repeats);
    G_OBJECT_CLASS(pt_comparison_runner_parent_class)->finalize(object);
}

static void
pt_comparison_runner_class_init(PtComparisonRunnerClass *klass)
{
    G_OBJECT_CLASS(klass)->finalize = pt_comparison_runner_finalize;
    changed_signal = pt_signal_new(klass, "changed");
    progressed_signal = pt_signal_new(klass, "progressed");
    failed_signal = pt_failure_signal_new(klass);
}

static void
pt_comparison_runner_init(PtComparisonRunner *self)
{
    self->n_repeats = 1;
    self->runs = pt_runs_new();
    self->repeats = pt_runs_new();
}

PtComparisonRunner *
pt_comparison_runner_new(PtLineup *lineup, PtStore *store)
{
    PtComparisonRunner *self = g_object_new(PT_TYPE_COMPARISON_RUNNER, NULL);

    self->lineup = g_object_ref(lineup);
    self->repeater = pt_batch_runner_new(pt_lineup_get_document(lineup), store);
    PT_FOLLOW(pt_document_get_painting(pt_lineup_get_document(lineup)), "edited", forget_repeats,
              self);
    PT_FOLLOW(pt_document_get_activity(pt_lineup_get_document(lineup)), "stop",
              pt_comparison_runner_stop, self);
    PT_FOLLOW(lineup, "reshaped", on_reshaped, self);
    PT_FOLLOW(lineup, "finished", on_finished, self);
    PT_FOLLOW(lineup, "progressed", announce_progress, self);
    PT_FOLLOW(lineup, "failed", pass_on_failure, self);
    PT_FOLLOW(self->repeater, "progressed", on_repeats_progressed, self);
    PT_FOLLOW(self->repeater, "failed", pass_on_failure, self);
    return self;
}

void
pt_comparison_runner_set_repeats(PtComparisonRunner *self, int n_repeats)
{
    if (self->n_repeats == n_repeats)
        return;
    self->n_repeats = n_repeats;
    abandon(self);
    if (!pt_lineup_is_running(self->lineup))
        on_finished(self);
}

void
pt_comparison_runner_start(PtComparisonRunner *self)
{
    self->stopped = FALSE;
    pt_lineup_start(self->lineup);
}

void
pt_comparison_runner_stop(PtComparisonRunner *self)
{
    self->stopped = TRUE;
    pt_lineup_stop(self->lineup);
    pt_batch_runner_stop(self->repeater);
}

gboolean
pt_comparison_runner_is_busy(PtComparisonRunner *self, double *fraction)
{
    *fraction = self->awaits_repeats
                    ? pt_batch_progress(pt_batch_runner_get_batch(self->repeater)).fraction
                    : 0;
    return self->awaits_repeats || self->comparing || pt_lineup_is_running(self->lineup);
}

PtComparison *
pt_comparison_runner_get_comparison(PtComparisonRunner *self)
{
    return self->comparison;
}

GPtrArray *
pt_comparison_runner_get_runs(PtComparisonRunner *self)
{
    return self->runs;
}
