/* Compare, Sweep, History, presentations and lessons. */
#include <glib/gstdio.h>

#include "app/canvas/pane.h"
#include "app/canvas/thumbnail.h"
#include "app/common/exportable.h"
#include "app/common/settings.h"
#include "app/common/widgets.h"
#include "app/compare/compare-results.h"
#include "app/compare/compare-table.h"
#include "app/explore/run-tile.h"
#include "app/history/history-page.h"
#include "app/present/lesson-view.h"
#include "app/present/presentation.h"
#include "app/sweep/sweep-page.h"
#include "app/window/activity-button.h"
#include "render/charts/community-map.h"
#include "store/sql.h"
#include "support/pictures.h"
#include "support/window.h"
#include "workspace/background.h"
#include "workspace/history-item.h"

static void
shoot(PtWindow *window, const char *name)
{
    g_autofree char *dark = g_strconcat(name, "-dark", NULL);

    screenshot(window, name);
    if (!g_getenv("PARTITA_TEST_SCREENSHOTS"))
        return;
    adw_style_manager_set_color_scheme(adw_style_manager_get_default(),
                                       ADW_COLOR_SCHEME_FORCE_DARK);
    screenshot(window, dark);
    adw_style_manager_set_color_scheme(adw_style_manager_get_default(), ADW_COLOR_SCHEME_DEFAULT);
}

static gpointer
show_page(PtWindow *window, const char *name)
{
    pt_window_show_page(window, name);
    wait_until(gtk_widget_get_width(pt_window_get_page(window)) > 0);
    return pt_window_get_page(window);
}

/* On a busy machine even a sample's runs can seem costly, and wait for a click. */
static gpointer
turn_to(PtWindow *window, const char *name)
{
    GtkWidget *page = show_page(window, name);

    if (shows_text(page, "Ready to Sweep"))
        act(page, "sweep.run");
    else if (PT_IS_COMPARE_PAGE(page) && try_find(page, GTK_TYPE_BUTTON, "run"))
        act(page, "compare.run");
    settle();
    return page;
}

static void
assert_exports(gpointer page, const char *id, const char *signature)
{
    pt_export_to(page, id, scratch_path(id));
    settle();

    g_autofree char *content = file_content(scratch_path(id));
    g_assert_true(g_str_has_prefix(content, signature));
}

static PtComparison *
wait_for_comparison(PtComparePage *page, int n_contenders, guint n_repeats)
{
    PtComparisonRunner *runner = pt_compare_page_get_runner(page);

    wait_until(pt_comparison_runner_get_comparison(runner) &&
               pt_comparison_runner_get_comparison(runner)->count == n_contenders &&
               pt_comparison_runner_get_runs(runner)->len == n_contenders * n_repeats);
    settle();
    return pt_comparison_runner_get_comparison(runner);
}

static void
test_four_solvers_play_side_by_side(void)
{
    PtWindow *window = window_new("compare.db");

    window_open(window, "sample:football");

    PtComparePage *page = turn_to(window, "compare");
    PtLineup *lineup = pt_compare_page_get_lineup(page);
    wait_for_comparison(page, 4, 1);
    g_assert_cmpint(count(page, PT_TYPE_PANE), ==, 4);
    g_assert_true(pt_player_is_playing(pt_lineup_get_timeline(lineup)));
    act(page, "player.first");
    for (int i = 0; i < 4; i++)
        g_assert_cmpint(pt_player_get_position(pt_lineup_get_player(lineup, i)), ==, 0);
    act(page, "player.last");
    for (int i = 0; i < 4; i++) {
        const PtNodeStyles *styles = pt_player_get_styles(pt_lineup_get_player(lineup, i)),
                           *first = pt_player_get_styles(pt_lineup_get_player(lineup, 0));
        int n_alike = 0;

        for (int node = 0; node < styles->n_nodes; node++)
            n_alike += styles->slots[node] == first->slots[node];
        g_assert_cmpint(n_alike, >, 100);
    }
    shoot(window, "compare");

    act(window, "win.present");
    g_assert_true(PT_IS_PRESENTATION(pt_window_get_page(window)));

    /* With the focus elsewhere, the arrow keys would only move it. */
    g_assert_true(gtk_window_get_focus(GTK_WINDOW(window)) == pt_window_get_page(window));
    act(pt_window_get_page(window), "player.previous");
    act(pt_window_get_page(window), "presentation.next-view");
    g_assert_false(pt_player_is_at_end(pt_lineup_get_player(lineup, 0)));
    g_assert_cmpstr(pt_viewpoint_get(pt_lineup_get_viewpoint(lineup))->view->id, ==, "communities");
    shoot(window, "present-compare");
    act(window, "win.leave-presentation");
    g_assert_true(pt_window_get_page(window) == GTK_WIDGET(page));
    g_assert_true(gtk_window_get_focus(GTK_WINDOW(window)) == GTK_WIDGET(page));
    window_close(window);
}

static void
test_editing_a_comparison(void)
{
    PtWindow *window = window_new("editing.db");

    window_open(window, "sample:dolphins");

    PtComparePage *page = turn_to(window, "compare");
    PtLineup *lineup = pt_compare_page_get_lineup(page);
    act(page, "compare.add");
    choose_solver(page, "bisect");
    act(page, "compare.add");
    set_parameter(page, "clusters", "3");
    wait_until(pt_lineup_get_run(lineup, 5) &&
               pt_lineup_get_run(lineup, 5)->scores.communities == 3);
    g_assert_cmpstr(wait_for_comparison(page, 6, 1)->contenders[4].name, ==, "Multilevel split");
    shoot(window, "compare-six");
    act(page, "compare.remove");
    wait_for_comparison(page, 5, 1);

    GtkGrid *table = find(find(page, PT_TYPE_COMPARE_TABLE, NULL), GTK_TYPE_GRID, NULL);
    click(find(table, GTK_TYPE_BUTTON, "modularity"));
    g_assert_cmpstr(gtk_label_get_text(GTK_LABEL(gtk_grid_get_child_at(table, 0, 5))), ==,
                    "Multilevel split");
    g_assert_true(gtk_widget_has_css_class(gtk_grid_get_child_at(table, 1, 1), "best"));

    gtk_drop_down_set_selected(find(page, GTK_TYPE_DROP_DOWN, "marks"), 1);
    g_assert_true(shows_text(page, "nodes differ from"));
    click(find(page, GTK_TYPE_TOGGLE_BUTTON, "flow"));
    shoot(window, "compare-disagreement");
    gtk_drop_down_set_selected(find(page, GTK_TYPE_DROP_DOWN, "marks"), 2);
    wait_for_comparison(page, 5, 10);
    g_assert_true(shows_text(page, "over 10 seeds"));
    for (const char *const *tab =
             (const char *[]){"table", "progress", "agreements", "spread", NULL};
         *tab; tab++) {
        click(find(page, GTK_TYPE_TOGGLE_BUTTON, *tab));
        shoot(window, *tab);
    }
    wait_until(pt_document_is_settled(pt_lineup_get_document(lineup)));
    assert_exports(page, "report.pdf", "%PDF");
    assert_exports(page, "panels.svg", "<?xml");
    assert_exports(page, "chart.png", "\x89PNG");
    assert_exports(page, "scores.csv", "run_id,");
    window_close(window);
}

static void
test_sweep(void)
{
    PtWindow *window = window_new("sweep.db");
    PtExplorePage *explore = window_open(window, g_getenv("PARTITA_TEST_SCREENSHOTS")
                                                     ? "sample:coffee"
                                                     : scene_file("scene.png", 60, 40, 30));
    PtSweepPage *page = turn_to(window, "sweep");
    GtkEditable *values = find(find(page, GTK_TYPE_BOX, "down"), GTK_TYPE_ENTRY, NULL);

    g_assert_cmpint(count(page, PT_TYPE_THUMBNAIL), ==, 4);
    shoot(window, "sweep");
    choose_solver(page, "mmbo");
    gtk_editable_set_text(values, "2, many");
    act(page, "sweep.run");
    g_assert_true(shows_text(page, "not “many”"));
    gtk_editable_set_text(values, "2:3:2");
    gtk_drop_down_set_selected(find(find(page, GTK_TYPE_BOX, "across"), GTK_TYPE_DROP_DOWN, NULL),
                               0);
    act(page, "sweep.run");
    settle();
    assert_exports(page, "sheet.png", "\x89PNG");
    assert_exports(page, "sweep.json", "[");
    click(find(page, GTK_TYPE_BUTTON, "clusters=2"));
    wait_until(pt_window_get_page(window) == GTK_WIDGET(explore));

    PtRequest edited = pt_explore_page_get_request(explore);
    g_assert_cmpint(
        wait_for_run(explore)->id, ==,
        pt_batch_get_run(pt_batch_runner_get_batch(pt_sweep_page_get_runner(page)), 0)->id);
    g_assert_cmpint(pt_params_get_int(&edited.params, "clusters"), ==, 2);
    pt_export_to(PT_EXPORTABLE(explore), "gif", scratch_path("playback.gif"));
    wait_until(g_file_test(scratch_path("playback.gif"), G_FILE_TEST_EXISTS));

    turn_to(window, "compare");
    g_assert_nonnull(
        wait_for_comparison(PT_COMPARE_PAGE(pt_window_get_page(window)), 4, 1)->model_note);
    act(pt_window_get_page(window), "player.last");
    shoot(window, "compare-photograph");
    turn_to(window, "sweep");
    act(page, "sweep.run");
    window_close(window);
}

static guint
count_listed(PtHistoryPage *page)
{
    settle();
    return g_list_model_get_n_items(G_LIST_MODEL(pt_history_page_get_selection(page)));
}

static PtRun *
listed_run(PtHistoryPage *page, guint position)
{
    g_autoptr(PtHistoryItem) item =
        g_list_model_get_item(G_LIST_MODEL(pt_history_page_get_selection(page)), position);

    return pt_history_item_get_run(item);
}

static void
test_history(void)
{
    PtWindow *window = window_new("history.db");
    PtHistoryPage *page = turn_to(window, "history");
    GtkSelectionModel *selection = pt_history_page_get_selection(page);

    g_assert_true(shows_text(page, "No Runs Yet"));
    window_open(window, scratch_file("<b>&.txt", "a b\nb c\nc a\nc d\nd e\ne f\nf d\n"));
    turn_to(window, "compare");
    g_unlink(scratch_path("<b>&.txt"));
    window_open(window, "sample:karate");
    turn_to(window, "history");
    g_assert_cmpuint(count_listed(page), ==, 3);
    g_assert_true(shows_text(page, "6 of 6 runs"));
    g_assert_true(shows_text(page, "Comparison of 4 runs"));
    g_signal_emit_by_name(find(page, GTK_TYPE_COLUMN_VIEW, NULL), "activate", 1);
    g_assert_cmpuint(count_listed(page), ==, 7);
    gtk_selection_model_select_item(selection, 2, TRUE);
    act(page, "history.star");
    gtk_editable_set_text(find(page, GTK_TYPE_ENTRY, "note"), "For the <paper>");
    gtk_selection_model_select_item(selection, 0, TRUE);
    shoot(window, "history");
    gtk_editable_set_text(find(page, GTK_TYPE_SEARCH_ENTRY, NULL), "paper");
    wait_until(count_listed(page) == 2);
    g_assert_true(shows_text(page, "1 of 6 runs"));
    g_assert_true(listed_run(page, 1)->starred);
    assert_exports(page, "runs.db", "SQLite");

    /* The group stands for just that run, since the others are filtered out. */
    gtk_selection_model_select_item(selection, 0, TRUE);
    act(page, "history.delete");
    wait_until(count_listed(page) == 0);
    g_assert_true(shows_text(page, "0 of 5 runs"));
    wait_until(try_find(window, GTK_TYPE_BUTTON, "_Undo"));
    click(find(window, GTK_TYPE_BUTTON, "_Undo"));
    wait_until(count_listed(page) == 2);
    g_assert_cmpstr(listed_run(page, 1)->note, ==, "For the <paper>");
    gtk_editable_set_text(find(page, GTK_TYPE_SEARCH_ENTRY, NULL), "");
    wait_until(count_listed(page) == 7);
    gtk_selection_model_select_range(selection, 2, 3, TRUE);
    act(page, "history.compare-runs");
    wait_until(PT_IS_COMPARE_PAGE(pt_window_get_page(window)));
    g_assert_cmpint(wait_for_comparison(PT_COMPARE_PAGE(pt_window_get_page(window)), 3, 1)
                        ->contenders[0]
                        .partition->n_nodes,
                    ==, 6);

    for (int repeats = 0; repeats < 2; repeats++) {
        turn_to(window, "history");
        gtk_selection_model_select_item(selection, 0, TRUE);
        act(page, repeats ? "history.repeat" : "history.replay");
        settle();
        g_assert_cmpint(wait_for_run(PT_EXPLORE_PAGE(pt_window_get_page(window)))->id, ==,
                        6 + repeats);
        g_assert_cmpstr(gtk_window_get_title(GTK_WINDOW(window)), ==, "Karate club");
    }
    window_close(window);
}

static void
test_history_follows_the_file(void)
{
    PtWindow *window = window_new("many.db");
    g_autoptr(sqlite3) db = NULL;

    window_open(window, "sample:karate");

    PtHistoryPage *page = turn_to(window, "history");
    gtk_selection_model_select_item(pt_history_page_get_selection(page), 0, TRUE);
    sqlite3_open(scratch_path("many.db"), &db);
    sqlite3_busy_timeout(db, 60000);
    g_assert_true(
        pt_sql_execute(db,
                       "CREATE TEMP TABLE copies AS WITH RECURSIVE n(i) AS (VALUES (2) UNION "
                       "SELECT i + 1 FROM n WHERE i < 10000) SELECT runs.* FROM runs, n;"
                       "UPDATE copies SET id = rowid + 1, uuid = rowid, modularity = rowid / 1e5; "
                       "INSERT INTO runs SELECT * FROM copies",
                       NULL));
    wait_until(count_listed(page) == 10000);
    g_assert_true(gtk_selection_model_is_selected(pt_history_page_get_selection(page), 9999));

    GtkColumnView *view = find(page, GTK_TYPE_COLUMN_VIEW, NULL);
    g_autoptr(GtkColumnViewColumn) modularity =
        g_list_model_get_item(gtk_column_view_get_columns(view), 5);
    gtk_column_view_sort_by_column(view, modularity, GTK_SORT_DESCENDING);
    g_assert_cmpint(listed_run(page, 0)->id, ==, 1);
    g_assert_cmpint(listed_run(page, 1)->id, ==, 10000);
    window_close(window);
}

static void
test_every_lesson_plays_to_its_end(void)
{
    PtWindow *window = window_new("lessons.db");
    g_auto(GStrv) paths = pt_lesson_paths();

    gtk_window_set_default_size(GTK_WINDOW(window), 1024, 768);
    g_assert_cmpuint(g_strv_length(paths), ==, 6);
    for (int i = 0; paths[i]; i++) {
        wait_until(try_find(window, GTK_TYPE_BUTTON, paths[i]));
        click(find(window, GTK_TYPE_BUTTON, paths[i]));
        wait_until(PT_IS_LESSON_VIEW(pt_window_get_page(window)));
        for (int page = 1; PT_IS_LESSON_VIEW(pt_window_get_page(window)); page++) {
            PtLessonView *view = PT_LESSON_VIEW(pt_window_get_page(window));
            PtLineup *lineup = pt_lesson_view_get_lineup(view);
            g_autofree char *name = g_strdup_printf("lesson-%d-%d", i + 1, page);

            wait_until(!pt_lineup_is_running(lineup) &&
                       pt_document_is_settled(pt_lineup_get_document(lineup)));
            pt_player_set_speed(pt_lineup_get_timeline(lineup), 1000);
            wait_until(!pt_player_is_playing(pt_lineup_get_timeline(lineup)));
            g_assert_null(strstr(pt_lesson_view_get_text(view), "at work"));
            shoot(window, name);
            act(view, "lesson.next");
        }
    }
    pt_window_open_path(window, scratch_file("bad.lesson",
                                             "[Lesson]\nTitle=a\nInput=sample:karate\n[Run "
                                             "a]\nSolver=leiden\n[Page 1]\nText=b\nView=side\n"));
    expect_error("bad.lesson: Unknown view “side”");
    window_close(window);
    g_settings_reset(pt_settings(), "width");
    g_settings_reset(pt_settings(), "height");
}

static void
test_the_window_remembers(void)
{
    PtWindow *window = window_new("remembers.db");

    window_open(window, scratch_file("my_graph.txt", "a b\n"));
    act(window, "win.toggle-panels");
    window_close(window);

    window = window_new("remembers.db");
    shoot(window, "gallery-recent");
    click(find(window, GTK_TYPE_BUTTON, "my__graph.txt"));
    wait_until(pt_window_get_explore_page(window));
    g_assert_false(gtk_revealer_get_reveal_child(
        find(pt_window_get_explore_page(window), GTK_TYPE_REVEALER, NULL)));
    act(window, "win.toggle-panels");
    act(window, "win.shortcuts");

    GtkWindow *shortcuts = wait_for_dialog(GTK_TYPE_SHORTCUTS_WINDOW);
    screenshot(shortcuts, "shortcuts");
    gtk_window_destroy(shortcuts);
    window_close(window);
}

static void
test_a_community_opens(void)
{
    PtWindow *window = window_new("community.db");
    PtExplorePage *whole = window_open(window, "sample:football");
    PtMoment moment;
    PtMapClick click = {600, 400, 0, 200};

    act(whole, "player.last");
    pt_viewpoint_set_view(pt_canvas_get_viewpoint(pt_explore_page_get_canvas(whole)),
                          &pt_view_communities);
    shoot(window, "community-map");
    moment = pt_player_get_moment(pt_explore_page_get_player(whole));
    for (int place = 0; pt_community_map_pick(&moment, 600, 400, click.x, click.y) != 0; place++)
        click = (PtMapClick){600, 400, 20 * (place % 30), 20 * floor(place / 30.0)};
    g_signal_emit_by_name(pt_explore_page_get_stage(whole), "map-clicked", &click);
    wait_until(pt_window_get_explore_page(window) != whole);

    const PtRun *inner = wait_for_run(pt_window_get_explore_page(window));
    g_assert_cmpint(inner->data.n_nodes, ==, wait_for_run(whole)->partition->sizes[0]);
    g_assert_cmpstr(inner->data.name, ==, "Community 0 of College football");
    g_assert_false(isnan(inner->scores.agreement.nmi));
    act(window, "win.close-document");
    g_assert_true(pt_window_get_page(window) == GTK_WIDGET(whole));
    g_assert_true(gtk_widget_is_sensitive(find(whole, GTK_TYPE_BUTTON, "_Run")));
    window_close(window);
}

static void
test_one_undo_covers_deletions_in_a_row(void)
{
    PtWindow *window = window_new("undo.db");

    window_open(window, "sample:karate");
    window_open(window, "sample:dolphins");

    PtHistoryPage *page = turn_to(window, "history");
    g_assert_cmpuint(count_listed(page), ==, 2);
    for (guint left = 2; left > 0; left--) {
        gtk_selection_model_select_item(pt_history_page_get_selection(page), 0, TRUE);
        act(page, "history.delete");
        wait_until(count_listed(page) == left - 1);
    }
    g_assert_true(shows_text(window, "Deleted 2 runs"));
    click(find(window, GTK_TYPE_BUTTON, "_Undo"));
    g_assert_cmpuint(count_listed(page), ==, 2);
    wait_until(!shows_text(window, "Deleted 2 runs"));

    /* With animations, libadwaita 1.2 aborts if a toast pushes another aside. */
    set_animated(TRUE);
    pt_show_toast(GTK_WIDGET(page), "The first");
    adw_toast_dismiss(pt_show_toast(GTK_WIDGET(page), "The second"));
    g_assert_true(shows_text(window, "The first"));
    set_animated(FALSE);
    window_close(window);
}

static void
test_rivals_share_the_seed_and_colours(void)
{
    PtWindow *window = window_new("rivals.db");
    PtExplorePage *explore = window_open(window, "sample:football");

    choose_solver(explore, "bisect");
    set_parameter(explore, "seed", "42");

    PtComparePage *page = turn_to(window, "compare");
    PtLineup *lineup = pt_compare_page_get_lineup(page);
    wait_for_comparison(page, 4, 1);
    g_assert_cmpint(pt_lineup_get_request(lineup, 3)->seed, ==, 42);

    /* The first panel has two colours, which cannot settle those of the others. */
    const PtColouring *second = pt_player_get_colouring(pt_lineup_get_player(lineup, 1));
    const PtColouring *third = pt_player_get_colouring(pt_lineup_get_player(lineup, 2));
    int n_alike = 0;
    for (int node = 0; node < second->n_nodes; node++)
        n_alike += second->node_slots[node] == third->node_slots[node];
    g_assert_cmpint(n_alike, >, 0.9 * second->n_nodes);

    const PtComparison *comparison = wait_for_comparison(page, 4, 1);
    for (int i = 0; i < comparison->count; i++) {
        const PtColouring *of_panel = pt_player_get_colouring(pt_lineup_get_player(lineup, i));
        gsize size = sizeof(int) * of_panel->n_nodes;

        g_assert_cmpmem(comparison->contenders[i].colouring->node_slots, size, of_panel->node_slots,
                        size);
    }
    window_close(window);
}

static void
test_costly_work_waits_and_stops_anywhere(void)
{
    g_autoptr(GString) edges = g_string_new(NULL);
    PtWindow *window = window_new("costly.db");

    for (int a = 0; a < 450; a++)
        for (int b = 0; b < a; b++)
            g_string_append_printf(edges, "%d %d %d\n", a, b, 1 + (a * b) % 7);
    pt_window_open_path(window, scratch_file("large.txt", edges->str));
    wait_until(pt_window_get_explore_page(window));
    wait_for_run(pt_window_get_explore_page(window));

    GtkWidget *compare = show_page(window, "compare");
    g_assert_true(shows_text(compare, "4 Solvers"));
    shoot(window, "compare-waiting");

    GtkWidget *sweep = show_page(window, "sweep");
    settle();
    g_assert_true(shows_text(sweep, "Ready to Sweep"));
    g_assert_cmpuint(count_stored("costly.db"), ==, 1);

    set_parameter(sweep, "restarts", "10000");
    act(sweep, "sweep.run");
    show_page(window, "history");
    wait_until(try_find(window, PT_TYPE_ACTIVITY_BUTTON, NULL));
    g_assert_true(shows_text(find(window, PT_TYPE_ACTIVITY_BUTTON, NULL), "16"));
    shoot(window, "at-work");
    act(window, "win.stop");
    wait_until(!try_find(window, PT_TYPE_ACTIVITY_BUTTON, NULL) && pt_background_pending() == 0);
    g_assert_cmpuint(count_stored("costly.db"), <=, 1 + g_get_num_processors());

    show_page(window, "compare");
    click(find(compare, GTK_TYPE_BUTTON, "run"));
    wait_for_comparison(PT_COMPARE_PAGE(compare), 4, 1);
    g_assert_null(try_find(compare, GTK_TYPE_BUTTON, "run"));
    window_close(window);
}

static void
test_new_runs_come_into_view(void)
{
    PtWindow *window = window_new("scrolled.db");
    g_autoptr(PtStore) store = pt_store_new(scratch_path("scrolled.db"));
    g_autoptr(PtDataset) karate = load("sample:karate");

    for (int seed = 1; seed <= 60; seed++) {
        g_autoptr(PtRun) run = run_solver(karate, "louvain", seed);

        run->status = seed == 60 ? PT_STATUS_CANCELLED : PT_STATUS_FINISHED;
        pt_store_save(store, run, karate, NULL);
    }

    PtHistoryPage *page = turn_to(window, "history");
    GtkAdjustment *position =
        gtk_scrollable_get_vadjustment(find(page, GTK_TYPE_COLUMN_VIEW, NULL));
    shoot(window, "history-stopped");
    g_assert_true(shows_text(page, "Stopped") && shows_text(page, "ARI") &&
                  shows_text(page, "Purity"));
    for (int scrolled = 0; scrolled < 2; scrolled++) {
        gtk_adjustment_set_value(position, 900 * scrolled);
        window_open(window, scrolled ? "sample:dolphins" : "sample:lesmis");
        turn_to(window, "history");
        for (int i = 0; i < 2; i++)
            screenshot(window, "history-new-run");
        g_assert_cmpfloat(gtk_adjustment_get_value(position), ==, 0);
    }
    window_close(window);
}

static void
test_a_deleted_run_leaves_the_strip(void)
{
    PtWindow *window = window_new("strip.db");
    PtExplorePage *explore = window_open(window, "sample:karate");

    choose_solver(explore, "cnm");
    act(explore, "page.run");
    wait_for_run(explore);
    g_assert_cmpint(count(explore, PT_TYPE_RUN_TILE), ==, 2);

    PtHistoryPage *page = turn_to(window, "history");
    gtk_selection_model_select_item(pt_history_page_get_selection(page), 0, TRUE);
    act(page, "history.delete");
    wait_until(count_listed(page) == 1);
    turn_to(window, "explore");
    g_assert_cmpint(count(explore, PT_TYPE_RUN_TILE), ==, 1);
    click(find(window, GTK_TYPE_BUTTON, "_Undo"));
    wait_until(count(explore, PT_TYPE_RUN_TILE) == 2);
    window_close(window);
}

int
main(int argc, char **argv)
{
    window_test_init(&argc, &argv);
    g_test_add_func("/window-pages/four-solvers-play-side-by-side",
                    test_four_solvers_play_side_by_side);
    g_test_add_func("/window-pages/editing-a-comparison", test_editing_a_comparison);
    g_test_add_func("/window-pages/sweep", test_sweep);
    g_test_add_func("/window-pages/history", test_history);
    g_test_add_func("/window-pages/history-follows-the-file", test_history_follows_the_file);
    g_test_add_func("/window-pages/every-lesson-plays-to-its-end",
                    test_every_lesson_plays_to_its_end);
    g_test_add_func("/window-pages/the-window-remembers", test_the_window_remembers);
    g_test_add_func("/window-pages/a-community-opens", test_a_community_opens);
    g_test_add_func("/window-pages/one-undo-covers-deletions-in-a-row",
                    test_one_undo_covers_deletions_in_a_row);
    g_test_add_func("/window-pages/rivals-share-the-seed-and-colours",
                    test_rivals_share_the_seed_and_colours);
    g_test_add_func("/window-pages/costly-work-waits-and-stops-anywhere",
                    test_costly_work_waits_and_stops_anywhere);
    g_test_add_func("/window-pages/new-runs-come-into-view", test_new_runs_come_into_view);
    g_test_add_func("/window-pages/a-deleted-run-leaves-the-strip",
                    test_a_deleted_run_leaves_the_strip);
    return test_run();
}
