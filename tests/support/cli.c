#include "support/cli.h"

#include <yajl/yajl_parse.h>

GSubprocess *
cli_start(const char *arguments)
{
    g_autofree char *program = g_shell_quote(g_getenv("PARTITA_CLI"));
    g_autofree char *line = g_strconcat(program, " ", arguments, NULL);
    g_autoptr(GSubprocessLauncher) launcher =
        g_subprocess_launcher_new(G_SUBPROCESS_FLAGS_STDIN_PIPE | G_SUBPROCESS_FLAGS_STDOUT_PIPE |
                                  G_SUBPROCESS_FLAGS_STDERR_PIPE);
    g_auto(GStrv) argv = NULL;
    g_autoptr(GError) error = NULL;

    g_assert_true(g_shell_parse_argv(line, NULL, &argv, NULL));
    g_subprocess_launcher_set_cwd(launcher, scratch_path("."));

    GSubprocess *process =
        g_subprocess_launcher_spawnv(launcher, (const char *const *)argv, &error);
    g_assert_no_error(error);
    return process;
}

Outcome
cli_finish(GSubprocess *process, const char *input)
{
    Outcome outcome = {0};

    g_assert_true(g_subprocess_communicate_utf8(process, input ? input : "", NULL, &outcome.out,
                                                &outcome.err, NULL));
    if (!g_subprocess_get_if_exited(process))
        g_error("partita-cli crashed: %s", outcome.err);
    outcome.status = g_subprocess_get_exit_status(process);
    g_object_unref(process);
    return outcome;
}

Outcome
cli(const char *arguments)
{
    return cli_finish(cli_start(arguments), NULL);
}

void
outcome_clear(Outcome *outcome)
{
    g_free(outcome->out);
    g_free(outcome->err);
}

static char *
output_of(const char *arguments)
{
    g_auto(Outcome) outcome = cli(arguments);

    if (outcome.status != 0 || *outcome.err)
        g_error("“%s” ended with %d: %s", arguments, outcome.status, outcome.err);
    return g_steal_pointer(&outcome.out);
}

void
cli_ok(const char *arguments)
{
    g_free(output_of(arguments));
}

void
assert_strict_json(const char *text)
{
    yajl_handle parser = yajl_alloc(NULL, NULL, NULL);
    const unsigned char *bytes = (const unsigned char *)text;

    if (yajl_parse(parser, bytes, strlen(text)) != yajl_status_ok ||
        yajl_complete_parse(parser) != yajl_status_ok)
        g_error("Not JSON: %s", yajl_get_error(parser, TRUE, bytes, strlen(text)));
    yajl_free(parser);
}

JsonNode *
cli_json(const char *arguments)
{
    g_autofree char *line = g_strconcat(arguments, " --json", NULL);
    g_autofree char *out = output_of(line);
    g_autoptr(GError) error = NULL;
    JsonNode *root = json_from_string(out, &error);

    assert_strict_json(out);
    g_assert_no_error(error);
    return root;
}

void
assert_cli_fails(const char *arguments, int status, const char *message)
{
    g_auto(Outcome) outcome = cli(arguments);

    assert_contains(outcome.err, message);
    g_assert_cmpint(outcome.status, ==, status);
}

JsonNode *
json_at(JsonNode *root, const char *path)
{
    g_auto(GStrv) keys = g_strsplit(path, ".", -1);

    for (int i = 0; keys[i]; i++) {
        root = JSON_NODE_HOLDS_ARRAY(root)
                   ? json_array_get_element(json_node_get_array(root), strtol(keys[i], NULL, 10))
                   : json_object_get_member(json_node_get_object(root), keys[i]);
        if (!root)
            g_error("The JSON lacks “%s”", path);
    }
    return root;
}

double
number_at(JsonNode *root, const char *path)
{
    return json_node_is_null(json_at(root, path)) ? NAN : json_node_get_double(json_at(root, path));
}

const char *
string_at(JsonNode *root, const char *path)
{
    return json_node_get_string(json_at(root, path));
}
