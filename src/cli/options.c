#include "cli/options.h"

#include <glib/gi18n.h>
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

/* GLib's own number options would read "010" as octal and "0.5" by the locale. */
static gboolean
take_number(const char *option, const char *text, gpointer data, GError **error)
{
    PtOptions *options = data;
    double value = -1;
    gboolean whole = pt_parse_number(text, strlen(text), &value) && value == floor(value);

    if (g_str_equal(option, "--time-limit")) {
        options->time_limit = value;
        return (pt_parse_number(text, strlen(text), &value) && value > 0 && isfinite(value)) ||
               pt_fail(error, PT_ERROR_USAGE,
                       _("%s must be a positive number of seconds, not “%s”"), option, text);
    }

    gboolean is_seed = g_str_equal(option, "--seed");
    double lowest = is_seed ? 0 : 1, highest = is_seed ? PT_MAX_SEED : MAX_THREADS;
    if (!whole || value < lowest || value > highest)
        return pt_fail(error, PT_ERROR_USAGE,
                       _("%s must be a whole number from %.0f to %.0f, not “%s”"), option, lowest,
                       highest, text);
    if (is_seed)
        options->seed = (gint64)value;
    else
        options->threads = (int)value;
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
         N_("A class that means “unlabelled”"), N_("VALUE")},
        {"unweighted", 0, 0, G_OPTION_ARG_NONE, &input->read.unweighted, N_("Ignore edge weights")},
        {"no-loops", 0, 0, G_OPTION_ARG_NONE, &input->read.no_loops,
         N_("Drop edges from a node to itself")},
        {"columns", 0, 0, G_OPTION_ARG_STRING, &input->read.columns,
         N_("A table’s columns, by name or number"), N_("SOURCE,TARGET[,WEIGHT]")},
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
        {PT_OPTIONS_SEED,
         {"seed", 0, 0, G_OPTION_ARG_CALLBACK, take_number, N_("The random seed (default 1)"),
          "N"}},
        {PT_OPTIONS_SOLVE,
         {"time-limit", 0, 0, G_OPTION_ARG_CALLBACK, take_number,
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
    return TRUE;
}

void
pt_options_clear(PtOptions *options)
{
    g_strfreev(options->operands);
    g_clear_pointer(&options->input, pt_input_unref);
    g_free(options->db);
}

PtDataset *
pt_options_load(PtOptions *options, guint n_paths, GError **error)
{
    options->input->paths = g_new0(char *, n_paths + 1);
    for (guint i = 0; i < n_paths; i++)
        options->input->paths[i] = g_strdup(options->operands[i]);
    return pt_input_load(options->input, NULL, error);
}

PtRequest
pt_options_request(const PtOptions *options, const PtSolver *solver)
{
    PtRequest request = pt_request_new(solver);

    request.seed = options->seed;
    request.time_limit = options->time_limit;
    request.threads = options->threads;
    return request;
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
