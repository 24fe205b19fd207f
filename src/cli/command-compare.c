#include <glib/gi18n.h>
#include <stdio.h>

#include "cli/commands.h"
#include "cli/many.h"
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
    PtManyOptions many;
    GStrv solvers;
    char *repeats, *rank_by, *report;

    gint64 n_repeats;
    int n_at_once, n_failed;
    PtMeasure ranked_by;
    gboolean cancelled;
    GError *unsaved;
    JsonArray *table;
    GPtrArray *comparisons; /* one for each input */
} Contest;

static void
contest_clear(Contest *contest)
{
    pt_options_clear(&contest->options);
    pt_many_options_clear(&contest->many);
    g_strfreev(contest->solvers);
    g_free(contest->repeats);
    g_free(contest->rank_by);
    g_free(contest->report);
    g_clear_error(&contest->unsaved);
    json_array_unref(contest->table);
    g_ptr_array_unref(contest->comparisons);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Contest, contest_clear)

static gboolean
parse_options(Contest *contest, GStrv arguments, GError **error)
{
    const GOptionEntry entries[] = {
        {"solver", 0, 0, G_OPTION_ARG_STRING_ARRAY, &contest->solvers,
         N_("A solver to compare, with its settings; give it once for each"),
         N_("ID[:KEY=VALUE,…]")},
        {"repeats", 0, 0, G_OPTION_ARG_STRING, &contest->repeats,
         N_("Run each with this many seeds in a row"), "N"},
        {"rank-by", 0, 0, G_OPTION_ARG_STRING, &contest->rank_by,
         N_("The score that ranks the solvers over several inputs"), N_("SCORE")},
        {"report", 0, 0, G_OPTION_ARG_FILENAME, &contest->report, N_("Write a report as PDF"),
         N_("FILE")},
        G_OPTION_ENTRY_NULL,
    };
    g_autofree GOptionEntry *shared = pt_many_entries(&contest->many);
    PtUsage usage = {_("INPUT…"),
                     _("Compares solvers. Over several inputs, ranks them with the Quade test."),
                     1,
                     G_MAXINT,
                     PT_OPTIONS_RUN,
                     entries,
                     shared};

    return pt_options_parse(&contest->options, arguments, &usage, error) &&
           pt_many_check(&contest->many, &contest->n_at_once, error) &&
           (!contest->repeats || pt_parse_whole_option("--repeats", contest->repeats, 1,
                                                       MAX_REPEATS, &contest->n_repeats, error)) &&
           (!contest->rank_by || pt_measure_find(contest->rank_by, &contest->ranked_by, error));
}

static gboolean
add_requests(const Contest *contest, const PtDataset *dataset, PtBatch *batch, GError **error)
{
    int count = contest->solvers ? (int)g_strv_length(contest->solvers) : PT_N_USUAL_RIVALS;

    for (int i = 0; i < count; i++) {
        const char *text =
            contest->solvers ? contest->solvers[i] : pt_usual_rival(dataset->kind, i)->id;
        g_autofree char *id = g_strndup(text, strcspn(text, ":"));
        const PtSolver *solver = pt_solver_find(id, error);
        PtRequest request;

        if (!solver ||
            !pt_options_request(&contest->options, solver, dataset->kind, &request, error) ||
            !pt_request_parse(&request, text, error) || !pt_request_suits(&request, dataset, error))
            return FALSE;
        for (int repeat = 0; repeat < contest->n_repeats; repeat++, request.seed++)
            pt_batch_add(batch, &request,
                         !contest->options.no_history || (contest->report && repeat == 0));
    }
    return TRUE;
}

static gboolean
draw(const Contest *contest, PtDataset *dataset, PtComparison *comparison, GError **error)
{
    const char *picture = contest->many.picture;
    g_autoptr(PtPositions) positions = pt_lay_out_dataset(dataset, FALSE);
    g_autoptr(PtPanels) panels = pt_panels_new(dataset, positions);
    PtPictureFormat format = PT_PICTURE_PNG;

    for (int i = 0; i < comparison->count; i++) {
        const PtContender *contender = &comparison->contenders[i];
        g_autofree char *result =
            pt_describe_result(contender->partition->n_communities,
                               g_array_index(contender->values[PT_MEASURE_MODULARITY], double, 0));

        pt_panels_add_partition(panels, contender->name, result, contender->partition);
    }

    PtStandings standings = {
        comparison, panels->colours, {0, MIN(1, comparison->count - 1)}, contest->ranked_by};
    return (!picture ||
            (pt_picture_format_for(picture, &format, error) &&
             pt_write_bytes(picture, pt_panels_render(panels, format, error), error))) &&
           (!contest->report ||
            pt_write_bytes(contest->report, pt_report_render(&standings, panels, error), error));
}

static gboolean
judge(Contest *contest, PtDataset *dataset, PtBatch *batch, GError **error)
{
    g_autoptr(GPtrArray) groups = g_ptr_array_new_with_free_func((GDestroyNotify)g_ptr_array_unref);
    g_autoptr(GPtrArray) runs = g_ptr_array_new();
    int n_repeats = (int)contest->n_repeats;

    for (int first = 0; first < pt_batch_size(batch); first += n_repeats) {
        g_autoptr(GPtrArray) group =
            pt_collect_runs(batch, first, first + n_repeats, &contest->n_failed);

        g_ptr_array_extend(runs, group, NULL, NULL);
        if (group->len > 0)
            g_ptr_array_add(groups, g_steal_pointer(&group));
    }
    if (groups->len == 0)
        return TRUE;

    PtComparison *comparison = pt_compare(dataset, groups, NULL, error);
    if (!comparison)
        return FALSE;
    g_ptr_array_add(contest->comparisons, comparison);
    pt_table_add_runs(contest->table, runs, comparison);
    if (pt_many_prints_sheet(&contest->many, &contest->options)) {
        pt_print_comparison(comparison, dataset->name);
        putchar('\n');
    }
    return !(contest->many.picture || contest->report) || draw(contest, dataset, comparison, error);
}

static gboolean
compare_on(Contest *contest, GStrv paths, guint n_paths, GError **error)
{
    g_autoptr(PtInput) input = pt_input_copy(contest->options.input);

    g_strfreev(input->paths);
    input->paths = g_new0(char *, n_paths + 1);
    for (guint i = 0; i < n_paths; i++)
        input->paths[i] = g_strdup(paths[i]);

    g_autoptr(PtDataset) dataset = pt_input_load(input, NULL, error);
    g_autoptr(PtBatch) batch = dataset ? pt_batch_new(input, dataset) : NULL;
    if (!batch || !add_requests(contest, dataset, batch, error))
        return FALSE;
    pt_watch_batch(batch, &contest->options, "compare", contest->n_at_once, contest->report != NULL,
                   contest->unsaved ? NULL : &contest->unsaved);
    contest->cancelled = pt_batch_is_cancelled(batch);
    return judge(contest, dataset, batch, error);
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
    g_auto(Contest) contest = {
        .n_repeats = 1,
        .n_at_once = 1,
        .table = json_array_new(),
        .comparisons = g_ptr_array_new_with_free_func((GDestroyNotify)pt_comparison_unref)};

    if (!parse_options(&contest, arguments, error))
        return FALSE;
    if (contest.report && !pt_name_has_extension(contest.report, "pdf"))
        return pt_fail_ending(error, contest.report, ".pdf");

    GStrv paths = contest.options.operands;
    if (paths[count_joined(paths)] && (contest.many.picture || contest.report))
        return pt_fail(error, PT_ERROR_USAGE, _("--picture and --report take one input"));
    for (guint count; *paths && !contest.cancelled; paths += count)
        if (!compare_on(&contest, paths, count = count_joined(paths), error))
            return FALSE;
    if (contest.comparisons->len > 1 && contest.n_failed == 0 && !contest.cancelled) {
        if (!contest.rank_by)
            contest.ranked_by = ((PtComparison *)contest.comparisons->pdata[0])->objective;
        pt_add_ranking(contest.table, contest.comparisons, contest.ranked_by);
        if (pt_many_prints_sheet(&contest.many, &contest.options))
            pt_print_ranking(contest.comparisons, contest.ranked_by);
    }
    return pt_many_deliver(&contest.many, &contest.options, contest.table, error) &&
           pt_many_conclude(contest.unsaved, contest.n_failed, error);
}
