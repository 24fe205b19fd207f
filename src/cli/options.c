#include "cli/options.h"

#include <glib/gi18n.h>
#include <glib/gstdio.h>
#include <string.h>

#include "core/error.h"
#include "core/numbers.h"

#define MAX_THREADS 1024

/* The index of @text among @words, or −1 with @error set. */
static int
choose(const char *option, const char *text, const char *const *words, GError **error)
{
    g_autofree char *choices = g_strjoinv(", ", (char **)words);

    for (int i = 0; words[i]; i++)
        if (g_ascii_strcasecmp(words[i], text) == 0)
            return i;
    pt_fail(error, PT_ERROR_USAGE, _("%s must be one of %s, not “%s”"), option, choices, text);
    return -1;
}

static gboolean
take_table_option(const char *option, const char *text, gpointer data, GError **error)
{
    static const char *const separators[] = {"comma", "semicolon", "tab", "space", "bar", NULL};
    PtReadOptions *read = &((PtOptions *)data)->input->read;
    int index;

    if (g_str_equal(option, "--separator")) {
        index = choose(option, text, separators, error);
        read->separator = ",;\t |"[MAX(index, 0)];
    } else if (g_str_equal(option, "--decimal")) {
        index = choose(option, text, (const char *const[]){"point", "comma", NULL}, error);
        read->decimal = ".,"[MAX(index, 0)];
    } else {
        index = choose(option, text, (const char *const[]){"yes", "no", NULL}, error);
        read->header = index == 0 ? PT_HEADER_PRESENT : PT_HEADER_ABSENT;
    }
    return index >= 0;
}

gboolean
pt_parse_whole_option(const char *option, const char *text, double lowest, double highest,
                      gint64 *value, GError **error)
{
    double number;

    if (!pt_parse_number(text, strlen(text), &number) || number != floor(number) ||
        number < lowest || number > highest)
        return pt_fail(error, PT_ERROR_USAGE,
                       _("%s must be a whole number from %.0f to %.0f, not “%s”"), option, lowest,
                       highest, text);
    *value = (gint64)number;
    return TRUE;
}

/* GLib's own number options would read "010" as octal and "0.5" by the locale. */
static gboolean
take_time_limit(const char *option, const char *text, gpointer data, GError **error)
{
    double *limit = &((PtOptions *)data)->time_limit;

    return (pt_parse_number(text, strlen(text), limit) && *limit > 0 && isfinite(*limit)) ||
           pt_fail(error, PT_ERROR_USAGE, _("%s must be a positive number of seconds, not “%s”"),
                   option, text);
}

static gboolean
take_number(const char *option, const char *text, gpointer data, GError **error)
{
    PtOptions *options = data;
    PtInput *input = options->input;

    if (g_str_has_suffix(option, "seed"))
        return pt_parse_whole_option(
            option, text, 0, PT_MAX_SEED,
            g_str_equal(option, "--seed") ? &options->seed : &input->subsample_seed, error);

    const struct {
        const char *option;
        int *value, highest;
    } counts[] =
        {
            {"--threads", &options->threads, MAX_THREADS},
            {"--working-size", &input->read.working_size, PT_MAX_WORKING_SIZE},
            {"--subsample", &input->subsample, PT_MAX_NODES},
        },
      *count = counts;
    gint64 value = 0;

    while (count + 1 < counts + G_N_ELEMENTS(counts) && !g_str_equal(count->option, option))
        count++;
    if (!pt_parse_whole_option(option, text, 1, count->highest, &value, error))
        return FALSE;
    *count->value = (int)value;
    return TRUE;
}

static void
add_input_options(GOptionGroup *group, PtInput *input)
{
    const GOptionEntry entries[] = {
        {"format", 0, 0, G_OPTION_ARG_STRING, &input->read.format,
         N_("Read the input in this format, rather than detecting it"), N_("FORMAT")},
        {"truth", 0, 0, G_OPTION_ARG_FILENAME, &input->truth, N_("The true classes"),
         N_("FILE|ATTRIBUTE")},
        {"truth-ignore", 0, 0, G_OPTION_ARG_STRING_ARRAY, &input->truth_ignore,
         N_("A class, or a mask’s #rrggbb, that means “unlabelled”"), N_("VALUE")},
        {"strokes", 0, 0, G_OPTION_ARG_FILENAME, &input->strokes,
         N_("Classes painted over a photograph, on a transparent background"), N_("IMAGE")},
        {"islands", 0, 0, G_OPTION_ARG_NONE, &input->islands,
         N_("Unpainted things that look like a painted one come along with it")},
        {"working-size", 0, 0, G_OPTION_ARG_CALLBACK, take_number,
         N_("The longest side at which a photograph is solved (default 400)"), N_("PIXELS")},
        {"subsample", 0, 0, G_OPTION_ARG_CALLBACK, take_number,
         N_("Keep this many images or rows of features, drawn at random"), "N"},
        {"subsample-seed", 0, 0, G_OPTION_ARG_CALLBACK, take_number,
         N_("The seed of that draw (default 1)"), "N"},
        {"nodes", 0, 0, G_OPTION_ARG_FILENAME, &input->read.nodes,
         N_("A table of the nodes and their attributes"), N_("FILE")},
        {"weight", 0, 0, G_OPTION_ARG_STRING, &input->read.weight,
         N_("The edge attribute that is the weight"), N_("NAME")},
        {"unweighted", 0, 0, G_OPTION_ARG_NONE, &input->read.unweighted, N_("Ignore edge weights")},
        {"no-loops", 0, 0, G_OPTION_ARG_NONE, &input->read.no_loops,
         N_("Drop edges from a node to itself")},
        {"columns", 0, 0, G_OPTION_ARG_STRING, &input->read.columns,
         N_("A table’s source, target and weight, or its features, by name or number"),
         N_("A,B,…")},
        {"separator", 0, 0, G_OPTION_ARG_CALLBACK, take_table_option,
         N_("Between a table’s fields: comma, semicolon, tab, space or bar"), N_("NAME")},
        {"decimal", 0, 0, G_OPTION_ARG_CALLBACK, take_table_option, N_("A table’s decimal mark"),
         "point|comma"},
        {"header", 0, 0, G_OPTION_ARG_CALLBACK, take_table_option,
         N_("Whether a table’s first row names its columns"), "yes|no"},
        G_OPTION_ENTRY_NULL,
    };

    g_option_group_add_entries(group, entries);
}

static void
add_shared_options(GOptionGroup *group, PtOptions *options, PtOptionGroups groups)
{
    const struct {
        PtOptionGroups group;
        GOptionEntry entry;
    } shared[] = {
        {PT_OPTIONS_MODEL,
         {"model", 0, 0, G_OPTION_ARG_STRING, &options->model,
          N_("How a photograph or features become a graph"), "knn|dense|superpixels|grid|regions"}},
        {PT_OPTIONS_MODEL,
         {"model-set", 0, 0, G_OPTION_ARG_STRING_ARRAY, &options->model_assignments,
          N_("Set a model’s parameter"), N_("KEY=VALUE")}},
        {PT_OPTIONS_SEED,
         {"seed", 0, 0, G_OPTION_ARG_CALLBACK, take_number, N_("The random seed (default 1)"),
          "N"}},
        {PT_OPTIONS_SOLVE,
         {"time-limit", 0, 0, G_OPTION_ARG_CALLBACK, take_time_limit,
          N_("Stop then, and keep the best partition so far"), N_("SECONDS")}},
        {PT_OPTIONS_SOLVE,
         {"threads", 0, 0, G_OPTION_ARG_CALLBACK, take_number,
          N_("The most threads to use (default: one for each core)"), "N"}},
        {PT_OPTIONS_JSON, {"json", 0, 0, G_OPTION_ARG_NONE, &options->json, N_("Print JSON")}},
        {PT_OPTIONS_HISTORY,
         {"db", 0, 0, G_OPTION_ARG_FILENAME, &options->db, N_("Use this history file"),
          N_("FILE")}},
        {PT_OPTIONS_SOLVE,
         {"no-history", 0, 0, G_OPTION_ARG_NONE, &options->no_history, N_("Do not keep the run")}},
    };

    for (gsize i = 0; i < G_N_ELEMENTS(shared); i++)
        if (groups & shared[i].group)
            g_option_group_add_entries(group,
                                       (GOptionEntry[]){shared[i].entry, G_OPTION_ENTRY_NULL});
    if (groups & PT_OPTIONS_INPUT)
        add_input_options(group, options->input);
}

static gboolean
is_same_file(const char *path, const char *other)
{
    GStatBuf a, b;

    return path && other && g_stat(path, &a) == 0 && g_stat(other, &b) == 0 && S_ISREG(a.st_mode) &&
           a.st_dev == b.st_dev && a.st_ino == b.st_ino;
}

static gboolean
is_read(const PtOptions *options, const char *path)
{
    for (int i = 0; options->operands[i]; i++)
        if (is_same_file(path, options->operands[i]))
            return TRUE;
    return is_same_file(path, options->input->truth) ||
           is_same_file(path, options->input->strokes) ||
           is_same_file(path, options->input->read.nodes) || is_same_file(path, options->db);
}

/* Each of a command's own options that takes one file name writes that file. */
static gboolean
spares_inputs(const PtOptions *options, const GOptionEntry *entries, GError **error)
{
    for (const GOptionEntry *entry = entries; entry && entry->long_name; entry++) {
        if (entry->arg != G_OPTION_ARG_FILENAME || !is_read(options, *(char **)entry->arg_data))
            continue;

        g_autofree char *name = g_filename_display_name(*(char **)entry->arg_data);
        return pt_fail(error, PT_ERROR_USAGE,
                       _("%s: --%s would replace this input; choose another name"), name,
                       entry->long_name);
    }
    return TRUE;
}

gboolean
pt_options_parse(PtOptions *options, GStrv arguments, const PtUsage *usage, GError **error)
{
    g_autoptr(GOptionContext) context = g_option_context_new(usage->operands);
    g_autofree char *program = g_strconcat("partita-cli ", arguments[0], NULL);
    g_auto(GStrv) remaining = g_strdupv(arguments);
    GOptionGroup *group = g_option_group_new(NULL, NULL, NULL, options, NULL);

    *options = (PtOptions){.input = pt_input_new(NULL), .seed = 1};
    g_set_prgname(program);
    g_option_context_set_summary(context, usage->summary);
    g_option_group_set_translation_domain(group, GETTEXT_PACKAGE);
    if (usage->entries)
        g_option_group_add_entries(group, usage->entries);
    if (usage->more_entries)
        g_option_group_add_entries(group, usage->more_entries);
    add_shared_options(group, options, usage->groups);
    g_option_group_add_entries(group,
                               (GOptionEntry[]){{G_OPTION_REMAINING, 0, 0,
                                                 G_OPTION_ARG_FILENAME_ARRAY, &options->operands},
                                                G_OPTION_ENTRY_NULL});
    g_option_context_set_main_group(context, group);
    if (!g_option_context_parse_strv(context, &remaining, error))
        return FALSE;

    if (!options->operands)
        options->operands = g_new0(char *, 1);

    int count = (int)g_strv_length(options->operands);
    if (count < usage->min_operands || count > usage->max_operands)
        return pt_fail(error, PT_ERROR_USAGE, _("Usage: %s [OPTION…] %s"), program,
                       usage->operands);
    return spares_inputs(options, usage->entries, error) &&
           spares_inputs(options, usage->more_entries, error);
}

void
pt_options_clear(PtOptions *options)
{
    g_strfreev(options->operands);
    g_clear_pointer(&options->input, pt_input_unref);
    g_free(options->db);
    g_free(options->model);
    g_strfreev(options->model_assignments);
}

PtDataset *
pt_options_load(PtOptions *options, guint n_paths, GError **error)
{
    pt_input_set_files(options->input, (const char *const *)options->operands, n_paths);
    return pt_input_load(options->input, NULL, error);
}

gboolean
pt_options_request(const PtOptions *options, const PtSolver *solver, PtDataKind kind,
                   PtRequest *request, GError **error)
{
    *request = pt_request_new(solver, kind);
    request->seed = options->seed;
    request->time_limit = options->time_limit;
    request->threads = options->threads;
    if (options->model || (options->model_assignments && !request->model)) {
        pt_request_change_model(request,
                                pt_model_find(options->model ? options->model : "", kind, error));
        if (!request->model)
            return FALSE;
    }
    return pt_apply_assignments(&request->model_params, options->model_assignments, error);
}

PtStore *
pt_options_store(const PtOptions *options)
{
    g_autofree char *usual = pt_store_default_path();

    return pt_store_new(options->db ? options->db : usual);
}

gboolean
pt_apply_assignments(PtParams *params, GStrv assignments, GError **error)
{
    for (int i = 0; assignments && assignments[i]; i++)
        if (!pt_params_parse_assignment(params, assignments[i], error))
            return FALSE;
    return TRUE;
}
