#include "cli/batch-options.h"

#include <glib/gi18n.h>

#include "cli/print.h"
#include "core/error.h"
#include "export/run-table.h"
#include "io/output.h"

#define MAX_JOBS 1024

GOptionEntry *
pt_batch_options_entries(PtBatchOptions *batch_options, PtSubject subject)
{
    const GOptionEntry own[] = {
        {"csv", 0, 0, G_OPTION_ARG_NONE, &batch_options->csv, N_("Print CSV")},
        {"jobs", 0, 0, G_OPTION_ARG_STRING, &batch_options->jobs, N_("How many runs go at once"),
         "N"},
    };
    GArray *entries = g_array_new(TRUE, FALSE, sizeof(GOptionEntry));

    batch_options->outputs.subject = subject;

    g_autofree GOptionEntry *outputs = pt_outputs_entries(&batch_options->outputs);
    for (const GOptionEntry *entry = outputs; entry->long_name; entry++)
        g_array_append_vals(entries, entry, 1);
    g_array_append_vals(entries, own, G_N_ELEMENTS(own));
    return (GOptionEntry *)g_array_free(entries, FALSE);
}

void
pt_batch_options_clear(PtBatchOptions *batch_options)
{
    pt_outputs_clear(&batch_options->outputs);
    g_free(batch_options->jobs);
}

gboolean
pt_batch_options_check(const PtBatchOptions *batch_options, int *n_at_once, GError **error)
{
    gint64 jobs = *n_at_once;

    if (batch_options->jobs &&
        !pt_parse_whole_option("--jobs", batch_options->jobs, 1, MAX_JOBS, &jobs, error))
        return FALSE;
    *n_at_once = (int)jobs;
    return pt_outputs_check(&batch_options->outputs, NULL, NULL, error);
}

gboolean
pt_batch_prints_sheet(const PtBatchOptions *batch_options, const PtOptions *options)
{
    return !batch_options->csv && !options->json && !pt_outputs_on_stdout(&batch_options->outputs);
}

gboolean
pt_print_table(PtExport *export, gboolean as_json, GError **error)
{
    return pt_write_bytes(
        "-", pt_render_table(export, as_json ? PT_TABLE_JSON : PT_TABLE_CSV, error), error);
}

gboolean
pt_batch_deliver(const PtBatchOptions *batch_options, const PtOptions *options, PtExport *export,
                 GError **error)
{
    const char *on_stdout = pt_outputs_on_stdout(&batch_options->outputs);

    if (on_stdout) {
        pt_print_dropped(options->json, "json", on_stdout);
    } else if (options->json || batch_options->csv) {
        pt_print_dropped(options->json && batch_options->csv, "csv", "json");
        if (!pt_print_table(export, options->json, error))
            return FALSE;
    }

    /* With no result there is nothing to draw, and the failures say why. */
    if (export->runs->len == 0 && pt_outputs_draw(&batch_options->outputs))
        return TRUE;
    return pt_outputs_write(&batch_options->outputs, export, error);
}

gboolean
pt_batch_conclude(const GError *unsaved, int n_failed, GError **error)
{
    if (unsaved)
        return pt_fail(error, PT_ERROR_STORE, "%s", unsaved->message);
    return n_failed == 0 ||
           pt_fail(error, PT_ERROR_REFUSED, ngettext("%d run failed", "%d runs failed", n_failed),
                   n_failed);
}
