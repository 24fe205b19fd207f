#include <glib/gi18n.h>

#include "cli/commands.h"
#include "cli/options.h"
#include "cli/outputs.h"
#include "cli/watch.h"
#include "core/error.h"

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
parse_options(PtOptions *options, RunOptions *own, GStrv arguments, gboolean segments,
              GError **error)
{
    const GOptionEntry entries[] = {
        {"solver", 0, 0, G_OPTION_ARG_STRING, &own->solver,
         N_("One of those that “partita-cli solvers” lists"), N_("ID")},
        {"set", 0, 0, G_OPTION_ARG_STRING_ARRAY, &own->assignments, N_("Set a solver’s parameter"),
         N_("KEY=VALUE")},
        G_OPTION_ENTRY_NULL,
    };
    g_autofree GOptionEntry *outputs = pt_outputs_entries(&own->outputs);
    PtUsage usage = {segments ? _("PHOTO") : _("INPUT"),
                     segments
                         ? _("Finds the things in a photograph. The default solver is regions.")
                         : _("Finds communities in a file, “-” or sample:NAME."),
                     1,
                     G_MAXINT,
                     PT_OPTIONS_RUN,
                     entries,
                     outputs};

    return pt_options_parse(options, arguments, &usage, error);
}

/* The two commands differ only in their default solver. */
static gboolean
run(GStrv arguments, gboolean segments, GError **error)
{
    g_auto(PtOptions) options = {0};
    g_auto(RunOptions) own = {0};

    if (!parse_options(&options, &own, arguments, segments, error))
        return FALSE;
    if (own.solver && strchr(own.solver, ':'))
        return pt_fail(error, PT_ERROR_USAGE,
                       _("For “%s”, give a solver’s settings with --set KEY=VALUE"), arguments[0]);

    const PtSolver *solver = own.solver ? pt_solver_find(own.solver, error) : NULL;
    g_autoptr(PtDataset) dataset =
        solver || !own.solver ? pt_options_load(&options, g_strv_length(options.operands), error)
                              : NULL;
    if (!dataset)
        return FALSE;
    own.outputs.cuts_painted = segments;
    if (segments && !solver)
        solver = pt_request_for_segments(dataset->kind).solver;

    PtRequest request;
    return pt_options_request(&options, solver, dataset->kind, &request, error) &&
           pt_apply_assignments(&request.params, own.assignments, error) &&
           pt_run_and_deliver(&options, options.input, dataset, &request, &own.outputs, NULL,
                              error);
}

gboolean
pt_command_run(GStrv arguments, GError **error)
{
    return run(arguments, FALSE, error);
}

gboolean
pt_command_segment(GStrv arguments, GError **error)
{
    return run(arguments, TRUE, error);
}
