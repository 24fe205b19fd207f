/* A stroke on the Coffee sample, and its cut-out at the size of a camera's picture. */
#include <time.h>

#include "benchmarks/measure.h"
#include "export/exporters.h"
#include "model/strokes.h"
#include "support/pictures.h"

/* Down the cup and across the saucer, and two on the table. The picture's sides are 100 long. */
static PtDataset *
paint(const PtDataset *dataset)
{
    static const int boxes[][5] = {
        {48, 10, 49, 90, 1}, {18, 55, 76, 56, 1}, {6, 10, 7, 90, 2}, {90, 10, 91, 90, 2}};
    int width = dataset->image->width, height = dataset->image->height;
    guint8 *strokes = PT_NEW0(guint8, dataset->n_nodes);

    for (gsize i = 0; i < G_N_ELEMENTS(boxes); i++)
        for (int y = boxes[i][1] * height / 100; y < boxes[i][3] * height / 100; y++)
            for (int x = boxes[i][0] * width / 100; x < boxes[i][2] * width / 100; x++)
                strokes[y * width + x] = boxes[i][4];

    g_autoptr(GBytes) bytes = g_bytes_new_take(strokes, dataset->n_nodes);
    return pt_dataset_with_markup(dataset, (PtMarkup){bytes});
}

static void
measure_stroke(const PtDataset *dataset)
{
    g_autoptr(PtDataset) painted = paint(dataset);
    g_autofree int *segments = PT_NEW0(int, dataset->n_nodes);
    double started = pt_now(), later = INFINITY;

    g_free(pt_follow_strokes(painted, segments));
    report_at_most("Coffee, the first stroke", pt_now() - started, "s", NAN);
    for (int trial = 0; trial < N_TRIALS; trial++) {
        started = pt_now();
        g_free(pt_follow_strokes(painted, segments));
        later = MIN(later, pt_now() - started);
    }
    report_at_most("Coffee, each later stroke", later, "s", 0.1);
}

/* With a sensor's noise, without which the files would be too easy to compress. */
static const char *
save_enlarged(const PtImage *image)
{
    g_autoptr(GdkPixbuf) small =
        gdk_pixbuf_new(GDK_COLORSPACE_RGB, FALSE, 8, image->width, image->height);
    PtRandom random = pt_random_new(1);

    for (int pixel = 0; pixel < pt_image_n_pixels(image); pixel++)
        set_pixel(small, pixel % image->width, pixel / image->width, image->pixels[pixel] << 8);

    g_autoptr(GdkPixbuf) large = gdk_pixbuf_scale_simple(small, 6000, 4000, GDK_INTERP_BILINEAR);
    guint n_bytes;
    guint8 *bytes = gdk_pixbuf_get_pixels_with_length(large, &n_bytes);
    for (guint i = 0; i < n_bytes; i++) {
        int noisy = bytes[i] + pt_random_below(&random, 17) - 8;

        bytes[i] = CLAMP(noisy, 0, 255);
    }
    return save_pixbuf(large, "large.jpg", "jpeg");
}

static void
measure_export(const char *path, const char *exporter, const char *name, double target)
{
    double seconds = INFINITY, processor = INFINITY;

    restart_peak();
    for (int trial = 0; trial < N_TRIALS; trial++) {
        double started = pt_now();
        clock_t ticks = clock();
        g_autoptr(PtDataset) dataset = load(path);
        g_autoptr(PtDataset) painted = paint(dataset);
        g_autoptr(PtRun) run = run_solver(painted, "mmbo", 1);
        g_autoptr(PtExport) export = pt_export_new_for_run(painted, NULL, run);

        export->segment = -1;
        g_assert_true(pt_exporter_write(pt_exporter_find(PT_SUBJECT_RUN, exporter), export,
                                        scratch_path("large.png"), NULL));
        seconds = MIN(seconds, pt_now() - started);
        processor = MIN(processor, (double)(clock() - ticks) / CLOCKS_PER_SEC);
    }
    report_at_most(name, seconds, "s", target);
    report_at_most("  processor time", processor, "s", NAN);
    report_at_most("  peak memory", peak_megabytes(), "MB", 1000);
}

static void
measure(void)
{
    g_autoptr(PtDataset) coffee = load("sample:coffee");
    const char *large = save_enlarged(coffee->photograph);

    measure_stroke(coffee);
    measure_export(large, "cut-out", "24 megapixels, from the JPEG to the cut-out", 3);
    measure_export(large, "labels", "24 megapixels, to the label image", NAN);
    measure_export(large, "overlay", "24 megapixels, to the overlay", NAN);
}

int
main(int argc, char **argv)
{
    test_init(&argc, &argv);
    measure();
    return test_run();
}
