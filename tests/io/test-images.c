#include "io/image.h"
#include "render/figures/segments.h"
#include "support/cli.h"
#include "support/pictures.h"
#include "support/reading.h"

static void
assert_near_colour(guint32 pixel, guint32 rgb, int slack)
{
    for (int channel = 0; channel < 3; channel++)
        g_assert_cmpint(ABS(pt_pixel_channel(pixel, channel) - pt_pixel_channel(rgb, channel)), <=,
                        slack);
}

static void
test_formats_and_truncation(void)
{
    static const char *const types[] = {"png", "jpeg", "bmp", "tiff"};
    g_autoptr(GdkPixbuf) pixbuf = scene_new(90, 60, 10);

    for (gsize i = 0; i < G_N_ELEMENTS(types); i++) {
        const char *path = save_pixbuf(pixbuf, "misnamed.txt", types[i]);
        g_autoptr(PtDataset) dataset = load(path);
        g_autofree char *bytes = NULL;
        gsize size = 0;

        g_assert_cmpint(dataset->n_nodes, ==, 5400);
        assert_near_colour(dataset->image->pixels[37 * 90 + 54], 0xc53525, 12);
        g_assert_true(g_file_get_contents(path, &bytes, &size, NULL));
        for (gsize kept = size / 8; kept < size * 7 / 8; kept += size / 8)
            assert_input_refused(pt_input_new(binary_file("short", bytes, kept)),
                                 "short: the image is damaged");
    }
    assert_input_refused(pt_input_new(scratch_file("text.png", "1 2\n")), "it is not a PNG");
}

static void
test_palette_and_webp(void)
{
    /* Two by one pixels: an 8-bit palette BMP, and a lossless WebP of one colour. */
    static const guint8 bmp[66] = {
        'B',       'M', 66, [10] = 62, [14] = 40, [18] = 2, [22] = 1, [26] = 1, [28] = 8, [46] = 2,
        [54] = 10, 20,  30, 0,         99,        99,       99,       0,        1,        0};
    static const char webp[] =
        "\122\111\106\106\036\000\000\000\127\105\102\120\126\120\070\114\021\000\000\000\057\001"
        "\000\000\000\007\120\212\172\124\241\377\201\210\350\177\000\000";
    g_autoptr(PtDataset) palette = load(binary_file("palette.bmp", bmp, sizeof bmp));
    g_autoptr(PtDataset) flat = load(binary_file("flat.webp", webp, sizeof webp - 1));

    g_assert_cmphex(palette->image->pixels[0], ==, 0xff636363);
    g_assert_cmphex(palette->image->pixels[1], ==, 0xff1e140a);
    g_assert_cmphex(flat->image->pixels[1], ==, 0xff1e140a);
}

static void
test_exif_rotation(void)
{
    /* An APP1 segment whose one tag says to turn the picture a quarter clockwise. */
    static const guint8 exif[] = {0xff, 0xe1, 0, 34, 'E', 'x', 'i', 'f', 0, 0,    'M', 'M',
                                  0,    42,   0, 0,  0,   8,   0,   1,   1, 0x12, 0,   3,
                                  0,    0,    0, 1,  0,   6,   0,   0,   0, 0,    0,   0};
    g_autoptr(GdkPixbuf) pixbuf = scene_new(90, 60, 0);
    g_autofree char *jpeg = NULL;
    gsize size = 0;

    g_assert_true(gdk_pixbuf_save_to_buffer(pixbuf, &jpeg, &size, "jpeg", NULL, NULL));

    g_autoptr(GString) turned =
        g_string_insert_len(g_string_new_len(jpeg, size), 2, (char *)exif, sizeof exif);
    g_autoptr(PtDataset) dataset = load(binary_file("turned.jpg", turned->str, turned->len));
    g_assert_cmpint(dataset->image->width, ==, 60);
    assert_near_colour(dataset->image->pixels[10 * 60 + 56], 0x6080d0, 12);
}

static void
test_alpha(void)
{
    g_autoptr(GdkPixbuf) pixbuf = gdk_pixbuf_new(GDK_COLORSPACE_RGB, TRUE, 8, 2, 1);

    set_pixel(pixbuf, 0, 0, 0x102030ff);
    set_pixel(pixbuf, 1, 0, 0xAB000000);

    const char *path = save_pixbuf(pixbuf, "alpha.png", "png");
    g_autoptr(PtDataset) dataset = load_labelled(path, path, NULL);
    g_autoptr(PtDataset) ignoring = load_labelled(path, path, "#AB0000");
    g_assert_cmphex(dataset->image->pixels[1], ==, 0xffffffff);
    assert_notes(dataset, "Transparent");
    g_assert_cmpstr(pt_attribute_get(dataset->truth, 1), ==, "#ab0000");
    g_assert_null(pt_attribute_get(ignoring->truth, 1));
}

static void
test_refusals(void)
{
    static const guint8 huge[60] = {
        'B', 'M', 60, [10] = 54, [14] = 40, [19] = 0xf0, [23] = 0xf0, [26] = 1, [28] = 24};
    PtInput *input = pt_input_new(scene_file("photo.png", 40, 30, 5));

    input->truth = g_strdup(scene_file("mask.png", 30, 40, 0));
    assert_input_refused(input, "mask.png: it has 30 × 40 pixels, but the photograph has 40 × 30");
    input = pt_input_new("sample:karate");
    input->strokes = g_strdup(scratch_path("mask.png"));
    assert_input_refused(input, "is not one");
    assert_input_refused(pt_input_new(binary_file("huge.bmp", huge, sizeof huge)),
                         "more than the limit");
}

static void
test_enlarging(void)
{
    PtRandom random = pt_random_new(1);

    for (int trial = 0; trial < 40; trial++) {
        int width = 1 + pt_random_below(&random, 50), height = 1 + pt_random_below(&random, 50);
        g_autoptr(PtDataset) dataset = load(scene_file("any.png", width, height, 20));
        g_autoptr(PtImage) small =
            pt_image_shrink(dataset->photograph, 1 + pt_random_below(&random, 50));
        g_autofree int *labels = random_labels(&random, pt_image_n_pixels(small), 4);
        g_autofree int *enlarged = pt_image_enlarge_labels(small, labels, dataset->photograph);

        for (int node = 0; node < pt_image_n_pixels(small); node++) {
            int middle = pt_image_middle_of(small, node, dataset->photograph);

            g_assert_cmpint(pt_image_cover_of(dataset->photograph, middle, small), ==, node);
            g_assert_cmpint(enlarged[middle], ==, labels[node]);
        }
    }
}

/* Solved at a quarter of its size, the result still follows the disc at full size. */
static void
test_results_are_at_full_size(void)
{
    scene_file("large.png", 240, 160, 10);
    scene_file("large-mask.png", 240, 160, 0);

    g_autoptr(JsonNode) run =
        cli_json("run large.png --working-size 60 --set clusters=3 --no-history --json --output "
                 "large.csv --overlay over.png --cut-out disc.png --segment 2");
    g_autoptr(JsonNode) again = cli_json("score large.png large.csv --working-size 60 --json");
    g_autoptr(JsonNode) full = cli_json("score large.png large.csv --truth large-mask.png --json");
    g_assert_cmpint(number_at(run, "nodes"), ==, 2400);
    g_assert_cmpstr(string_at(run, "model.id"), ==, "dense");
    assert_close(number_at(again, "modularity"), number_at(run, "modularity"), 1e-12);
    g_assert_cmpfloat(number_at(full, "purity"), >, 0.97);

    cli_ok("run large.png --working-size 60 --set clusters=3 --no-history --output labels.png");
    g_autoptr(JsonNode) same = cli_json("score large.png labels.png --truth large.csv --json");
    g_assert_cmpfloat(number_at(same, "ari"), ==, 1);

    g_autoptr(PtSource) source = pt_source_open(scratch_path("disc.png"), NULL, NULL);
    g_autoptr(PtImage) disc = pt_read_image(source, NULL);
    g_assert_cmphex(disc->pixels[0], ==, 0);
    assert_near_colour(disc->pixels[100 * 240 + 144], 0xc53525, 6);
    assert_cli_fails("run large.png --no-history --cut-out x.png --segment 99", 2, "no segment 99");
    assert_cli_fails("run sample:karate --no-history --output x.png", 2, "only a photograph");
    assert_cli_fails("run sample:karate --no-history --model knn", 2, "takes no model");
    assert_cli_fails("run large.png --no-history --solver leiden --model dense", 1, "leiden");
}

int
main(int argc, char **argv)
{
    test_init(&argc, &argv);
    g_test_add_func("/images/formats-and-truncation", test_formats_and_truncation);
    g_test_add_func("/images/palette-and-webp", test_palette_and_webp);
    g_test_add_func("/images/exif-rotation", test_exif_rotation);
    g_test_add_func("/images/alpha", test_alpha);
    g_test_add_func("/images/refusals", test_refusals);
    g_test_add_func("/images/enlarging", test_enlarging);
    g_test_add_func("/images/results-are-at-full-size", test_results_are_at_full_size);
    return test_run();
}
