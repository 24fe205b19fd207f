/* Deep, turned, transparent and truncated pictures. */
#include <tiffio.h>

#include "support/cli.h"
#include "support/image-files.h"
#include "support/reading.h"

#define WIDTH 45
#define HEIGHT 30
#define LAYOUT(...) ((ImageLayout){WIDTH, HEIGHT, __VA_ARGS__})

static int
level_at(int x, int y, int channel)
{
    return CLAMP(7 * x - 20 + y / 4 - 9 * channel, 0, 255);
}

static double
dim(int x, int y, int channel)
{
    return 1000 + level_at(x, y, channel);
}

static double
negative(int x, int y, int channel)
{
    return level_at(x, y, channel) - 128;
}

static double
tiny(int x, int y, int channel)
{
    return 1e-6 * level_at(x, y, channel);
}

static void
assert_levels(const char *path, int n_channels, const char *note)
{
    g_autoptr(PtDataset) dataset = load(path);

    for (int i = 0; i < WIDTH * HEIGHT; i++)
        for (int channel = 0; channel < 3; channel++)
            g_assert_cmpint(pt_pixel_channel(dataset->image->pixels[i], channel), ==,
                            level_at(i % WIDTH, i / WIDTH, channel % n_channels));
    assert_notes(dataset, note);
}

static void
test_deep_values_are_stretched(void)
{
    const ImageLayout kinds[] = {
        LAYOUT(1, 16, dim),
        LAYOUT(1, 32, dim),
        LAYOUT(1, 8, negative, SAMPLEFORMAT_INT),
        LAYOUT(1, 16, negative, SAMPLEFORMAT_INT),
        LAYOUT(1, 32, negative, SAMPLEFORMAT_INT),
        LAYOUT(1, 32, tiny, SAMPLEFORMAT_IEEEFP),
        LAYOUT(1, 64, negative, SAMPLEFORMAT_IEEEFP),
    };

    for (gsize i = 0; i < 16 * G_N_ELEMENTS(kinds); i++) {
        ImageLayout layout = kinds[i / 16];

        layout.n_channels = i & 1 ? 3 : 1;
        layout.is_tiled = (i & 2) > 0;
        layout.is_planar = (i & 4) > 0;
        layout.mode = i & 8 ? "w8b" : "wl";
        assert_levels(tiff_file("deep.tif", layout), layout.n_channels, "stretched");
    }
    assert_levels(deep_png_file("grey.png", LAYOUT(1, 16, dim)), 1, "from 1000 to 1255");
    assert_levels(deep_png_file("colour.png", LAYOUT(3, 16, dim)), 3, "from 1000 to 1255");
}

static double
widened(int x, int y, int channel)
{
    return 257 * CLAMP(level_at(x, y, channel), 20, 220);
}

static void
test_a_16_bit_photograph_keeps_its_tones(void)
{
    g_autoptr(PtDataset) png = load(deep_png_file("wide.png", LAYOUT(3, 16, widened)));
    g_autoptr(PtDataset) tiff = load(tiff_file("wide.tif", LAYOUT(3, 16, widened)));

    g_assert_cmphex(png->image->pixels[0], ==, 0xff141414);
    g_assert_cmphex(png->image->pixels[WIDTH - 1], ==, 0xffdcdcdc);
    g_assert_cmpstr(png->checksum, ==, tiff->checksum);
}

/* The faults lie where the picture is white or black anyway. */
static double
hot(int x, int y, int channel)
{
    if (x == 1 && y == 9)
        return 0;
    return x == 43 && y % 5 == 0 ? 60000 : dim(x, y, channel);
}

static double
with_gaps(int x, int y, int channel)
{
    if (x == 0)
        return y % 2 ? NAN : -3.4e38;
    return x == 44 ? INFINITY : hot(x, y, channel);
}

static double
one_small_cell(int x, int y, int channel)
{
    return x >= 90 && x < 93 && y >= 50 && y < 53 ? 3000 : 100 + (x * 7 + y * 3) % 10;
}

static void
test_faulty_pixels(void)
{
    g_autoptr(PtDataset) sparse =
        load(tiff_file("sparse.tif", (ImageLayout){200, 200, 1, 16, one_small_cell}));

    assert_levels(deep_png_file("hot.png", LAYOUT(1, 16, hot)), 1, "7 stray pixels");
    assert_levels(tiff_file("nan.tif", LAYOUT(1, 32, with_gaps, SAMPLEFORMAT_IEEEFP)), 1,
                  "60 pixels are NaN");
    assert_notes(sparse, "from 100 to 3000");
}

static double
first_two_marked(int x, int y, int channel)
{
    return y == 0 && x < 2 && channel == x ? 65535 : 0;
}

static void
test_orientations(void)
{
    /* Where the first two stored pixels belong: x and y of each, from the end if negative. */
    static const int places[][4] = {{0, 0, 1, 0}, {-1, 0, -2, 0}, {-1, -1, -2, -1}, {0, -1, 1, -1},
                                    {0, 0, 0, 1}, {-1, 0, -1, 1}, {-1, -1, -1, -2}, {0, -1, 0, -2}};

    for (int i = 0; i < 16; i++) {
        ImageLayout layout = LAYOUT(3, i % 2 ? 8 : 16, first_two_marked, .orientation = 1 + i / 2);
        g_autoptr(PtDataset) dataset = load((i % 2 ? tiff_file : deep_png_file)("turned", layout));
        const PtImage *image = dataset->image;

        g_assert_cmpint(image->width, ==, layout.orientation >= 5 ? HEIGHT : WIDTH);
        for (int k = 0; k < 2; k++) {
            int x = (places[i / 2][2 * k] + image->width) % image->width;
            int y = (places[i / 2][2 * k + 1] + image->height) % image->height;

            g_assert_cmphex(image->pixels[y * image->width + x], ==, k ? 0xff00ff00 : 0xffff0000);
        }
    }
}

static void
test_webp(void)
{
    /* Two by one pixels, with EXIF data that turns them. */
    static const char webp[] =
        "RIFF\x52\0\0\0WEBPVP8X\x0a\0\0\0\x08\0\0\0\1\0\0\0\0\0"
        "VP8L\021\0\0\0\057\001\0\0\0\007\120\212\172\124\241\377\201\210\350\177\0\0"
        "EXIF\x1a\0\0\0MM\0*\0\0\0\x08\0\1\1\x12\0\3\0\0\0\1\0\6\0\0\0\0\0\0";
    g_autoptr(PtDataset) dataset = load(binary_file("turned.webp", webp, sizeof webp - 1));

    g_assert_cmpint(dataset->image->height, ==, 2);
    for (gsize size = 12; size < sizeof webp - 1; size++)
        assert_input_refused(pt_input_new(binary_file("cut.webp", webp, size)), "cut short");
}

static double
half_clear_white(int x, int y, int channel)
{
    return channel < 3 ? 255 : 128;
}

static double
halves(int x, int y, int channel)
{
    return 128;
}

static void
test_transparent_tiff(void)
{
    g_autoptr(PtDataset) straight =
        load(tiff_file("a.tif", LAYOUT(4, 8, half_clear_white, .alpha = EXTRASAMPLE_UNASSALPHA)));
    g_autoptr(PtDataset) multiplied =
        load(tiff_file("b.tif", LAYOUT(2, 8, halves, .alpha = EXTRASAMPLE_ASSOCALPHA)));
    g_autoptr(PtDataset) opaque = load(tiff_file("c.tif", LAYOUT(2, 8, halves)));

    g_assert_cmphex(straight->image->pixels[0], ==, 0xffffffff);
    g_assert_cmphex(multiplied->image->pixels[0], ==, 0xffffffff);
    g_assert_cmphex(opaque->image->pixels[0], ==, 0xff808080);
    assert_notes(opaque, "1 more channel");
}

static void
assert_refused_when_cut(const char *path, gsize n_optional)
{
    g_autofree char *bytes = NULL;
    gsize size = 0;

    g_assert_true(g_file_get_contents(path, &bytes, &size, NULL));
    for (gsize kept = 8; kept < size - n_optional; kept += 1 + size / 97)
        assert_input_refused(pt_input_new(binary_file("short", bytes, kept)),
                             "short: the image is damaged or cut short");
}

static void
test_pages_and_truncation(void)
{
    /* Two frames of one pixel. */
    static const char gif[] = "GIF89a\1\0\1\0\x80\0\0\0\0\0\xff\xff\xff"
                              ",\0\0\0\0\1\0\1\0\0\2\2\x44\1\0,\0\0\0\0\1\0\1\0\0\2\2\x4c\1\0;";
    g_autoptr(PtDataset) frames = load(binary_file("two.gif", gif, sizeof gif - 1));

    assert_notes(frames, "2 frames");
    assert_input_refused(pt_input_new(binary_file("cut.gif", gif, 31)), "cut short");
    assert_levels(tiff_file("stack.tif", LAYOUT(1, 16, dim, .n_pages = 3)), 1, "3 pages");
    assert_refused_when_cut(scratch_path("stack.tif"), 4);
    assert_refused_when_cut(deep_png_file("whole.png", LAYOUT(1, 16, dim)), 0);
}

static void
test_headers_alone(void)
{
    static const char png[] = "\x89PNG\r\n\x1a\n\0\0\0\rIHDR\0\1\0\0\0\1\0\0\x10\0\0\0\0";
    static const guint8 bmp[60] = {
        'B', 'M', [13] = 0x80, 40, [18] = 1, [22] = 1, [26] = 1, [28] = 24};
    char heic[] = "\0\0\0\x10"
                  "ftypheic\0\0\0\0\0\0\0\x30meta\0\0\0\0\0\0\0\x24iprp\0\0\0\x1cipco"
                  "\0\0\0\x14ispe\0\0\0\0\0\0\0\x10\0\0\0\x10";

    assert_input_refused(pt_input_new(binary_file("huge.png", png, sizeof png - 1)),
                         "65536 × 65536 pixels are more than the limit");
    assert_input_refused(pt_input_new(binary_file("far.bmp", bmp, sizeof bmp)), "cut short");
    binary_file("a.heic", heic, sizeof heic - 1);
    memcpy(heic + 8, (char[]){'a', 'v', 'i', 'f'}, 4);
    binary_file("a.avif", heic, sizeof heic - 1);
    g_setenv("GDK_PIXBUF_MODULE_FILE", scratch_file("no-loaders", "\n"), TRUE);
    assert_cli_fails("info a.heic", 1, "HEIC (HEIF), whose loader is not installed");
    assert_cli_fails("info a.avif", 1, "install the package libavif-gdk-pixbuf");
    g_unsetenv("GDK_PIXBUF_MODULE_FILE");
}

int
main(int argc, char **argv)
{
    test_init(&argc, &argv);
    g_test_add_func("/image-formats/deep-values-are-stretched", test_deep_values_are_stretched);
    g_test_add_func("/image-formats/a-16-bit-photograph-keeps-its-tones",
                    test_a_16_bit_photograph_keeps_its_tones);
    g_test_add_func("/image-formats/faulty-pixels", test_faulty_pixels);
    g_test_add_func("/image-formats/orientations", test_orientations);
    g_test_add_func("/image-formats/webp", test_webp);
    g_test_add_func("/image-formats/transparent-tiff", test_transparent_tiff);
    g_test_add_func("/image-formats/pages-and-truncation", test_pages_and_truncation);
    g_test_add_func("/image-formats/headers-alone", test_headers_alone);
    return test_run();
}
