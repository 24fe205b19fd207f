#include "app/canvas/view-chooser.h"
#include "app/common/exportable.h"
#include "app/forms/input-dialog.h"
#include "support/pictures.h"
#include "support/window.h"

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

static void
test_photograph(void)
{
    PtWindow *window = window_new("photograph.db");
    PtExplorePage *page = window_open(window, scene_file("scene.png", 120, 80, 20));
    PtPlayer *player = pt_explore_page_get_player(page);
    PtPainting *painting = pt_document_get_painting(pt_player_get_document(player));
    PtRun *run = wait_for_run(page);

    g_assert_true(shows_text(page, "Estimated on the model"));
    g_assert_true(shows_text(page, "Spectrum"));
    set_parameter(page, "clusters", "2");
    run = wait_for_another_run(page, run);
    g_assert_cmpint(run->scores.communities, ==, 2);
    choose_view(page, "outlines");
    choose_view(page, "mean");

    gtk_toggle_button_set_active(find(page, GTK_TYPE_TOGGLE_BUTTON, "brush"), TRUE);
    paint(painting, 3, 65, 50);
    paint(painting, 1, 10, 60);
    paint(painting, 2, 50, 8);
    run = wait_for_another_run(page, run);
    g_assert_cmpint(run->scores.communities, ==, 3);
    g_assert_cmpint(pt_player_get_styles(player)->slots[60 * 120 + 72], ==, 2);
    choose_view(page, "overlay");
    act(page, "page.undo");
    run = wait_for_another_run(page, run);
    g_assert_cmpint(run->scores.communities, ==, 2);
    act(page, "page.redo");
    g_assert_cmpint(wait_for_another_run(page, run)->scores.communities, ==, 3);

    pt_export_to(PT_EXPORTABLE(page), "cut-out", scratch_path("cut.png"));
    expect_error("Click the segment");
    pt_viewpoint_highlight(pt_canvas_get_viewpoint(pt_explore_page_get_canvas(page)), 2);
    pt_export_to(PT_EXPORTABLE(page), "cut-out", scratch_path("cut.png"));
    wait_until(pt_background_pending() == 0);

    g_autoptr(PtDataset) cut = load(scratch_path("cut.png"));
    g_assert_cmphex(cut->image->pixels[0], ==, 0xffffffff);
    g_assert_cmpint(pt_pixel_channel(cut->image->pixels[50 * 120 + 72], 1), <, 0x50);
    window_close(window);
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
    g_test_add_func("/window-images/photograph", test_photograph);
    g_test_add_func("/window-images/digits", test_digits);
    g_test_add_func("/window-images/input-options", test_input_options);
    return test_run();
}
