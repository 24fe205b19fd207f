/* Labels on pixels: smoothing them, and enlarging them to the full size. */
#include "support/pictures.h"

#include "model/smooth.h"

static int
count_pieces(const PtImage *image, const int *labels)
{
    g_autofree int *pieces = PT_NEW(int, pt_image_n_pixels(image));
    g_autoptr(PtGraph) grid = pixel_grid(image);

    return pt_graph_components(grid, labels, pieces);
}

/* Dark on the left and light on the right. A grey halo of label 2 lies on the edge, specks of it
 * lie everywhere, and a light stalk two pixels wide reaches into the dark. */
static void
test_smoothing(void)
{
    g_autoptr(PtImage) image = pt_image_new(200, 150);
    g_autofree int *labels = PT_NEW(int, 200 * 150);
    g_autofree int *right = PT_NEW(int, 200 * 150);
    PtRandom random = pt_random_new(1);
    int n_wrong = 0;

    for (int pixel = 0; pixel < 200 * 150; pixel++) {
        int x = pixel % 200, y = pixel / 200;
        gboolean is_light = x >= 100 || (x >= 30 && y / 2 == 40);
        gboolean in_halo = (x == 99 || x == 100) && y / 2 != 40;
        int grey = in_halo ? 90 + 50 * is_light : 40 + 150 * is_light;

        right[pixel] = is_light;
        labels[pixel] = in_halo || pt_random_below(&random, 50) == 0 ? 2 : is_light;
        image->pixels[pixel] = PT_OPAQUE | 0x010101 * (grey + pt_random_below(&random, 20));
    }
    pt_smooth_labels(image, labels);
    for (int pixel = 0; pixel < 200 * 150; pixel++)
        n_wrong += labels[pixel] != right[pixel];
    g_assert_cmpint(pt_ints_limit(labels, 200 * 150), ==, 2);
    g_assert_cmpint(n_wrong, <=, 10);
}

static void
test_smoothing_a_run(void)
{
    static const char *const solvers[] = {"mmbo", "mbo-hu", "mbo-boyd", "spectral"};
    g_autoptr(PtDataset) scene = load(scene_file("noisy.png", 90, 60, 120));
    g_autoptr(PtDataset) dot = load(scene_file("dot.png", 1, 1, 0));
    g_autoptr(PtDataset) karate = load("sample:karate");

    for (gsize i = 0; i < G_N_ELEMENTS(solvers); i++) {
        g_autofree char *plain = g_strconcat(solvers[i], " clusters=5", NULL);
        g_autofree char *smooth = g_strconcat(plain, " smooth=true", NULL);
        g_autofree char *noisy = g_strconcat(plain, " model.patch=1", NULL);
        g_autofree char *smoothed = g_strconcat(smooth, " model.patch=1", NULL);
        g_autoptr(PtRun) before = run_solver(scene, noisy, 1);
        g_autoptr(PtRun) after = run_solver(scene, smoothed, 1);
        g_autoptr(PtRun) of_graph = run_solver(karate, plain, 1);
        g_autoptr(PtRun) of_graph_again = run_solver(karate, smooth, 1);

        g_assert_cmpint(count_pieces(scene->image, after->partition->labels), <,
                        count_pieces(scene->image, before->partition->labels) / 3);
        assert_close(after->objective, pt_scores_get(&after->scores, PT_MEASURE_MODULARITY), 1e-9);
        g_assert_true(pt_partition_equal(of_graph->partition, of_graph_again->partition));
        pt_run_unref(run_solver(dot, smooth, 1));
    }
}

/* From the outline of a disc, and positive inside it. */
static double
depth_in_disc(int pixel)
{
    int x = pixel % 800, y = pixel / 800;

    return 237 - hypot(x - 391.3, y - 303.8);
}

/* Enlarges the disc ten times, and returns the mean distance of its border from the outline. */
static double
error_of_enlarged_disc(int contrast, int noise)
{
    g_autoptr(PtImage) large = pt_image_new(800, 600);
    PtRandom random = pt_random_new(1);
    int n_wrong = 0;

    for (int pixel = 0; pixel < 800 * 600; pixel++)
        large->pixels[pixel] = PT_OPAQUE | 0x010101 * (contrast * (depth_in_disc(pixel) > 0) +
                                                       pt_random_below(&random, noise + 1));

    g_autoptr(PtImage) small = pt_image_shrink(large, 80);
    g_autofree int *labels = PT_NEW(int, 80 * 60);
    for (int node = 0; node < 80 * 60; node++)
        labels[node] = depth_in_disc(pt_image_middle_of(small, node, large)) > 0;

    g_autofree int *enlarged = pt_image_enlarge_labels(small, labels, large);
    for (int pixel = 0; pixel < 800 * 600; pixel++)
        n_wrong += enlarged[pixel] != (depth_in_disc(pixel) > 0);
    g_assert_cmpint(count_pieces(large, enlarged), ==, 2);
    g_test_message("Contrast %d: %d pixels are wrong", contrast, n_wrong);
    return n_wrong / (2 * G_PI * 237);
}

/* Blocks of ten pixels would be off by more than two. */
static void
test_enlarged_borders_follow_edges(void)
{
    g_assert_cmpfloat(error_of_enlarged_disc(150, 0), <, 0.25);
    g_assert_cmpfloat(error_of_enlarged_disc(100, 100), <, 0.6);
    g_assert_cmpfloat(error_of_enlarged_disc(0, 0), <, 1.2);
}

static void
test_enlarging_adds_no_piece(void)
{
    PtRandom random = pt_random_new(1);

    for (int trial = 0; trial < 200; trial++) {
        g_autoptr(PtImage) large =
            pt_image_new(1 + pt_random_below(&random, 70), 1 + pt_random_below(&random, 70));

        for (int pixel = 0; pixel < pt_image_n_pixels(large); pixel++)
            large->pixels[pixel] = PT_OPAQUE | pt_random_below(&random, 1 << 24);

        g_autoptr(PtImage) small = pt_image_shrink(large, 1 + pt_random_below(&random, 40));
        g_autofree int *labels =
            random_labels(&random, pt_image_n_pixels(small), trial % 4 ? 1 + trial % 4 : 100000);
        g_autofree int *enlarged = pt_image_enlarge_labels(small, labels, large);
        g_assert_cmpint(count_pieces(large, enlarged), <=, count_pieces(small, labels));
    }
}

int
main(int argc, char **argv)
{
    test_init(&argc, &argv);
    g_test_add_func("/borders/smoothing", test_smoothing);
    g_test_add_func("/borders/smoothing-a-run", test_smoothing_a_run);
    g_test_add_func("/borders/enlarged-borders-follow-edges", test_enlarged_borders_follow_edges);
    g_test_add_func("/borders/enlarging-adds-no-piece", test_enlarging_adds_no_piece);
    return test_run();
}
