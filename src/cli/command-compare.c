#include <glib/gi18n.h>
#include <stdio.h>

#include "cli/batch-options.h"
#include "cli/commands.h"
#include "cli/standings.h"
#include "cli/watch.h"
#include "core/error.h"
#include "engine/compare.h"
#include "io/source.h"

#define MAX_REPEATS 10000

typedef struct {
    PtOptions options;
    PtBatchOptions batch_options;
    GStrv solvers;
    char *repeats, *rank_by;

    gint64 n_repeats;
    int n_at_once, n_failed;

    gboolean cancelled;
    GError *unsaved;
    PtExport *export; /* which collects the results on each input */
} CompareCommand;

static void
compare_command_clear(CompareCommand *command)
{
    pt_options_clear(&command->options);
    pt_batch_options_clear(&command->batch_options);
    g_strfreev(command->solvers);
    g_free(command->repeats);
    g_free(command->rank_by);

    g_clear_error(&command->unsaved);
    pt_export_free(command->export);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(CompareCommand, compare_command_clear)

static gboolean
parse_options(CompareCommand *command, GStrv arguments, GError **error)
{
    const GOptionEntry entries[] = {
        {"solver", 0, 0, G_OPTION_ARG_STRING_ARRAY, &command->solvers,
         N_("A solver to compare, with its settings; give it once for each"),
         N_("ID[:KEY=VALUE,…]")},
        {"repeats", 0, 0, G_OPTION_ARG_STRING, &command->repeats,
         N_("Run each with this many seeds in a row"), "N"},
        {"rank-by", 0, 0, G_OPTION_ARG_STRING, &command->rank_by,
         N_("The score that ranks the solvers over several inputs"), N_("SCORE")},

        G_OPTION_ENTRY_NULL,
    };
    g_autofree GOptionEntry *shared =
        pt_batch_options_entries(&command->batch_options, PT_SUBJECT_COMPARISON);
    PtUsage usage = {_("INPUT…"),
                     _("Compares solvers. Over several inputs, ranks them with the Quade test."),
                     1,
                     G_MAXINT,
                     PT_OPTIONS_RUN,
                     entries,
                     shared};

    if (!pt_options_parse(&command->options, arguments, &usage, error) ||
        !pt_batch_options_check(&command->batch_options, &command->n_at_once, error))
        return FALSE;
    if (command->repeats && !pt_parse_whole_option("--repeats", command->repeats, 1, MAX_REPEATS,
                                                   &command->n_repeats, error))
        return FALSE;
    return !command->rank_by || pt_measure_find(command->rank_by, &command->export->measure, error);
}

static gboolean
add_requests(const CompareCommand *command, const PtDataset *dataset, PtBatch *batch,
             GError **error)
{
    int count = command->solvers ? (int)g_strv_length(command->solvers) : PT_N_USUAL_RIVALS;

    for (int i = 0; i < count; i++) {
        const char *text =
            command->solvers ? command->solvers[i] : pt_usual_rival(dataset->kind, i)->id;
        g_autofree char *id = g_strndup(text, strcspn(text, ":"));
        const PtSolver *solver = pt_solver_find(id, error);
        PtRequest request;

        if (!solver ||
            !pt_options_request(&command->options, solver, dataset->kind, &request, error) ||
            !pt_request_parse(&request, text, error) || !pt_request_suits(&request, dataset, error))
            return FALSE;
        for (int repeat = 0; repeat < command->n_repeats; repeat++, request.seed++)
            pt_batch_add(
                batch, &request,
                !command->options.no_history ||
                    (repeat == 0 && pt_outputs_need_steps(&command->batch_options.outputs)));
    }
    return TRUE;
}

/* An array of runs for each contender that has any. */
static GPtrArray *
group_runs(PtBatch *batch, int n_repeats)
{
    GPtrArray *groups = g_ptr_array_new_with_free_func((GDestroyNotify)g_ptr_array_unref);

    for (int first = 0; first < pt_batch_size(batch); first += n_repeats) {
        g_autoptr(GPtrArray) group = g_ptr_array_new();

        for (int i = first; i < first + n_repeats; i++)
            if (pt_batch_get_run(batch, i))
                g_ptr_array_add(group, pt_batch_get_run(batch, i));
        if (group->len > 0)
            g_ptr_array_add(groups, g_steal_pointer(&group));
    }
    return groups;
}

static gboolean
compare_runs(CompareCommand *command, PtDataset *dataset, PtBatch *batch, GError **error)
{
    PtExport *export = command->export;
    g_autoptr(GPtrArray) groups = group_runs(batch, (int)command->n_repeats);
    g_autoptr(PtColourBook) colours = pt_colour_book_new();

    command->n_failed += pt_print_failures(batch);
    if (groups->len == 0)
        return TRUE;

    PtComparison *comparison = pt_compare(dataset, groups, colours, NULL, error);
    if (!comparison)
        return FALSE;
    g_ptr_array_add(export->comparisons, comparison);
    for (guint i = 0; i < groups->len; i++)
        pt_export_add_runs(export, groups->pdata[i]);
    if (pt_outputs_draw(&command->batch_options.outputs))
        export->dataset = pt_dataset_ref(dataset);
    if (pt_batch_prints_sheet(&command->batch_options, &command->options)) {
        pt_print_comparison(comparison, dataset->name);
        putchar('\n');
    }
    return TRUE;
}

static gboolean
compare_on(CompareCommand *command, GStrv paths, guint n_paths, GError **error)
{
    g_autoptr(PtInput) input = pt_input_copy(command->options.input);

    g_strfreev(input->paths);
    input->paths = g_new0(char *, n_paths + 1);
    for (guint i = 0; i < n_paths; i++)
        input->paths[i] = g_strdup(paths[i]);

    g_autoptr(PtDataset) dataset = pt_input_load(input, NULL, error);
    g_autoptr(PtBatch) batch = dataset ? pt_batch_new(input, dataset) : NULL;
    if (!batch || !add_requests(command, dataset, batch, error))
        return FALSE;
    PtBatchPlan plan = {"compare", command->n_at_once,
                        pt_outputs_need_steps(&command->batch_options.outputs),
                        pt_group_new(PT_GROUP_COMPARISON)};
    pt_watch_batch(batch, &command->options, plan, command->unsaved ? NULL : &command->unsaved);
    command->cancelled = pt_batch_is_cancelled(batch);
    return compare_runs(command, dataset, batch, error);
}

/* Several IDX image files in a row are one input. */
static guint
count_joined(GStrv paths)
{
    guint count = 0;

    while (paths[count] && pt_is_idx_file(paths[count]))
        count++;
    return MAX(count, 1);
}

gboolean
pt_command_compare(GStrv arguments, GError **error)
{
    g_auto(CompareCommand) command = {
        .n_repeats = 1, .n_at_once = 1, .export = pt_export_new(PT_SUBJECT_COMPARISON, NULL, NULL)};
    PtExport *export = command.export;

    if (!parse_options(&command, arguments, error))
        return FALSE;

    GStrv paths = command.options.operands;
    if (paths[count_joined(paths)] && pt_outputs_draw(&command.batch_options.outputs))
        return pt_fail(error, PT_ERROR_USAGE, _("--picture and --report take one input"));
    for (guint count; *paths && !command.cancelled; paths += count)
        if (!compare_on(&command, paths, count = count_joined(paths), error))
            return FALSE;
    export->ranked = export->comparisons->len > 1 && command.n_failed == 0 && !command.cancelled;
    if (export->ranked && !command.rank_by)
        export->measure = ((PtComparison *)export->comparisons->pdata[0])->objective;
    if (export->ranked && pt_batch_prints_sheet(&command.batch_options, &command.options))
        pt_print_ranking(export->comparisons, export->measure);
    return pt_batch_deliver(&command.batch_options, &command.options, export, error) &&
           pt_batch_conclude(command.unsaved, command.n_failed, error);
}
