#include <glib/gi18n.h>
#include <stdio.h>

#include "cli/commands.h"
#include "cli/describe.h"
#include "cli/options.h"
#include "core/error.h"
#include "core/numbers.h"
#include "engine/run-json.h"

static void
print_runs(const GPtrArray *runs)
{
    g_autoptr(PtSheet) sheet = pt_sheet_new("rlllrrrl");

    pt_sheet_add_row(sheet, _("Run"), _("When"), _("Input"), _("Solver"), _("Communities"),
                     _("Modularity"), _("Time"), _("Status"), NULL);
    for (guint i = 0; i < runs->len; i++) {
        const PtRun *run = runs->pdata[i];
        g_autofree char *when = pt_run_format_date(run);
        g_autofree char *params = pt_params_to_string(&run->request.params, TRUE);

        pt_sheet_add(sheet, "%" G_GINT64_FORMAT, run->id);
        pt_sheet_add_row(sheet, when, run->data.name, NULL);
        pt_sheet_add(sheet, "%s %s", run->request.solver->id, params);
        pt_sheet_add(sheet, "%'d", run->scores.communities);
        pt_sheet_add_row(sheet, pt_format_score(run->scores.modularity).text,
                         pt_format_seconds(run->seconds.solve).text, pt_status_name(run->status),
                         NULL);
    }
    if (runs->len > 0)
        pt_sheet_print(sheet);
    else
        puts(_("The history is empty."));
}

static gboolean
list_runs(PtStore *store, const PtOptions *options, int limit, GError **error)
{
    g_autoptr(GPtrArray) runs = pt_store_list(store, (PtStoreQuery){.limit = limit}, error);
    g_autoptr(JsonArray) array = json_array_new();

    if (!runs)
        return FALSE;
    for (guint i = 0; options->json && i < runs->len; i++)
        json_array_add_object_element(array, pt_run_to_json(runs->pdata[i]));
    if (options->json)
        pt_print_array(array);
    else
        print_runs(runs);
    return TRUE;
}

static void
print_steps(const GPtrArray *steps)
{
    g_autoptr(PtSheet) sheet = pt_sheet_new("rlrl");

    pt_sheet_add_row(sheet, _("Step"), _("Phase"), _("Objective"), "", NULL);
    for (guint i = 0; i < steps->len; i++) {
        const PtStep *step = steps->pdata[i];

        pt_sheet_add(sheet, "%u", i + 1);
        pt_sheet_add_row(sheet, step->phase, pt_format_score(step->objective).text, step->caption,
                         NULL);
    }
    putchar('\n');
    pt_sheet_print(sheet);
}

static gboolean
show_run(PtStore *store, const PtOptions *options, gboolean with_steps, GError **error)
{
    gint64 id;

    if (!g_ascii_string_to_signed(options->operands[1], 10, 0, G_MAXINT64, &id, NULL))
        return pt_fail(error, PT_ERROR_USAGE, _("A run’s id is a whole number, not “%s”"),
                       options->operands[1]);

    g_autoptr(PtRun) run =
        pt_store_load(store, id, with_steps ? PT_STORE_STEPS : PT_STORE_SUMMARY, error);
    if (!run)
        return FALSE;
    if (options->json) {
        g_autoptr(JsonObject) object = pt_run_to_json(run);

        if (run->steps)
            pt_json_add_steps(object, run->steps);
        pt_print_object(object);
        return TRUE;
    }
    pt_print_run(run);
    if (run->steps)
        print_steps(run->steps);
    return TRUE;
}

gboolean
pt_command_history(GStrv arguments, GError **error)
{
    gboolean with_steps = FALSE;
    int limit = 0;
    const GOptionEntry entries[] = {
        {"limit", 0, 0, G_OPTION_ARG_INT, &limit, N_("List only the latest runs"), "N"},
        {"steps", 0, 0, G_OPTION_ARG_NONE, &with_steps, N_("Show a run’s steps too")},
        G_OPTION_ENTRY_NULL,
    };
    PtUsage usage = {"list | show ID",
                     _("Looks at the runs of the window and the command line."),
                     1,
                     2,
                     PT_OPTIONS_HISTORY | PT_OPTIONS_JSON,
                     entries};
    g_auto(PtOptions) options = {0};

    if (!pt_options_parse(&options, arguments, &usage, error))
        return FALSE;

    g_autoptr(PtStore) store = pt_options_store(&options);
    if (g_str_equal(options.operands[0], "list") && !options.operands[1])
        return list_runs(store, &options, limit, error);
    if (g_str_equal(options.operands[0], "show") && options.operands[1])
        return show_run(store, &options, with_steps, error);
    return pt_fail(error, PT_ERROR_USAGE, _("Usage: %s [OPTION…] %s"), "partita-cli history",
                   usage.operands);
}
