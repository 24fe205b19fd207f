/* Joining and splitting the segments of a photograph. */
#include "support/workspace.h"
#include "workspace/runner.h"
#include "workspace/segmenting.h"
#include "workspace/segments.h"

typedef struct {
    PtStore *store;
    PtDocument *document;
    PtPlayer *player;
    PtRunner *runner;
    PtViewpoint *viewpoint;
    GRand *rand;
    int n_pixels;
} Desk;

static void
set_up(Desk *desk, gconstpointer history)
{
    desk->store = pt_store_new(scratch_path(history));
    desk->document = open_document("sample:pagoda");
    desk->player = pt_player_new(desk->document);
    desk->runner = pt_runner_new(desk->player, desk->store);
    desk->viewpoint = pt_viewpoint_new();
    desk->rand = g_rand_new_with_seed(1);
    desk->n_pixels = pt_document_get_dataset(desk->document)->n_nodes;
}

static void
tear_down(Desk *desk, gconstpointer unused)
{
    g_rand_free(desk->rand);
    g_object_unref(desk->viewpoint);
    g_object_unref(desk->runner);
    g_object_unref(desk->player);
    g_object_unref(desk->document);
    pt_store_unref(desk->store);
}

/* Returns the colour of each pixel. */
static int *
segment(Desk *desk, int detail)
{
    PtRequest request = pt_request_for_segmenting(PT_SEGMENTING_OBJECTS);

    pt_params_set(&request.params, "clusters", detail);
    pt_runner_start(desk->runner, &request, FALSE);
    settle();
    return pt_ints_copy(pt_player_get_styles(desk->player)->slots, desk->n_pixels);
}

static int
pixel_outside(const Desk *desk, const int *slots, int slot)
{
    int pixel;

    do
        pixel = g_rand_int_range(desk->rand, 0, desk->n_pixels);
    while (slots[pixel] == slot);
    return pixel;
}

static void
test_a_join_holds_at_every_detail(Desk *desk, gconstpointer unused)
{
    g_autofree int *before = segment(desk, 12);
    int one = pixel_outside(desk, before, -1), other = pixel_outside(desk, before, before[one]);

    pt_segments_select(desk->player, desk->viewpoint, before[one], FALSE);
    pt_segments_select(desk->player, desk->viewpoint, before[other], TRUE);
    g_assert_cmpint(pt_segments_count_selected(desk->player, desk->viewpoint), ==, 2);
    pt_segments_join(desk->player, desk->viewpoint);

    for (int detail = 12; detail < 200; detail *= 4) {
        g_autofree int *after = segment(desk, detail);

        for (int pixel = 0; pixel < desk->n_pixels; pixel++) {
            gboolean joined = before[pixel] == before[one] || before[pixel] == before[other];

            g_assert_cmpint(after[pixel] == after[one], ==, joined);
            g_assert_true(joined || detail > 12 || after[pixel] == before[pixel]);
        }
    }
}

static void
test_a_split_stays_in_its_segment(Desk *desk, gconstpointer unused)
{
    g_autofree int *before = segment(desk, 5);
    int chosen = before[pixel_outside(desk, before, -1)];

    pt_segments_select(desk->player, desk->viewpoint, chosen, FALSE);
    g_assert_true(pt_segments_split(desk->player, desk->viewpoint));

    g_autofree int *after = segment(desk, 5);
    g_assert_cmpint(pt_player_count_communities(desk->player), ==, 6);
    for (int pixel = 0; pixel < desk->n_pixels; pixel++)
        g_assert_true(before[pixel] == chosen || after[pixel] == before[pixel]);

    pt_painting_undo(pt_document_get_painting(desk->document));
    g_free(segment(desk, 5));
    g_assert_cmpint(pt_player_count_communities(desk->player), ==, 5);
}

int
main(int argc, char **argv)
{
    test_init(&argc, &argv);
    g_test_add("/segments/a-join-holds-at-every-detail", Desk, "join.db", set_up,
               test_a_join_holds_at_every_detail, tear_down);
    g_test_add("/segments/a-split-stays-in-its-segment", Desk, "split.db", set_up,
               test_a_split_stays_in_its_segment, tear_down);
    return test_run();
}
