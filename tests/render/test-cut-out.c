/* Cut-outs of made-up pictures whose alpha is known, and their files as gdk-pixbuf reads them. */
#include "export/cut-out.h"
#include "render/figures/matte.h"
#include "render/figures/png.h"
#include "support/cli.h"
#include "support/pictures.h"

#define RED 0xd03020
#define GREEN 0x20b040

/* A disc in the middle of a picture, with an edge that is so many pixels wide. */
typedef struct {
    int width, height;
    double radius, softness;
} Disc;

static double
depth_in(Disc disc, double x, double y)
{
    return disc.radius - hypot(x - disc.width / 2.0, y - disc.height / 2.0);
}

static double
depth_at(Disc disc, int pixel)
{
    div_t at = div(pixel, disc.width);

    return depth_in(disc, at.rem + 0.5, at.quot + 0.5);
}

static double
true_alpha(Disc disc, int pixel)
{
    return CLAMP(0.5 + depth_at(disc, pixel) / disc.softness, 0, 1);
}

/* The mask is a staircase at the working size, and @slip working pixels too large. */
static PtImage *
cut_out_disc(Disc disc, guint32 ground, int working_size, double slip, gboolean crop)
{
    g_autoptr(PtImage) photograph = pt_image_new(disc.width, disc.height);
    PtRandom random = pt_random_new(1);

    for (int pixel = 0; pixel < pt_image_n_pixels(photograph); pixel++) {
        double alpha = true_alpha(disc, pixel);
        guint32 colour = 0xff;

        for (int channel = 0; channel < 3; channel++)
            colour = colour << 8 | lround(alpha * pt_pixel_channel(RED, channel) +
                                          (1 - alpha) * pt_pixel_channel(ground, channel) +
                                          pt_random_below(&random, 7) - 3);
        photograph->pixels[pixel] = colour;
    }

    g_autoptr(PtImage) working = pt_image_shrink(photograph, working_size);
    g_autofree guint8 *chosen = PT_NEW(guint8, pt_image_n_pixels(working));
    double zoom = (double)disc.width / working->width;
    for (int y = 0; y < working->height; y++)
        for (int x = 0; x < working->width; x++)
            chosen[y * working->width + x] =
                depth_in(disc, (x + 0.5) * zoom, (y + 0.5) * zoom) > -slip * zoom;
    return pt_cut_out(photograph, working, chosen, crop);
}

static void
test_alpha_is_true_and_has_no_fringe(void)
{
    static const struct {
        double softness;
        int working_size;
        double slip;
    } cases[] = {{1, 600, 0}, {2, 400, 0}, {1, 60, 0}, {8, 60, 0}, {2, 60, 0.5}, {2, 60, -0.5}};

    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        Disc disc = {600, 400, 150, cases[i].softness};
        g_autoptr(PtImage) cut =
            cut_out_disc(disc, GREEN, cases[i].working_size, cases[i].slip, FALSE);

        for (int pixel = 0; pixel < pt_image_n_pixels(cut); pixel++) {
            double alpha = (cut->pixels[pixel] >> 24) / 255.0;
            gboolean is_near = fabs(depth_at(disc, pixel)) < disc.softness + 1;

            assert_close(alpha, true_alpha(disc, pixel), is_near ? 0.15 : 1e-9);
            for (int channel = 0; alpha > 0 && channel < 3; channel++)
                assert_close(pt_pixel_channel(cut->pixels[pixel], channel),
                             pt_pixel_channel(RED, channel), 24);
        }
    }
}

/* The mask's own steps stray from the circle by up to seven pixels. */
static void
test_an_unseen_outline_is_smooth(void)
{
    Disc disc = {600, 400, 150, 1};
    g_autoptr(PtImage) cut = cut_out_disc(disc, RED, 60, 0, FALSE);
    int n_soft = 0;

    for (int pixel = 0; pixel < pt_image_n_pixels(cut); pixel++) {
        guint32 alpha = cut->pixels[pixel] >> 24;

        n_soft += alpha > 0 && alpha < 255;
        if (fabs(depth_at(disc, pixel)) > 4)
            g_assert_cmpint(alpha > 127, ==, depth_at(disc, pixel) > 0);
    }
    g_assert_cmpint(n_soft, >, 2 * G_PI * disc.radius);
}

static void
test_cropping(void)
{
    Disc disc = {300, 200, 50, 1};
    g_autoptr(PtImage) whole = cut_out_disc(disc, GREEN, 100, 0, FALSE);
    g_autoptr(PtImage) part = cut_out_disc(disc, GREEN, 100, 0, TRUE);

    g_assert_cmpint(part->width, ==, 100);
    g_assert_cmpint(part->height, ==, 100);
    for (gsize y = 0; y < 100; y++)
        g_assert_cmpmem(part->pixels + 100 * y, 400, whole->pixels + 300 * (50 + y) + 100, 400);
}

static void
test_odd_shapes(void)
{
    static const int sizes[][3] = {{1, 1, 1}, {1, 90, 9}, {200, 2, 16}, {7, 5, 7}, {64, 64, 1}};

    for (gsize i = 0; i < G_N_ELEMENTS(sizes); i++) {
        for (int radius = -100; radius <= 1000; radius += 1100) {
            g_autoptr(PtImage) cut = cut_out_disc((Disc){sizes[i][0], sizes[i][1], radius, 1},
                                                  GREEN, sizes[i][2], 0, TRUE);

            g_assert_cmpint(pt_image_n_pixels(cut), ==, (gint64)sizes[i][0] * sizes[i][1]);
            for (int pixel = 0; pixel < pt_image_n_pixels(cut); pixel++)
                g_assert_cmpint(cut->pixels[pixel] >> 24, ==, radius > 0 ? 255 : 0);
        }
    }
}

static GdkPixbuf *
read_png(const char *path)
{
    g_autoptr(GError) error = NULL;
    GdkPixbuf *pixbuf = gdk_pixbuf_new_from_file(path, &error);

    g_assert_no_error(error);
    return pixbuf;
}

static guint32
pixel_of(const GdkPixbuf *pixbuf, int x, int y)
{
    int n_channels = gdk_pixbuf_get_n_channels(pixbuf);
    const guint8 *bytes = gdk_pixbuf_read_pixels(pixbuf) +
                          (gsize)y * gdk_pixbuf_get_rowstride(pixbuf) + (gsize)x * n_channels;

    return (n_channels == 4 ? (guint32)bytes[3] << 24 : PT_OPAQUE) | bytes[0] << 16 |
           bytes[1] << 8 | bytes[2];
}

/* The largest has several strips. */
static void
test_png_files_read_back(void)
{
    static const int sizes[][2] = {{1, 1}, {3, 50}, {1001, 1100}};
    PtRandom random = pt_random_new(1);

    for (gsize i = 0; i < 2 * G_N_ELEMENTS(sizes); i++) {
        g_autoptr(PtImage) image = pt_image_new(sizes[i / 2][0], sizes[i / 2][1]);
        int width = image->width;

        for (int pixel = 0; pixel < pt_image_n_pixels(image); pixel++) {
            guint32 fresh = (guint32)pt_random_next(&random) | (i % 2 ? PT_OPAQUE : 0);

            image->pixels[pixel] = pixel / width % 5 == 4 ? image->pixels[pixel - width] : fresh;
        }

        g_autoptr(GBytes) bytes = pt_image_to_png(image);
        g_autoptr(GdkPixbuf) pixbuf = read_png(
            binary_file("any.png", g_bytes_get_data(bytes, NULL), g_bytes_get_size(bytes)));
        g_assert_cmpint(gdk_pixbuf_get_has_alpha(pixbuf), ==, i % 2 == 0);
        for (int pixel = 0; pixel < pt_image_n_pixels(image); pixel++)
            g_assert_cmphex(pixel_of(pixbuf, pixel % width, pixel / width), ==,
                            image->pixels[pixel]);
    }
}

/* The scene's regions, which are also its segments in this order. */
enum {
    GROUND = 1,
    BAND = 2,
    DISC = 4
};

static void
save_strokes(const char *name, int regions)
{
    g_autoptr(GdkPixbuf) pixbuf = gdk_pixbuf_new(GDK_COLORSPACE_RGB, TRUE, 8, 120, 80);

    gdk_pixbuf_fill(pixbuf, 0);
    for (int x = 0; x < 20; x++) {
        set_pixel(pixbuf, 5 + x, 60, regions & GROUND ? 0xff0000ff : 0);
        set_pixel(pixbuf, 50 + x, 8, regions & BAND ? 0x00ff00ff : 0);
        set_pixel(pixbuf, 62 + x, 50, regions & DISC ? 0x0000ffff : 0);
    }
    save_pixbuf(pixbuf, name, "png");
}

static GdkPixbuf *
cut_by_command(const char *options)
{
    g_autofree char *command = g_strconcat(
        "run scene.png --no-history --set clusters=3 --cut-out cut.png ", options, NULL);

    cli_ok(command);
    return read_png(scratch_path("cut.png"));
}

static int
regions_cut(const char *options)
{
    g_autoptr(GdkPixbuf) cut = cut_by_command(options);

    return GROUND * (pixel_of(cut, 10, 70) != 0) + BAND * (pixel_of(cut, 10, 5) != 0) +
           DISC * (pixel_of(cut, 72, 60) != 0);
}

static void
test_the_command_line_chooses(void)
{
    scene_file("scene.png", 120, 80, 10);
    save_strokes("all.png", GROUND | BAND | DISC);
    save_strokes("one.png", DISC);
    g_assert_cmpint(regions_cut(""), ==, GROUND);
    g_assert_cmpint(regions_cut("--segment 0,2"), ==, GROUND | DISC);
    g_assert_cmpint(regions_cut("--strokes all.png"), ==, GROUND);
    g_assert_cmpint(regions_cut("--strokes all.png --segment painted"), ==, BAND | DISC);
    g_assert_cmpint(regions_cut("--strokes one.png --segment painted"), ==, DISC);

    g_autoptr(GdkPixbuf) band = cut_by_command("--segment 1 --crop");
    g_assert_cmpint(gdk_pixbuf_get_width(band), ==, 120);
    g_assert_cmpint(gdk_pixbuf_get_height(band), ==, 20);
    assert_cli_fails("run scene.png --cut-out x.png --segment painted", 2, "needs --strokes");
    assert_cli_fails("run scene.png --cut-out x.png --segment 1,,2", 2, "whole number");
    assert_cli_fails("run scene.png --cut-out x.png --segment ''", 2, "whole number");
    assert_cli_fails("run scene.png --crop", 2, "needs --cut-out");
}

static void
test_a_selection_comes_first(void)
{
    g_autoptr(PtDataset) dataset = load(scene_file("scene.png", 120, 80, 10));
    g_autoptr(PtRun) run = run_solver(dataset, "mmbo clusters=3", 1);
    g_autoptr(PtExport) export = pt_export_new_for_run(dataset, NULL, run);
    g_autoptr(GError) error = NULL;

    export->segment = -1;
    g_assert_false(pt_export_has_cut_out(export));
    g_assert_null(pt_export_cut_out(export, &error));
    assert_contains(error->message, "nothing to cut out");

    g_assert_true(pt_export_select_segments(export, (int[]){1}, 1, NULL));
    g_assert_true(pt_export_has_cut_out(export));
    export->segment = 2;
    export->crop = TRUE;

    g_autoptr(PtImage) band = pt_export_cut_out(export, NULL);
    g_assert_cmpint(band->height, ==, 20);
    g_assert_cmphex(band->pixels[0], ==, dataset->photograph->pixels[0]);
}

int
main(int argc, char **argv)
{
    test_init(&argc, &argv);
    g_test_add_func("/cut-out/alpha-is-true-and-has-no-fringe",
                    test_alpha_is_true_and_has_no_fringe);
    g_test_add_func("/cut-out/an-unseen-outline-is-smooth", test_an_unseen_outline_is_smooth);
    g_test_add_func("/cut-out/cropping", test_cropping);
    g_test_add_func("/cut-out/odd-shapes", test_odd_shapes);
    g_test_add_func("/cut-out/png-files-read-back", test_png_files_read_back);
    g_test_add_func("/cut-out/the-command-line-chooses", test_the_command_line_chooses);
    g_test_add_func("/cut-out/a-selection-comes-first", test_a_selection_comes_first);
    return test_run();
}
