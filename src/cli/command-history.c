#include <glib/gi18n.h>
#include <stdio.h>

#include "cli/batch-options.h"
#include "cli/commands.h"
#include "cli/describe.h"
#include "cli/watch.h"
#include "core/error.h"
#include "engine/runs/run-command.h"
#include "store/upkeep.h"

typedef struct {
    PtOptions options;
    PtOutputs outputs;
    gboolean with_steps, csv, only_starred;
    int limit;
    char *search;
    GStrv paths;

    PtStore *store;
    GArray *ids; /* the operands that are runs */
    GStrv rest;  /* the others, borrowed */
    PtEdit edit;
    GPtrArray *problems; /* of the runs that could not be listed */
} HistoryCommand;

static void
history_command_clear(HistoryCommand *history)
{
    pt_options_clear(&history->options);
    pt_outputs_clear(&history->outputs);
    g_free(history->search);
    g_strfreev(history->paths);
    g_clear_pointer(&history->store, pt_store_unref);
    g_array_unref(history->ids);
    g_ptr_array_unref(history->problems);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(HistoryCommand, history_command_clear)

/* Those that the operands name, or else that the options let through. */
static GPtrArray *
select_runs(const HistoryCommand *history, GError **error)
{
    gboolean filters = history->search || history->only_starred;
    g_autoptr(GPtrArray) runs = pt_runs_new();

    for (guint i = 0; i < history->ids->len; i++) {
        PtRun *run = pt_store_load(history->store, g_array_index(history->ids, gint64, i),
                                   PT_STORE_SUMMARY, error);

        if (!run)
            return NULL;
        g_ptr_array_add(runs, run);
    }
    if (runs->len > 0)
        return g_steal_pointer(&runs);

    g_autoptr(GPtrArray) all = pt_store_list(
        history->store,
        (PtStoreQuery){.limit = filters ? 0 : history->limit, .problems = history->problems},
        error);
    for (guint i = 0;
         all && i < all->len && (history->limit <= 0 || (int)runs->len < history->limit); i++) {
        PtRun *run = all->pdata[i];
        g_autofree char *text = history->search ? pt_run_search_text(run) : NULL;

        if ((run->starred || !history->only_starred) &&
            (!text || pt_words_match(history->search, text)))
            g_ptr_array_add(runs, pt_run_ref(run));
    }
    return all ? g_steal_pointer(&runs) : NULL;
}

static gboolean
export_runs(const HistoryCommand *history, GError **error)
{
    const char *path = pt_outputs_path(&history->outputs, "output");
    g_autoptr(GPtrArray) runs = select_runs(history, error);
    g_autoptr(PtExport) export = pt_export_new(PT_SUBJECT_HISTORY, NULL, NULL);

    if (!runs)
        return FALSE;
    pt_export_add_runs(export, runs);
    export->store = pt_store_ref(history->store);
    if (!path) {
        pt_print_dropped(history->options.json && history->csv, "json", "csv");
        return pt_print_table(export, !history->csv, error);
    }

    const PtExporter *exporter = pt_exporter_for(PT_SUBJECT_HISTORY, "output", path, error);
    pt_print_dropped(history->options.json, "json", "output");
    return exporter && pt_exporter_write(exporter, export, path, error);
}

static gboolean
list(const HistoryCommand *history, GError **error)
{
    if (history->options.json || history->csv || pt_outputs_path(&history->outputs, "output"))
        return export_runs(history, error);

    g_autoptr(GPtrArray) runs = select_runs(history, error);
    if (runs)
        pt_print_runs(runs);
    return runs != NULL;
}

static PtRun *
load_run(const HistoryCommand *history, PtStoreDepth depth, GError **error)
{
    return pt_store_load(history->store, g_array_index(history->ids, gint64, 0), depth, error);
}

static PtDataset *
load_dataset(const HistoryCommand *history, const PtRun *run, GError **error)
{
    g_autoptr(GError) failure = NULL;
    PtDataset *dataset = pt_store_load_dataset(history->store, run, history->paths, NULL, &failure);

    if (failure)
        pt_fail(error, PT_ERROR_INPUT,
                failure->code == PT_ERROR_MISSING ? _("%s. Name the file with --input.") : "%s",
                failure->message);
    return dataset;
}

static gboolean
write_outputs(const HistoryCommand *history, PtRun *run, GError **error)
{
    g_autoptr(PtDataset) dataset = load_dataset(history, run, error);

    if (!dataset || !pt_outputs_check(&history->outputs, dataset, run->request.solver, error))
        return FALSE;
    return pt_outputs_write_run(&history->outputs, dataset, run, error);
}

static gboolean
show(const HistoryCommand *history, GError **error)
{
    gboolean writes = pt_outputs_are_any(&history->outputs);
    g_autoptr(PtRun) run =
        load_run(history, history->with_steps || writes ? PT_STORE_STEPS : PT_STORE_SUMMARY, error);

    if (!run || (writes && !write_outputs(history, run, error)))
        return FALSE;
    pt_deliver_run(&history->options, &history->outputs, run, history->with_steps);
    return TRUE;
}

static gboolean
rerun(const HistoryCommand *history, GError **error)
{
    g_autoptr(PtRun) stored = load_run(history, PT_STORE_PARTITION, error);
    g_autoptr(PtDataset) dataset = stored ? load_dataset(history, stored, error) : NULL;
    g_autoptr(PtRun) run = NULL;

    if (!dataset)
        return FALSE;

    PtRequest request = stored->request;
    request.time_limit =
        history->options.time_limit > 0 ? history->options.time_limit : request.time_limit;
    request.threads = history->options.threads > 0 ? history->options.threads : request.threads;
    if (!pt_run_and_deliver(&history->options, stored->input, dataset, &request, &history->outputs,
                            &run, error))
        return FALSE;
    if (!pt_partition_equal(run->partition, stored->partition))
        pt_print_problem(_("The partition differs from the stored one."));
    else if (!history->options.json && !pt_outputs_on_stdout(&history->outputs))
        puts(_("The partition is the same as the stored one."));
    return TRUE;
}

static gboolean
print_command(const HistoryCommand *history, GError **error)
{
    g_autoptr(PtRun) run = load_run(history, PT_STORE_SUMMARY, error);
    g_autofree char *command = run ? pt_run_to_command(run) : NULL;

    if (command)
        puts(command);
    return command != NULL;
}

static gboolean
edit(const HistoryCommand *history, GError **error)
{
    g_autofree char *note =
        history->rest[0] ? g_locale_to_utf8(history->rest[0], -1, NULL, NULL, NULL) : NULL;

    if (history->rest[0] && !note)
        note = g_utf8_make_valid(history->rest[0], -1);
    return pt_store_edit(history->store, history->edit, history->ids, note, error);
}

static gboolean
merge(const HistoryCommand *history, GError **error)
{
    int total = 0;

    for (int i = 0; history->rest[i]; i++) {
        g_autoptr(PtStore) source = pt_store_new(history->rest[i]);
        int count = pt_store_merge(history->store, source, NULL, error);

        if (count < 0)
            return FALSE;
        total += count;
    }
    if (history->options.json)
        printf("{\"added\": %d}\n", total);
    else
        printf(ngettext("Added %'d run.\n", "Added %'d runs.\n", total), total);
    return TRUE;
}

static gboolean
reclaim(const HistoryCommand *history, GError **error)
{
    g_autofree char *before = g_format_size(pt_store_size(history->store));

    if (!pt_store_reclaim(history->store, error))
        return FALSE;

    g_autofree char *after = g_format_size(pt_store_size(history->store));
    printf(_("The history took %s, and now takes %s.\n"), before, after);
    return TRUE;
}

static const struct {
    const char *name;
    gboolean (*run)(const HistoryCommand *history, GError **error);
    guint least_ids, most_ids, least_rest, most_rest;
    PtEdit edit;
} actions[] = {
    {"list", list},
    {"show", show, 1, 1},
    {"rerun", rerun, 1, 1},
    {"command", print_command, 1, 1},
    {"export", export_runs, 0, G_MAXUINT},
    {"star", edit, 1, G_MAXUINT, .edit = PT_EDIT_STAR},
    {"unstar", edit, 1, G_MAXUINT, .edit = PT_EDIT_UNSTAR},
    {"note", edit, 1, 1, 1, 1, PT_EDIT_NOTE},
    {"delete", edit, 1, G_MAXUINT, .edit = PT_EDIT_DELETE},
    {"restore", edit, 1, G_MAXUINT, .edit = PT_EDIT_RESTORE},
    {"merge", merge, 0, 0, 1, G_MAXUINT},
    {"reclaim", reclaim},
};

/* The usual history is missing until the first run, which is no cause for a warning. */
static void
warn_of_missing_file(const HistoryCommand *history)
{
    if (!history->options.db || g_file_test(history->options.db, G_FILE_TEST_EXISTS))
        return;

    g_autofree char *name = g_filename_display_name(history->options.db);
    g_autofree char *warning =
        g_strdup_printf(_("%s: there is no such file, so this history is empty"), name);
    pt_print_problem(warning);
}

static gboolean
dispatch(HistoryCommand *history, const char *usage, GError **error)
{
    for (gsize i = 0; i < G_N_ELEMENTS(actions); i++) {
        if (!g_str_equal(actions[i].name, history->options.operands[0]))
            continue;
        for (history->rest = history->options.operands + 1;
             *history->rest && history->ids->len < actions[i].most_ids; history->rest++) {
            gint64 id;

            if (!g_ascii_string_to_signed(*history->rest, 10, 0, G_MAXINT64, &id, NULL))
                return pt_fail(error, PT_ERROR_USAGE, _("A run’s id is a whole number, not “%s”"),
                               *history->rest);
            g_array_append_val(history->ids, id);
        }
        history->edit = actions[i].edit;
        if (history->ids->len >= actions[i].least_ids &&
            g_strv_length(history->rest) >= actions[i].least_rest &&
            g_strv_length(history->rest) <= actions[i].most_rest) {
            if (actions[i].run != merge)
                warn_of_missing_file(history);
            return actions[i].run(history, error);
        }
    }
    return pt_fail(error, PT_ERROR_USAGE, _("Usage: %s [OPTION…] %s"), "partita-cli history",
                   usage);
}

static gboolean
report_problems(const GPtrArray *problems, GError **error)
{
    for (guint i = 0; i < problems->len; i++)
        pt_print_problem(problems->pdata[i]);
    if (problems->len > 0)
        return pt_fail(error, PT_ERROR_STORE,
                       ngettext("%'u run could not be read, and was left out",
                                "%'u runs could not be read, and were left out", problems->len),
                       problems->len);
    return TRUE;
}

gboolean
pt_command_history(GStrv arguments, GError **error)
{
    g_auto(HistoryCommand) history = {.ids = g_array_new(FALSE, FALSE, sizeof(gint64)),
                                      .problems = g_ptr_array_new_with_free_func(g_free)};
    const GOptionEntry entries[] = {
        {"limit", 0, 0, G_OPTION_ARG_INT, &history.limit, N_("List only the latest runs"), "N"},
        {"search", 0, 0, G_OPTION_ARG_STRING, &history.search,
         N_("List only runs with these words"), N_("WORDS")},
        {"starred", 0, 0, G_OPTION_ARG_NONE, &history.only_starred, N_("List only starred runs")},
        {"csv", 0, 0, G_OPTION_ARG_NONE, &history.csv, N_("Print CSV")},
        {"steps", 0, 0, G_OPTION_ARG_NONE, &history.with_steps, N_("Show a run’s steps too")},
        {"input", 0, 0, G_OPTION_ARG_FILENAME_ARRAY, &history.paths,
         N_("Where a run’s data is now, if it was too large to keep"), N_("FILE")},
        G_OPTION_ENTRY_NULL,
    };
    g_autofree GOptionEntry *outputs = pt_outputs_entries(&history.outputs);
    PtUsage usage = {"list | show ID | rerun ID | command ID | export [ID…] | star ID… | unstar "
                     "ID… | note ID TEXT | delete ID… | restore ID… | merge FILE… | reclaim",
                     _("Looks after the runs of the window and the command line."),
                     1,
                     G_MAXINT,
                     PT_OPTIONS_SOLVE | PT_OPTIONS_HISTORY | PT_OPTIONS_JSON,
                     entries,
                     outputs};

    if (!pt_options_parse(&history.options, arguments, &usage, error))
        return FALSE;
    if (history.limit < 0)
        return pt_fail(error, PT_ERROR_USAGE, _("--limit cannot be negative"));
    history.store = pt_options_store(&history.options);
    return dispatch(&history, usage.operands, error) && report_problems(history.problems, error);
}
