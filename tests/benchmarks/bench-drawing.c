/* Frames at 1200 × 800, as the canvas asks for them, and the layout. */
#include "benchmarks/measure.h"
#include "layout/layout.h"
#include "render/scenes/scene.h"

#define N_FRAMES 54

/* In playback a new step comes about every ninth frame, and the colours fade in between. */
static double
frames_a_second(PtScene scene, gboolean pans)
{
    double started = pt_now();

    scene.cache = pt_edge_cache_new();
    scene.hurried = pans;
    scene.labelled = TRUE;
    scene.fading_from = pans ? NULL : scene.styles;
    for (int frame = 0; frame < N_FRAMES; frame++) {
        if (pans)
            pt_camera_pan(&scene.camera, (vec2){2, 1});
        if (pans || frame % 9 == 0)
            pt_edge_cache_invalidate(scene.cache);
        cairo_surface_destroy(pt_scene_to_image(&scene, 1));
    }
    pt_edge_cache_free(scene.cache);
    return N_FRAMES / (pt_now() - started);
}

static void
measure(const char *name, PtDataset *dataset, double least_rate, double most_seconds)
{
    g_autoptr(PtRun) run = run_solver(dataset, "leiden", 1);
    g_autoptr(PtGraph) graph = pt_graph_to_lay_out(dataset, NULL, NULL);
    double started = pt_now();
    g_autoptr(PtPositions) positions = pt_layout(graph, NULL, NULL, NULL);

    g_print("%s\n", name);
    report_at_most("  the whole layout", pt_now() - started, "s", most_seconds);

    g_autoptr(PtColouring) colouring =
        pt_colouring_new(run->partition->labels, dataset->n_nodes, NULL);
    g_autoptr(PtNodeStyles) styles = pt_node_styles_new_for_colouring(colouring);
    PtScene scene = pt_scene_new(dataset, positions, styles, pt_theme(FALSE), 1200, 800);
    report_at_least("  panning", frames_a_second(scene, TRUE), "/s", least_rate);
    report_at_least("  playing", frames_a_second(scene, FALSE), "/s", least_rate);
    pt_dataset_unref(dataset);
}

int
main(void)
{
    g_autofree char *condmat = public_data("graphs/large/ca-CondMat.txt.gz");
    g_autofree char *dblp = public_data("graphs/large/out.com-dblp.gz");
    g_autoptr(PtInput) mnist = mnist_input();

    measure("The power grid, 4,941 nodes", load("sample:power"), 60, NAN);
    measure("LFR, 5,000 nodes and 50,000 edges", generate_lfr(5000), 60, NAN);
    if (!mnist)
        return 0;
    measure("ca-CondMat", load(condmat), 30, 3);
    measure("MNIST", pt_input_load(mnist, NULL, NULL), 30, NAN);
    measure("DBLP", load(dblp), NAN, NAN);
    return 0;
}
