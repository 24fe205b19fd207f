#include "cli/watch.h"

#include <glib-unix.h>
#include <glib/gi18n.h>
#include <stdio.h>

#include "cli/describe.h"
#include "core/error.h"
#include "engine/runs/run-json.h"

#define ERASE_LINE "\r\033[K"
#define REFRESH_MILLISECONDS 200

typedef struct {
    PtBatch *batch;
    PtStore *store; /* may be NULL */
    PtBatchPlan plan;
    char *unsaved;       /* the first reason, set atomically */
    guint interrupts[2]; /* the sources of SIGINT and SIGTERM */
    gboolean printed, ended;
} Watch;

static gboolean
print_progress(gpointer data)
{
    Watch *watch = data;
    PtProgress progress = pt_batch_progress(watch->batch);

    fprintf(stderr, ERASE_LINE "%s  %3.0f%%  ", watch->plan.title, 100 * progress.fraction);
    if (pt_batch_size(watch->batch) > 1)
        fprintf(stderr, "%d/%d", pt_batch_count_ended(watch->batch), pt_batch_size(watch->batch));
    else
        fputs(pt_format_score(progress.objective).text, stderr);
    fprintf(stderr, "  %.1f s", progress.seconds);
    watch->printed = TRUE;
    return G_SOURCE_CONTINUE;
}

static void
restore_signals(Watch *watch)
{
    for (int i = 0; i < 2; i++)
        g_clear_handle_id(&watch->interrupts[i], g_source_remove);
}

static gboolean
interrupt(gpointer data)
{
    Watch *watch = data;

    pt_batch_cancel(watch->batch);
    restore_signals(watch);
    return G_SOURCE_REMOVE;
}

static void
keep(PtRun *run, const PtDataset *dataset, gpointer data)
{
    Watch *watch = data;
    g_autoptr(GError) error = NULL;

    run->group = watch->plan.group;
    run->id = watch->store ? pt_store_save(watch->store, run, dataset, &error) : 0;
    if (!watch->plan.keeps_steps)
        g_clear_pointer(&run->steps, g_ptr_array_unref);
    if (error && g_atomic_pointer_compare_and_exchange(&watch->unsaved, NULL, error->message))
        error->message = NULL;
}

static gpointer
work(gpointer data)
{
    Watch *watch = data;

    pt_batch_run(watch->batch, watch->plan.n_at_once, keep, watch);
    g_atomic_int_set(&watch->ended, TRUE);
    g_main_context_wakeup(NULL);
    return NULL;
}

gboolean
pt_watch_batch(PtBatch *batch, const PtOptions *options, PtBatchPlan plan, GError **error)
{
    g_autoptr(PtStore) store = options->no_history ? NULL : pt_options_store(options);
    Watch watch = {batch, store, plan};
    guint ticker =
        isatty(STDERR_FILENO) ? g_timeout_add(REFRESH_MILLISECONDS, print_progress, &watch) : 0;

    watch.interrupts[0] = g_unix_signal_add(SIGINT, interrupt, &watch);
    watch.interrupts[1] = g_unix_signal_add(SIGTERM, interrupt, &watch);

    GThread *worker = g_thread_new("batch", work, &watch);
    while (!g_atomic_int_get(&watch.ended))
        g_main_context_iteration(NULL, TRUE);
    g_thread_join(worker);
    restore_signals(&watch);
    g_clear_handle_id(&ticker, g_source_remove);
    if (watch.printed)
        fputs(ERASE_LINE, stderr);

    g_autofree char *notice = store ? pt_store_take_notice(store) : NULL;
    g_autofree char *unsaved = watch.unsaved;
    if (notice)
        pt_print_problem(notice);
    return !unsaved ||
           pt_fail(
               error, PT_ERROR_STORE,
               _("%s. The run was not kept. Use --db to choose another history, or --no-history."),
               unsaved);
}

int
pt_print_failures(PtBatch *batch)
{
    int n_failed = 0;

    for (int i = 0; i < pt_batch_size(batch); i++) {
        if (pt_batch_get_error(batch, i)) {
            pt_print_problem(pt_batch_get_error(batch, i)->message);
            n_failed++;
        }
    }
    return n_failed;
}

void
pt_deliver_run(const PtOptions *options, const PtOutputs *outputs, const PtRun *run,
               gboolean with_steps)
{
    if (pt_outputs_on_stdout(outputs)) {
        pt_print_dropped(options->json, "json", pt_outputs_on_stdout(outputs));
    } else if (options->json) {
        g_autoptr(JsonObject) object = pt_run_to_json(run);

        if (with_steps && run->steps)
            pt_json_add_steps(object, run->steps);
        pt_print_object(object);
    } else {
        pt_print_run(run);
        if (with_steps && run->steps)
            pt_print_steps(run->steps);
    }
}

/* A result that cannot be saved or written is still printed. */
gboolean
pt_run_and_deliver(const PtOptions *options, PtInput *input, PtDataset *dataset,
                   const PtRequest *request, const PtOutputs *outputs, PtRun **result,
                   GError **error)
{
    g_autoptr(PtBatch) batch = pt_batch_new(input, dataset);
    g_autoptr(GError) unsaved = NULL;

    if (!pt_outputs_check(outputs, dataset, request->solver, error))
        return FALSE;
    pt_batch_add(batch, request, !options->no_history || pt_outputs_need_steps(outputs));
    pt_watch_batch(batch, options, (PtBatchPlan){request->solver->id, 1, .keeps_steps = TRUE},
                   &unsaved);

    PtRun *run = pt_batch_get_run(batch, 0);
    if (pt_batch_get_error(batch, 0)) {
        g_propagate_error(error, g_error_copy(pt_batch_get_error(batch, 0)));
        return FALSE;
    }
    if (!run)
        return pt_fail(error, PT_ERROR_REFUSED, _("Stopped before there was a result"));
    if (result)
        *result = pt_run_ref(run);

    gboolean written = pt_outputs_write_run(outputs, dataset, run, error);
    pt_deliver_run(options, outputs, run, FALSE);
    if (unsaved && !written)
        pt_print_problem(unsaved->message);
    return written && (!unsaved || pt_fail(error, PT_ERROR_STORE, "%s", unsaved->message));
}
