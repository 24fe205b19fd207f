#include "cli/watch.h"

#include <glib-unix.h>
#include <stdio.h>

#include "core/numbers.h"

#define ERASE_LINE "\r\033[K"
#define REFRESH_MILLISECONDS 200

typedef struct {
    PtJob *job;
    const char *title;
    guint interrupts[2]; /* the sources of SIGINT and SIGTERM */
    gboolean printed;
    GAsyncResult *result;
} Watch;

static gboolean
print_progress(gpointer data)
{
    Watch *watch = data;
    PtProgress progress = pt_job_progress(watch->job);

    fprintf(stderr, ERASE_LINE "%s  %3.0f%%  %s  %.1f s", watch->title, 100 * progress.fraction,
            pt_format_score(progress.objective).text, progress.seconds);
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

    pt_job_cancel(watch->job);
    restore_signals(watch);
    return G_SOURCE_REMOVE;
}

static void
keep_result(GObject *source, GAsyncResult *result, gpointer data)
{
    ((Watch *)data)->result = g_object_ref(result);
}

PtRun *
pt_watch_job(PtJob *job, const char *title, GError **error)
{
    Watch watch = {.job = job, .title = title};
    guint ticker =
        isatty(STDERR_FILENO) ? g_timeout_add(REFRESH_MILLISECONDS, print_progress, &watch) : 0;

    watch.interrupts[0] = g_unix_signal_add(SIGINT, interrupt, &watch);
    watch.interrupts[1] = g_unix_signal_add(SIGTERM, interrupt, &watch);
    pt_job_run_async(job, keep_result, &watch);
    while (!watch.result)
        g_main_context_iteration(NULL, TRUE);

    restore_signals(&watch);
    g_clear_handle_id(&ticker, g_source_remove);
    if (watch.printed)
        fputs(ERASE_LINE, stderr);

    g_autoptr(GAsyncResult) result = watch.result;
    return pt_job_run_finish(result, error);
}
