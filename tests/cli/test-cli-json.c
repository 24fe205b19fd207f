/* Whatever is asked, what is printed, exported or stored as JSON is JSON, with the right values. */
#include "store/sql.h"
#include "support/cli.h"
#include "support/pictures.h"

#define TWO_TRIANGLES "a b\nb c\nc a\nc d\nd e\ne f\nf d\n"

static void
assert_prints_json(const char *arguments)
{
    json_node_unref(cli_json(arguments));
}

static void
test_every_command(void)
{
    const char *const commands[] = {
        "solvers",
        "info tiny.txt",
        "score tiny.txt tiny.labels",
        "run tiny.txt --db all.db",
        "compare tiny.txt sample:karate --solver leiden:resolution=1e-5 --solver cnm --db all.db",
        "sweep tiny.txt --solver density-dnn --vary tolerance=1e-8,1e-3 --db all.db",
        "generate sbm --set size=20 --set blocks=2 --set p-out=1e-8 -o made.txt",
        "history list --db all.db",
        "history export --db all.db",
        "history show 1 --steps --db all.db",
        "history rerun 1 --db all.db",
        "history merge all.db --db merged.db",
    };

    scratch_file("tiny.txt", "a b 1e-8\nb c 1e-8\nc a 1e-8\nc d 1e-8\nd e 1e-8\n");
    scratch_file("tiny.labels", "node,community\na,0\nb,0\nc,0\nd,1\ne,1\n");
    for (gsize i = 0; i < G_N_ELEMENTS(commands); i++)
        assert_prints_json(commands[i]);
}

/* A value may be refused for this input, but a run that is made prints it and keeps it. */
static int
check_extremes(const char *command, const char *option, const PtParamSpec *spec, const char *path)
{
    g_autoptr(GArray) values = extreme_values(spec);
    int n_made = 0;

    for (guint i = 0; i < values->len; i++) {
        double value = g_array_index(values, double, i);
        g_autofree char *text = pt_param_format(spec, value);
        g_autofree char *line =
            g_strdup_printf("%s %s %s=%s --time-limit 0.05 --json --db extremes.db", command,
                            option, spec->key, text);
        g_auto(Outcome) outcome = cli(line);

        if (outcome.status != 0) {
            g_assert_cmpstr(outcome.out, ==, "");
            continue;
        }
        assert_strict_json(outcome.out);
        n_made++;

        g_autoptr(JsonNode) printed = json_from_string(outcome.out, NULL);
        g_autofree char *show =
            g_strdup_printf("history show %.0f --db extremes.db", number_at(printed, "run_id"));
        g_autoptr(JsonNode) stored = cli_json(show);
        g_assert_true(json_node_equal(json_at(printed, path), json_at(stored, path)));
    }
    return n_made;
}

static void
test_every_solver_at_its_extremes(void)
{
    scratch_file("triangles.txt", TWO_TRIANGLES);
    for (const PtSolver *const *solver = pt_solvers(); *solver; solver++) {
        if ((*solver)->needs_cues)
            continue;

        g_autofree char *describe = g_strconcat("solvers ", (*solver)->id, NULL);
        g_autofree char *run = g_strconcat("run triangles.txt --solver ", (*solver)->id, NULL);

        assert_prints_json(describe);
        for (const PtParamSpec *const *spec = (*solver)->params; *spec; spec++)
            g_assert_cmpint(check_extremes(run, "--set", *spec, "parameters"), >, 0);
    }
}

static void
test_every_model_at_its_extremes(void)
{
    scene_file("scene.png", 12, 8, 20);
    for (const PtModel *const *model = pt_models(PT_DATA_PHOTOGRAPH); *model; model++) {
        g_autofree char *run = g_strconcat("run scene.png --model ", (*model)->id, NULL);

        for (const PtParamSpec *const *spec = (*model)->params; *spec; spec++)
            g_assert_cmpint(check_extremes(run, "--model-set", *spec, "model"), >, 0);
    }
}

static void
test_the_history_holds_json(void)
{
    g_autoptr(sqlite3) db = NULL;
    gint64 n_sound = 0;

    cli_ok("run sample:karate --solver modularity-sdp --set tolerance=1e-8 --db stored.db");
    sqlite3_open(scratch_path("stored.db"), &db);
    g_assert_true(pt_sql_query_int(db,
                                   "SELECT count(*) FROM runs WHERE json_valid(input) AND "
                                   "json_valid(details) AND json_valid(requested) AND "
                                   "json_extract(parameters, '$.tolerance') = 1e-8",
                                   &n_sound, NULL));
    g_assert_cmpint(n_sound, ==, 1);
}

static void
test_any_name_is_escaped(void)
{
    g_autoptr(GString) graph = g_string_new("{\"links\": [], \"nodes\": [{\"id\": \"first\"}");

    for (int code = 1; code < 128; code++)
        g_string_append_printf(graph, ", {\"id\": \"a\\u%04xb\"}", code);
    scratch_file("names.json", g_string_append(graph, "]}")->str);
    cli_ok("run names.json --solver louvain --no-history -o out.json");

    g_autofree char *text = file_content(scratch_path("out.json"));
    assert_strict_json(text);
    assert_contains(text, "\"a\\u001fb\"");
    assert_contains(text, "\"a\\\\b\"");
}

int
main(int argc, char **argv)
{
    test_init(&argc, &argv);
    g_test_add_func("/cli-json/every-command", test_every_command);
    g_test_add_func("/cli-json/every-solver-at-its-extremes", test_every_solver_at_its_extremes);
    g_test_add_func("/cli-json/every-model-at-its-extremes", test_every_model_at_its_extremes);
    g_test_add_func("/cli-json/the-history-holds-json", test_the_history_holds_json);
    g_test_add_func("/cli-json/any-name-is-escaped", test_any_name_is_escaped);
    return test_run();
}
