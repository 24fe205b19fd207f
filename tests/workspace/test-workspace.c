/* What is open and on show, without a window. */
#include "support/pictures.h"
#include "support/workspace.h"
#include "workspace/comparison-runner.h"
#include "workspace/history-item.h"
#include "workspace/miniatures.h"
#include "workspace/runner.h"

static PtRun *
run_in(PtRunner *runner, PtPlayer *player, const char *solver)
{
    PtRequest request = request_for(solver, 1);

    pt_runner_start(runner, &request, FALSE);
    settle();
    return pt_player_get_run(player);
}

static void
test_a_run_is_shown_played_and_kept(void)
{
    g_autoptr(PtStore) store = pt_store_new(scratch_path("runner.db"));
    g_autoptr(PtDocument) document = open_document("sample:karate");
    g_autoptr(PtPlayer) player = pt_player_new(document);
    g_autoptr(PtRunner) runner = pt_runner_new(player, store);
    PtRequest replaced = request_for("leiden restarts=10000", 1);

    pt_runner_start(runner, &replaced, FALSE);
    g_assert_cmpint(run_in(runner, player, "leiden-locale")->id, ==, 1);
    g_assert_cmpuint(count_stored("runner.db"), ==, 1);
    g_assert_true(pt_player_is_at_end(player));

    pt_player_set_speed(player, 1000);
    pt_player_set_playing(player, TRUE);
    g_assert_cmpint(pt_player_get_position(player), ==, 0);
    wait_until(!pt_player_is_playing(player));
    g_assert_true(pt_player_is_at_end(player));
}

static void
test_strokes_undo_and_redo(void)
{
    g_autoptr(PtDocument) document = open_document(scene_file("scene.png", 30, 20, 10));
    PtPainting *painting = pt_document_get_painting(document);

    pt_painting_draw(painting, (vec2){2, 2}, (vec2){8, 2}, 1);
    pt_painting_end_stroke(painting);
    g_assert_false(pt_painting_can_redo(painting));
    pt_painting_undo(painting);
    g_assert_null(pt_painting_get_markup(painting).strokes);
    g_assert_false(pt_painting_can_undo(painting));
    pt_painting_redo(painting);
    g_assert_cmpint(pt_painting_peek(painting)[2 * 30 + 5], ==, 1);
}

static void
line_up(PtLineup *lineup, const char *const *solvers)
{
    for (int i = 0; solvers[i]; i++) {
        PtRequest request = request_for(solvers[i], 1);

        pt_lineup_set_request(lineup, i, &request);
    }
}

static void
wait_for_runs(PtComparisonRunner *runner, guint count)
{
    double fraction;

    wait_until(!pt_comparison_runner_is_busy(runner, &fraction) && pt_background_pending() == 0);
    g_assert_cmpuint(pt_comparison_runner_get_runs(runner)->len, ==, count);
}

static void
test_no_repeat_is_made_twice(void)
{
    g_autoptr(PtStore) store = pt_store_new(scratch_path("repeats.db"));
    g_autoptr(PtDocument) document = open_document("sample:karate");
    g_autoptr(PtLineup) lineup = pt_lineup_new(document, store);
    g_autoptr(PtComparisonRunner) runner = pt_comparison_runner_new(lineup, store);

    line_up(lineup, (const char *[]){"leiden", "louvain", "cnm", NULL});
    pt_comparison_runner_set_repeats(runner, 3);
    wait_for_runs(runner, 9);
    pt_lineup_remove(lineup, 1);
    wait_for_runs(runner, 6);
    g_assert_cmpuint(count_stored("repeats.db"), ==, 9);
    pt_comparison_runner_set_repeats(runner, 4);
    wait_for_runs(runner, 8);
    g_assert_cmpuint(count_stored("repeats.db"), ==, 11);
}

static void
test_held_runs_wait_and_all_stop_at_once(void)
{
    g_autoptr(PtStore) store = pt_store_new(scratch_path("held.db"));
    g_autoptr(PtDocument) document = open_document("sample:power");
    g_autoptr(PtLineup) lineup = pt_lineup_new(document, store);
    g_autoptr(PtComparisonRunner) runner = pt_comparison_runner_new(lineup, store);
    PtActivity *activity = pt_document_get_activity(document);

    pt_lineup_hold(lineup);
    line_up(lineup, (const char *[]){"leiden restarts=10000", "louvain restarts=10000", NULL});
    pt_comparison_runner_set_repeats(runner, 50);
    g_assert_cmpint(pt_activity_count_runs(activity), ==, 0);
    g_assert_cmpint(pt_lineup_count_waiting(lineup), ==, 2);

    pt_comparison_runner_start(runner);
    g_assert_cmpint(pt_activity_count_runs(activity), ==, 2);
    pt_activity_stop(activity);
    wait_for_runs(runner, 2);
    g_assert_cmpint(pt_activity_count_runs(activity), ==, 0);
    g_assert_cmpint(pt_lineup_count_waiting(lineup), ==, 2);
}

static int
list_history(GListStore *list, PtStore *store)
{
    g_autoptr(GPtrArray) runs = pt_store_list(store, (PtStoreQuery){0}, NULL);
    g_autoptr(GPtrArray) items = g_ptr_array_new_with_free_func(g_object_unref);

    for (guint i = 0; i < runs->len; i++)
        g_ptr_array_add(items, pt_history_item_new(runs->pdata[i]));
    return pt_history_items_update(list, items);
}

static void
test_runs_made_together_form_a_group(void)
{
    const char *const solvers[] = {"leiden resolution=3", "cnm", "leiden", "leiden resolution=0.2"};
    g_autoptr(PtStore) store = pt_store_new(scratch_path("groups.db"));
    g_autoptr(PtDataset) karate = load("sample:karate");
    g_autoptr(GListStore) list = g_list_store_new(PT_TYPE_HISTORY_ITEM);
    PtGroup sweep = pt_group_new(PT_GROUP_SWEEP);

    for (guint i = 0; i < G_N_ELEMENTS(solvers); i++) {
        g_autoptr(PtRun) run = run_solver(karate, solvers[i], 1);

        run->group = i == 1 ? run->group : sweep;
        pt_store_save(store, run, karate, NULL);
        g_assert_cmpint(list_history(list, store), ==, 1);
        g_assert_cmpuint(g_list_model_get_n_items(G_LIST_MODEL(list)), ==, i + 1 + (i >= 2));
    }

    g_autoptr(PtHistoryItem) group = g_list_model_get_item(G_LIST_MODEL(list), 0);
    g_autoptr(PtHistoryItem) alone = g_list_model_get_item(G_LIST_MODEL(list), 4);
    g_assert_cmpstr(pt_history_item_get_title(group), ==, "Sweep of 3 runs");
    g_assert_cmpint(pt_history_item_get_run(group)->id, ==, 3);
    g_assert_null(pt_history_item_get_group(alone));
    g_assert_cmpint(pt_history_item_get_run(alone)->id, ==, 2);
}

static gboolean
has_pixel(cairo_surface_t *image, PtColour colour)
{
    const guint32 *pixels = (guint32 *)cairo_image_surface_get_data(image);

    for (int i = 0;
         i < cairo_image_surface_get_width(image) * cairo_image_surface_get_height(image); i++)
        if ((pixels[i] & 0xffffff) == pt_colour_to_rgb(colour))
            return TRUE;
    return FALSE;
}

static void
test_a_miniature_has_the_stored_colours(void)
{
    g_autoptr(PtStore) store = pt_store_new(scratch_path("miniatures.db"));
    g_autoptr(PtCache) cache = pt_cache_new(PT_MINIATURE_CACHE_BUDGET);
    g_autoptr(PtDataset) karate = load("sample:karate");
    g_autoptr(PtRun) run = run_solver(karate, "bisect", 1);

    run->slots = pt_ints_copy((int[]){5, 8}, 2);

    PtMiniatureOrder order = {store, cache, NULL, pt_store_save(store, run, karate, NULL)};
    g_autoptr(cairo_surface_t) image = pt_draw_stored_run(&order, pt_theme(FALSE), 112, 72, NULL);
    g_assert_true(has_pixel(image, pt_slot_colour(5)) && has_pixel(image, pt_slot_colour(8)));
    g_assert_false(has_pixel(image, pt_slot_colour(0)));
}

int
main(int argc, char **argv)
{
    test_init(&argc, &argv);
    g_test_add_func("/workspace/a-run-is-shown-played-and-kept",
                    test_a_run_is_shown_played_and_kept);
    g_test_add_func("/workspace/strokes-undo-and-redo", test_strokes_undo_and_redo);
    g_test_add_func("/workspace/no-repeat-is-made-twice", test_no_repeat_is_made_twice);
    g_test_add_func("/workspace/held-runs-wait-and-all-stop-at-once",
                    test_held_runs_wait_and_all_stop_at_once);
    g_test_add_func("/workspace/runs-made-together-form-a-group",
                    test_runs_made_together_form_a_group);
    g_test_add_func("/workspace/a-miniature-has-the-stored-colours",
                    test_a_miniature_has_the_stored_colours);
    return test_run();
}
