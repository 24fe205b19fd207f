#include "app/canvas/view-chooser.h"
#include "app/common/exportable.h"
#include "app/forms/input-dialog.h"
#include "app/forms/solver-chooser.h"
#include "app/sweep/sweep-page.h"
#include "support/cli.h"
#include "support/pictures.h"
#include "support/window.h"
#include "workspace/segments.h"

static void
choose_view(PtExplorePage *page, const char *id)
{
    pt_viewpoint_set_view(pt_canvas_get_viewpoint(pt_explore_page_get_canvas(page)),
                          pt_view_find(id));
    g_assert_cmpstr(pt_stage_get_view(pt_explore_page_get_stage(page))->id, ==, id);
    screenshot(gtk_widget_get_root(GTK_WIDGET(page)), id);
    wait_until(pt_background_pending() == 0);
}

static PtRun *
wait_for_another_run(PtExplorePage *page, PtRun *before)
{
    g_autoptr(PtRun) held = pt_run_ref(before);

    wait_until(pt_player_get_run(pt_explore_page_get_player(page)) != held);
    return wait_for_run(page);
}

static void
paint(PtPainting *painting, int paint, float x, float y)
{
    pt_painting_set_brush(painting, (PtBrush){TRUE, paint, 4});
    pt_painting_draw(painting, (vec2){x, y}, (vec2){x + 10, y}, 1.5f);
    pt_painting_end_stroke(painting);
}

#define WIDTH 120
#define HEIGHT 80
#define IN_DISC (50 * WIDTH + 72)
#define IN_BAND (8 * WIDTH + 50)
#define IN_GROUND (60 * WIDTH + 10)

typedef struct {
    PtWindow *window;
    PtExplorePage *page;
    PtPlayer *player;
    PtViewpoint *viewpoint;
    PtPainting *painting;
} Scene;

static Scene
open_scene(const char *history)
{
    Scene scene = {window_new(history)};

    scene.page = window_open(scene.window, scene_file("scene.png", WIDTH, HEIGHT, 20));
    scene.player = pt_explore_page_get_player(scene.page);
    scene.viewpoint = pt_canvas_get_viewpoint(pt_explore_page_get_canvas(scene.page));
    scene.painting = pt_document_get_painting(pt_player_get_document(scene.player));
    return scene;
}

static int
slot_at(const Scene *scene, int pixel)
{
    return pt_player_get_styles(scene->player)->slots[pixel];
}

static void
click_on(const Scene *scene, int pixel, gboolean with_shift)
{
    pt_segments_select(scene->player, scene->viewpoint, slot_at(scene, pixel), with_shift);
}

static int
count_after(const Scene *scene, const char *action)
{
    act(scene->page, action);
    return wait_for_run(scene->page)->scores.communities;
}

static void
assert_disc_alone(const char *path)
{
    wait_until(g_file_test(path, G_FILE_TEST_EXISTS));

    g_autoptr(PtDataset) cut = load(path);
    g_assert_cmphex(cut->image->pixels[IN_BAND], ==, 0xffffffff);
    g_assert_cmphex(cut->image->pixels[IN_GROUND], ==, 0xffffffff);
    g_assert_cmpint(pt_pixel_channel(cut->image->pixels[IN_DISC], 1), <, 0x50);
}

static void
test_objects_colours_and_detail(void)
{
    Scene scene = open_scene("detail.db");
    GtkRange *detail = find(scene.page, GTK_TYPE_SCALE, "detail");
    PtRun *run = wait_for_run(scene.page);

    g_assert_cmpstr(run->request.solver->id, ==, "regions");
    g_assert_false(pt_player_is_playing(scene.player));
    g_assert_null(try_find(scene.page, PT_TYPE_SOLVER_CHOOSER, NULL));

    /* The cut is on show before any run, which then changes nothing. */
    gtk_range_set_value(detail, 3);
    g_assert_true(pt_player_get_run(scene.player) == run && shows_text(scene.page, "8 segments"));

    g_autofree int *at_once =
        pt_ints_copy(pt_player_get_styles(scene.player)->slots, WIDTH * HEIGHT);
    run = wait_for_another_run(scene.page, run);
    g_assert_cmpint(run->scores.communities, ==, 8);
    g_assert_cmpmem(at_once, sizeof(int) * WIDTH * HEIGHT,
                    pt_player_get_styles(scene.player)->slots, sizeof(int) * WIDTH * HEIGHT);

    click(find(scene.page, GTK_TYPE_TOGGLE_BUTTON, "colours"));
    run = wait_for_another_run(scene.page, run);
    g_assert_true(pt_params_get_int(&run->resolved, "smooth"));
    g_assert_true(shows_text(scene.page, "Estimated on the model"));
    g_assert_true(shows_text(scene.page, "Spectrum"));
    set_parameter(scene.page, "clusters", "2");
    g_assert_cmpint(wait_for_another_run(scene.page, run)->scores.communities, ==, 2);
    g_assert_cmpfloat(gtk_range_get_value(detail), ==, 1);
    choose_view(scene.page, "outlines");
    choose_view(scene.page, "mean");

    count_after(&scene, "page.undo");
    g_assert_cmpint(count_after(&scene, "page.undo"), ==, 8);
    g_assert_true(
        gtk_toggle_button_get_active(find(scene.page, GTK_TYPE_TOGGLE_BUTTON, "objects")));
    window_close(scene.window);
}

static void
test_joining_and_splitting(void)
{
    Scene scene = open_scene("joining.db");
    g_assert_cmpint(wait_for_run(scene.page)->scores.communities, ==, 3);
    pt_export_to(PT_EXPORTABLE(scene.page), "cut-out", scratch_path("clicked.png"));
    expect_error("Click the segment");
    click_on(&scene, IN_DISC, FALSE);
    pt_export_to(PT_EXPORTABLE(scene.page), "cut-out", scratch_path("clicked.png"));
    assert_disc_alone(scratch_path("clicked.png"));

    click_on(&scene, IN_BAND, TRUE);
    screenshot(scene.window, "selection");
    g_assert_cmpint(count_after(&scene, "page.join"), ==, 2);
    g_assert_cmpint(slot_at(&scene, IN_DISC), ==, slot_at(&scene, IN_BAND));
    g_assert_true(shows_text(scene.page, "1 segment is selected"));

    g_autofree char *rerun = g_strdup_printf("history rerun %d --db joining.db --no-history",
                                             (int)wait_for_run(scene.page)->id);
    g_autoptr(JsonNode) repeated = cli_json(rerun);
    g_assert_cmpfloat(number_at(repeated, "communities"), ==, 2);

    g_assert_cmpint(count_after(&scene, "page.split"), ==, 3);
    g_assert_cmpint(slot_at(&scene, IN_DISC), !=, slot_at(&scene, IN_BAND));
    click_on(&scene, IN_GROUND, FALSE);
    g_assert_cmpint(count_after(&scene, "page.split"), ==, 4);
    g_assert_cmpint(count_after(&scene, "page.undo"), ==, 3);
    g_assert_cmpint(count_after(&scene, "page.undo"), ==, 2);
    g_assert_cmpint(count_after(&scene, "page.redo"), ==, 3);
    window_close(scene.window);
}

static void
test_strokes(void)
{
    Scene scene = open_scene("strokes.db");

    gtk_toggle_button_set_active(find(scene.page, GTK_TYPE_TOGGLE_BUTTON, "brush"), TRUE);
    paint(scene.painting, 3, 65, 50);
    paint(scene.painting, 1, 10, 60);
    paint(scene.painting, 1, 50, 8);

    /* Before the run has caught up with the strokes. */
    pt_export_to(PT_EXPORTABLE(scene.page), "cut-out", scratch_path("painted.png"));
    assert_disc_alone(scratch_path("painted.png"));
    g_assert_cmpint(slot_at(&scene, IN_DISC), ==, 2);
    g_assert_true(shows_text(scene.page, "Your strokes decide"));

    paint(scene.painting, 2, 50, 8);
    g_assert_cmpint(wait_for_run(scene.page)->scores.communities, ==, 3);
    choose_view(scene.page, "overlay");
    g_assert_cmpint(count_after(&scene, "page.undo"), ==, 2);
    g_assert_cmpint(count_after(&scene, "page.redo"), ==, 3);

    pt_window_show_page(scene.window, "sweep");

    PtSweepPage *sweep = PT_SWEEP_PAGE(pt_window_get_page(scene.window));
    for (gboolean follows = FALSE; follows <= TRUE; follows++) {
        gtk_check_button_set_active(find(sweep, GTK_TYPE_CHECK_BUTTON, "follow-markup"), follows);
        act(sweep, "sweep.run");
        settle();
        g_assert_true(shows_text(sweep, follows ? "decide every pixel" : "set aside"));
        g_assert_cmpint(
            pt_batch_get_run(pt_batch_runner_get_batch(pt_sweep_page_get_runner(sweep)), 0)
                ->painted,
            ==, follows);
    }
    window_close(scene.window);
}

static void
test_copying_and_pasting(void)
{
    Scene scene = open_scene("clipboard.db");

    gdk_clipboard_set_text(gtk_widget_get_clipboard(GTK_WIDGET(scene.window)), "words");
    act(scene.window, "win.paste");
    wait_until(shows_text(scene.window, "holds no picture"));

    click_on(&scene, IN_DISC, FALSE);
    act(scene.page, "page.copy");
    settle();
    act(scene.window, "win.paste");
    wait_until(g_str_has_prefix(gtk_window_get_title(GTK_WINDOW(scene.window)), "Pasted"));

    const PtImage *pasted =
        pt_player_get_moment(pt_explore_page_get_player(pt_window_get_explore_page(scene.window)))
            .dataset->photograph;
    g_assert_cmpint(pasted->width, <, WIDTH / 2);
    g_assert_cmphex(pasted->pixels[0], ==, 0xffffffff);
    g_assert_cmpint(
        pt_pixel_channel(pasted->pixels[pasted->height / 2 * pasted->width + pasted->width / 2], 0),
        >, 0xa0);
    window_close(scene.window);
}

static void
test_digits(void)
{
    PtWindow *window = window_new("digits.db");
    PtExplorePage *page = window_open(window, bars_file("bars", 300));
    PtRun *run = wait_for_run(page);

    g_assert_cmpfloat(run->scores.agreement.purity, ==, 1);
    pt_canvas_zoom(pt_explore_page_get_canvas(page), 3, NULL);
    choose_view(page, "map");
    choose_view(page, "gallery");
    choose_view(page, "classes");
    pt_export_to(PT_EXPORTABLE(page), "svg", scratch_path("classes.svg"));
    choose_solver(page, "spectral");
    wait_for_another_run(page, run);
    choose_view(page, "spectrum");
    g_assert_true(g_file_test(scratch_path("classes.svg"), G_FILE_TEST_EXISTS));
    window_close(window);
}

static void
test_input_options(void)
{
    PtWindow *window = window_new("options.db");

    window_open(window, scene_file("resized.png", 120, 80, 20));
    act(window, "win.edit-input");

    GtkWidget *dialog = wait_for_dialog(PT_TYPE_INPUT_DIALOG);
    wait_until(try_find(dialog, GTK_TYPE_SPIN_BUTTON, "working-size"));
    gtk_spin_button_set_value(find(dialog, GTK_TYPE_SPIN_BUTTON, "working-size"), 30);
    wait_until(shows_text(dialog, "solved at 30 × 20"));
    click(find(dialog, GTK_TYPE_BUTTON, "_Open"));
    wait_until(shows_text(window, "solved at 30 × 20"));
    g_assert_cmpint(wait_for_run(pt_window_get_explore_page(window))->data.n_nodes, ==, 600);
    window_close(window);
}

int
main(int argc, char **argv)
{
    window_test_init(&argc, &argv);
    g_test_add_func("/window-images/objects-colours-and-detail", test_objects_colours_and_detail);
    g_test_add_func("/window-images/joining-and-splitting", test_joining_and_splitting);
    g_test_add_func("/window-images/strokes", test_strokes);
    g_test_add_func("/window-images/copying-and-pasting", test_copying_and_pasting);
    g_test_add_func("/window-images/digits", test_digits);
    g_test_add_func("/window-images/input-options", test_input_options);
    return test_run();
}
