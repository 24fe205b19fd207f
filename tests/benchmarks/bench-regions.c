/* Finding the things in a photograph, as the window asks for it. */
#include "benchmarks/measure.h"

#include "model/smooth.h"
#include "support/workspace.h"
#include "workspace/player.h"

static void
measure_runs(void)
{
    double first = INFINITY, again = INFINITY;

    for (int trial = 0; trial < N_TRIALS; trial++) {
        double started = pt_now();
        g_autoptr(PtDataset) dataset = load("sample:coffee");
        PtRequest request = pt_request_for_segments(dataset->kind);
        g_autoptr(PtRun) run = run_request(dataset, &request, TRUE);

        first = MIN(first, pt_now() - started);
        started = pt_now();
        pt_params_set(&request.params, "clusters", 40);
        pt_run_unref(run_request(dataset, &request, TRUE));
        again = MIN(again, pt_now() - started);
    }
    report_at_most("Coffee, from the file to the first regions", first, "s", 0.4);
    report_at_most("  a traced run with other clusters", 1000 * again, "ms", 100);
}

/* The cut, its colours and the picture, as the window makes them for each move of the slider. */
static void
measure_detail(void)
{
    g_autoptr(PtDocument) document = open_document("sample:coffee");
    g_autoptr(PtPlayer) player = pt_player_new(document);
    const PtDataset *dataset = pt_document_get_dataset(document);
    PtRequest request = pt_request_for_segments(dataset->kind);
    g_autoptr(PtRun) run = run_request((PtDataset *)dataset, &request, TRUE);
    g_autoptr(cairo_surface_t) screen = cairo_image_surface_create(CAIRO_FORMAT_RGB24, 750, 500);
    g_autoptr(cairo_t) cr = cairo_create(screen);
    int n_moves = 0;

    pt_player_show_run(player, run);

    double started = pt_now();
    for (int count = 2; count <= 400; count += 1 + count / 8, n_moves++) {
        pt_player_show_cut(player, count);

        PtScene scene =
            pt_scene_new(dataset, NULL, pt_player_get_styles(player), pt_theme(FALSE), 750, 500);
        pt_scene_draw(&scene, cr);
    }
    report_at_most("  a move of Detail, drawn at 750 × 500", 1000 * (pt_now() - started) / n_moves,
                   "ms", 16);
}

static void
measure_smoothing(void)
{
    g_autoptr(PtDataset) dataset = load("sample:cat");
    g_autoptr(PtRun) run = run_solver(dataset, "mmbo", 1);
    double seconds = INFINITY;

    for (int trial = 0; trial < N_TRIALS; trial++) {
        g_autofree int *labels = pt_ints_copy(run->partition->labels, dataset->n_nodes);
        double started = pt_now();

        pt_smooth_labels(dataset->image, labels);
        seconds = MIN(seconds, pt_now() - started);
    }
    report_at_most("Cat, smoothing the clusters of mmbo", 1000 * seconds, "ms", 100);
}

static void
measure_enlarging(const char *name, const char *solver)
{
    g_autoptr(PtDataset) dataset = load("sample:coffee");
    g_autoptr(PtRun) run = run_solver(dataset, solver, 1);
    g_autoptr(PtImage) large = pt_image_new(6000, 4000);
    double seconds = INFINITY;

    for (int pixel = 0; pixel < pt_image_n_pixels(large); pixel++)
        large->pixels[pixel] =
            dataset->photograph->pixels[pt_image_cover_of(large, pixel, dataset->photograph)];

    double megabytes = restart_peak();
    for (int trial = 0; trial < N_TRIALS; trial++) {
        double started = pt_now();

        g_free(pt_image_enlarge_labels(dataset->image, run->partition->labels, large));
        seconds = MIN(seconds, pt_now() - started);
    }
    report_at_most(name, seconds, "s", 1);
    report_at_most("  memory, with the result", peak_megabytes() - megabytes, "MB", 150);
}

int
main(void)
{
    measure_runs();
    measure_detail();
    measure_smoothing();
    measure_enlarging("Enlarging regions to 24 megapixels", "regions");
    measure_enlarging("Enlarging the clusters of mmbo to 24 megapixels", "mmbo");
    return 0;
}
