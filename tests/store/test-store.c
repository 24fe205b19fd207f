#include "engine/runs/run-json.h"
#include "store/schema.h"
#include "store/store.h"
#include "support/support.h"

static PtRun *
traced_run(const char *sample, const char *solver)
{
    g_autoptr(PtDataset) dataset = load(sample);
    PtRequest request = request_for(solver, 7);

    request.time_limit = 0.5;
    return run_request(dataset, &request, TRUE);
}

static void
execute(const char *path, const char *sql)
{
    g_autoptr(sqlite3) db = NULL;

    sqlite3_open(path, &db);
    g_assert_true(pt_sql_execute(db, sql, NULL));
}

static gint64
query(const char *path, const char *sql)
{
    g_autoptr(sqlite3) db = NULL;
    gint64 value = -1;

    sqlite3_open(path, &db);
    g_assert_true(pt_sql_query_int(db, sql, &value, NULL));
    return value;
}

static void
assert_same_memberships(const PtMemberships *a, const PtMemberships *b)
{
    g_assert_cmpint(a != NULL, ==, b != NULL);
    if (a && b)
        g_assert_cmpmem(a->shares, sizeof(PtShare) * pt_memberships_n_places(a), b->shares,
                        sizeof(PtShare) * pt_memberships_n_places(b));
}

static void
assert_same_hierarchy(const PtHierarchy *a, const PtHierarchy *b)
{
    g_assert_cmpint(a != NULL, ==, b != NULL);
    if (!a || !b)
        return;
    g_assert_cmpint(a->kind, ==, b->kind);
    g_assert_cmpmem(a->leaves, sizeof(int) * a->n_nodes, b->leaves, sizeof(int) * b->n_nodes);
    g_assert_cmpmem(a->parents, sizeof(int) * a->n_groups, b->parents, sizeof(int) * b->n_groups);
    g_assert_cmpmem(a->levels, sizeof(int) * a->n_groups, b->levels, sizeof(int) * b->n_groups);
    g_assert_cmpmem(a->values, sizeof(double) * a->n_levels, b->values,
                    sizeof(double) * b->n_levels);
}

static void
assert_same_run(const PtRun *a, const PtRun *b)
{
    g_autoptr(JsonObject) first = pt_run_to_json(a);
    g_autoptr(JsonObject) second = pt_run_to_json(b);

    pt_json_add_steps(first, a->steps);
    pt_json_add_steps(second, b->steps);
    g_assert_true(json_object_equal(first, second));
    g_assert_true(pt_request_equal(&a->request, &b->request));
    g_assert_true(pt_partition_equal(a->partition, b->partition));
    assert_same_memberships(a->memberships, b->memberships);
    assert_same_hierarchy(a->hierarchy, b->hierarchy);
    g_assert_cmpint(a->request.solver->has_hierarchy, ==, b->hierarchy != NULL);
    g_assert_cmpstr(b->version, ==, PT_VERSION);
    for (guint i = 0; i < a->steps->len; i++) {
        const PtStep *step = a->steps->pdata[i], *other = b->steps->pdata[i];
        gsize size = sizeof(int) * step->n_nodes;

        g_assert_cmpmem(step->labels, size, other->labels, size);
        g_assert_cmpmem(step->groups, step->groups ? size : 0, other->groups,
                        other->groups ? size : 0);
        g_assert_cmpint(step->focus, ==, other->focus);
        assert_same_memberships(step->memberships, other->memberships);
    }
}

static gint64
save(PtStore *store, const PtRun *run, GError **error)
{
    g_autoptr(PtDataset) dataset =
        load(run->data.n_nodes == 34 ? "sample:karate" : "sample:dolphins");

    return pt_store_save(store, run, dataset, error);
}

static void
test_every_solver_round_trips(void)
{
    g_autoptr(PtStore) store = pt_store_new(scratch_path("new folder/round trip.db"));

    for (const PtSolver *const *solver = pt_solvers(); *solver; solver++) {
        if ((*solver)->needs_cues)
            continue;

        g_autoptr(PtRun) run = traced_run("sample:karate", (*solver)->id);
        g_autoptr(GError) error = NULL;

        g_free(run->data.name);
        run->data.name = g_strdup("'); DROP TABLE runs; -- <b>&\"");
        run->id = save(store, run, &error);
        g_assert_no_error(error);

        g_autoptr(PtRun) stored = pt_store_load(store, run->id, PT_STORE_STEPS, &error);
        g_assert_no_error(error);
        assert_same_run(run, stored);
    }
}

static void
test_listing(void)
{
    g_autoptr(PtStore) store = pt_store_new(scratch_path("listing.db"));
    g_autoptr(PtRun) karate = traced_run("sample:karate", "leiden resolution=0.1");
    g_autoptr(PtRun) dolphins = traced_run("sample:dolphins", "louvain");
    g_autoptr(GPtrArray) none = pt_store_list(store, (PtStoreQuery){0}, NULL);

    g_assert_cmpuint(none->len, ==, 0);
    g_assert_false(g_file_test(scratch_path("listing.db"), G_FILE_TEST_EXISTS));
    save(store, karate, NULL);
    save(store, dolphins, NULL);

    g_autoptr(GPtrArray) all = pt_store_list(store, (PtStoreQuery){0}, NULL);
    g_autoptr(GPtrArray) some =
        pt_store_list(store, (PtStoreQuery){karate->data.checksum, 5, PT_STORE_PARTITION}, NULL);
    g_assert_cmpuint(all->len, ==, 2);
    g_assert_cmpstr(((PtRun *)all->pdata[0])->uuid, ==, dolphins->uuid);
    g_assert_cmpuint(some->len, ==, 1);
    g_assert_true(pt_partition_equal(((PtRun *)some->pdata[0])->partition, karate->partition));
    g_assert_cmpfloat(pt_params_get(&((PtRun *)some->pdata[0])->resolved, "resolution"), ==, 0.1);
}

static void
test_a_save_is_all_or_nothing(void)
{
    const char *path = scratch_path("atomic.db");
    g_autoptr(PtStore) store = pt_store_new(path);
    g_autoptr(PtRun) first = traced_run("sample:karate", "leiden");
    g_autoptr(PtRun) second = traced_run("sample:karate", "louvain");
    g_autoptr(GError) error = NULL;

    save(store, first, NULL);
    execute(
        path,
        "CREATE TRIGGER fault BEFORE INSERT ON results BEGIN SELECT RAISE(FAIL, 'no room'); END");
    g_assert_cmpint(save(store, second, &error), ==, 0);
    assert_contains(error->message, "atomic.db: no room");
    g_assert_cmpint(query(path, "SELECT count(*) FROM runs"), ==, 1);
}

static void
test_damaged_blob(void)
{
    const char *path = scratch_path("blob.db");
    g_autoptr(PtStore) store = pt_store_new(path);
    g_autoptr(PtRun) run = traced_run("sample:karate", "leiden");
    g_autoptr(GError) error = NULL;
    gint64 id = save(store, run, NULL);

    execute(path, "UPDATE results SET trace = substr(trace, 1, 100)");
    g_assert_null(pt_store_load(store, id, PT_STORE_STEPS, &error));
    assert_contains(error->message, "is damaged");
}

static gboolean
upgrade(const char *path, const char *next_migration, GError **error)
{
    g_autoptr(GStrvBuilder) builder = g_strv_builder_new();
    g_autoptr(sqlite3) db = NULL;

    g_strv_builder_addv(builder, (const char **)pt_schema_migrations());
    g_strv_builder_add(builder, next_migration);

    g_auto(GStrv) migrations = g_strv_builder_end(builder);
    sqlite3_open(path, &db);
    return pt_schema_upgrade(db, (const char *const *)migrations, error);
}

static void
test_migration(void)
{
    const char *path = scratch_path("migration.db");
    gint64 version = g_strv_length((GStrv)pt_schema_migrations());
    g_autoptr(PtStore) store = pt_store_new(path);
    g_autoptr(PtRun) run = traced_run("sample:karate", "leiden");
    g_autoptr(GError) error = NULL;

    save(store, run, NULL);
    g_assert_false(upgrade(path, "DELETE FROM runs; nonsense", NULL));
    g_assert_cmpint(query(path, "PRAGMA user_version"), ==, version);
    g_assert_true(upgrade(path, "ALTER TABLE runs ADD COLUMN mood INTEGER DEFAULT 5", NULL));
    g_assert_cmpint(query(path, "PRAGMA user_version"), ==, version + 1);
    g_assert_cmpint(query(path, "SELECT sum(mood) FROM runs"), ==, 5);

    g_assert_null(pt_store_list(store, (PtStoreQuery){0}, &error));
    assert_contains(error->message, "newer Partita");
}

static void
test_foreign_database_is_left_alone(void)
{
    const char *path = scratch_path("foreign.db");
    g_autoptr(PtStore) store = pt_store_new(path);
    g_autoptr(PtRun) run = traced_run("sample:karate", "leiden");
    g_autoptr(GError) error = NULL;

    execute(path, "CREATE TABLE recipes (name)");
    g_assert_cmpint(save(store, run, &error), ==, 0);
    assert_contains(error->message, "not a Partita history");
    g_assert_cmpint(query(path, "SELECT count(*) FROM sqlite_master"), ==, 1);
}

static void
test_a_score_needs_no_column(void)
{
    const char *path = scratch_path("columns.db");
    g_autoptr(PtStore) store = pt_store_new(path);
    g_autoptr(PtRun) run = traced_run("sample:karate", "leiden");
    gint64 id = save(store, run, NULL);

    execute(path, "ALTER TABLE runs DROP COLUMN ari");

    g_autoptr(PtRun) stored = pt_store_load(store, id, PT_STORE_SUMMARY, NULL);
    g_assert_cmpfloat(stored->scores.agreement.ari, ==, run->scores.agreement.ari);
}

int
main(int argc, char **argv)
{
    test_init(&argc, &argv);
    g_test_add_func("/store/every-solver-round-trips", test_every_solver_round_trips);
    g_test_add_func("/store/listing", test_listing);
    g_test_add_func("/store/a-save-is-all-or-nothing", test_a_save_is_all_or_nothing);
    g_test_add_func("/store/damaged-blob", test_damaged_blob);
    g_test_add_func("/store/migration", test_migration);
    g_test_add_func("/store/foreign-database-is-left-alone", test_foreign_database_is_left_alone);
    g_test_add_func("/store/a-score-needs-no-column", test_a_score_needs_no_column);
    return test_run();
}
