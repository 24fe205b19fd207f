/* Whatever happens to the history, nothing in it is lost. */
#include <glib/gstdio.h>
#include <signal.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include "engine/jobs/job.h"
#include "store/sql.h"
#include "store/upkeep.h"
#include "support/cli.h"
#include "support/support.h"

#define NOBODY 65534

typedef struct {
    PtDataset *dataset;
    PtRun *run;
} Result;

static Result
result_on(const char *sample)
{
    PtRequest request = request_for("leiden", 1);
    PtDataset *dataset = load(sample);

    return (Result){dataset, run_request(dataset, &request, TRUE)};
}

static void
result_clear(Result *result)
{
    pt_dataset_unref(result->dataset);
    pt_run_unref(result->run);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Result, result_clear)

/* Opens every run with its steps and its data. */
static guint
count_whole_runs(PtStore *store)
{
    g_autoptr(GPtrArray) runs = pt_store_list(store, (PtStoreQuery){.depth = PT_STORE_STEPS}, NULL);

    for (guint i = 0; i < runs->len; i++) {
        const PtRun *run = runs->pdata[i];
        g_autoptr(PtDataset) dataset = pt_store_load_dataset(store, run, NULL, NULL, NULL);

        g_assert_true(run->partition && run->steps->len > 0 && dataset);
    }
    return runs->len;
}

static GBytes *
bytes_of(const char *path)
{
    g_autoptr(GFile) file = g_file_new_for_path(path);

    return g_file_load_bytes(file, NULL, NULL, NULL);
}

/* In a child whose files cannot pass @limit. A write past it kills the child, or with SIGXFSZ
 * ignored fails as on a full disk. Returns the child's status. */
static int
save_within(PtStore *store, const Result *result, rlim_t limit, gboolean kills)
{
    int status = 0;
    pid_t child = fork();

    if (child == 0) {
        g_autoptr(GError) error = NULL;

        signal(SIGXFSZ, kills ? SIG_DFL : SIG_IGN);
        setrlimit(RLIMIT_CORE, &(struct rlimit){0, 0});
        setrlimit(RLIMIT_FSIZE, &(struct rlimit){limit, limit});
        pt_store_save(store, result->run, result->dataset, &error);
        _exit(error ? 1 + !strstr(error->message, pt_store_path(store)) : 0);
    }
    waitpid(child, &status, 0);
    return status;
}

static void
interrupt_saves(const char *name, gboolean kills)
{
    g_autoptr(PtStore) store = pt_store_new(scratch_path(name));
    g_auto(Result) first = result_on("sample:karate");
    g_auto(Result) second = result_on("sample:power");
    rlim_t limit = 0;

    pt_store_save(store, first.run, first.dataset, NULL);

    gint64 size = pt_store_size(store);
    for (int status; (status = save_within(store, &second, limit, kills)) != 0; limit += 3000) {
        g_assert_true(kills ? WIFSIGNALED(status) : WIFEXITED(status) && WEXITSTATUS(status) == 1);
        g_assert_cmpuint(count_whole_runs(store), ==, 1);
    }
    g_assert_cmpuint(limit, >, size + 30000);
    g_assert_cmpuint(count_whole_runs(store), ==, 2);
}

static void
test_killed_during_a_save(void)
{
    interrupt_saves("killed.db", TRUE);
}

static void
test_full_disk(void)
{
    interrupt_saves("full.db", FALSE);
}

static void
test_read_only_folder(void)
{
    g_autoptr(PtStore) store = pt_store_new(scratch_path("locked/history.db"));
    g_auto(Result) result = result_on("sample:karate");
    int status = 0;

    pt_store_save(store, result.run, result.dataset, NULL);
    result.run->uuid[0] = 'x';
    g_chmod(scratch_path("."), 0755);
    g_chmod(scratch_path("locked/history.db"), 0666);
    g_chmod(scratch_path("locked"), 0555);

    pid_t child = fork();
    if (child == 0) {
        g_autoptr(GError) error = NULL;

        /* Root may write anywhere. */
        if (getuid() == 0 && setuid(NOBODY) != 0)
            _exit(2);
        g_assert_cmpint(pt_store_save(store, result.run, result.dataset, &error), ==, 0);
        assert_contains(error->message, "locked/history.db");
        _exit(g_access(scratch_path("locked"), R_OK) == 0 && count_whole_runs(store) != 1);
    }
    waitpid(child, &status, 0);
    g_chmod(scratch_path("locked"), 0755);
    g_assert_cmpint(status, ==, 0);
    g_assert_cmpuint(count_whole_runs(store), ==, 1);
}

static void
test_many_writers(void)
{
    g_autoptr(PtStore) store = pt_store_new(scratch_path("busy.db"));
    g_auto(Result) result = result_on("sample:karate");
    GSubprocess *others[5];

    for (int i = 0; i < 5; i++)
        others[i] = cli_start(
            "sweep sample:karate --solver louvain --vary seed=1:8:8 --jobs 2 --db busy.db");
    for (int i = 0; i < 10; i++) {
        result.run->uuid[0] = (char)('A' + i);
        g_assert_cmpint(pt_store_save(store, result.run, result.dataset, NULL), >, 0);
        g_assert_true(pt_store_reclaim(store, NULL));
    }
    for (int i = 0; i < 5; i++) {
        g_auto(Outcome) outcome = cli_finish(others[i], NULL);
        g_assert_cmpstr(outcome.err, ==, "");
    }
    g_assert_cmpuint(count_whole_runs(store), ==, 50);
}

/* @option names the history at @path, or is empty for the usual one. */
static void
assert_set_aside(const char *path, const char *option, const char *ending)
{
    g_autofree char *aside = g_strconcat(path, ending, NULL);
    g_autofree char *list = g_strconcat("history list ", option, NULL);
    g_autofree char *run = g_strconcat("run sample:karate ", option, NULL);
    g_autofree char *rerun = g_strconcat("history rerun 1 ", option, NULL);
    g_autoptr(GBytes) before = bytes_of(path);

    assert_cli_fails(list, 1, path);

    g_auto(Outcome) outcome = cli(run);
    g_autoptr(GBytes) after = bytes_of(aside);
    g_assert_cmpint(outcome.status, ==, 0);
    assert_contains(outcome.err, aside);
    g_assert_true(g_bytes_equal(before, after));
    cli_ok(rerun);
}

static void
test_damaged_file(void)
{
    g_autofree char *usual = pt_store_default_path();
    const char *named = scratch_path("damaged.db");

    cli_ok("run sample:karate");
    g_assert_true(
        g_file_set_contents(usual,
                            "This was once a history, and its first page has been overwritten "
                            "by something else entirely. It is long enough to fill a header.",
                            -1, NULL));
    assert_set_aside(usual, "", ".damaged");
    g_assert_cmpint(truncate(usual, 9000), ==, 0);
    assert_set_aside(usual, "", ".damaged-2");

    cli_ok("run sample:karate --db damaged.db");
    g_assert_cmpint(truncate(named, 9000), ==, 0);
    assert_set_aside(named, "--db damaged.db", ".damaged");
}

static void
assert_left_alone(const char *name)
{
    g_autofree char *arguments = g_strconcat("run sample:karate --db ", name, NULL);
    g_autoptr(GBytes) before = bytes_of(scratch_path(name));
    g_auto(Outcome) outcome = cli(arguments);
    g_autoptr(GBytes) after = bytes_of(scratch_path(name));

    g_assert_cmpint(outcome.status, ==, 1);
    assert_contains(outcome.out, "0.4198");
    assert_contains(outcome.err, name);
    g_assert_true(g_bytes_equal(before, after));
}

static void
test_other_files_are_left_alone(void)
{
    sqlite3 *db = NULL;

    scratch_file("thesis.db", "Not a history at all, but long enough for SQLite to read a header "
                              "from it and see that much for itself.");
    assert_left_alone("thesis.db");
    scratch_file("byte.db", "x");
    assert_left_alone("byte.db");

    sqlite3_open(scratch_path("recipes.db"), &db);
    g_assert_true(pt_sql_execute(db, "CREATE TABLE recipes AS SELECT zeroblob(50000)", NULL));
    sqlite3_close(db);
    g_assert_cmpint(truncate(scratch_path("recipes.db"), 9000), ==, 0);
    assert_left_alone("recipes.db");
}

static void
test_newer_file(void)
{
    g_autoptr(sqlite3) db = NULL;

    cli_ok("run sample:karate --db newer.db");
    sqlite3_open(scratch_path("newer.db"), &db);
    g_assert_true(pt_sql_execute(db, "PRAGMA user_version = 99", NULL));

    g_autoptr(GBytes) before = bytes_of(scratch_path("newer.db"));
    for (const char *const *arguments =
             (const char *[]){"run sample:karate --db newer.db", "history delete 1 --db newer.db",
                              "history reclaim --db newer.db",
                              "history merge newer.db --db other.db", NULL};
         *arguments; arguments++) {
        g_auto(Outcome) outcome = cli(*arguments);

        g_assert_cmpint(outcome.status, ==, 1);
        assert_contains(outcome.err, "newer Partita");
    }

    g_autoptr(GBytes) after = bytes_of(scratch_path("newer.db"));
    g_assert_true(g_bytes_equal(before, after));
}

static void
copy_fixture(const char *fixture, const char *name)
{
    g_autoptr(GBytes) bytes = bytes_of(g_test_get_filename(G_TEST_DIST, "fixtures", fixture, NULL));

    g_assert_true(g_file_set_contents(scratch_path(name), g_bytes_get_data(bytes, NULL),
                                      (gssize)g_bytes_get_size(bytes), NULL));
}

/* A graph, a painted photograph and a table, whose files are gone. The fixture never changes. */
static void
test_version_one_opens(void)
{

    g_autoptr(PtStore) store = pt_store_new(scratch_path("v1.db"));

    copy_fixture("history-v1.db", "v1.db");
    g_assert_cmpuint(count_whole_runs(store), ==, 4);
    for (int id = 1; id <= 4; id++) {
        g_autoptr(PtRun) run = pt_store_load(store, id, PT_STORE_STEPS, NULL);
        g_autoptr(PtDataset) dataset = pt_store_load_dataset(store, run, NULL, NULL, NULL);
        g_autoptr(PtModelGraph) model_graph =
            pt_request_build_model(&run->request, dataset, NULL, NULL);
        PtScores scores =
            pt_model_graph_scores(model_graph, run->partition, pt_dataset_classes(dataset));

        assert_close(scores.modularity, run->scores.modularity, 1e-4);
        g_assert_true(id == 3 ? run->markup.strokes != NULL
                              : fabs(scores.agreement.nmi - run->scores.agreement.nmi) < 1e-12);
        g_assert_true(id != 1 ||
                      (run->memberships && run->starred && g_str_equal(run->note, "Größe")));
        g_assert_true(id != 2 || pt_run_is_optimal(run));
    }
    cli_ok("history restore 5 --db v1.db");
    g_assert_cmpuint(count_whole_runs(store), ==, 5);
}

/* The expected texts are what release 0.1.0 printed. */
static void
test_version_one_gives_the_same_csv(void)
{
    g_autofree char *expected =
        file_content(g_test_get_filename(G_TEST_DIST, "fixtures", "history-v1-runs.csv", NULL));

    copy_fixture("history-v1.db", "same.db");

    g_auto(Outcome) runs = cli("history list --csv --db same.db");
    g_auto(Outcome) partition = cli("history show 1 --output - --db same.db");
    g_assert_cmpstr(runs.out, ==, expected);
    g_assert_cmpstr(partition.out, ==, "node,community\n0,0\n1,0\n2,0\n3,1\n4,1\n5,1\n");
}

/* Release 0.1.0 wrote this fixture, with “1e+20.0” in run 1 and “1e-08.0” in run 3. */
static void
test_broken_exponents_are_recovered(void)
{
    copy_fixture("history-v1-exponents.db", "exponents.db");

    g_autoptr(JsonNode) of_model = cli_json("history show 1 --db exponents.db");
    g_autoptr(JsonNode) repeated = cli_json("history rerun 3 --db exponents.db");
    g_auto(Outcome) command = cli("history command 3 --db exponents.db");
    g_assert_cmpfloat(number_at(of_model, "model.parameters.sigma"), ==, 1e20);
    g_assert_cmpfloat(number_at(repeated, "parameters.tolerance"), ==, 1e-8);
    g_assert_cmpfloat(number_at(repeated, "parameters.resolution"), ==, 2);
    assert_contains(command.out, "--set tolerance=1e-08");
}

static void
test_an_unreadable_value_is_an_error(void)
{
    const char *const faults[][2] = {
        {"requested = '{\"resolution\": 2'", "“requested”"},
        {"requested = '{\"resolution\": \"high\"}'", "not “high”"},
        {"requested = '{\"resolution\": -1}'", "not “-1”"},
        {"parameters = '{\"mood\": 1}'", "“mood”"},
        {"details = ''", "“details”"},
        {"details = '{\"painted\": \"yes\"}'", "“painted”"},
        {"details = '{\"kind\": 1, \"model\": \"clay\"}'", "“clay”"},
        {"input = '{}'", "“paths”"},
        {"input = '{\"paths\": [\"a\"], \"unweighted\": 1}'", "“unweighted”"},
        {"solver = 'oracle'", "“oracle”"},
        {"status = 'asleep'", "“asleep”"},
        {"seed = 'seven'", "“seed”"},
    };

    for (gsize i = 0; i < G_N_ELEMENTS(faults); i++) {
        g_autofree char *sql = g_strdup_printf("UPDATE runs SET %s WHERE id = 1", faults[i][0]);
        g_autoptr(sqlite3) db = NULL;

        copy_fixture("history-v1.db", "unreadable.db");
        sqlite3_open(scratch_path("unreadable.db"), &db);
        g_assert_true(pt_sql_execute(db, sql, NULL));
        assert_cli_fails("history rerun 1 --db unreadable.db", 1, faults[i][1]);

        g_auto(Outcome) listed = cli("history list --db unreadable.db");
        g_assert_cmpint(listed.status, ==, 1);
        assert_contains(listed.err, "Run 1 in");
        assert_contains(listed.out, "density-exact");
        cli_ok("history delete 1 --db unreadable.db");
        cli_ok("history list --db unreadable.db");
    }
}

/* Run 2 is density-divisive on the karate club, whose tree release 0.1.0 kept only as steps. */
static void
test_old_splits_get_their_tree(void)
{
    g_autoptr(PtStore) store = pt_store_new(scratch_path("splits.db"));
    g_autoptr(PtDataset) karate = load("sample:karate");
    g_autoptr(PtRun) fresh = run_solver(karate, "density-divisive", 1);

    copy_fixture("history-v1-exponents.db", "splits.db");

    g_autoptr(PtRun) old = pt_store_load(store, 2, PT_STORE_STEPS, NULL);
    g_assert_null(old->version);
    g_assert_cmpint(old->hierarchy->n_levels, ==, fresh->hierarchy->n_levels);
    for (int level = 0; level < old->hierarchy->n_levels; level++) {
        int labels[34];

        pt_hierarchy_cut(old->hierarchy, level, labels);
        g_assert_cmpint(pt_hierarchy_find_level(fresh->hierarchy, labels), ==, level);
        assert_close(old->hierarchy->values[level], pt_modularity_density(karate->graph, labels),
                     1e-9);
    }
    cli_ok("history show 2 --view splits --picture splits.png --db splits.db");
}

int
main(int argc, char **argv)
{
    test_init(&argc, &argv);
    g_test_add_func("/history-faults/killed-during-a-save", test_killed_during_a_save);
    g_test_add_func("/history-faults/full-disk", test_full_disk);
    g_test_add_func("/history-faults/read-only-folder", test_read_only_folder);
    g_test_add_func("/history-faults/many-writers", test_many_writers);
    g_test_add_func("/history-faults/damaged-file", test_damaged_file);
    g_test_add_func("/history-faults/other-files-are-left-alone", test_other_files_are_left_alone);
    g_test_add_func("/history-faults/newer-file", test_newer_file);
    g_test_add_func("/history-faults/version-one-opens", test_version_one_opens);
    g_test_add_func("/history-faults/version-one-gives-the-same-csv",
                    test_version_one_gives_the_same_csv);
    g_test_add_func("/history-faults/broken-exponents-are-recovered",
                    test_broken_exponents_are_recovered);
    g_test_add_func("/history-faults/an-unreadable-value-is-an-error",
                    test_an_unreadable_value_is_an_error);
    g_test_add_func("/history-faults/old-splits-get-their-tree", test_old_splits_get_their_tree);
    return test_run();
}
