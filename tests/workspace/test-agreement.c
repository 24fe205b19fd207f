/* A community has one number and one colour: on the canvas, in the legend and in every file. */
#include "export/exporters.h"
#include "render/charts/community-map.h"
#include "support/cli.h"
#include "support/workspace.h"
#include "workspace/exports.h"
#include "workspace/node-details.h"
#include "workspace/runner.h"

#define N_CLIQUES 6
#define CLIQUE_SIZE 20
#define N_NODES (N_CLIQUES * CLIQUE_SIZE)

/* Equal cliques in a ring. Their ids are interleaved, and clique c's first node is 5 − c. */
static int
node_of(int clique, int member)
{
    return member * N_CLIQUES + (N_CLIQUES - 1 - clique);
}

static const char *
write_cliques(void)
{
    g_autoptr(GString) edges = g_string_new(NULL);

    for (int clique = 0; clique < N_CLIQUES; clique++) {
        for (int a = 0; a < CLIQUE_SIZE; a++)
            for (int b = 0; b < a; b++)
                g_string_append_printf(edges, "%d %d\n", node_of(clique, a), node_of(clique, b));
        g_string_append_printf(edges, "%d %d\n", node_of(clique, 0),
                               node_of((clique + 1) % N_CLIQUES, 1));
    }
    return scratch_file("cliques.txt", edges->str);
}

typedef struct {
    PtStore *store;
    PtDocument *document;
    PtPlayer *player;
    PtRunner *runner;
    PtViewpoint *viewpoint;
} Page;

static void
page_run(Page *page, const char *solver)
{
    PtRequest request = request_for(solver, 1);

    pt_runner_start(page->runner, &request, FALSE);
    settle();
}

/* After a split in two, whose colours two of the cliques inherit out of turn. */
static Page
page_new(const char *history)
{
    Page page = {pt_store_new(scratch_path(history)), open_document(write_cliques())};

    page.player = pt_player_new(page.document);
    page.runner = pt_runner_new(page.player, page.store);
    page.viewpoint = pt_viewpoint_new();
    page_run(&page, "bisect");
    page_run(&page, "leiden");
    return page;
}

static void
page_clear(Page *page)
{
    g_object_unref(page->viewpoint);
    g_object_unref(page->runner);
    g_object_unref(page->player);
    g_object_unref(page->document);
    pt_store_unref(page->store);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Page, page_clear)

static char *
export_text(const Page *page, const char *id)
{
    g_autoptr(PtExport) export = pt_export_new_for_player(page->player, page->viewpoint, 640, 480);
    const char *path = scratch_path(id);

    g_assert_true(pt_exporter_write(pt_exporter_find(PT_SUBJECT_RUN, id), export, path, NULL));
    return file_content(path);
}

static guint32
colour_on_canvas(const Page *page, int node)
{
    return pt_colour_to_rgb(pt_slot_colour(pt_player_get_styles(page->player)->slots[node]));
}

static int
attribute_of(const PtDataset *dataset, const char *name, int node)
{
    return (int)pt_attribute_get_number(pt_dataset_find_attribute(dataset, name), node);
}

/* The fills of the SVG's last discs, which are the legend's, in the order of its rows. */
static void
read_legend(const char *svg, guint32 *colours)
{
    g_autoptr(GRegex) fill = g_regex_new(
        "<path [^>]*fill[:=]\"?rgb\\(([\\d.]+)%, ?([\\d.]+)%, ?([\\d.]+)%\\)[^>]* d=\"M 944 ", 0, 0,
        NULL);
    g_autoptr(GMatchInfo) match = NULL;
    int row = 0;

    for (g_regex_match(fill, svg, 0, &match); g_match_info_matches(match);
         g_match_info_next(match, NULL), row++) {
        g_assert_cmpint(row, <, N_CLIQUES);
        colours[row] = 0;
        for (int channel = 1; channel <= 3; channel++) {
            g_autofree char *percent = g_match_info_fetch(match, channel);

            colours[row] =
                colours[row] << 8 | (guint32)lround(2.55 * g_ascii_strtod(percent, NULL));
        }
    }
    g_assert_cmpint(row, ==, N_CLIQUES);
}

static void
test_tied_communities_agree_everywhere(void)
{
    g_auto(Page) page = page_new("tied.db");
    const PtNodeStyles *styles = pt_player_get_styles(page.player);
    g_autoptr(GArray) listed = pt_count_slots(styles->slots, N_NODES);
    g_autofree char *csv = export_text(&page, "csv");
    g_autofree char *svg = export_text(&page, "svg");
    g_autofree char *json = export_text(&page, "json");
    g_autofree char *graphml = export_text(&page, "graphml");
    g_autoptr(JsonNode) root = json_from_string(json, NULL);
    g_autoptr(PtDataset) reread = load(scratch_file("out.graphml", graphml));
    guint32 legend[N_CLIQUES];
    int n_out_of_turn = 0;

    read_legend(svg, legend);
    for (int node = 0; node < N_NODES; node++) {
        int number = node % N_CLIQUES;
        guint32 colour = colour_on_canvas(&page, node);
        g_autofree char *details = pt_describe_node(page.player, node);
        g_autofree char *in_details = g_strdup_printf("Community %d,", number);
        g_autofree char *row = g_strdup_printf("\n%d,%d\n", node, number);
        g_autofree char *of_node = g_strdup_printf("partition.%d", node);
        g_autofree char *of_community = g_strdup_printf("colours.%d", number);
        g_autofree char *hex = g_strdup_printf("#%06x", colour);

        assert_contains(details, in_details);
        assert_contains(csv, row);
        g_assert_cmpint(g_array_index(listed, PtSwatch, number).slot, ==, styles->slots[node]);
        g_assert_cmphex(legend[number], ==, colour);
        g_assert_cmpfloat(number_at(root, of_node), ==, number);
        g_assert_cmpstr(string_at(root, of_community), ==, hex);
        g_assert_cmpint(attribute_of(reread, "community", node), ==, number);
        n_out_of_turn += styles->slots[node] != number;
    }
    for (int number = 0; number < N_CLIQUES; number++) {
        g_autofree char *node = g_strdup_printf("<node id=\"%d\">", number);
        guint32 colour = colour_on_canvas(&page, number);
        const char *keys[] = {"r", "g", "b"};

        for (int channel = 0; channel < 3; channel++) {
            g_autofree char *data = g_strdup_printf("<data key=\"%s\">", keys[channel]);

            g_assert_cmpint(strtol(strstr(strstr(graphml, node), data) + strlen(data), NULL, 10),
                            ==, pt_pixel_channel(colour, channel));
        }
    }
    g_assert_cmpint(n_out_of_turn, >, 0);
}

static void
test_the_command_line_writes_the_same_files(void)
{
    const char *const ids[] = {"csv", "gexf", "graphml", "svg"};
    g_auto(Page) page = page_new("same.db");

    for (gsize i = 0; i < G_N_ELEMENTS(ids); i++) {
        g_autofree char *name = g_strconcat("cli.", ids[i], NULL);
        g_autofree char *command =
            g_strdup_printf("history show 2 --db same.db --%s %s",
                            pt_exporter_find(PT_SUBJECT_RUN, ids[i])->option, name);
        g_autofree char *of_window = export_text(&page, ids[i]);

        cli_ok(command);

        /* Cairo numbers its surfaces through the life of a program. */
        g_autofree char *of_command = file_content(scratch_path(name));
        const char *start = g_str_equal(ids[i], "svg") ? "<rect" : "";
        g_assert_cmpstr(strstr(of_command, start), ==, strstr(of_window, start));
    }
}

static void
test_a_partition_keeps_its_colours(void)
{
    g_auto(Page) page = page_new("keeps.db");
    g_autofree int *before = pt_ints_copy(pt_player_get_styles(page.player)->slots, N_NODES);
    g_autoptr(PtLineup) lineup = pt_lineup_new(page.document, page.store);
    PtRequest requests[] = {request_for("leiden resolution=30", 1), request_for("louvain", 5)};

    page_run(&page, "leiden resolution=0.001");
    for (int i = 0; i < 2; i++)
        pt_lineup_set_request(lineup, i, &requests[i]);
    page_run(&page, "cnm");
    g_assert_cmpmem(pt_player_get_styles(page.player)->slots, sizeof(int) * N_NODES, before,
                    sizeof(int) * N_NODES);
    g_assert_cmpmem(pt_player_get_styles(pt_lineup_get_player(lineup, 1))->slots,
                    sizeof(int) * N_NODES, before, sizeof(int) * N_NODES);
}

/* The middle of each disc, as a share of the way across all of them. */
static void
locate_discs(const PtMoment *moment, int width, int height, double *places)
{
    double counts[N_CLIQUES] = {0}, low = INFINITY, high = -INFINITY;

    for (int y = 0; y < height; y += 10) {
        for (int x = 0; x < width; x += 10) {
            int disc = pt_community_map_pick(moment, width, height, x, y);

            if (disc >= 0)
                places[disc] += (x - places[disc]) / ++counts[disc];
        }
    }
    for (int disc = 0; disc < N_CLIQUES; disc++) {
        low = MIN(low, places[disc]);
        high = MAX(high, places[disc]);
    }
    for (int disc = 0; disc < N_CLIQUES; disc++)
        places[disc] = (places[disc] - low) / (high - low);
}

static void
test_the_community_map_has_one_layout(void)
{
    g_auto(Page) page = page_new("map.db");
    PtMoment moment = pt_player_get_moment(page.player);
    double wide[N_CLIQUES] = {0}, tall[N_CLIQUES] = {0};

    locate_discs(&moment, 700, 300, wide);
    locate_discs(&moment, 300, 500, tall);
    for (int disc = 0; disc < N_CLIQUES; disc++)
        assert_close(wide[disc], tall[disc], 0.05);
}

int
main(int argc, char **argv)
{
    test_init(&argc, &argv);
    g_test_add_func("/agreement/tied-communities-agree-everywhere",
                    test_tied_communities_agree_everywhere);
    g_test_add_func("/agreement/the-command-line-writes-the-same-files",
                    test_the_command_line_writes_the_same_files);
    g_test_add_func("/agreement/a-partition-keeps-its-colours", test_a_partition_keeps_its_colours);
    g_test_add_func("/agreement/the-community-map-has-one-layout",
                    test_the_community_map_has_one_layout);
    return test_run();
}
