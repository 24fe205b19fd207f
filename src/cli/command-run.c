#include <glib/gi18n.h>

#include "cli/commands.h"
#include "cli/describe.h"
#include "cli/options.h"
#include "cli/picture.h"
#include "cli/watch.h"
#include "core/error.h"
#include "engine/export.h"
#include "engine/run-json.h"
#include "render/picture.h"

typedef struct {
    char *solver;
    GStrv assignments;
    char *output, *memberships, *picture;
} RunOptions;

static void
run_options_clear(RunOptions *own)
{
    g_free(own->solver);
    g_strfreev(own->assignments);
    g_free(own->output);
    g_free(own->memberships);
    g_free(own->picture);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(RunOptions, run_options_clear)

static gboolean
parse_options(PtOptions *options, RunOptions *own, GStrv arguments, GError **error)
{
    const GOptionEntry entries[] = {
        {"solver", 0, 0, G_OPTION_ARG_STRING, &own->solver,
         N_("One of those that “partita-cli solvers” lists"), N_("ID")},
        {"set", 0, 0, G_OPTION_ARG_STRING_ARRAY, &own->assignments, N_("Set a solver’s parameter"),
         N_("KEY=VALUE")},
        {"output", 'o', 0, G_OPTION_ARG_FILENAME, &own->output,
         N_("Write the result, in the format of the name’s extension"), N_("FILE")},
        {"memberships", 0, 0, G_OPTION_ARG_FILENAME, &own->memberships,
         N_("Write overlapping memberships as CSV"), N_("FILE")},
        {"picture", 0, 0, G_OPTION_ARG_FILENAME, &own->picture,
         N_("Draw the result as PNG, SVG or PDF"), N_("FILE")},
        G_OPTION_ENTRY_NULL,
    };
    PtUsage usage = {_("INPUT"),
                     _("Finds communities in a file, “-” or sample:NAME."),
                     1,
                     G_MAXINT,
                     PT_OPTIONS_INPUT | PT_OPTIONS_SEED | PT_OPTIONS_SOLVE | PT_OPTIONS_HISTORY |
                         PT_OPTIONS_JSON,
                     entries};

    return pt_options_parse(options, arguments, &usage, error);
}

/* Before the work, so that a typing error does not cost a long run. */
static gboolean
check_outputs(const RunOptions *own, const PtSolver *solver, GError **error)
{
    PtPictureFormat format;

    if (own->memberships && !solver->has_memberships)
        return pt_fail(error, PT_ERROR_USAGE,
                       _("%s gives no overlapping memberships; “partita-cli solvers” lists one "
                         "that keeps the overlaps"),
                       solver->id);
    return (!own->output || pt_exporter_for(own->output, error)) &&
           (!own->picture || pt_picture_format_for(own->picture, &format, error));
}

static gboolean
write_outputs(const RunOptions *own, const PtDataset *dataset, const PtRun *run, GError **error)
{
    PtExport export = {dataset, run};

    return (!own->output ||
            pt_export(pt_exporter_for(own->output, NULL), &export, own->output, error)) &&
           (!own->memberships ||
            pt_export(pt_exporter_find("memberships"), &export, own->memberships, error)) &&
           (!own->picture || pt_write_run_picture(dataset, run, own->picture, error));
}

static void
print_run(const PtOptions *options, const PtRun *run)
{
    g_autoptr(JsonObject) object = options->json ? pt_run_to_json(run) : NULL;

    if (object)
        pt_print_object(object);
    else
        pt_print_run(run);
}

/* A result that cannot be saved or written is still printed. */
static gboolean
deliver(const PtOptions *options, const RunOptions *own, const PtDataset *dataset, PtRun *run,
        GError **error)
{
    g_autoptr(PtStore) store = options->no_history ? NULL : pt_options_store(options);
    g_autoptr(GError) unsaved = NULL;

    run->id = store ? pt_store_save(store, run, &unsaved) : 0;
    if (unsaved)
        pt_print_problem(unsaved->message);

    gboolean written = write_outputs(own, dataset, run, error);
    if (g_strcmp0(own->output, "-") != 0 && g_strcmp0(own->memberships, "-") != 0)
        print_run(options, run);
    return written && (!unsaved || pt_fail(error, PT_ERROR_STORE,
                                           _("The run was not kept. Use --db to choose another "
                                             "history, or --no-history.")));
}

gboolean
pt_command_run(GStrv arguments, GError **error)
{
    g_auto(PtOptions) options = {0};
    g_auto(RunOptions) own = {0};

    if (!parse_options(&options, &own, arguments, error))
        return FALSE;

    const PtSolver *solver = own.solver ? pt_solver_find(own.solver, error) : pt_solver_default();
    if (!solver || !check_outputs(&own, solver, error))
        return FALSE;

    PtRequest request = pt_options_request(&options, solver);
    if (!pt_apply_assignments(&request.params, own.assignments, error))
        return FALSE;

    g_autoptr(PtDataset) dataset =
        pt_options_load(&options, g_strv_length(options.operands), error);
    if (!dataset)
        return FALSE;

    g_autoptr(PtJob) job = pt_job_new(options.input, dataset, &request, !options.no_history);
    g_autoptr(PtRun) run = pt_watch_job(job, solver->id, error);
    return run && deliver(&options, &own, dataset, run, error);
}
