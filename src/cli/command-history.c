#include <glib/gi18n.h>
#include <stdio.h>

#include "cli/commands.h"
#include "cli/describe.h"
#include "cli/watch.h"
#include "core/error.h"
#include "engine/runs/run-command.h"
#include "engine/runs/run-json.h"
#include "engine/runs/run-table.h"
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
} Visit;

static void
visit_clear(Visit *visit)
{
    pt_options_clear(&visit->options);
    pt_outputs_clear(&visit->outputs);
    g_free(visit->search);
    g_strfreev(visit->paths);
    g_clear_pointer(&visit->store, pt_store_unref);
    g_array_unref(visit->ids);
    g_ptr_array_unref(visit->problems);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Visit, visit_clear)

/* Those that the operands name, or else that the options let through. */
static GPtrArray *
select_runs(const Visit *visit, GError **error)
{
    gboolean filters = visit->search || visit->only_starred;
    g_autoptr(GPtrArray) runs = pt_runs_new();

    for (guint i = 0; i < visit->ids->len; i++) {
        PtRun *run = pt_store_load(visit->store, g_array_index(visit->ids, gint64, i),
                                   PT_STORE_SUMMARY, error);

        if (!run)
            return NULL;
        g_ptr_array_add(runs, run);
    }
    if (runs->len > 0)
        return g_steal_pointer(&runs);

    g_autoptr(GPtrArray) all = pt_store_list(
        visit->store,
        (PtStoreQuery){.limit = filters ? 0 : visit->limit, .problems = visit->problems}, error);
    for (guint i = 0; all && i < all->len && (visit->limit <= 0 || (int)runs->len < visit->limit);
         i++) {
        PtRun *run = all->pdata[i];
        g_autofree char *text = visit->search ? pt_run_search_text(run) : NULL;

        if ((run->starred || !visit->only_starred) &&
            (!text || pt_words_match(visit->search, text)))
            g_ptr_array_add(runs, pt_run_ref(run));
    }
    return all ? g_steal_pointer(&runs) : NULL;
}

static gboolean export(const Visit *visit, GError **error)
{
    const char *path = visit->outputs.output;
    g_autoptr(GPtrArray) runs = select_runs(visit, error);
    g_autoptr(JsonArray) table = json_array_new();

    if (!runs)
        return FALSE;
    if (path || visit->csv)
        return pt_store_export(visit->store, runs, path ? path : "-", error);
    pt_table_add_runs(table, runs, NULL);
    pt_print_array(table);
    return TRUE;
}

static gboolean
list(const Visit *visit, GError **error)
{
    if (visit->options.json || visit->csv || visit->outputs.output)
        return export(visit, error);

    g_autoptr(GPtrArray) runs = select_runs(visit, error);
    if (runs)
        pt_print_runs(runs);
    return runs != NULL;
}

static PtRun *
load_run(const Visit *visit, PtStoreDepth depth, GError **error)
{
    return pt_store_load(visit->store, g_array_index(visit->ids, gint64, 0), depth, error);
}

static PtDataset *
load_dataset(const Visit *visit, const PtRun *run, GError **error)
{
    g_autoptr(GError) failure = NULL;
    PtDataset *dataset = pt_store_load_dataset(visit->store, run, visit->paths, NULL, &failure);

    if (failure)
        pt_fail(error, PT_ERROR_INPUT,
                failure->code == PT_ERROR_MISSING ? _("%s. Name the file with --input.") : "%s",
                failure->message);
    return dataset;
}

static gboolean
show(const Visit *visit, GError **error)
{
    const PtOutputs *outputs = &visit->outputs;
    gboolean writes = pt_outputs_need_steps(outputs) || outputs->output || outputs->memberships ||
                      outputs->overlay || outputs->cut_out;
    g_autoptr(PtRun) run =
        load_run(visit, visit->with_steps || writes ? PT_STORE_STEPS : PT_STORE_SUMMARY, error);
    g_autoptr(PtDataset) dataset = run && writes ? load_dataset(visit, run, error) : NULL;

    if (!run ||
        (writes && !(dataset && pt_outputs_check(outputs, dataset, run->request.solver, error) &&
                     pt_outputs_write(outputs, dataset, run, error))))
        return FALSE;
    if (pt_outputs_use_stdout(outputs))
        return TRUE;
    if (visit->options.json) {
        g_autoptr(JsonObject) object = pt_run_to_json(run);

        if (visit->with_steps && run->steps)
            pt_json_add_steps(object, run->steps);
        pt_print_object(object);
        return TRUE;
    }
    pt_print_run(run);
    if (visit->with_steps && run->steps)
        pt_print_steps(run->steps);
    return TRUE;
}

static gboolean
rerun(const Visit *visit, GError **error)
{
    g_autoptr(PtRun) stored = load_run(visit, PT_STORE_PARTITION, error);
    g_autoptr(PtDataset) dataset = stored ? load_dataset(visit, stored, error) : NULL;
    g_autoptr(PtRun) run = NULL;

    if (!dataset)
        return FALSE;

    PtRequest request = stored->request;
    request.time_limit =
        visit->options.time_limit > 0 ? visit->options.time_limit : request.time_limit;
    request.threads = visit->options.threads > 0 ? visit->options.threads : request.threads;
    if (!pt_run_and_deliver(&visit->options, stored->input, dataset, &request, &visit->outputs,
                            &run, error))
        return FALSE;
    if (!pt_partition_equal(run->partition, stored->partition))
        pt_print_problem(_("The partition differs from the stored one."));
    else if (!visit->options.json && !pt_outputs_use_stdout(&visit->outputs))
        puts(_("The partition is the same as the stored one."));
    return TRUE;
}

static gboolean
print_command(const Visit *visit, GError **error)
{
    g_autoptr(PtRun) run = load_run(visit, PT_STORE_SUMMARY, error);
    g_autofree char *command = run ? pt_run_to_command(run) : NULL;

    if (command)
        puts(command);
    return command != NULL;
}

static gboolean
edit(const Visit *visit, GError **error)
{
    g_autofree char *note =
        visit->rest[0] ? g_locale_to_utf8(visit->rest[0], -1, NULL, NULL, NULL) : NULL;

    if (visit->rest[0] && !note)
        note = g_utf8_make_valid(visit->rest[0], -1);
    return pt_store_edit(visit->store, visit->edit, visit->ids, note, error);
}

static gboolean
merge(const Visit *visit, GError **error)
{
    int total = 0;

    for (int i = 0; visit->rest[i]; i++) {
        g_autoptr(PtStore) source = pt_store_new(visit->rest[i]);
        int count = pt_store_merge(visit->store, source, NULL, error);

        if (count < 0)
            return FALSE;
        total += count;
    }
    if (visit->options.json)
        printf("{\"added\": %d}\n", total);
    else
        printf(ngettext("Added %'d run.\n", "Added %'d runs.\n", total), total);
    return TRUE;
}

static gboolean
reclaim(const Visit *visit, GError **error)
{
    g_autofree char *before = g_format_size(pt_store_size(visit->store));

    if (!pt_store_reclaim(visit->store, error))
        return FALSE;

    g_autofree char *after = g_format_size(pt_store_size(visit->store));
    printf(_("The history took %s, and now takes %s.\n"), before, after);
    return TRUE;
}

static const struct {
    const char *name;
    gboolean (*run)(const Visit *visit, GError **error);
    guint least_ids, most_ids, least_rest, most_rest;
    PtEdit edit;
} actions[] = {
    {"list", list},
    {"show", show, 1, 1},
    {"rerun", rerun, 1, 1},
    {"command", print_command, 1, 1},
    {"export", export, 0, G_MAXUINT},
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
warn_of_missing_file(const Visit *visit)
{
    if (!visit->options.db || g_file_test(visit->options.db, G_FILE_TEST_EXISTS))
        return;

    g_autofree char *name = g_filename_display_name(visit->options.db);
    g_autofree char *warning =
        g_strdup_printf(_("%s: there is no such file, so this history is empty"), name);
    pt_print_problem(warning);
}

static gboolean
dispatch(Visit *visit, const char *usage, GError **error)
{
    for (gsize i = 0; i < G_N_ELEMENTS(actions); i++) {
        if (!g_str_equal(actions[i].name, visit->options.operands[0]))
            continue;
        for (visit->rest = visit->options.operands + 1;
             *visit->rest && visit->ids->len < actions[i].most_ids; visit->rest++) {
            gint64 id;

            if (!g_ascii_string_to_signed(*visit->rest, 10, 0, G_MAXINT64, &id, NULL))
                return pt_fail(error, PT_ERROR_USAGE, _("A run’s id is a whole number, not “%s”"),
                               *visit->rest);
            g_array_append_val(visit->ids, id);
        }
        visit->edit = actions[i].edit;
        if (visit->ids->len >= actions[i].least_ids &&
            g_strv_length(visit->rest) >= actions[i].least_rest &&
            g_strv_length(visit->rest) <= actions[i].most_rest) {
            if (actions[i].run != merge)
                warn_of_missing_file(visit);
            return actions[i].run(visit, error);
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
    g_auto(Visit) visit = {.ids = g_array_new(FALSE, FALSE, sizeof(gint64)),
                           .problems = g_ptr_array_new_with_free_func(g_free)};
    const GOptionEntry entries[] = {
        {"limit", 0, 0, G_OPTION_ARG_INT, &visit.limit, N_("List only the latest runs"), "N"},
        {"search", 0, 0, G_OPTION_ARG_STRING, &visit.search, N_("List only runs with these words"),
         N_("WORDS")},
        {"starred", 0, 0, G_OPTION_ARG_NONE, &visit.only_starred, N_("List only starred runs")},
        {"csv", 0, 0, G_OPTION_ARG_NONE, &visit.csv, N_("Print CSV")},
        {"steps", 0, 0, G_OPTION_ARG_NONE, &visit.with_steps, N_("Show a run’s steps too")},
        {"input", 0, 0, G_OPTION_ARG_FILENAME_ARRAY, &visit.paths,
         N_("Where a run’s data is now, if it was too large to keep"), N_("FILE")},
        G_OPTION_ENTRY_NULL,
    };
    g_autofree GOptionEntry *outputs = pt_outputs_entries(&visit.outputs);
    PtUsage usage = {"list | show ID | rerun ID | command ID | export [ID…] | star ID… | unstar "
                     "ID… | note ID TEXT | delete ID… | restore ID… | merge FILE… | reclaim",
                     _("Looks after the runs of the window and the command line."),
                     1,
                     G_MAXINT,
                     PT_OPTIONS_SOLVE | PT_OPTIONS_HISTORY | PT_OPTIONS_JSON,
                     entries,
                     outputs};

    if (!pt_options_parse(&visit.options, arguments, &usage, error))
        return FALSE;
    if (visit.limit < 0)
        return pt_fail(error, PT_ERROR_USAGE, _("--limit cannot be negative"));
    visit.store = pt_options_store(&visit.options);
    return dispatch(&visit, usage.operands, error) && report_problems(visit.problems, error);
}
