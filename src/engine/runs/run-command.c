#include "engine/runs/run-command.h"

static void
add_word(GString *line, const char *word)
{
    gboolean is_plain =
        *word && !word[strspn(word, G_CSET_a_2_z G_CSET_A_2_Z G_CSET_DIGITS "-_=+.,:/")];
    g_autofree char *quoted = is_plain ? g_strdup(word) : g_shell_quote(word);

    g_string_append_printf(line, " %s", quoted);
}

/* Nothing for a NULL @value. */
static void
add_option(GString *line, const char *option, const char *value)
{
    if (value) {
        add_word(line, option);
        add_word(line, value);
    }
}

static void
add_number(GString *line, const char *option, double value, double usual)
{
    add_option(line, option, value != usual ? pt_format_exact(value).text : NULL);
}

static void
add_assignments(GString *line, const char *option, const PtParams *params)
{
    g_autofree char *text = pt_params_to_string(params, TRUE);
    g_auto(GStrv) assignments = g_strsplit(text, " ", -1);

    for (int i = 0; assignments[i]; i++)
        add_option(line, option, assignments[i]);
}

static void
add_input(GString *line, const PtInput *input)
{
    static const char separators[] = ",;\t |";
    const char *const names[] = {"comma", "semicolon", "tab", "space", "bar", NULL};
    const PtReadOptions *read = &input->read;
    const char *separator = strchr(separators, read->separator);

    for (int i = 0; input->paths[i]; i++)
        add_word(line, input->paths[i]);
    add_option(line, "--format", read->format);
    add_option(line, "--nodes", read->nodes);
    add_option(line, "--weight", read->weight);
    add_option(line, "--columns", read->columns);
    add_option(line, "--separator", separator ? names[separator - separators] : NULL);
    if (read->decimal)
        add_option(line, "--decimal", read->decimal == ',' ? "comma" : "point");
    add_option(line, "--header", (const char *[]){NULL, "yes", "no"}[read->header]);
    if (read->unweighted)
        add_word(line, "--unweighted");
    if (read->no_loops)
        add_word(line, "--no-loops");
    add_number(line, "--working-size", read->working_size, 0);
    add_option(line, "--truth", input->truth);
    for (int i = 0; input->truth_ignore && input->truth_ignore[i]; i++)
        add_option(line, "--truth-ignore", input->truth_ignore[i]);
    add_option(line, "--strokes", input->strokes);
    if (input->islands)
        add_word(line, "--islands");
    add_number(line, "--subsample", input->subsample, 0);
    if (input->subsample > 0)
        add_number(line, "--subsample-seed", (double)input->subsample_seed, 1);
}

char *
pt_run_to_command(const PtRun *run)
{
    const PtRequest *request = &run->request;

    if (run->id > 0 &&
        (pt_run_is_overruled(run) || g_strv_contains((const char *const *)run->input->paths, "-")))
        return g_strdup_printf("partita-cli history rerun %" G_GINT64_FORMAT, run->id);

    GString *line = g_string_new("partita-cli run");
    add_input(line, run->input);
    add_option(line, "--solver", request->solver->id);
    add_assignments(line, "--set", &request->params);
    add_option(line, "--model", request->model ? request->model->id : NULL);
    add_assignments(line, "--model-set", &request->model_params);
    add_number(line, "--seed", (double)request->seed, 1);
    add_number(line, "--time-limit", request->time_limit, 0);
    add_number(line, "--threads", request->threads, 0);
    return g_string_free(line, FALSE);
}
