/* compare, sweep and history, as a script uses them. */
#include <gif_lib.h>
#include <glib/gstdio.h>

#include "store/datasets.h"
#include "store/upkeep.h"
#include "support/cli.h"
#include "support/pictures.h"
#include "support/support.h"

static guint
count_runs(const char *options)
{
    g_autofree char *arguments = g_strconcat("history list --json ", options, NULL);
    g_autoptr(JsonNode) runs = cli_json(arguments);

    return json_array_get_length(json_node_get_array(runs));
}

static void
assert_prints(const char *arguments, const char *part)
{
    g_auto(Outcome) outcome = cli(arguments);

    g_assert_cmpint(outcome.status, ==, 0);
    assert_contains(outcome.out, part);
}

static void
assert_starts_with(const char *name, const char *signature)
{
    g_autofree char *content = file_content(scratch_path(name));

    g_assert_true(g_str_has_prefix(content, signature));
}

static void
test_compare(void)
{
    g_autoptr(JsonNode) runs =
        cli_json("compare sample:dolphins --solver louvain --solver "
                 "leiden:resolution=2,iterations=1 --repeats 3 --seed 5 --json --db compare.db "
                 "--picture panels.png --report report.pdf -o runs.csv");
    g_autoptr(JsonNode) alone = cli_json("run sample:dolphins --solver leiden --set resolution=2 "
                                         "--set iterations=1 --seed 7 --json --no-history");
    g_autofree char *csv = file_content(scratch_path("runs.csv"));

    g_assert_cmpint(count_runs("--db compare.db"), ==, 6);
    g_assert_cmpfloat(number_at(runs, "5.seed"), ==, 7);
    g_assert_cmpfloat(number_at(runs, "5.modularity"), ==, number_at(alone, "modularity"));
    g_assert_cmpfloat(number_at(runs, "5.compared.modularity"), ==, number_at(alone, "modularity"));
    assert_contains(csv, ",parameters.resolution,");
    assert_starts_with("panels.png", "\x89PNG");
    assert_starts_with("report.pdf", "%PDF");
    assert_prints("compare sample:karate --no-history", "0.4198*");
    assert_cli_fails("compare sample:karate --solver leiden:speed=2", 2, "speed");
    assert_cli_fails("compare sample:power --solver density-exact", 1, "density-");
    assert_cli_fails("compare sample:karate sample:lesmis --picture a.png", 2, "one input");
}

static void
test_compare_ranks_over_inputs(void)
{
    const char *arguments = "compare sample:karate sample:dolphins sample:lesmis sample:polbooks "
                            "sample:football --solver bisect --solver leiden --no-history";
    g_autofree char *as_json = g_strconcat(arguments, " --json", NULL);
    g_autoptr(JsonNode) runs = cli_json(as_json);

    /* One solver always wins, so F = (b − 1)·B/(A − B) with A = 27.5 and B = 22.5. */
    assert_prints(arguments, "F(1, 4) = 18.000, p = 0.013");
    g_assert_cmpfloat(number_at(runs, "8.compared.quade.rank"), ==, 2);
    g_assert_cmpfloat(number_at(runs, "9.compared.quade.rank"), ==, 1);
}

static void
test_compare_joins_idx_files(void)
{
    bars_file("one", 30);
    bars_file("two", 20);

    g_autoptr(JsonNode) runs = cli_json("compare one-images-idx3-ubyte two-images-idx3-ubyte "
                                        "sample:karate --solver leiden --json --no-history");
    g_assert_cmpfloat(number_at(runs, "0.nodes"), ==, 50);
    g_assert_cmpfloat(number_at(runs, "1.nodes"), ==, 34);
}

static void
test_shards_merge_to_the_whole_sweep(void)
{
    const char *sweep =
        "sweep sample:dolphins --solver louvain --vary resolution=0.5:2:4 --vary seed=1,2";
    g_autofree char *undivided =
        g_strconcat(sweep, " --json --no-history --picture sheet.svg", NULL);
    g_autoptr(JsonNode) whole = cli_json(undivided);
    double sum = 0;

    for (int shard = 1; shard <= 3; shard++) {
        g_autofree char *arguments =
            g_strdup_printf("%s --shard %d/3 --db shard%d.db", sweep, shard, shard);
        cli_ok(arguments);
    }
    assert_prints("history merge shard1.db shard2.db shard3.db --db all.db", "Added 8 runs");
    assert_prints("history merge shard2.db all.db --db all.db", "Added 0 runs");

    g_autoptr(JsonNode) merged = cli_json("history export --db all.db");
    for (int i = 0; i < 8; i++) {
        g_autofree char *path = g_strdup_printf("%d.modularity", i);
        sum += number_at(whole, path) - number_at(merged, path);
    }
    assert_close(sum, 0, 1e-12);
    assert_prints("history show 8 --steps --db all.db", "Finished with");
    assert_starts_with("sheet.svg", "<?xml");
    assert_cli_fails("history merge missing.db --db all.db", 1, "missing.db");
    assert_cli_fails("history merge sheet.svg --db all.db", 1, "sheet.svg");
    assert_cli_fails("sweep sample:karate --vary seed=1 --shard 0/3", 2, "I/N");
    assert_cli_fails("sweep sample:karate", 2, "--vary");
}

/* Runs @arguments, takes the file @gone away, and runs it again in another process. */
static void
assert_reruns(const char *arguments, const char *gone)
{
    g_autofree char *first =
        g_strconcat("run ", arguments, " --json --db rerun.db -o first.csv", NULL);
    g_autoptr(JsonNode) stored = cli_json(first);
    g_autofree char *second = g_strdup_printf(
        "history rerun %.0f --json --db rerun.db -o second.csv", number_at(stored, "run_id"));

    g_assert_true(!gone || g_unlink(scratch_path(gone)) == 0);

    g_autoptr(JsonNode) again = cli_json(second);
    g_autofree char *expected = file_content(scratch_path("first.csv"));
    g_autofree char *found = file_content(scratch_path("second.csv"));
    g_assert_cmpstr(string_at(stored, "status"), ==, "finished");
    g_assert_cmpstr(found, ==, expected);
    for (const char *const *key =
             (const char *[]){"nmi", "modularity", "checksum", "notes", "name", NULL};
         *key; key++)
        g_assert_true(json_node_equal(json_at(stored, *key), json_at(again, *key)));
}

static void
test_every_solver_reruns(void)
{
    for (const PtSolver *const *solver = pt_solvers(); *solver; solver++) {
        if ((*solver)->needs_cues)
            continue;

        g_autofree char *arguments =
            g_strconcat("small.txt --seed 4 --solver ", (*solver)->id, NULL);

        scratch_file("small.txt",
                     "a b 0.1\nb c 2\na c 1\nc d 0.3\nd e 1\ne f 1\nd f 3\nf f 1\nf g 1\ng h 1\n");
        assert_reruns(arguments, "small.txt");
    }
    scene_file("wide.png", 500, 40, 30);
    assert_reruns("wide.png --solver regions --working-size 450 --set clusters=9", "wide.png");
}

static void
test_every_kind_of_data_is_kept(void)
{
    scene_file("scene.png", 90, 61, 30);
    scene_file("mask.png", 90, 61, 0);
    assert_reruns("scene.png --working-size 47 --truth mask.png --set known=0.1", "scene.png");
    bars_file("bars", 60);
    assert_reruns("bars-images-idx3-ubyte --subsample 40", "bars-images-idx3-ubyte");
    scratch_file("rows.csv", "x,y,class\n0,0.1,a\n0.1,0,a\n0,0,a\n5,5,b\n5,5.5,b\n5.5,5,b\n");
    assert_reruns("rows.csv --format features", "rows.csv");
    assert_reruns("sample:lesmis --no-loops", NULL);
}

static void
test_data_that_was_not_kept_is_verified(void)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(PtStore) store = pt_store_new(scratch_path("large.db"));
    g_autoptr(PtDataset) dataset = load(scratch_file("large.txt", "a b\nb c\n"));
    g_autoptr(PtRun) run = run_solver(dataset, "leiden", 1);

    /* Spaces that the checksum has not seen make the data look too large. */
    g_string_append_printf(dataset->graph->ids->text, "%*s", (int)PT_STORE_MAX_DATA_BYTES, "");
    pt_input_unref(run->input);
    run->input = pt_input_new(scratch_path("large.txt"));
    g_assert_cmpint(pt_store_save(store, run, dataset, &error), ==, 1);
    cli_ok("history rerun 1 --db large.db --no-history");
    scratch_file("large.txt", "a b\nb d\n");
    scratch_file("moved.txt", "c b\nb a\n");
    assert_cli_fails("history rerun 1 --db large.db", 1, "does not hold the data");
    assert_cli_fails("history rerun 1 --db large.db --input gone.txt", 1, "--input");
    cli_ok("history rerun 1 --db large.db --input moved.txt");
}

static void
test_command_repeats_the_run(void)
{
    scratch_file("it's $odd.csv", "from;to;w\na;b;1,5\nb;c;2\nc;a;1\nc;d;1\nd;e;4\n");

    g_autoptr(JsonNode) stored =
        cli_json("run \"it's $odd.csv\" --separator semicolon --decimal comma --header yes "
                 "--solver leiden --set resolution=0.7 --seed 9 --json --db command.db");
    g_auto(Outcome) command = cli("history command 1 --db command.db");
    g_autofree char *arguments =
        g_strconcat(g_strchomp(command.out) + strlen("partita-cli "), " --json --no-history", NULL);
    g_autoptr(JsonNode) again = cli_json(arguments);
    for (const char *const *key =
             (const char *[]){"input", "parameters", "seed", "objective", NULL};
         *key; key++)
        g_assert_true(json_node_equal(json_at(stored, *key), json_at(again, *key)));
}

static void
test_upkeep(void)
{
    g_autoptr(PtStore) store = pt_store_new(scratch_path("upkeep.db"));

    cli_ok("compare sample:karate sample:power --solver leiden --solver louvain --db upkeep.db");
    cli_ok("history star 1 3 --db upkeep.db");
    cli_ok("history note 2 \"=1+1 '; DROP TABLE runs\" --db upkeep.db");
    g_assert_cmpint(count_runs("--starred --db upkeep.db"), ==, 2);
    g_assert_cmpint(count_runs("--search 'KARATE drop' --db upkeep.db"), ==, 1);
    assert_prints("history export 2 --csv --db upkeep.db", "\"'=1+1 '; DROP TABLE runs\"");
    cli_ok("history export 1 2 -o some.db --db upkeep.db");
    g_assert_cmpint(count_runs("--starred --db some.db"), ==, 1);

    assert_cli_fails("history delete 3 99 --db upkeep.db", 1, "no run 99");
    g_assert_cmpint(count_runs("--db upkeep.db"), ==, 4);
    cli_ok("history delete 2 3 4 --db upkeep.db");
    assert_cli_fails("history show 2 --db upkeep.db", 1, "no run 2");
    cli_ok("history restore 2 --db upkeep.db");

    gint64 before = pt_store_size(store);
    cli_ok("history reclaim --db upkeep.db");
    g_assert_cmpint(pt_store_size(store), <, before / 2);
    assert_cli_fails("history restore 3 --db upkeep.db", 1, "no run 3");
    cli_ok("history rerun 2 --db upkeep.db");
    assert_cli_fails("history note 2 --db upkeep.db", 2, "Usage");
}

static void
test_film(void)
{
    cli_ok("run sample:karate --solver bisect --db film.db --film walk.gif");
    cli_ok("history show 1 --db film.db --film walk.svg");

    g_autoptr(JsonNode) run = cli_json("history show 1 --steps --json --db film.db");
    int n_steps = (int)json_array_get_length(json_node_get_array(json_at(run, "steps")));
    g_autofree char *last = g_strdup_printf("walk-%03d.svg", n_steps);
    GifFileType *gif = DGifOpenFileName(scratch_path("walk.gif"), NULL);

    g_assert_cmpint(DGifSlurp(gif), ==, GIF_OK);
    g_assert_cmpint(gif->ImageCount, ==, n_steps);
    g_assert_cmpint(
        gif->SavedImages[0].ImageDesc.ColorMap->Colors[gif->SavedImages[0].RasterBits[0]].Red, >=,
        253);
    DGifCloseFile(gif, NULL);
    assert_starts_with(last, "<?xml");
    assert_cli_fails("run sample:karate --film walk.mp4", 2, ".gif");
}

static void
test_a_mistyped_history_is_named(void)
{
    g_auto(Outcome) listed = cli("history list --json --db mistyped.db");

    g_assert_cmpint(listed.status, ==, 0);
    g_assert_cmpstr(listed.out, ==, "[]\n");
    assert_contains(listed.err, "mistyped.db: there is no such file");
    assert_cli_fails("history export --db mistyped.db", 0, "no such file");
    g_assert_false(g_file_test(scratch_path("mistyped.db"), G_FILE_TEST_EXISTS));
}

int
main(int argc, char **argv)
{
    test_init(&argc, &argv);
    g_test_add_func("/cli-history/compare", test_compare);
    g_test_add_func("/cli-history/compare-ranks-over-inputs", test_compare_ranks_over_inputs);
    g_test_add_func("/cli-history/compare-joins-idx-files", test_compare_joins_idx_files);
    g_test_add_func("/cli-history/shards-merge-to-the-whole-sweep",
                    test_shards_merge_to_the_whole_sweep);
    g_test_add_func("/cli-history/every-solver-reruns", test_every_solver_reruns);
    g_test_add_func("/cli-history/every-kind-of-data-is-kept", test_every_kind_of_data_is_kept);
    g_test_add_func("/cli-history/data-that-was-not-kept-is-verified",
                    test_data_that_was_not_kept_is_verified);
    g_test_add_func("/cli-history/command-repeats-the-run", test_command_repeats_the_run);
    g_test_add_func("/cli-history/upkeep", test_upkeep);
    g_test_add_func("/cli-history/film", test_film);
    g_test_add_func("/cli-history/a-mistyped-history-is-named", test_a_mistyped_history_is_named);
    return test_run();
}
