#include <glib/gi18n.h>
#include <stdio.h>

#include "cli/batch-options.h"
#include "cli/commands.h"
#include "cli/picture.h"
#include "cli/standings.h"
#include "cli/watch.h"
#include "core/error.h"
#include "engine/compare.h"
#include "io/output.h"
#include "io/source.h"
#include "render/figures/report.h"

#define MAX_REPEATS 10000

typedef struct {
    PtOptions options;
    PtBatchOptions batch_options;
    GStrv solvers;
    char *repeats, *rank_by, *report;

    gint64 n_repeats;
    int n_at_once, n_failed;
    PtMeasure ranked_by;
    gboolean cancelled;
    GError *unsaved;
    JsonArray *table;
    GPtrArray *comparisons; /* one for each input */
} CompareCommand;

static void
compare_command_clear(CompareCommand *command)
{
    pt_options_clear(&command->options);
    pt_batch_options_clear(&command->batch_options);
    g_strfreev(command->solvers);
    g_free(command->repeats);
    g_free(command->rank_by);
    g_free(command->report);
    g_clear_error(&command->unsaved);
    json_array_unref(command->table);
    g_ptr_array_unref(command->comparisons);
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
        {"report", 0, 0, G_OPTION_ARG_FILENAME, &command->report, N_("Write a report as PDF"),
         N_("FILE")},
        G_OPTION_ENTRY_NULL,
    };
    g_autofree GOptionEntry *shared = pt_batch_options_entries(&command->batch_options);
    PtUsage usage = {_("INPUT…"),
                     _("Compares solvers. Over several inputs, ranks them with the Quade test."),
                     1,
                     G_MAXINT,
                     PT_OPTIONS_RUN,
                     entries,
                     shared};

    return pt_options_parse(&command->options, arguments, &usage, error) &&
           pt_batch_options_check(&command->batch_options, &command->n_at_once, error) &&
           (!command->repeats || pt_parse_whole_option("--repeats", command->repeats, 1,
                                                       MAX_REPEATS, &command->n_repeats, error)) &&
           (!command->rank_by || pt_measure_find(command->rank_by, &command->ranked_by, error));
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
            pt_batch_add(batch, &request,
                         !command->options.no_history || (command->report && repeat == 0));
    }
    return TRUE;
}

static gboolean
draw(const CompareCommand *command, PtDataset *dataset, PtComparison *comparison, GError **error)
{
    const char *picture = command->batch_options.picture;
    g_autoptr(PtPositions) positions = pt_lay_out_dataset(dataset, FALSE);
    g_autoptr(PtPanels) panels = pt_panels_new(dataset, positions);
    PtPictureFormat format = PT_PICTURE_PNG;

    for (int i = 0; i < comparison->count; i++) {
        const PtContender *contender = &comparison->contenders[i];
        g_autofree char *result =
            pt_describe_result(contender->partition->n_communities,
                               g_array_index(contender->values[PT_MEASURE_MODULARITY], double, 0));

        pt_panels_add_result(panels, contender->name, result, contender->colouring);
    }

    PtStandings standings = {comparison, {0, MIN(1, comparison->count - 1)}, command->ranked_by};
    return (!picture ||
            (pt_picture_format_for(picture, &format, error) &&
             pt_write_bytes(picture, pt_panels_render(panels, format, error), error))) &&
           (!command->report ||
            pt_write_bytes(command->report, pt_report_render(&standings, panels, error), error));
}

static gboolean
compare_runs(CompareCommand *command, PtDataset *dataset, PtBatch *batch, GError **error)
{
    g_autoptr(GPtrArray) groups = g_ptr_array_new_with_free_func((GDestroyNotify)g_ptr_array_unref);
    g_autoptr(GPtrArray) runs = g_ptr_array_new();
    g_autoptr(PtColourBook) colours = pt_colour_book_new();
    int n_repeats = (int)command->n_repeats;

    for (int first = 0; first < pt_batch_size(batch); first += n_repeats) {
        g_autoptr(GPtrArray) group =
            pt_collect_runs(batch, first, first + n_repeats, &command->n_failed);

        g_ptr_array_extend(runs, group, NULL, NULL);
        if (group->len > 0)
            g_ptr_array_add(groups, g_steal_pointer(&group));
    }
    if (groups->len == 0)
        return TRUE;

    PtComparison *comparison = pt_compare(dataset, groups, colours, NULL, error);
    if (!comparison)
        return FALSE;
    g_ptr_array_add(command->comparisons, comparison);
    pt_table_add_runs(command->table, runs, comparison);
    if (pt_batch_options_prints_sheet(&command->batch_options, &command->options)) {
        pt_print_comparison(comparison, dataset->name);
        putchar('\n');
    }
    return !(command->batch_options.picture || command->report) ||
           draw(command, dataset, comparison, error);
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
    pt_watch_batch(batch, &command->options, "compare", command->n_at_once, command->report != NULL,
                   command->unsaved ? NULL : &command->unsaved);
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
        .n_repeats = 1,
        .n_at_once = 1,
        .table = json_array_new(),
        .comparisons = g_ptr_array_new_with_free_func((GDestroyNotify)pt_comparison_unref)};

    if (!parse_options(&command, arguments, error))
        return FALSE;
    if (command.report && !pt_name_has_extension(command.report, "pdf"))
        return pt_fail_ending(error, command.report, ".pdf");

    GStrv paths = command.options.operands;
    if (paths[count_joined(paths)] && (command.batch_options.picture || command.report))
        return pt_fail(error, PT_ERROR_USAGE, _("--picture and --report take one input"));
    for (guint count; *paths && !command.cancelled; paths += count)
        if (!compare_on(&command, paths, count = count_joined(paths), error))
            return FALSE;
    if (command.comparisons->len > 1 && command.n_failed == 0 && !command.cancelled) {
        if (!command.rank_by)
            command.ranked_by = ((PtComparison *)command.comparisons->pdata[0])->objective;
        pt_add_ranking(command.table, command.comparisons, command.ranked_by);
        if (pt_batch_options_prints_sheet(&command.batch_options, &command.options))
            pt_print_ranking(command.comparisons, command.ranked_by);
    }
    return pt_batch_options_deliver(&command.batch_options, &command.options, command.table,
                                    error) &&
           pt_batch_options_conclude(command.unsaved, command.n_failed, error);
}
