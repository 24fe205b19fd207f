#include "cli/batch-options.h"

#include <glib/gi18n.h>

#include "cli/print.h"
#include "core/error.h"
#include "render/picture.h"

GOptionEntry *
pt_batch_options_entries(PtBatchOptions *batch_options)
{
    const GOptionEntry entries[] = {
        {"csv", 0, 0, G_OPTION_ARG_NONE, &batch_options->csv, N_("Print CSV")},
        {"output", 'o', 0, G_OPTION_ARG_FILENAME, &batch_options->output,
         N_("Write the runs as CSV or JSON"), N_("FILE")},
        {"picture", 0, 0, G_OPTION_ARG_FILENAME, &batch_options->picture,
         N_("Draw the results side by side, as PNG, SVG or PDF"), N_("FILE")},
        {"jobs", 0, 0, G_OPTION_ARG_STRING, &batch_options->jobs, N_("How many runs go at once"),
         "N"},
        G_OPTION_ENTRY_NULL,
    };

    return g_memdup2(entries, sizeof entries);
}

void
pt_batch_options_clear(PtBatchOptions *batch_options)
{
    g_free(batch_options->output);
    g_free(batch_options->picture);
    g_free(batch_options->jobs);
}

gboolean
pt_batch_options_check(const PtBatchOptions *batch_options, int *n_at_once, GError **error)
{
    PtPictureFormat picture;
    PtTableFormat table;
    gint64 jobs = *n_at_once;

    if (batch_options->jobs &&
        !pt_parse_whole_option("--jobs", batch_options->jobs, 1, 1024, &jobs, error))
        return FALSE;
    *n_at_once = (int)jobs;
    return (!batch_options->picture ||
            pt_picture_format_for(batch_options->picture, &picture, error)) &&
           (!batch_options->output || pt_table_format_for(batch_options->output, &table, error));
}

gboolean
pt_batch_options_prints_sheet(const PtBatchOptions *batch_options, const PtOptions *options)
{
    return !batch_options->csv && !options->json && g_strcmp0(batch_options->output, "-") != 0;
}

gboolean
pt_batch_options_deliver(const PtBatchOptions *batch_options, const PtOptions *options,
                         JsonArray *table, GError **error)
{
    if (options->json)
        pt_print_array(table);
    else if (batch_options->csv && !pt_table_write(table, "-", error))
        return FALSE;
    return !batch_options->output || pt_table_write(table, batch_options->output, error);
}

gboolean
pt_batch_options_conclude(const GError *unsaved, int n_failed, GError **error)
{
    if (unsaved)
        return pt_fail(error, PT_ERROR_STORE, "%s", unsaved->message);
    return n_failed == 0 ||
           pt_fail(error, PT_ERROR_REFUSED, ngettext("%d run failed", "%d runs failed", n_failed),
                   n_failed);
}
