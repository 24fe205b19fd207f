#include "workspace/runner.h"

#include <glib/gi18n.h>

#include "workspace/background.h"
#include "workspace/signals.h"

#define POLL_MILLISECONDS 80

/* Showing the first steps of a quicker run would only flicker. */
#define SECONDS_BEFORE_LIVE 0.5
#define SECONDS_BEFORE_REPLACING 1.5 /* when only the result was asked for */

/* Past these, runs wait to be asked for. A size counts nodes and edges, or for other data what its
 * model is likely to make of it. */
#define COSTLY_SECONDS 8
#define COSTLY_SIZE 100000
#define EDGES_PER_ROW 10
#define COSTLY_PIXELS 250000

/* One run from its start to its save. It may outlive its runner. */
typedef struct {
    PtRunner *runner; /* a weak pointer */
    PtStore *store;
    PtDataset *dataset;
    PtColourBook *colours;
    PtGroup group;
    PtJob *job;
    PtRun *run;
    const PtSolver *solver;
    gboolean play, watched;
    gboolean discarded; /* set atomically */
} Attempt;

struct _PtRunner {
    GObject parent;
    PtPlayer *player;
    PtActivity *activity;
    PtStore *store;
    Attempt *current;
    guint poller;
    gboolean ignores_markup;
    PtGroup group;
};

G_DEFINE_FINAL_TYPE(PtRunner, pt_runner, G_TYPE_OBJECT)

static guint progressed_signal, finished_signal, saved_signal, failed_signal;

static void
clear_attempt(gpointer data)
{
    Attempt *attempt = data;

    g_clear_weak_pointer(&attempt->runner);
    g_clear_pointer(&attempt->run, pt_run_unref);
    pt_store_unref(attempt->store);
    pt_dataset_unref(attempt->dataset);
    pt_colour_book_unref(attempt->colours);
    pt_job_unref(attempt->job);
}

static void
release_attempt(gpointer attempt)
{
    g_rc_box_release_full(attempt, clear_attempt);
}

static gpointer
save(gpointer data, GCancellable *cancellable, GError **error)
{
    Attempt *attempt = data;
    gint64 id = pt_store_save(attempt->store, attempt->run, attempt->dataset, error);

    return g_memdup2(&id, sizeof id);
}

static void
on_saved(gpointer owner, gpointer data, gpointer id, const GError *error)
{
    Attempt *attempt = data;

    attempt->run->id = *(gint64 *)id;
    if (attempt->runner && error)
        g_signal_emit(attempt->runner, failed_signal, 0, _("The Run Was Not Kept in the History"),
                      error->message);
    else if (attempt->runner)
        g_signal_emit(attempt->runner, saved_signal, 0, attempt->run);
    else if (error)
        g_printerr("%s\n", error->message);

    g_autofree char *notice = attempt->runner ? pt_store_take_notice(attempt->store) : NULL;
    if (notice)
        g_signal_emit(attempt->runner, failed_signal, 0, _("A New History Was Begun"), notice);
}

static const PtTaskFuncs save_task = {save, on_saved, release_attempt, g_free};

static void
let_go(PtRunner *self)
{
    if (self->current)
        pt_activity_report(self->activity, self, 0);
    self->current = NULL;
    g_clear_handle_id(&self->poller, g_source_remove);
}

static void
present(PtRunner *self, const Attempt *attempt, const GError *error)
{
    let_go(self);
    if (!attempt->run) {
        if (error && !g_error_matches(error, G_IO_ERROR, G_IO_ERROR_CANCELLED))
            g_signal_emit(self, failed_signal, 0, _("The Solver Could Not Run"), error->message);
    } else {
        pt_player_show_run(self->player, attempt->run);
        g_signal_emit(self, finished_signal, 0, attempt->run);
        if (attempt->play && !attempt->watched && attempt->run->status == PT_STATUS_FINISHED)
            pt_player_set_playing(self->player, TRUE);
    }
    g_signal_emit(self, progressed_signal, 0);
}

static gpointer
solve(gpointer data, GCancellable *cancellable, GError **error)
{
    Attempt *attempt = data;
    PtRun *run = pt_job_run(attempt->job, error);

    if (run && !g_atomic_int_get(&attempt->discarded)) {
        run->group = attempt->group;
        pt_colour_book_colour_run(attempt->colours, run);
    }
    return run;
}

static void
on_solved(gpointer owner, gpointer data, gpointer run, const GError *error)
{
    Attempt *attempt = data;

    if (attempt->discarded)
        return;
    attempt->run = run ? pt_run_ref(run) : NULL;
    if (attempt->runner && attempt->runner->current == attempt)
        present(attempt->runner, attempt, error);
    if (run)
        pt_in_background(&save_task, NULL, g_rc_box_acquire(attempt), NULL);
}

static const PtTaskFuncs solve_task = {solve, on_solved, release_attempt,
                                       (GDestroyNotify)pt_run_unref};

static gboolean
poll_job(gpointer data)
{
    PtRunner *self = data;
    Attempt *attempt = self->current;

    if (pt_job_progress(attempt->job).seconds >
        (attempt->play ? SECONDS_BEFORE_LIVE : SECONDS_BEFORE_REPLACING)) {
        g_autoptr(GPtrArray) steps = pt_job_dup_steps(attempt->job);

        attempt->watched |= steps->len > 1;
        pt_player_show_live(self->player, attempt->solver, steps);
    }
    g_signal_emit(self, progressed_signal, 0);
    return G_SOURCE_CONTINUE;
}

static void
pt_runner_dispose(GObject *object)
{
    PtRunner *self = PT_RUNNER(object);

    pt_runner_stop(self);
    let_go(self);
    g_clear_object(&self->player);
    g_clear_object(&self->activity);
    g_clear_pointer(&self->store, pt_store_unref);
    G_OBJECT_CLASS(pt_runner_parent_class)->dispose(object);
}

static void
pt_runner_class_init(PtRunnerClass *klass)
{
    G_OBJECT_CLASS(klass)->dispose = pt_runner_dispose;
    progressed_signal = pt_signal_new(klass, "progressed");
    finished_signal = pt_signal_new_with_pointer(klass, "finished");
    saved_signal = pt_signal_new_with_pointer(klass, "saved");
    failed_signal = pt_failure_signal_new(klass);
}

static void
pt_runner_init(PtRunner *self)
{
}

PtRunner *
pt_runner_new(PtPlayer *player, PtStore *store)
{
    PtRunner *self = g_object_new(PT_TYPE_RUNNER, NULL);

    self->player = g_object_ref(player);
    self->activity = g_object_ref(pt_document_get_activity(pt_player_get_document(player)));
    self->store = pt_store_ref(store);
    PT_FOLLOW(self->activity, "stop", pt_runner_stop, self);
    return self;
}

void
pt_runner_ignore_markup(PtRunner *self)
{
    self->ignores_markup = TRUE;
}

void
pt_runner_set_group(PtRunner *self, PtGroup group)
{
    self->group = group;
}

void
pt_runner_discard(PtRunner *self)
{
    if (self->current)
        g_atomic_int_set(&self->current->discarded, TRUE);
    pt_runner_stop(self);
    let_go(self);
}

void
pt_runner_adopt(PtRunner *self, PtRun *run)
{
    pt_runner_discard(self);
    present(self, &(Attempt){.run = run}, NULL);
    g_signal_emit(self, saved_signal, 0, run);
}

void
pt_runner_start(PtRunner *self, const PtRequest *request, gboolean play)
{
    PtDocument *document = pt_player_get_document(self->player);

    Attempt *attempt = g_rc_box_new0(Attempt);

    pt_runner_discard(self);

    g_set_weak_pointer(&attempt->runner, self);
    attempt->store = pt_store_ref(self->store);
    attempt->dataset = pt_document_dup_dataset(document, !self->ignores_markup);
    attempt->job = pt_job_new(pt_document_get_input(document), attempt->dataset, request, TRUE);
    attempt->colours = pt_colour_book_ref(pt_document_get_colours(document));
    attempt->group = self->group;
    attempt->solver = request->solver;
    attempt->play = play;
    self->current = attempt;
    pt_activity_report(self->activity, self, 1);
    self->poller = g_timeout_add(POLL_MILLISECONDS, poll_job, self);
    pt_in_background(&solve_task, NULL, attempt, NULL);
    g_signal_emit(self, progressed_signal, 0);
}

void
pt_runner_stop(PtRunner *self)
{
    if (self->current)
        pt_job_cancel(self->current->job);
}

gboolean
pt_runner_is_running(PtRunner *self, PtProgress *progress)
{
    if (self->current && progress)
        *progress = pt_job_progress(self->current->job);
    return self->current != NULL;
}

static gboolean
is_large(const PtDataset *dataset)
{
    if (dataset->image)
        return dataset->n_nodes > COSTLY_PIXELS;
    if (dataset->features)
        return dataset->n_nodes > COSTLY_SIZE / EDGES_PER_ROW;
    return dataset->n_nodes + (double)dataset->graph->n_edges > COSTLY_SIZE;
}

gboolean
pt_runner_finds_costly(PtRunner *self, int n_runs)
{
    const PtRun *run = pt_player_get_run(self->player);
    PtProgress progress = {.seconds = run ? run->seconds.solve : 0};

    pt_runner_is_running(self, &progress);
    return n_runs * progress.seconds > COSTLY_SECONDS ||
           (run && run->status != PT_STATUS_FINISHED) ||
           is_large(pt_document_get_dataset(pt_player_get_document(self->player)));
}
