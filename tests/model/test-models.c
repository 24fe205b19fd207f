#include "core/cache.h"
#include "core/error.h"
#include "engine/jobs/job.h"
#include "linalg/neighbours.h"
#include "linalg/nystrom.h"
#include "linalg/pca.h"
#include "model/deskew.h"
#include "model/points.h"
#include "model/superpixels.h"
#include "store/store.h"
#include "support/pictures.h"

/* Column c has a spread of about @decay to the power c. */
static PtFeatures *
random_points(int n_rows, int n_columns, double decay)
{
    PtFeatures *points = pt_features_new(n_rows, n_columns);
    PtRandom random = pt_random_new(n_rows);

    for (int i = 0; i < n_rows * n_columns; i++)
        points->values[i] = pow(decay, i % n_columns) * (pt_random_uniform(&random) - 0.5);
    return points;
}

/* Points that span five of sixty dimensions keep all their distances. */
static void
test_pca(void)
{
    g_autoptr(PtFeatures) flat = random_points(200, 5, 0.6);
    g_autoptr(PtFeatures) mixing = random_points(60, 5, 1);
    g_autoptr(PtFeatures) points = pt_features_new(200, 60);

    for (int i = 0; i < 200 * 60; i++) {
        points->values[i] = 7;
        for (int k = 0; k < 5; k++)
            points->values[i] +=
                pt_features_row(flat, i / 60)[k] * pt_features_row(mixing, i % 60)[k];
    }

    g_autoptr(PtFeatures) five = pt_principal_components(points, NULL, 5, 2, NULL);
    g_autoptr(PtFeatures) one = pt_principal_components(points, NULL, 1, 2, NULL);
    for (int row = 1; row < 200; row++)
        assert_close(pt_features_squared_distance(five, 0, row),
                     pt_features_squared_distance(points, 0, row), 1e-3);
    g_assert_cmpfloat(pt_total_variance(one), >, 0.5 * pt_total_variance(points));
}

static double
recall(const PtFeatures *points, int count, int stride)
{
    g_autofree PtNeighbour *found = pt_nearest_neighbours(points, count, 2, NULL);
    g_autofree double *distances = PT_NEW(double, points->n_rows);
    int n_right = 0, n_asked = 0;

    for (int row = 0; row < points->n_rows; row += stride) {
        for (int other = 0; other < points->n_rows; other++)
            distances[other] = pt_features_squared_distance(points, row, other);
        qsort(distances, points->n_rows, sizeof(double), pt_compare_doubles);
        for (int i = 0; i < count; i++, n_asked++) {
            g_assert_cmpint(found[row * count + i].row, !=, row);
            n_right += found[row * count + i].squared_distance <= distances[count] + 1e-6;
        }
    }
    return (double)n_right / n_asked;
}

static void
test_neighbours(void)
{
    g_autoptr(PtFeatures) few = random_points(700, 9, 1);
    g_autoptr(PtFeatures) many = random_points(PT_MAX_ROWS_FOR_EXACT_NEIGHBOURS + 1, 12, 0.8);
    g_autoptr(PtFeatures) same = random_points(PT_MAX_ROWS_FOR_EXACT_NEIGHBOURS + 1, 2, 0);

    g_assert_cmpfloat(recall(few, 7, 3), ==, 1);
    g_assert_cmpfloat(recall(many, 10, 200), >=, 0.95);
    memset(same->values, 0, pt_features_n_bytes(same));
    g_assert_cmpfloat(recall(same, 3, 2000), ==, 1);
}

static void
test_nystrom_matches_the_kernel(void)
{
    g_autoptr(PtFeatures) points = random_points(600, 3, 1);
    g_autoptr(PtGraph) graph = pt_nystrom_graph(points, 0.5, 150, 2, NULL, NULL);

    for (int row = 0; row < 600; row += 7) {
        double degree = 0, error = 0;

        for (int other = 0; other < 600; other++) {
            double exact = exp(-pt_features_squared_distance(points, row, other) / 0.5),
                   estimate = 0;

            for (int k = 0; k < graph->rank; k++)
                estimate +=
                    graph->factor[row * graph->rank + k] * graph->factor[other * graph->rank + k];
            error += fabs(estimate - exact);
            degree += exact;
        }
        g_assert_cmpfloat(error, <, 0.01 * degree);
        assert_close(graph->degrees[row], degree, 1e-3 * degree);
    }
}

static void
test_lab(void)
{
    g_autoptr(PtImage) image = pt_image_new(2, 1);

    memcpy(image->pixels, (guint32[]){0xffffffff, 0xffff0000}, 8);

    g_autoptr(PtFeatures) lab = pt_image_colours(image, TRUE);
    for (int i = 0; i < 6; i++)
        assert_close(lab->values[i], ((double[]){100, 0, 0, 53.24, 80.09, 67.20})[i], 0.05);
}

static void
test_deskew(void)
{
    g_autoptr(PtFeatures) leaning = pt_features_new(1, 25);

    leaning->glyph_width = 5;
    for (int i = 0; i < 25; i++)
        leaning->values[i] = i % 6 == 0;

    g_autoptr(PtFeatures) upright = pt_deskew(leaning, 1);
    for (int i = 0; i < 25; i++)
        assert_close(upright->values[i], i % 5 == 2, 1e-5);
}

static void
test_superpixels_keep_to_their_limit(void)
{
    g_autoptr(PtDataset) dataset =
        load_labelled(scene_file("a.png", 60, 40, 20), scene_file("b.png", 60, 40, 0), NULL);

    for (int limit = 1; limit < 2000; limit *= 6) {
        g_autoptr(PtSuperpixels) parts = pt_superpixels(dataset, limit, NULL, NULL);

        g_assert_cmpint(parts->count, <=, limit);
        g_assert_cmpint(pt_ints_limit(parts->parts, dataset->n_nodes), ==, parts->count);
        if (limit > 30)
            g_assert_cmpfloat(
                pt_agreement(parts->parts, dataset->truth->codes, dataset->n_nodes).purity, >,
                0.95);
    }
}

static void
run_on_each_model(PtDataset *dataset, const PtSolver *solver)
{
    for (const PtModel *const *model = pt_models(dataset->kind); *model; model++) {
        PtRequest request = pt_request_new(solver, dataset->kind);

        g_assert_cmpint(pt_request_suits(&request, dataset, NULL), ==,
                        !solver->needs_cues || dataset->kind == PT_DATA_PHOTOGRAPH);
        pt_request_change_model(&request, *model);
        request.time_limit = 0.2;
        if (!pt_request_suits(&request, dataset, NULL))
            continue;

        g_autoptr(PtRun) run = run_request(dataset, &request, TRUE);
        g_assert_cmpint(run->partition->n_nodes, ==, dataset->n_nodes);
        for (guint i = 0; i < run->steps->len; i++)
            g_assert_cmpint(((PtStep *)run->steps->pdata[i])->n_nodes, ==, dataset->n_nodes);
        for (int i = 0; i < run->resolved_model.count; i++)
            g_assert_false(isnan(run->resolved_model.values[i]));
    }
}

static void
test_every_solver_takes_every_kind(void)
{
    g_autoptr(GdkPixbuf) flat = gdk_pixbuf_new(GDK_COLORSPACE_RGB, FALSE, 8, 5, 4);

    gdk_pixbuf_fill(flat, 0x336699ff);

    const char *paths[] = {scene_file("small.png", 6, 4, 9),
                           scene_file("dot.png", 1, 1, 0),
                           save_pixbuf(flat, "flat.png", "png"),
                           bars_file("few", 16),
                           scratch_file("one.features", "1,2\n"),
                           scratch_file("units.features", "1,900\n2,100\n3,500\n")};
    for (gsize i = 0; i < G_N_ELEMENTS(paths); i++) {
        g_autoptr(PtDataset) dataset = load(paths[i]);

        for (const PtSolver *const *solver = pt_solvers(); *solver; solver++)
            run_on_each_model(dataset, *solver);
        if (i == 2) {
            g_autoptr(PtRun) run = run_solver(dataset, "mmbo", 1);
            g_assert_cmpint(run->scores.communities, ==, 1);
        }
    }
}

static void
test_planted_regions_are_found(void)
{
    static const char *const requests[] = {"mmbo",
                                           "leiden",
                                           "mmbo clusters=3 model=superpixels",
                                           "leiden model=grid resolution=0.02",
                                           "leiden model=grid",
                                           "leiden model=regions",
                                           "mmbo model=regions"};
    g_autoptr(PtDataset) scene =
        load_labelled(scene_file("a.png", 90, 60, 20), scene_file("b.png", 90, 60, 0), NULL);
    g_autoptr(PtDataset) digits = load("sample:digits");
    g_autoptr(PtRun) of_digits = run_solver(digits, "leiden", 1);

    for (gsize i = 0; i < G_N_ELEMENTS(requests); i++) {
        g_autoptr(PtRun) run = run_solver(scene, requests[i], 1);

        /* Modularity may halve a large ground, but should not mix it with anything else. */
        g_assert_cmpfloat(run->scores.agreement.purity, >, 0.95);
        g_assert_cmpint(run->scores.communities, <=, 12);
    }
    g_assert_cmpfloat(of_digits->scores.agreement.nmi, >, 0.88);
}

/* Neither the cache, nor the threads, nor a trip through the history changes a run. */
static void
test_runs_repeat(void)
{
    const char *path = scene_file("c.png", 50, 40, 40);
    g_autoptr(PtDataset) warm = load(path);
    g_autoptr(PtDataset) cold = load(path);
    g_autoptr(PtStore) store = pt_store_new(scratch_path("models.db"));
    PtRequest request = request_on(warm->kind, "mmbo clusters=5 model.position=0.5", 3);
    g_autoptr(PtRun) other = run_solver(warm, "mmbo clusters=2 model.position=0.5", 1);
    g_autoptr(PtRun) run = run_request(warm, &request, TRUE);
    g_autoptr(PtRun) stored =
        pt_store_load(store, pt_store_save(store, run, warm, NULL), PT_STORE_STEPS, NULL);

    g_assert_cmpint(other->scores.communities, ==, 2);
    g_assert_true(pt_request_equal(&stored->request, &request));
    g_assert_true(pt_params_equal(&stored->resolved_model, &run->resolved_model));
    g_assert_cmpmem(stored->spectrum->data, 8 * stored->spectrum->len, run->spectrum->data,
                    8 * run->spectrum->len);
    for (guint i = 0; i < run->steps->len; i++)
        g_assert_cmpint(!((PtStep *)stored->steps->pdata[i])->certainty, ==,
                        !((PtStep *)run->steps->pdata[i])->certainty);

    stored->request.threads = 1;
    g_autoptr(PtRun) again = run_request(cold, &stored->request, FALSE);
    g_assert_true(pt_partition_equal(again->partition, run->partition));
}

static double
resolution_of(const char *settings)
{
    PtRequest request = pt_request_new(NULL, PT_DATA_PHOTOGRAPH);

    g_assert_true(pt_request_parse(&request, settings, NULL));
    return pt_params_get(&request.params, "resolution");
}

static void
test_resolution_follows_the_model(void)
{
    PtRequest request = request_on(PT_DATA_PHOTOGRAPH, "mmbo model=grid", 1);
    PtRequest of_table = pt_request_new(NULL, PT_DATA_FEATURES);
    g_autofree char *settings = pt_request_describe_settings(&request);

    g_assert_cmpstr(settings, ==, "grid");
    g_assert_cmpfloat(pt_params_get(&of_table.params, "resolution"), ==, 1);
    g_assert_cmpfloat(resolution_of("mmbo"), ==, 1);
    g_assert_cmpfloat(resolution_of("leiden"), ==, 1);
    g_assert_cmpfloat(resolution_of("leiden:model=grid"), <, 0.1);
    g_assert_cmpfloat(resolution_of("leiden:model=regions"), <, 0.1);
    g_assert_cmpfloat(resolution_of("leiden:model=knn"), <, 1);
    g_assert_cmpfloat(resolution_of("leiden:model=grid,model=superpixels"), ==, 1);
    g_assert_cmpfloat(resolution_of("leiden:model=grid,resolution=1"), ==, 1);
    g_assert_cmpfloat(resolution_of("leiden:resolution=1,model=grid"), ==, 1);

    /* By way of a solver that has no resolution. */
    pt_request_change_solver(&request, pt_solver_find("spectral", NULL));
    pt_request_change_solver(&request, pt_solver_find("louvain", NULL));
    g_assert_cmpfloat(pt_params_get(&request.params, "resolution"), ==, request.model->resolution);
}

static void
test_a_stored_resolution_stays(void)
{
    g_autoptr(PtDataset) scene = load(scene_file("d.png", 20, 10, 40));
    g_autoptr(PtStore) store = pt_store_new(scratch_path("resolution.db"));
    g_autoptr(PtRun) run = run_solver(scene, "leiden model=grid resolution=1", 1);
    g_autoptr(PtRun) stored =
        pt_store_load(store, pt_store_save(store, run, scene, NULL), PT_STORE_STEPS, NULL);
    g_autofree char *settings = pt_request_describe_settings(&stored->request);

    g_assert_cmpstr(settings, ==, "grid resolution=1");
}

static gpointer
count_builds(gpointer counter, GError **error)
{
    ++*(int *)counter;
    return g_bytes_new_take(g_malloc0(10000), 10000);
}

static void
test_cache_drops_the_oldest(void)
{
    static const PtCacheKind kind = {count_builds, (GBoxedCopyFunc)g_bytes_ref,
                                     (GDestroyNotify)g_bytes_unref,
                                     (gsize(*)(gconstpointer))g_bytes_get_size};
    g_autoptr(PtCache) cache = pt_cache_new(25000);
    int n_built = 0;

    for (const char *key = "abacab"; *key; key++) {
        g_bytes_unref(pt_cache_get(cache, &kind, (char[]){*key, 0}, &n_built, NULL, NULL));
        g_assert_cmpuint(pt_cache_n_bytes(cache), <=, 25000);
    }
    g_assert_cmpint(n_built, ==, 4);
}

static void
test_parameter_extremes(void)
{
    const char *paths[] = {scene_file("small.png", 12, 9, 30), bars_file("few", 25)};
    g_autoptr(PtInput) input = pt_input_new("-");

    for (int kind = 0; kind < 2; kind++) {
        g_autoptr(PtDataset) dataset = load(paths[kind]);

        for (const PtModel *const *model = pt_models(dataset->kind); *model; model++) {
            for (int i = 0; (*model)->params[i]; i++) {
                g_autoptr(GArray) values = extreme_values((*model)->params[i]);

                for (guint j = 0; j < values->len; j++) {
                    PtRequest request = request_on(dataset->kind, "mmbo", 1);
                    g_autoptr(GError) error = NULL;

                    pt_request_change_model(&request, *model);
                    request.model_params.values[i] = g_array_index(values, double, j);
                    g_test_message("%s %s=%g", (*model)->id, (*model)->params[i]->key,
                                   request.model_params.values[i]);

                    g_autoptr(PtJob) job = pt_job_new(input, dataset, &request, FALSE);
                    g_autoptr(PtRun) run = pt_job_run(job, &error);
                    g_assert_true(run ? isfinite(run->scores.modularity)
                                      : error->domain == PT_ERROR);
                }
            }
        }
    }
}

int
main(int argc, char **argv)
{
    test_init(&argc, &argv);
    g_test_add_func("/models/pca", test_pca);
    g_test_add_func("/models/neighbours", test_neighbours);
    g_test_add_func("/models/nystrom-matches-the-kernel", test_nystrom_matches_the_kernel);
    g_test_add_func("/models/lab", test_lab);
    g_test_add_func("/models/deskew", test_deskew);
    g_test_add_func("/models/superpixels-keep-to-their-limit",
                    test_superpixels_keep_to_their_limit);
    g_test_add_func("/models/every-solver-takes-every-kind", test_every_solver_takes_every_kind);
    g_test_add_func("/models/planted-regions-are-found", test_planted_regions_are_found);
    g_test_add_func("/models/runs-repeat", test_runs_repeat);
    g_test_add_func("/models/cache-drops-the-oldest", test_cache_drops_the_oldest);
    g_test_add_func("/models/parameter-extremes", test_parameter_extremes);
    g_test_add_func("/models/resolution-follows-the-model", test_resolution_follows_the_model);
    g_test_add_func("/models/a-stored-resolution-stays", test_a_stored_resolution_stays);
    return test_run();
}
