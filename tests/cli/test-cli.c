#include <signal.h>

#include "support/cli.h"

static void
test_run_prints_every_key(void)
{
    g_autoptr(JsonNode) run = cli_json("run sample:karate --no-history --seed 3");
    const char *nulls[] = {"run_id", "model", "upper_bound", "optimal"};
    const char *numbers[] = {"nodes",
                             "edges",
                             "loops",
                             "communities",
                             "modularity_density",
                             "objective",
                             "nmi",
                             "ari",
                             "purity",
                             "inverse_purity",
                             "seconds.load",
                             "seconds.model",
                             "seconds.solve",
                             "parameters.restarts"};

    for (gsize i = 0; i < G_N_ELEMENTS(nulls); i++)
        g_assert_true(json_node_is_null(json_at(run, nulls[i])));
    for (gsize i = 0; i < G_N_ELEMENTS(numbers); i++)
        g_assert_cmpfloat(number_at(run, numbers[i]), >=, 0);
    g_assert_cmpstr(string_at(run, "solver"), ==, "leiden-locale");
    g_assert_cmpstr(string_at(run, "status"), ==, "finished");
    g_assert_cmpfloat(number_at(run, "seed"), ==, 3);
    g_assert_true(JSON_NODE_HOLDS_ARRAY(json_at(run, "notes")));
    assert_close(number_at(run, "modularity"), 1277.0 / 3042, 1e-14);
}

static void
test_output_scores_the_same(void)
{
    g_autoptr(JsonNode) run =
        cli_json("run sample:football --solver louvain --set resolution=2 --output 'a b.csv'");
    g_autoptr(JsonNode) score = cli_json("score sample:football 'a b.csv'");
    g_autofree char *csv = file_content(scratch_path("a b.csv"));

    g_assert_true(g_str_has_prefix(csv, "node,community\n0,"));
    g_assert_cmpfloat(number_at(run, "modularity"), ==, number_at(score, "modularity"));
    g_assert_cmpfloat(number_at(run, "nmi"), ==, number_at(score, "nmi"));
    g_assert_cmpfloat(number_at(run, "objective"), <, number_at(run, "modularity"));
}

static void
test_memberships(void)
{
    cli_ok("run sample:karate --solver locale --memberships shares.csv --no-history");

    g_autofree char *csv = file_content(scratch_path("shares.csv"));
    g_auto(GStrv) rows = g_strsplit(g_strchomp(csv), "\n", -1);
    double total = 0;
    for (int i = 1; rows[i]; i++)
        total += g_ascii_strtod(strrchr(rows[i], ',') + 1, NULL);
    g_assert_cmpstr(rows[0], ==, "node,community,share");
    g_assert_cmpuint(g_strv_length(rows), >, 40);
    assert_close(total, 34, 1e-3);
}

static void
test_pictures(void)
{
    const char *cases[][2] = {{"p.png", "\x89PNG"}, {"p.svg", "<?xml"}, {"p.pdf", "%PDF"}};

    scratch_file("names.csv", "source,target\n\"<b>&\"\"\",=1+1\n");
    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autofree char *arguments =
            g_strconcat("run names.csv --no-history --picture ", cases[i][0], NULL);

        cli_ok(arguments);

        g_autofree char *content = file_content(scratch_path(cases[i][0]));
        g_assert_true(g_str_has_prefix(content, cases[i][1]));
    }
}

static void
test_generate(void)
{
    cli_ok("generate sbm --set blocks=3 --set size=30 --output blocks.txt");
    cli_ok("generate ring-of-cliques --set cliques=6 --output ring.gml");

    g_autoptr(JsonNode) blocks = cli_json("run blocks.txt --truth blocks.labels --no-history");
    g_autoptr(JsonNode) ring = cli_json("info ring.gml");
    assert_close(number_at(blocks, "ari"), 1, 1e-12);
    g_assert_cmpfloat(number_at(ring, "edges"), ==, 66);
    g_assert_cmpfloat(number_at(ring, "classes"), ==, 6);
}

static void
test_standard_input(void)
{
    g_auto(Outcome) outcome = cli_finish(cli_start("run - --no-history --output -"), "b a\nc d\n");

    g_assert_cmpstr(outcome.out, ==, "node,community\na,0\nb,0\nc,1\nd,1\n");
}

static void
test_history(void)
{
    g_auto(Outcome) empty = cli("history list --json --db h.db");
    g_autoptr(JsonNode) run = cli_json("run sample:dolphins --solver leiden --db h.db");
    g_autoptr(JsonNode) shown = cli_json("history show 1 --db h.db");
    g_autoptr(JsonNode) listed = cli_json("history list --db h.db");
    g_auto(Outcome) steps = cli("history show 1 --steps --db h.db");

    g_assert_cmpstr(empty.out, ==, "[]\n");
    g_assert_true(json_node_equal(run, shown));
    g_assert_true(json_node_equal(run, json_at(listed, "0")));
    assert_contains(steps.out, "Every node starts");
    assert_cli_fails("history show 9 --db h.db", 1, "no run 9");
}

static void
test_solvers(void)
{
    g_auto(Outcome) list = cli("solvers");
    g_auto(Outcome) one = cli("solvers locale");

    for (const PtSolver *const *solver = pt_solvers(); *solver; solver++)
        assert_contains(list.out, (*solver)->id);
    assert_contains(one.out, "cardinality=8");
}

static void
test_errors(void)
{
    scratch_file("empty.txt", "");
    scratch_file("bad.txt", "1 2\n3\n");
    assert_cli_fails("run missing.txt", 1, "missing.txt: No such file");
    assert_cli_fails("run empty.txt", 1, "empty.txt: the file is empty");
    assert_cli_fails("run bad.txt", 1, "bad.txt, line 2");
    assert_cli_fails("info . --format gml", 1, "Is a directory");
    assert_cli_fails("run sample:nope", 1, "sample:karate");
    assert_cli_fails("run sample:karate --truth nope", 1, "class");
    assert_cli_fails("run sample:karate --no-history --output no/folder.csv", 1,
                     "Cannot write no/folder.csv");
    assert_cli_fails("", 2, "Usage");
    assert_cli_fails("dance", 2, "Unknown command");
    assert_cli_fails("run", 2, "INPUT");
    assert_cli_fails("run sample:karate --loud", 2, "--loud");
    assert_cli_fails("run sample:karate --solver nope", 2, "leiden");
    assert_cli_fails("run sample:karate --set resolution=-1", 2, "resolution must be");
    assert_cli_fails("run sample:karate --seed x", 2, "--seed");
    assert_cli_fails("run sample:karate --time-limit 0", 2, "--time-limit");
    assert_cli_fails("run sample:karate --picture x.gif", 2, ".png");
    assert_cli_fails("generate lfr", 2, "--output");
}

static void
test_unsaved_result_is_still_shown(void)
{
    scratch_file("a-file", "");

    g_auto(Outcome) outcome = cli("run sample:karate --db a-file/h.db");
    assert_contains(outcome.out, "0.4198");
    assert_contains(outcome.err, "a-file/h.db");
    g_assert_cmpint(outcome.status, ==, 1);
}

/* The kernel lists the signals that a process catches as a mask. */
static void
wait_until_catching(GSubprocess *process, int signal)
{
    g_autofree char *path =
        g_strdup_printf("/proc/%s/status", g_subprocess_get_identifier(process));

    for (;; g_usleep(2000)) {
        g_autofree char *status = file_content(path);

        if (g_ascii_strtoull(strstr(status, "SigCgt:") + 8, NULL, 16) >> (signal - 1) & 1)
            return;
    }
}

static void
test_interrupt_keeps_the_best_so_far(void)
{
    GSubprocess *process = cli_start("run sample:power --set restarts=10000 --db stop.db --json");

    wait_until_catching(process, SIGINT);
    g_subprocess_send_signal(process, SIGINT);

    g_auto(Outcome) outcome = cli_finish(process, NULL);
    g_autoptr(JsonNode) stored = cli_json("history show 1 --db stop.db");
    g_assert_cmpint(outcome.status, ==, 0);
    assert_contains(outcome.out, "\"cancelled\"");
    g_assert_cmpstr(string_at(stored, "status"), ==, "cancelled");
}

static void
test_german(void)
{
    const char *argv[] = {"localedef", "-i", "de_DE", "-f", "UTF-8", scratch_path("de_DE.UTF-8"),
                          NULL};

    if (!g_spawn_sync(NULL, (char **)argv, NULL, G_SPAWN_SEARCH_PATH | G_SPAWN_STDERR_TO_DEV_NULL,
                      NULL, NULL, NULL, NULL, NULL, NULL) ||
        !g_file_test(scratch_path("de_DE.UTF-8/LC_NUMERIC"), G_FILE_TEST_EXISTS)) {
        g_test_skip("The package “locales” is not installed");
        return;
    }
    scratch_file("weighted.txt", "a b 0.5\nb c 1.25\nc a 0.5\nc d 0.25\nd e 2.5\n");
    g_setenv("LOCPATH", scratch_path("."), TRUE);
    g_setenv("LC_ALL", "de_DE.UTF-8", TRUE);

    g_auto(Outcome) table = cli("run sample:karate --no-history");
    g_auto(Outcome) csv =
        cli("sweep weighted.txt --vary resolution=0.5:1.5:3 --csv --db german.db");
    g_auto(Outcome) command = cli("history command 1 --db german.db");
    g_auto(Outcome) programme = cli("lp weighted.txt --set size=2 --output -");
    g_autoptr(JsonNode) run = cli_json(
        "run weighted.txt --set resolution=0.75 --no-history -o german.gexf --picture german.svg");
    g_setenv("LC_ALL", "C.UTF-8", TRUE);
    g_unsetenv("LOCPATH");

    g_autofree char *gexf = file_content(scratch_path("german.gexf"));
    assert_contains(table.out, "Modularität");
    assert_contains(table.out, "0,4198");
    assert_contains(csv.out, ",1.5,");
    assert_contains(gexf, "weight=\"1.25\"");
    g_assert_true(programme.status == 0 &&
                  !g_regex_match_simple("[0-9],[0-9]", programme.out, 0, 0));
    g_assert_false(g_regex_match_simple("[0-9],[0-9]", gexf, 0, 0) || strchr(command.out, ','));
    g_assert_cmpfloat(number_at(run, "parameters.resolution"), ==, 0.75);
}

static void
test_slips_are_refused(void)
{
    const char *edges = "source,target\na,b\nb,c\n";
    const char *path = scratch_file("mine.csv", edges);
    g_autofree char *after = NULL;

    assert_cli_fails("run mine.csv --output ./mine.csv", 2, "--output would replace this input");
    assert_cli_fails("compare mine.csv --output mine.csv", 2, "would replace this input");
    assert_cli_fails("run sample:karate --truth mine.csv --output mine.csv", 2, "would replace");
    g_assert_true(g_file_get_contents(path, &after, NULL, NULL));
    g_assert_cmpstr(after, ==, edges);
    assert_cli_fails("compare mine.csv --report r.png", 2, "must end in one of .pdf");
    assert_cli_fails("run mine.csv --view matrix", 2, "needs --picture");
    assert_cli_fails("run mine.csv --solver leiden:resolution=2", 2, "with --set");
    assert_cli_fails("history list --limit -1", 2, "cannot be negative");
}

static void
test_search_ignores_accents(void)
{
    scratch_file("Café.txt", "a b\n");
    cli_ok("run Café.txt --db accents.db");

    g_autoptr(JsonNode) found = cli_json("history list --search cafe --json --db accents.db");
    g_assert_cmpuint(json_array_get_length(json_node_get_array(found)), ==, 1);
}

static void
test_a_node_table_beside_the_edges(void)
{
    const char *const pairs[] = {"info my-edges.csv my-nodes.csv", "info my-nodes.csv my-edges.csv",
                                 "info my-edges.csv people.csv"};

    scratch_file("my-edges.csv", "Source,Target\na,b\nb,c\n");
    scratch_file("my-nodes.csv", "Id,team\na,red\nb,red\nc,blue\nd,blue\n");
    scratch_file("people.csv", "Id,team\na,red\nb,red\nc,blue\nd,blue\n");
    for (gsize i = 0; i < G_N_ELEMENTS(pairs); i++) {
        g_autoptr(JsonNode) info = cli_json(pairs[i]);

        g_assert_cmpfloat(number_at(info, "nodes"), ==, 4);
        g_assert_cmpstr(string_at(info, "attributes.0"), ==, "team");
    }
    assert_cli_fails("info my-edges.csv my-edges.csv", 2, "Expected one input");
}

static void
test_lp_splits_off_one_node_where_it_can_gain(void)
{
    scratch_file("plain.txt", "a b\nb c\nc a\nc d\n");
    scratch_file("looped.txt", "a b\nb c\nc a\nc d\nd d\n");
    cli_ok("lp plain.txt -o plain.lp");
    cli_ok("lp looped.txt -o looped.lp");
    g_assert_false(g_file_test(scratch_path("plain-1.lp"), G_FILE_TEST_EXISTS));
    g_assert_true(g_file_test(scratch_path("looped-1.lp"), G_FILE_TEST_EXISTS));
}

static void
test_standard_output_has_one_writer(void)
{
    const char *const cases[][2] = {
        {"run sample:karate --db one.db --json --output -", "node,community\n"},
        {"run sample:karate --no-history --json --output /dev/stdout", "node,community\n"},
        {"history show 1 --db one.db --json --output -", "node,community\n"},
        {"history list --db one.db --json --csv", "run_id,"},
        {"compare sample:karate --no-history --json --output /dev/stdout", "run_id,"},
        {"sweep sample:karate --vary seed=1,2 --no-history --json --output -", "run_id,"},
        {"generate ring-of-cliques --json --output /dev/stdout", "0"},
    };

    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_auto(Outcome) outcome = cli(cases[i][0]);

        g_assert_cmpint(outcome.status, ==, 0);
        g_assert_true(g_str_has_prefix(outcome.out, cases[i][1]));
        g_assert_null(strchr(outcome.out, '{'));
        assert_contains(outcome.err, "--json was ignored");
    }
}

int
main(int argc, char **argv)
{
    test_init(&argc, &argv);
    g_test_add_func("/cli/run-prints-every-key", test_run_prints_every_key);
    g_test_add_func("/cli/output-scores-the-same", test_output_scores_the_same);
    g_test_add_func("/cli/memberships", test_memberships);
    g_test_add_func("/cli/pictures", test_pictures);
    g_test_add_func("/cli/generate", test_generate);
    g_test_add_func("/cli/standard-input", test_standard_input);
    g_test_add_func("/cli/history", test_history);
    g_test_add_func("/cli/solvers", test_solvers);
    g_test_add_func("/cli/errors", test_errors);
    g_test_add_func("/cli/unsaved-result-is-still-shown", test_unsaved_result_is_still_shown);
    g_test_add_func("/cli/interrupt-keeps-the-best-so-far", test_interrupt_keeps_the_best_so_far);
    g_test_add_func("/cli/german", test_german);
    g_test_add_func("/cli/slips-are-refused", test_slips_are_refused);
    g_test_add_func("/cli/search-ignores-accents", test_search_ignores_accents);
    g_test_add_func("/cli/a-node-table-beside-the-edges", test_a_node_table_beside_the_edges);
    g_test_add_func("/cli/lp-splits-off-one-node-where-it-can-gain",
                    test_lp_splits_off_one_node_where_it_can_gain);
    g_test_add_func("/cli/standard-output-has-one-writer", test_standard_output_has_one_writer);
    return test_run();
}
