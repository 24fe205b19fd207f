/* The solver `regions`, and the model that measures its cues. */
#include "support/pictures.h"

#include "solvers/regions/merges.h"

typedef guint32 (*Painter)(int x, int y, PtRandom *random);

static PtDataset *
painted(int width, int height, int working_size, Painter painter)
{
    PtDataset *dataset = pt_dataset_new();
    PtImage *image = pt_image_new(width, height);
    PtRandom random = pt_random_new(1);

    for (int pixel = 0; pixel < width * height; pixel++)
        image->pixels[pixel] = PT_OPAQUE | painter(pixel % width, pixel / width, &random);
    dataset->name = g_strdup("painted");
    pt_dataset_take_photograph(dataset, image, working_size);
    return dataset;
}

static guint32
paint_flat(int x, int y, PtRandom *random)
{
    return 0x336699;
}

static guint32
paint_noise(int x, int y, PtRandom *random)
{
    return pt_random_below(random, 1 << 24);
}

/* The same greys in the same amounts, in upright stripes on the left and level ones on the right.
 */
static guint32
paint_stripes(int x, int y, PtRandom *random)
{
    return 0x010101 * (((x < 120 ? x : y) / 2 % 2 ? 90 : 150) + pt_random_below(random, 9));
}

static void
assert_connected(const PtImage *image, const int *labels, int n_segments)
{
    g_autofree int *pieces = PT_NEW(int, pt_image_n_pixels(image));
    g_autoptr(PtGraph) grid = pixel_grid(image);

    g_assert_cmpint(pt_graph_components(grid, labels, pieces), ==, n_segments);
}

static void
test_things_are_found(void)
{
    for (int width = 60; width <= 600; width *= 3) {
        g_autoptr(PtDataset) scene =
            load_labelled(scene_file("a.png", width, width * 2 / 3, 20),
                          scene_file("b.png", width, width * 2 / 3, 0), NULL);
        g_autoptr(PtRun) run = run_solver(scene, "regions", 1);

        g_assert_cmpint(run->scores.communities, ==, 3);
        g_assert_cmpint(pt_params_get_int(&run->resolved, "clusters"), ==, 3);
        g_assert_cmpfloat(run->scores.agreement.ari, >, 0.98);
    }
}

static void
test_textures_are_told_apart(void)
{
    g_autoptr(PtDataset) dataset = painted(240, 160, 400, paint_stripes);
    g_autoptr(PtRun) run = run_solver(dataset, "regions clusters=2", 1);
    g_autofree int *sides = PT_NEW(int, dataset->n_nodes);

    for (int pixel = 0; pixel < dataset->n_nodes; pixel++)
        sides[pixel] = pixel % 240 < 120;
    g_assert_cmpfloat(pt_agreement(run->partition->labels, sides, dataset->n_nodes).purity, >,
                      0.95);
}

static void
test_each_result_is_a_level(void)
{
    g_autoptr(PtDataset) coffee = load("sample:coffee");
    PtRequest request = pt_request_for_segments(coffee->kind);
    g_autoptr(PtRun) first = run_request(coffee, &request, FALSE);
    const PtHierarchy *tree = first->hierarchy;

    g_assert_false(first->reused_cache);
    g_assert_cmpint(tree->kind, ==, PT_HIERARCHY_MERGES);
    g_assert_cmpint(tree->n_levels, >, 300);
    g_assert_cmpint(pt_hierarchy_find_level(tree, first->partition->labels), >, 0);
    for (int wanted = 1; wanted < 4 * tree->n_levels; wanted *= 4) {
        int count = MIN(wanted, tree->n_levels);

        pt_params_set(&request.params, "clusters", wanted);

        g_autoptr(PtRun) run = run_request(coffee, &request, TRUE);
        g_assert_true(run->reused_cache);
        g_assert_cmpint(run->scores.communities, ==, count);
        g_assert_cmpint(pt_hierarchy_find_level(tree, run->partition->labels), ==, count - 1);
        assert_connected(coffee->image, run->partition->labels, count);
        g_assert_cmpuint(run->steps->len, <=, 36);
        for (guint i = 0; i < run->steps->len; i++) {
            const PtStep *step = run->steps->pdata[i];

            g_assert_cmpint(pt_hierarchy_find_level(tree, step->labels), >=, count - 1);
        }
    }
}

static void
test_odd_pictures(void)
{
    static const int sizes[][2] = {{1, 1}, {2, 1}, {1, 300}, {900, 1}, {3, 3}, {70, 50}, {700, 9}};

    for (gsize i = 0; i < G_N_ELEMENTS(sizes); i++) {
        g_autoptr(PtDataset) flat = painted(sizes[i][0], sizes[i][1], 2000, paint_flat);
        g_autoptr(PtDataset) noise = painted(sizes[i][0], sizes[i][1], 2000, paint_noise);
        g_autoptr(PtRun) of_flat = run_solver(flat, "regions", 1);
        g_autoptr(PtRun) of_noise = run_solver(noise, "regions clusters=5", 1);

        g_assert_cmpint(of_flat->scores.communities, ==, 1);
        g_assert_cmpint(of_noise->hierarchy->n_communities[0], ==, 1);
        assert_connected(noise->image, of_noise->partition->labels, of_noise->scores.communities);
    }
}

static void
test_working_size_keeps_the_things(void)
{
    g_autoptr(PtInput) input = pt_input_new("sample:coffee");
    g_autoptr(PtDataset) usual = pt_input_load(input, NULL, NULL);

    input->read.working_size = 600;

    g_autoptr(PtDataset) large = pt_input_load(input, NULL, NULL);
    g_autoptr(PtRun) of_usual = run_solver(usual, "regions", 1);
    g_autoptr(PtRun) of_large = run_solver(large, "regions", 1);
    g_autofree int *sampled = PT_NEW(int, usual->n_nodes);

    g_assert_cmpint(large->n_nodes, >, 2 * usual->n_nodes);
    assert_connected(large->image, of_large->partition->labels, of_large->scores.communities);
    for (int node = 0; node < usual->n_nodes; node++)
        sampled[node] =
            of_large->partition->labels[pt_image_middle_of(usual->image, node, large->image)];
    g_assert_cmpfloat(pt_agreement(of_usual->partition->labels, sampled, usual->n_nodes).nmi, >,
                      0.85);
}

/* The two groups of @labels and all that lies between them, summed afresh. NAN if they are apart.
 */
static double
cost_between(const PtCues *cues, const int *labels, int first, int second)
{
    PtRegion regions[2] = {0};
    PtBorder border = {{0, 1}};

    for (int i = 0; i < cues->n_regions; i++)
        if (labels[i] == first || labels[i] == second)
            pt_region_add(&regions[labels[i] == second], &cues->regions[i]);
    for (int i = 0; i < cues->n_borders; i++) {
        int from = labels[cues->borders[i].ends[0]], to = labels[cues->borders[i].ends[1]];

        if (MIN(from, to) == first && MAX(from, to) == second)
            pt_border_add(&border, &cues->borders[i]);
    }
    return border.length > 0 ? pt_border_cost(&border, regions) : NAN;
}

static void
test_merges_are_the_cheapest(void)
{
    g_autoptr(PtDataset) noise = painted(8, 6, 400, paint_noise);
    PtRequest request = pt_request_for_segments(noise->kind);
    g_autoptr(PtModelGraph) model = pt_request_build_model(&request, noise, NULL, NULL);
    g_autoptr(PtHierarchy) tree = pt_merge_regions(model->cues);
    g_autofree int *labels = PT_NEW(int, tree->n_nodes);

    g_assert_cmpint(tree->n_levels, ==, model->graph->n_nodes);
    g_assert_cmpint(tree->n_levels, >, 20);
    for (int level = 1; level < tree->n_levels; level++) {
        double cheapest = INFINITY;

        pt_hierarchy_cut(tree, level, labels);
        for (int second = pt_ints_renumber(labels, tree->n_nodes) - 1; second > 0; second--)
            for (int first = 0; first < second; first++)
                cheapest = fmin(cheapest, cost_between(model->cues, labels, first, second));
        assert_close(tree->values[level - 1], cheapest, 1e-3);
    }
}

static void
assert_refused(PtDataset *dataset, const char *solver, const char *cause)
{
    PtRequest request = request_on(dataset->kind, solver, 1);
    g_autoptr(GError) error = NULL;

    g_assert_false(pt_request_suits(&request, dataset, &error));
    g_assert_error(error, PT_ERROR, PT_ERROR_REFUSED);
    assert_contains(error->message, cause);
}

static void
test_other_data_is_declined(void)
{
    g_autoptr(PtDataset) karate = load("sample:karate");
    g_autoptr(PtDataset) bars = load(bars_file("few", 16));
    g_autoptr(PtDataset) flat = painted(4, 4, 400, paint_flat);
    PtRequest request = request_on(PT_DATA_PHOTOGRAPH, "leiden model=grid", 1);

    assert_refused(karate, "regions", "only photographs");
    assert_refused(bars, "regions", "only photographs");
    assert_refused(flat, "regions model=grid", "the model regions");
    g_assert_true(pt_request_for_segments(PT_DATA_GRAPH).solver == pt_solver_default());
    pt_request_change_solver(&request, pt_solver_find("regions", NULL));
    g_assert_true(pt_request_suits(&request, flat, NULL));
}

static void
test_cancelling_the_model(void)
{
    g_autoptr(PtDataset) noise = painted(80, 60, 400, paint_noise);
    PtRequest request = pt_request_for_segments(noise->kind);
    g_autoptr(GCancellable) cancellable = g_cancellable_new();
    g_autoptr(GError) error = NULL;

    g_cancellable_cancel(cancellable);
    g_assert_null(pt_request_build_model(&request, noise, cancellable, &error));
    g_assert_error(error, G_IO_ERROR, G_IO_ERROR_CANCELLED);
    pt_run_unref(run_request(noise, &request, TRUE));
}

static void
test_threads_change_nothing(void)
{
    g_autoptr(PtDataset) first = painted(240, 160, 400, paint_noise);
    g_autoptr(PtDataset) second = painted(240, 160, 400, paint_noise);
    PtRequest request = request_on(first->kind, "regions clusters=30", 1);
    g_autoptr(PtRun) with_all = run_request(first, &request, TRUE);

    request.threads = 1;

    g_autoptr(PtRun) with_one = run_request(second, &request, FALSE);
    g_assert_true(pt_partition_equal(with_all->partition, with_one->partition));
}

int
main(int argc, char **argv)
{
    test_init(&argc, &argv);
    g_test_add_func("/regions/things-are-found", test_things_are_found);
    g_test_add_func("/regions/textures-are-told-apart", test_textures_are_told_apart);
    g_test_add_func("/regions/each-result-is-a-level", test_each_result_is_a_level);
    g_test_add_func("/regions/odd-pictures", test_odd_pictures);
    g_test_add_func("/regions/working-size-keeps-the-things", test_working_size_keeps_the_things);
    g_test_add_func("/regions/merges-are-the-cheapest", test_merges_are_the_cheapest);
    g_test_add_func("/regions/other-data-is-declined", test_other_data_is_declined);
    g_test_add_func("/regions/cancelling-the-model", test_cancelling_the_model);
    g_test_add_func("/regions/threads-change-nothing", test_threads_change_nothing);
    return test_run();
}
