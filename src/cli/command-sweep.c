#include <glib/gi18n.h>

#include "cli/batch-options.h"
#include "cli/commands.h"
#include "cli/print.h"
#include "cli/watch.h"
#include "core/error.h"
#include "engine/sweep.h"

#define MAX_PICTURED 400

typedef struct {
    PtBatchOptions batch_options;
    char *solver, *shard;
    GStrv assignments, variations;
    int first, stride; /* of the cells in this shard */
} SweepOptions;

static void
sweep_options_clear(SweepOptions *own)
{
    pt_batch_options_clear(&own->batch_options);
    g_free(own->solver);
    g_free(own->shard);
    g_strfreev(own->assignments);
    g_strfreev(own->variations);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(SweepOptions, sweep_options_clear)

static gboolean
parse_shard(SweepOptions *own, GError **error)
{
    g_auto(GStrv) parts = g_strsplit(own->shard ? own->shard : "1/1", "/", -1);
    gint64 index, count;

    if (g_strv_length(parts) != 2 ||
        !g_ascii_string_to_signed(parts[1], 10, 1, PT_MAX_SWEEP_SIZE, &count, NULL) ||
        !g_ascii_string_to_signed(parts[0], 10, 1, count, &index, NULL))
        return pt_fail(error, PT_ERROR_USAGE, _("--shard must be I/N with I from 1 to N, not “%s”"),
                       own->shard);
    own->first = (int)index - 1;
    own->stride = (int)count;
    return TRUE;
}

static gboolean
parse_options(PtOptions *options, SweepOptions *own, GStrv arguments, GError **error)
{
    const GOptionEntry entries[] = {
        {"solver", 0, 0, G_OPTION_ARG_STRING, &own->solver,
         N_("One of those that “partita-cli solvers” lists"), N_("ID")},
        {"set", 0, 0, G_OPTION_ARG_STRING_ARRAY, &own->assignments, N_("Set a solver’s parameter"),
         N_("KEY=VALUE")},
        {"vary", 0, 0, G_OPTION_ARG_STRING_ARRAY, &own->variations,
         N_("A parameter of the solver or the model, and its values"),
         N_("KEY=A,B,C|KEY=FROM:TO:COUNT")},
        {"shard", 0, 0, G_OPTION_ARG_STRING, &own->shard,
         N_("Do only part I of N, counting from 1"), "I/N"},
        G_OPTION_ENTRY_NULL,
    };
    g_autofree GOptionEntry *shared =
        pt_batch_options_entries(&own->batch_options, PT_SUBJECT_SWEEP);
    PtUsage usage = {_("INPUT"),
                     _("Runs a solver with every combination of some parameters’ values."),
                     1,
                     G_MAXINT,
                     PT_OPTIONS_RUN,
                     entries,
                     shared};

    return pt_options_parse(options, arguments, &usage, error) && parse_shard(own, error) &&
           (own->variations ||
            pt_fail(error, PT_ERROR_USAGE, _("Say what to vary, as in --vary resolution=0.5,1,2")));
}

static PtSweep *
plan(const PtOptions *options, const SweepOptions *own, const PtDataset *dataset, GError **error)
{
    const PtSolver *solver = own->solver ? pt_solver_find(own->solver, error) : NULL;
    PtRequest request;

    if ((own->solver && !solver) ||
        !pt_options_request(options, solver, dataset->kind, &request, error) ||
        !pt_apply_assignments(&request.params, own->assignments, error))
        return NULL;

    g_autoptr(PtSweep) sweep = pt_sweep_new(&request);
    for (int i = 0; own->variations[i]; i++) {
        g_auto(GStrv) parts = g_strsplit(own->variations[i], "=", 2);

        if (!pt_sweep_vary(sweep, parts[0] ? parts[0] : "", parts[0] && parts[1] ? parts[1] : "",
                           error))
            return NULL;
    }
    if (pt_outputs_draw(&own->batch_options.outputs) && sweep->size / own->stride > MAX_PICTURED) {
        pt_fail(error, PT_ERROR_USAGE, _("A contact sheet holds up to %d runs"), MAX_PICTURED);
        return NULL;
    }
    return g_steal_pointer(&sweep);
}

static void
print_sheet(const SweepOptions *own, const PtSweep *sweep, PtBatch *batch, gboolean has_truth)
{
    PtMeasure measures[PT_N_MEASURES];
    int n_measures = pt_list_measures(has_truth, measures);
    g_autofree char *numbers = g_strnfill(n_measures, 'r');
    g_autofree char *alignment = g_strconcat("l", numbers, "l", NULL);
    g_autoptr(PtSheet) sheet = pt_sheet_new(alignment);

    for (int row = -1; row < pt_batch_size(batch); row++) {
        const PtRun *run = row >= 0 ? pt_batch_get_run(batch, row) : NULL;
        g_autofree char *name = run ? pt_sweep_describe(sweep, own->first + row * own->stride, -1)
                                    : pt_request_describe(&sweep->base);

        if (row >= 0 && !run)
            continue;
        pt_sheet_add(sheet, "%s", name);
        for (int i = 0; i < n_measures; i++)
            pt_sheet_add(sheet, "%s",
                         run ? pt_measure_format(measures[i], pt_run_measure(run, measures[i])).text
                             : pt_measure_name(measures[i]));
        pt_sheet_add(sheet, "%s",
                     run && run->status != PT_STATUS_FINISHED ? pt_status_name(run->status) : "");
    }
    pt_sheet_print(sheet);
}

static PtExport *
export_of(const SweepOptions *own, PtSweep *sweep, PtBatch *batch, PtDataset *dataset)
{
    PtExport *export = pt_export_new(PT_SUBJECT_SWEEP, dataset, NULL);
    g_autoptr(GPtrArray) runs = pt_batch_dup_runs(batch);

    pt_export_add_runs(export, runs);
    export->sweep = pt_sweep_ref(sweep);
    export->first_cell = own->first;
    export->stride = own->stride;
    return export;
}

gboolean
pt_command_sweep(GStrv arguments, GError **error)
{
    g_auto(PtOptions) options = {0};
    g_auto(SweepOptions) own = {0};
    g_autoptr(GError) unsaved = NULL;
    int n_at_once = 0, n_failed = 0;

    if (!parse_options(&options, &own, arguments, error) ||
        !pt_batch_options_check(&own.batch_options, &n_at_once, error))
        return FALSE;

    g_autoptr(PtDataset) dataset =
        pt_options_load(&options, g_strv_length(options.operands), error);
    g_autoptr(PtSweep) sweep = dataset ? plan(&options, &own, dataset, error) : NULL;
    if (!sweep)
        return FALSE;

    g_autoptr(PtBatch) batch = pt_batch_new(options.input, dataset);
    for (int cell = own.first; cell < sweep->size; cell += own.stride) {
        PtRequest request = pt_sweep_request(sweep, cell);

        pt_batch_add(batch, &request, !options.no_history);
    }
    PtBatchPlan batch_plan = {"sweep", n_at_once > 0 ? n_at_once : options.threads,
                              .group = pt_group_new(PT_GROUP_SWEEP)};
    pt_watch_batch(batch, &options, batch_plan, &unsaved);

    g_autoptr(PtExport) export = export_of(&own, sweep, batch, dataset);
    n_failed = pt_print_failures(batch);
    if (pt_batch_prints_sheet(&own.batch_options, &options))
        print_sheet(&own, sweep, batch, dataset->truth != NULL);
    return pt_batch_deliver(&own.batch_options, &options, export, error) &&
           pt_batch_conclude(unsaved, n_failed, error);
}
