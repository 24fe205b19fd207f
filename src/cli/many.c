#include "cli/many.h"

#include <glib/gi18n.h>

#include "cli/print.h"
#include "core/error.h"
#include "render/picture.h"

GOptionEntry *
pt_many_entries(PtManyOptions *many)
{
    const GOptionEntry entries[] = {
        {"csv", 0, 0, G_OPTION_ARG_NONE, &many->csv, N_("Print CSV")},
        {"output", 'o', 0, G_OPTION_ARG_FILENAME, &many->output,
         N_("Write the runs as CSV or JSON"), N_("FILE")},
        {"picture", 0, 0, G_OPTION_ARG_FILENAME, &many->picture,
         N_("Draw the results side by side, as PNG, SVG or PDF"), N_("FILE")},
        {"jobs", 0, 0, G_OPTION_ARG_STRING, &many->jobs, N_("How many runs go at once"), "N"},
        G_OPTION_ENTRY_NULL,
    };

    return g_memdup2(entries, sizeof entries);
}

void
pt_many_options_clear(PtManyOptions *many)
{
    g_free(many->output);
    g_free(many->picture);
    g_free(many->jobs);
}

gboolean
pt_many_check(const PtManyOptions *many, int *n_at_once, GError **error)
{
    PtPictureFormat picture;
    PtTableFormat table;
    gint64 jobs = *n_at_once;

    if (many->jobs && !pt_parse_whole_option("--jobs", many->jobs, 1, 1024, &jobs, error))
        return FALSE;
    *n_at_once = (int)jobs;
    return (!many->picture || pt_picture_format_for(many->picture, &picture, error)) &&
           (!many->output || pt_table_format_for(many->output, &table, error));
}

gboolean
pt_many_prints_sheet(const PtManyOptions *many, const PtOptions *options)
{
    return !many->csv && !options->json && g_strcmp0(many->output, "-") != 0;
}

gboolean
pt_many_deliver(const PtManyOptions *many, const PtOptions *options, JsonArray *table,
                GError **error)
{
    if (options->json)
        pt_print_array(table);
    else if (many->csv && !pt_table_write(table, "-", error))
        return FALSE;
    return !many->output || pt_table_write(table, many->output, error);
}

gboolean
pt_many_conclude(const GError *unsaved, int n_failed, GError **error)
{
    if (unsaved)
        return pt_fail(error, PT_ERROR_STORE, "%s", unsaved->message);
    return n_failed == 0 ||
           pt_fail(error, PT_ERROR_REFUSED, ngettext("%d run failed", "%d runs failed", n_failed),
                   n_failed);
}
