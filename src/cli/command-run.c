#include <glib/gi18n.h>

#include "cli/commands.h"
#include "cli/describe.h"
#include "cli/options.h"
#include "cli/outputs.h"
#include "cli/watch.h"
#include "core/error.h"
#include "engine/run-json.h"

typedef struct {
    char *solver;
    GStrv assignments;
    PtOutputs outputs;
} RunOptions;

static void
run_options_clear(RunOptions *own)
{
    g_free(own->solver);
    g_strfreev(own->assignments);
    pt_outputs_clear(&own->outputs);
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
        G_OPTION_ENTRY_NULL,
    };
    g_autofree GOptionEntry *outputs = pt_outputs_entries(&own->outputs);
    PtUsage usage = {_("INPUT"),
                     _("Finds communities in a file, “-” or sample:NAME."),
                     1,
                     G_MAXINT,
                     PT_OPTIONS_INPUT | PT_OPTIONS_MODEL | PT_OPTIONS_SEED | PT_OPTIONS_SOLVE |
                         PT_OPTIONS_HISTORY | PT_OPTIONS_JSON,
                     entries,
                     outputs};

    return pt_options_parse(options, arguments, &usage, error);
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
deliver(const PtOptions *options, const RunOptions *own, PtDataset *dataset, PtRun *run,
        GError **error)
{
    g_autoptr(PtStore) store = options->no_history ? NULL : pt_options_store(options);
    g_autoptr(GError) unsaved = NULL;

    run->id = store ? pt_store_save(store, run, &unsaved) : 0;
    if (unsaved)
        pt_print_problem(unsaved->message);

    gboolean written = pt_outputs_write(&own->outputs, dataset, run, error);
    if (!pt_outputs_use_stdout(&own->outputs))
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

    const PtSolver *solver = own.solver ? pt_solver_find(own.solver, error) : NULL;
    g_autoptr(PtDataset) dataset =
        solver || !own.solver ? pt_options_load(&options, g_strv_length(options.operands), error)
                              : NULL;
    PtRequest request;
    if (!dataset || !pt_options_request(&options, solver, dataset->kind, &request, error) ||
        !pt_apply_assignments(&request.params, own.assignments, error) ||
        !pt_outputs_check(&own.outputs, dataset, request.solver, error))
        return FALSE;

    g_autoptr(PtJob) job =
        pt_job_new(options.input, dataset, &request, !options.no_history || own.outputs.picture);
    g_autoptr(PtRun) run = pt_watch_job(job, request.solver->id, error);
    return run && deliver(&options, &own, dataset, run, error);
}
