#include <errno.h>
#include <glib/gi18n.h>
#include <stdio.h>

#include "cli/commands.h"
#include "cli/print.h"
#include "core/error.h"
#include "core/locale.h"

#define EXIT_USAGE 2

static const struct {
    const char *name;
    const char *summary;
    gboolean (*run)(GStrv arguments, GError **error);
} commands[] = {
    {"solvers", N_("List the solvers, or describe one and its parameters"), pt_command_solvers},
    {"info", N_("Describe an input"), pt_command_info},
    {"run", N_("Find communities"), pt_command_run},
    {"segment", N_("Find the things in a photograph"), pt_command_segment},
    {"score", N_("Score a partition from a file"), pt_command_score},
    {"compare", N_("Compare solvers, on one input or several"), pt_command_compare},
    {"sweep", N_("Try a range of parameters"), pt_command_sweep},
    {"generate", N_("Write a random graph with known communities"), pt_command_generate},
    {"lp", N_("Write the best split by modularity density as an LP file"), pt_command_lp},
    {"history", N_("List, repeat, export and merge earlier runs"), pt_command_history},
};

static void
print_help(FILE *stream)
{
    fprintf(stream, "%s\n\n", _("Usage: partita-cli COMMAND [OPTION…]"));
    for (gsize i = 0; i < G_N_ELEMENTS(commands); i++)
        fprintf(stream, "  %-9s %s\n", commands[i].name, _(commands[i].summary));
    fprintf(stream, "\n%s\n",
            _("“partita-cli COMMAND --help” lists a command’s options. To begin, "
              "try:"));
    fprintf(stream, "  partita-cli run sample:karate\n");
}

static gboolean
dispatch(GStrv arguments, GError **error)
{
    if (g_strv_contains((const char *[]){"--help", "-h", "help", NULL}, arguments[0])) {
        print_help(stdout);
        return TRUE;
    }
    if (g_str_equal(arguments[0], "--version")) {
        printf("partita-cli %s\n", PT_VERSION);
        return TRUE;
    }
    for (gsize i = 0; i < G_N_ELEMENTS(commands); i++)
        if (g_str_equal(commands[i].name, arguments[0]))
            return commands[i].run(arguments, error);
    return pt_fail(error, PT_ERROR_USAGE, _("Unknown command “%s”. Try “partita-cli --help”."),
                   arguments[0]);
}

int
main(int argc, char **argv)
{
    g_autoptr(GError) error = NULL;

    pt_locale_init();
    if (argc < 2) {
        print_help(stderr);
        return EXIT_USAGE;
    }
    if (dispatch(argv + 1, &error) && (fflush(stdout) != 0 || ferror(stdout)))
        pt_fail(&error, PT_ERROR_OUTPUT, _("Cannot write the output: %s"), g_strerror(errno));
    if (!error)
        return EXIT_SUCCESS;

    pt_print_problem(error->message);
    if (error->domain == G_OPTION_ERROR || g_error_matches(error, PT_ERROR, PT_ERROR_USAGE))
        return EXIT_USAGE;
    return EXIT_FAILURE;
}
