#include "layout/layout.h"
#include "render/scenes/pixels.h"
#include "render/scenes/scene.h"
#include "support/support.h"

static guint32
pixel_at(cairo_surface_t *image, float x, float y)
{
    PtPixels pixels = pt_pixels_of(image);

    return pixels.data[(int)y * pixels.stride + (int)x] & 0xffffff;
}

static void
test_palette_does_not_run_out(void)
{
    g_autoptr(GHashTable) seen = g_hash_table_new(NULL, NULL);

    for (int slot = 0; slot < 500; slot++)
        g_assert_true(
            g_hash_table_add(seen, GUINT_TO_POINTER(pt_colour_to_rgb(pt_slot_colour(slot)))));
}

static void
test_colours_stay_with_communities(void)
{
    g_autoptr(PtColouring) before = pt_colouring_new((int[]){0, 0, 0, 0, 1, 1, 1, 2}, 8, NULL);
    g_autoptr(PtColouring) after = pt_colouring_new((int[]){5, 5, 5, 9, 3, 3, 3, 3}, 8, before);
    const int expected[] = {0, 0, 0, 2, 1, 1, 1, 1};

    g_assert_cmpmem(after->node_slots, sizeof expected, expected, sizeof expected);
    g_assert_cmpint(pt_colouring_slot(after, 4), >=, 3);
}

static void
test_disagreeing_nodes(void)
{
    g_autoptr(PtColouring) colouring = pt_colouring_new((int[]){0, 0, 0, 1, 1, 1}, 6, NULL);
    g_autoptr(PtNodeStyles) styles = pt_node_styles_new_for_colouring(colouring);

    pt_node_styles_show_classes(styles, (int[]){1, 1, 0, 0, 0, -1}, colouring);
    g_assert_cmpint(styles->n_disagreeing, ==, 1);
    g_assert_true(styles->disagrees[2]);
    g_assert_cmpint(pt_node_styles_fill(styles, 0), ==, colouring->node_slots[0]);
    g_assert_cmpint(pt_node_styles_fill(styles, 5), ==, -1);
}

/* On a small graph by paths, and on a large one by pixels. */
static void
test_nodes_are_where_they_are_picked(gconstpointer sample)
{
    g_autoptr(PtDataset) dataset = load(sample);
    g_autoptr(PtRun) run = run_solver(dataset, "leiden", 1);
    g_autoptr(PtPositions) positions = pt_layout(dataset->graph, NULL, NULL, NULL);
    g_autoptr(PtColouring) colouring =
        pt_colouring_new(run->partition->labels, dataset->n_nodes, NULL);
    g_autoptr(PtNodeStyles) styles = pt_node_styles_new_for_colouring(colouring);
    PtScene scene = pt_scene_new(dataset, positions, styles, pt_theme(FALSE), 900, 700);
    g_autoptr(cairo_surface_t) image = pt_scene_to_image(&scene, 2);
    int n_right = 0, n_picked = 0;

    for (int node = 0; node < dataset->n_nodes; node++) {
        vec2 screen;

        pt_camera_to_screen(&scene.camera, positions->points[node], screen);
        n_right += pixel_at(image, 2 * screen[0], 2 * screen[1]) ==
                   pt_colour_to_rgb(pt_slot_colour(styles->slots[node]));
        n_picked += styles->slots[pt_scene_pick(&scene, screen)] == styles->slots[node];
    }
    g_assert_cmpint(n_right, >, 0.9 * dataset->n_nodes);
    g_assert_cmpint(n_picked, >, 0.98 * dataset->n_nodes);
    g_assert_cmpint(pt_scene_pick(&scene, (vec2){-50, -50}), ==, -1);
}

static void
test_pies(void)
{
    g_autoptr(PtDataset) dataset = dataset_of(graph_from(1, ""));
    g_autoptr(PtPositions) positions = pt_positions_new(dataset->graph);
    g_autoptr(PtNodeStyles) styles = pt_node_styles_new(1);
    PtScene scene = pt_scene_new(dataset, positions, styles, pt_theme(TRUE), 100, 100);

    styles->pies = pt_memberships_new(1, 3);
    styles->pies->shares[0] = (PtShare){4, 0.75f};
    styles->pies->shares[1] = (PtShare){2, 0.25f};

    g_autoptr(cairo_surface_t) image = pt_scene_to_image(&scene, 1);
    g_assert_cmphex(pixel_at(image, 54, 46), ==, pt_colour_to_rgb(pt_slot_colour(4)));
    g_assert_cmphex(pixel_at(image, 46, 54), ==, pt_colour_to_rgb(pt_slot_colour(4)));
    g_assert_cmphex(pixel_at(image, 46, 46), ==, pt_colour_to_rgb(pt_slot_colour(2)));
}

/* The image sits inside a larger one, whose margin must stay untouched. */
static void
test_pixels_stay_inside(void)
{
    enum {
        SIDE = 40,
        MARGIN = 10,
        STRIDE = SIDE + 2 * MARGIN
    };
    static guint32 data[STRIDE][STRIDE];
    PtPixels pixels = {&data[MARGIN][MARGIN], SIDE, SIDE, STRIDE};
    PtRandom random = pt_random_new(1);

    for (int i = 0; i < 20000; i++) {
        float range = i % 2 ? 80 : 1e7f;
        vec2 ends[2];

        for (int k = 0; k < 4; k++)
            ends[k / 2][k % 2] = 20 + range * (pt_random_uniform(&random) - 0.5);
        if (i % 2)
            pt_pixels_disc(&pixels, ends[0], 5, 0xffffff);
        if (pt_pixels_clip(&pixels, ends[0], ends[1]))
            pt_pixels_line(&pixels, ends[0], ends[1], 0xffffff, 1);
    }
    for (int y = 0; y < STRIDE; y++)
        for (int x = 0; x < STRIDE; x++)
            g_assert_cmpint(data[y][x] != 0, ==, MIN(x, y) >= MARGIN && MAX(x, y) < MARGIN + SIDE);
}

static void
test_zoom_keeps_its_anchor(void)
{
    PtCamera camera = {{3, 4}, 20, {800, 600}};
    vec2 anchor = {100, 450}, before, after;

    pt_camera_to_world(&camera, anchor, before);
    pt_camera_zoom(&camera, 2.5f, anchor);
    pt_camera_to_screen(&camera, before, after);
    assert_close(glm_vec2_distance(anchor, after), 0, 1e-3);
    assert_close(camera.scale, 50, 1e-4);
}

int
main(int argc, char **argv)
{
    test_init(&argc, &argv);
    g_test_add_func("/render/palette-does-not-run-out", test_palette_does_not_run_out);
    g_test_add_func("/render/colours-stay-with-communities", test_colours_stay_with_communities);
    g_test_add_func("/render/disagreeing-nodes", test_disagreeing_nodes);
    g_test_add_data_func("/render/nodes/paths", "sample:karate",
                         test_nodes_are_where_they_are_picked);
    g_test_add_data_func("/render/nodes/pixels", "sample:power",
                         test_nodes_are_where_they_are_picked);
    g_test_add_func("/render/pies", test_pies);
    g_test_add_func("/render/pixels-stay-inside", test_pixels_stay_inside);
    g_test_add_func("/render/zoom-keeps-its-anchor", test_zoom_keeps_its_anchor);
    return test_run();
}
