#include "app/common/exportable.h"
#include "app/explore/community-list.h"
#include "app/explore/run-tile.h"
#include "app/forms/input-dialog.h"
#include "support/window.h"

static GPtrArray *
stored_runs(const char *history)
{
    g_autoptr(PtStore) store = pt_store_new(scratch_path(history));

    return pt_store_list(store, (PtStoreQuery){0}, NULL);
}

static PtRun *
wait_for_live_run(PtExplorePage *page)
{
    PtPlayer *player = pt_explore_page_get_player(page);
    g_autoptr(PtRun) before = pt_run_ref(pt_player_get_run(player));

    wait_until(pt_player_get_run(player) != before);
    return wait_for_run(page);
}

static void
test_one_click_plays_karate(void)
{
    PtWindow *window = window_new("click.db");

    wait_until(shows_text(window, "34 nodes, 78 edges") && pt_background_pending() == 0);
    screenshot(window, "gallery");
    set_animated(TRUE);
    click(find(window, GTK_TYPE_BUTTON, "sample:karate"));
    wait_until(pt_window_get_explore_page(window));

    PtPlayer *player = pt_explore_page_get_player(pt_window_get_explore_page(window));
    wait_until(pt_player_is_playing(player));
    g_assert_true(shows_text(window, "Every node starts"));
    pt_player_set_speed(player, 20);
    wait_until(!pt_player_is_playing(player));
    g_assert_true(pt_player_is_at_end(player));
    g_assert_true(shows_text(window, "0.4198"));
    g_assert_true(shows_text(window, "Finished with 4 communities"));
    wait_until(pt_document_is_settled(pt_player_get_document(player)));
    set_animated(FALSE);
    screenshot(window, "karate");
    window_close(window);
}

static void
test_stepping(void)
{
    PtWindow *window = window_new("step.db");
    PtExplorePage *page = window_open(window, "sample:karate");
    PtPlayer *player = pt_explore_page_get_player(page);
    int n_with_pies = 0, n_with_groups = 0;

    act(page, "player.first");
    g_assert_false(pt_player_is_playing(player));
    for (int position = 0; !pt_player_is_at_end(player); position++) {
        g_assert_cmpint(pt_player_get_position(player), ==, position);
        g_assert_true(shows_text(window, pt_player_get_step(player)->caption));
        if (pt_player_get_styles(player)->pies && ++n_with_pies == 30)
            screenshot(window, "pies");
        if (pt_player_get_styles(player)->groups && ++n_with_groups == 1)
            screenshot(window, "groups");
        act(page, "player.next");
    }
    g_assert_cmpint(n_with_pies, >, 30);
    g_assert_cmpint(n_with_groups, >, 0);
    act(page, "player.previous");
    g_assert_false(pt_player_is_at_end(player));
    act(page, "player.play");
    g_assert_true(pt_player_is_playing(player));
    window_close(window);
}

static void
test_live_changes_and_the_strip(void)
{
    PtWindow *window = window_new("strip.db");
    PtExplorePage *page = window_open(window, "sample:karate");

    set_parameter(page, "resolution", "3");
    g_assert_cmpint(wait_for_live_run(page)->scores.communities, >, 6);
    choose_solver(page, "louvain");
    g_assert_cmpfloat(pt_params_get(&wait_for_live_run(page)->resolved, "resolution"), ==, 3);
    g_assert_null(try_find(page, GTK_TYPE_BOX, "cardinality"));
    g_assert_cmpint(count(page, PT_TYPE_RUN_TILE), ==, 3);
    window_close(window);

    /* After a restart, the default run is not shown twice, and the others come back. */
    window = window_new("strip.db");
    page = window_open(window, "sample:karate");
    g_assert_cmpint(count(page, PT_TYPE_RUN_TILE), ==, 3);
    click(gtk_widget_get_next_sibling(find(page, PT_TYPE_RUN_TILE, NULL)));

    const PtRun *restored = wait_for_run(page);
    g_assert_cmpstr(restored->request.solver->id, ==, "louvain");
    g_assert_cmpuint(restored->steps->len, >, 10);
    g_assert_cmpstr(
        gtk_editable_get_text(find(find(page, GTK_TYPE_BOX, "resolution"), GTK_TYPE_ENTRY, NULL)),
        ==, "3");
    screenshot(window, "strip");
    window_close(window);
}

static void
start_endless_run(PtExplorePage *page)
{
    set_parameter(page, "restarts", "10000");
    set_parameter(page, "iterations", "10000");
    click(find(page, GTK_TYPE_BUTTON, "_Run"));
    wait_until(!pt_player_get_run(pt_explore_page_get_player(page)));
}

static void
test_stop(void)
{
    PtWindow *window = window_new("stop.db");
    PtExplorePage *page = window_open(window, "sample:lfr");

    start_endless_run(page);
    screenshot(window, "running");
    click(find(page, GTK_TYPE_BUTTON, "_Stop"));

    const PtRun *run = wait_for_run(page);
    g_assert_cmpint(run->status, ==, PT_STATUS_CANCELLED);
    g_assert_cmpint(run->id, >, 0);
    g_assert_true(shows_text(window, "Stopped"));
    window_close(window);
}

static void
test_close_in_mid_run(void)
{
    PtWindow *window = window_new("close.db");

    start_endless_run(window_open(window, "sample:lfr"));
    window_close(window);

    g_autoptr(GPtrArray) runs = stored_runs("close.db");
    g_assert_cmpuint(runs->len, ==, 2);
    g_assert_cmpint(((PtRun *)runs->pdata[0])->status, ==, PT_STATUS_CANCELLED);
}

static void
test_switch_and_close_while_busy(void)
{
    PtWindow *window = window_new("busy.db");

    start_endless_run(window_open(window, "sample:dolphins"));
    window_open(window, "sample:lesmis");
    g_assert_cmpstr(gtk_window_get_title(GTK_WINDOW(window)), ==, "Les Misérables");
    pt_window_open_path(window, "sample:power");
    wait_until(g_str_equal(gtk_window_get_title(GTK_WINDOW(window)), "Power grid"));
    pt_window_open_path(window, "sample:football");
    window_close(window);
}

static void
test_bad_files(void)
{
    PtWindow *window = window_new("bad.db");

    pt_window_open_path(window, scratch_path("<b>missing&.txt"));
    expect_error("<b>missing&.txt: No such file");
    g_assert_null(pt_window_get_explore_page(window));

    PtExplorePage *page = window_open(window, "sample:karate");
    pt_window_open_path(window, scratch_file("empty.gml", ""));
    expect_error("empty.gml: the file is empty");
    pt_window_open_path(window, scratch_file("bad.txt", "1 2\n2 3 -1\n"));
    expect_error("bad.txt, line 2");
    g_assert_true(find(window, PT_TYPE_EXPLORE_PAGE, NULL) == page);
    window_close(window);
}

static void
test_drop_a_file(void)
{
    PtWindow *window = window_new("drop.db");
    g_autoptr(GListModel) controllers = gtk_widget_observe_controllers(GTK_WIDGET(window));
    g_auto(GValue) value = G_VALUE_INIT;
    gboolean accepted = FALSE;

    g_value_init(&value, GDK_TYPE_FILE_LIST);
    g_value_take_boxed(
        &value,
        g_slist_append(g_slist_append(NULL, g_file_new_for_path(
                                                scratch_file("Nodes.csv", "id,label\nx,Ex\n"))),
                       g_file_new_for_path(scratch_file("<i>&.txt", "<b>&\" x\nx y\ny x\nx x\n"))));
    for (guint i = 0; i < g_list_model_get_n_items(controllers); i++) {
        g_autoptr(GObject) controller = g_list_model_get_item(controllers, i);

        if (GTK_IS_DROP_TARGET(controller))
            g_signal_emit_by_name(controller, "drop", &value, 0.0, 0.0, &accepted);
    }
    g_assert_true(accepted);
    g_clear_object(&controllers);
    wait_until(pt_window_get_explore_page(window));
    g_assert_true(shows_text(window, "<i>&.txt"));
    g_assert_true(shows_text(window, "1 loop was kept"));
    g_assert_true(shows_text(window, "2 nodes are not in the node table"));
    window_close(window);
}

static void
test_looking_around(void)
{
    PtWindow *window = window_new("look.db");
    PtExplorePage *page = window_open(window, "sample:football");
    PtCanvas *canvas = pt_explore_page_get_canvas(page);
    const PtViewState *state = pt_viewpoint_get(pt_canvas_get_viewpoint(canvas));

    act(page, "player.last");
    gtk_editable_set_text(find(page, GTK_TYPE_SEARCH_ENTRY, NULL), "notred");
    wait_until(state->selected >= 0);
    g_assert_true(shows_text(page, "NotreDame"));
    g_assert_true(shows_text(page, "True class: Independents"));

    click(find(find(page, PT_TYPE_COMMUNITY_LIST, NULL), GTK_TYPE_TOGGLE_BUTTON, NULL));
    g_assert_cmpint(state->highlighted, ==, 0);
    click(find(page, GTK_TYPE_TOGGLE_BUTTON, "True _Classes"));
    g_assert_cmpint(pt_player_get_styles(pt_explore_page_get_player(page))->n_disagreeing, >, 0);
    g_assert_true(shows_text(page, "Big Twelve"));

    act(page, "page.zoom-in");
    g_assert_false(state->fitted);
    act(page, "page.fit");
    g_assert_true(state->fitted);
    adw_style_manager_set_color_scheme(adw_style_manager_get_default(),
                                       ADW_COLOR_SCHEME_FORCE_DARK);
    screenshot(window, "classes-dark");
    adw_style_manager_set_color_scheme(adw_style_manager_get_default(), ADW_COLOR_SCHEME_DEFAULT);
    window_close(window);
}

static void
test_fits_a_small_screen(void)
{
    PtWindow *window = window_new("small.db");
    int width, height;

    window_open(window, "sample:football");
    gtk_widget_measure(GTK_WIDGET(window), GTK_ORIENTATION_HORIZONTAL, -1, &width, NULL, NULL,
                       NULL);
    gtk_widget_measure(GTK_WIDGET(window), GTK_ORIENTATION_VERTICAL, 1024, &height, NULL, NULL,
                       NULL);
    g_assert_cmpint(width, <=, 1024);
    g_assert_cmpint(height, <=, 640);
    window_close(window);
}

static void
test_export(void)
{
    PtWindow *window = window_new("export.db");
    PtExplorePage *page = window_open(window, "sample:karate");

    choose_solver(page, "locale");
    wait_for_live_run(page);
    pt_export_to(PT_EXPORTABLE(page), "memberships", scratch_path("<b>&.csv"));
    pt_export_to(PT_EXPORTABLE(page), "svg", scratch_path("view.svg"));
    wait_until(pt_background_pending() == 0);

    g_autofree char *csv = file_content(scratch_path("<b>&.csv"));
    g_autofree char *svg = file_content(scratch_path("view.svg"));
    g_assert_true(g_str_has_prefix(csv, "node,community,share\n1,"));
    assert_contains(svg, "<svg");
    pt_export_to(PT_EXPORTABLE(page), "csv", scratch_path("no/folder.csv"));
    expect_error("no/folder.csv");
    window_close(window);
}

static void
test_unsaved_run_is_still_shown(void)
{
    scratch_file("a-file", "");

    PtWindow *window = window_new("a-file/history.db");
    PtExplorePage *page = window_open(window, "sample:karate");
    expect_error("a-file/history.db");
    click(find(page, PT_TYPE_RUN_TILE, NULL));
    g_assert_true(shows_text(page, "Finished with 4 communities"));
    window_close(window);
}

static void
test_import_dialog(void)
{
    PtWindow *window = window_new("import.db");

    pt_window_open_path(
        window, scratch_file("orders.csv",
                             "Amount;Buyer;<b>Seller\n-1;ann;bo\n2;bo;cy\n3;cy;ann\n4;;di\n"));

    AdwMessageDialog *failure = wait_for_dialog(ADW_TYPE_MESSAGE_DIALOG);
    adw_message_dialog_response(failure, "options");
    gtk_window_destroy(GTK_WINDOW(failure));

    GtkWidget *dialog = wait_for_dialog(PT_TYPE_INPUT_DIALOG);
    wait_until(shows_text(dialog, "<b>Seller"));
    g_assert_true(shows_text(dialog, "cannot be read"));
    gtk_drop_down_set_selected(find(dialog, GTK_TYPE_DROP_DOWN, "Column 3"), 2);
    wait_until(shows_text(dialog, " edges"));
    screenshot(dialog, "import");
    click(find(dialog, GTK_TYPE_BUTTON, "_Open"));
    wait_until(pt_window_get_explore_page(window));
    g_assert_cmpstr(wait_for_run(pt_window_get_explore_page(window))->input->read.columns, ==,
                    "1,3");
    window_close(window);
}

static void
test_file_positions(void)
{
    PtWindow *window = window_new("positions.db");
    PtExplorePage *page = window_open(
        window, g_test_get_filename(G_TEST_DIST, "fixtures", "graphs", "gephi.gexf", NULL));
    PtDocument *document = pt_player_get_document(pt_explore_page_get_player(page));

    gtk_toggle_button_set_active(find(page, GTK_TYPE_TOGGLE_BUTTON, "places"), TRUE);
    wait_until(pt_document_is_settled(document));
    pt_export_to(PT_EXPORTABLE(page), "graphml", scratch_path("placed.graphml"));
    wait_until(pt_background_pending() == 0);

    g_autoptr(PtDataset) written = load(scratch_path("placed.graphml"));
    const float(*points)[2] = g_bytes_get_data(written->places, NULL);
    assert_close(points[1][0] - points[0][0], points[2][1] - points[1][1], 0.02);
    assert_close(points[0][0], points[3][0], 0.02);
    window_close(window);
}

static void
test_bounds(void)
{
    PtWindow *window = window_new("bounds.db");
    PtExplorePage *page = window_open(window, "sample:karate");
    PtPlayer *player = pt_explore_page_get_player(page);
    PtViewpoint *viewpoint = pt_canvas_get_viewpoint(pt_explore_page_get_canvas(page));

    click(find(page, GTK_TYPE_BUTTON, "Compute a Bound"));
    wait_until(shows_text(page, "At most 4.4% below the best possible"));
    choose_solver(page, "density-exact");
    wait_until(shows_text(page, "Proven optimal"));
    screenshot(window, "proof");
    choose_solver(page, "density-divisive");
    wait_until(shows_text(page, "At most 0.1% below"));
    pt_viewpoint_set_view(viewpoint, pt_view_find("splits"));
    g_assert_cmpstr(pt_stage_get_view(pt_explore_page_get_stage(page))->id, ==, "splits");
    screenshot(window, "splits");
    choose_solver(page, "density-dnn");
    wait_until(pt_player_get_step(player)->pairs && pt_player_get_run(player));
    pt_viewpoint_set_view(viewpoint, pt_view_find("matrix"));
    pt_player_seek(player, 12);
    screenshot(window, "matrix");
    window_close(window);

    /* The bounds are in the history. */
    window = window_new("bounds.db");
    page = window_open(window, "sample:karate");
    wait_until(shows_text(page, "At most 4.4%"));
    window_close(window);
}

static void
test_edges_open_with_their_nodes(void)
{
    PtWindow *window = window_new("pair.db");
    const char *paths[] = {scratch_file("edges.csv", "Source,Target\na,b\n"),
                           scratch_file("nodes.csv", "Id,team\na,red\nb,red\nc,blue\n"), NULL};

    pt_window_open_paths(window, (GStrv)paths);
    wait_until(pt_window_get_explore_page(window));
    g_assert_cmpint(wait_for_run(pt_window_get_explore_page(window))->data.n_nodes, ==, 3);
    window_close(window);
}

int
main(int argc, char **argv)
{
    window_test_init(&argc, &argv);
    g_test_add_func("/window/one-click-plays-karate", test_one_click_plays_karate);
    g_test_add_func("/window/stepping", test_stepping);
    g_test_add_func("/window/live-changes-and-the-strip", test_live_changes_and_the_strip);
    g_test_add_func("/window/stop", test_stop);
    g_test_add_func("/window/close-in-mid-run", test_close_in_mid_run);
    g_test_add_func("/window/switch-and-close-while-busy", test_switch_and_close_while_busy);
    g_test_add_func("/window/bad-files", test_bad_files);
    g_test_add_func("/window/drop-a-file", test_drop_a_file);
    g_test_add_func("/window/looking-around", test_looking_around);
    g_test_add_func("/window/fits-a-small-screen", test_fits_a_small_screen);
    g_test_add_func("/window/export", test_export);
    g_test_add_func("/window/unsaved-run-is-still-shown", test_unsaved_run_is_still_shown);
    g_test_add_func("/window/import-dialog", test_import_dialog);
    g_test_add_func("/window/file-positions", test_file_positions);
    g_test_add_func("/window/bounds", test_bounds);
    g_test_add_func("/window/edges-open-with-their-nodes", test_edges_open_with_their_nodes);
    return test_run();
}
