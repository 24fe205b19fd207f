/* Masks and strokes as paint programs save them. */
#include <tiffio.h>

#include "support/image-files.h"
#include "support/reading.h"

#define WIDTH 150
#define HEIGHT 100
#define N_PIXELS (WIDTH * HEIGHT)

static const char *
photograph(void)
{
    return scene_file("photo.png", WIDTH, HEIGHT, 30);
}

static int
region_of(int pixel)
{
    return region_at(pixel % WIDTH, pixel / WIDTH, WIDTH, HEIGHT);
}

static guint32
mix(guint32 first, guint32 second, double share)
{
    guint32 mixed = 0;

    for (int shift = 0; shift < 32; shift += 8)
        mixed |=
            (guint32)lround((1 - share) * (first >> shift & 255) + share * (second >> shift & 255))
            << shift;
    return mixed;
}

/* The scene's regions, with each pixel the mean of those within @blur. */
static const char *
mask_file(const char *name, const guint32 *colours, int blur)
{
    g_autoptr(PtImage) mask = pt_image_new(WIDTH, HEIGHT);

    for (int i = 0; i < N_PIXELS; i++) {
        double counts[3] = {0};

        for (int y = i / WIDTH - blur; y <= i / WIDTH + blur; y++)
            for (int x = i % WIDTH - blur; x <= i % WIDTH + blur; x++)
                counts[region_at(x, y, WIDTH, HEIGHT)]++;
        mask->pixels[i] =
            mix(mix(colours[0], colours[1], counts[1] / MAX(counts[0] + counts[1], 1)), colours[2],
                counts[2] / pow(2 * blur + 1, 2));
    }
    return image_file(name, mask);
}

/* Without a note, the mask must be read exactly. */
static void
assert_regions(const char *path, int n_classes, const char *note)
{
    g_autoptr(PtDataset) dataset = load_labelled(photograph(), path, NULL);
    const int *codes = dataset->truth->codes;
    int expected[] = {codes[N_PIXELS - 1], codes[0], codes[62 * WIDTH + 90]}, n_wrong = 0;

    g_assert_cmpint(dataset->truth->values->count, ==, n_classes);
    for (int i = 0; i < N_PIXELS; i++)
        n_wrong += codes[i] != expected[region_of(i)];
    g_assert_cmpint(n_wrong, <=, note ? N_PIXELS / 200 : 0);
    if (note)
        assert_notes(dataset, note);
    else
        g_assert_cmpint(dataset->notes->len, ==, 0);
}

static void
test_blurred_masks(void)
{
    /* In the first, the border of the disc passes through the grey of the band. */
    static const guint32 palettes[][3] = {{0xff000000, 0xff808080, 0xffffffff},
                                          {0xff000000, 0xff800000, 0xff008000},
                                          {0xffff0000, 0xff0000ff, 0xff00ff00}};

    for (gsize i = 0; i < G_N_ELEMENTS(palettes); i++) {
        assert_regions(mask_file("mask.png", palettes[i], 0), 3, NULL);
        assert_regions(mask_file("mask.jpg", palettes[i], 0), 3, "reduced");
        assert_regions(mask_file("mask.png", palettes[i], 1), 3, "reduced");
        assert_regions(mask_file("mask.png", palettes[i], 3), 3, "reduced");
    }
}

static void
test_masks_in_alpha(void)
{
    assert_regions(mask_file("a.png", (guint32[]){0, 0, 0xff000000}, 0), 2, "transparency");
    assert_regions(mask_file("a.png", (guint32[]){0xff, 0xff, 0xff0000ff}, 2), 2, "transparency");
    assert_regions(mask_file("a.png", (guint32[]){0, 0xff000000, 0xffff0000}, 0), 3, NULL);
}

static double
close_labels(int x, int y, int channel)
{
    return 300 + region_at(x, y, WIDTH, HEIGHT);
}

static double
large_labels(int x, int y, int channel)
{
    return 4e9 + region_at(x, y, WIDTH, HEIGHT);
}

static void
test_deep_masks(void)
{
    const char *png = deep_png_file("m.png", (ImageLayout){WIDTH, HEIGHT, 1, 16, close_labels});
    g_autoptr(PtDataset) ignoring = load_labelled(photograph(), png, "301");

    g_assert_null(pt_attribute_get(ignoring->truth, 0));
    assert_regions(png, 3, NULL);
    assert_regions(tiff_file("m.tif", (ImageLayout){WIDTH, HEIGHT, 1, 32, large_labels}), 3, NULL);
    assert_regions(
        tiff_file("m.tif", (ImageLayout){WIDTH, HEIGHT, 3, 32, close_labels, SAMPLEFORMAT_IEEEFP}),
        3, NULL);
}

static guint32
exact_label(int kind, int x, int y, PtRandom *random)
{
    double radius = hypot(x - 70, y - 50);

    switch (kind) {
    case 0: /* a thin band between two classes */
        return radius < 30 ? 0xffffff : 0x808080 * (radius < 31.5);
    case 1: /* superpixels, numbered in order, some of them slivers */
        return 0x010101 * (y / 11 * 15 + x / 21 * 2 + (x % 21 == 20));
    case 2: /* contours */
        return 0x010101 * (int)CLAMP(radius - 20, 0, 9);
    case 3: /* small cells and a void border */
        return x < 5 ? 0xffffff : 0x010101 * (x % 10 < 2 && y % 10 < 2) * (y / 10 * 15 + x / 10);
    default: /* a speckled segmentation */
        return 0x3d71c9 * (1 + (x < 40 ? y / 50 : pt_random_below(random, 12))) & 0xffffff;
    }
}

static void
test_exact_masks_stay_exact(void)
{
    PtRandom random = pt_random_new(1);

    for (int kind = 0; kind < 5; kind++) {
        g_autoptr(PtImage) mask = pt_image_new(WIDTH, HEIGHT);

        for (int i = 0; i < N_PIXELS; i++)
            mask->pixels[i] = PT_OPAQUE | exact_label(kind, i % WIDTH, i / WIDTH, &random);

        g_autoptr(PtDataset) dataset = load_labelled(photograph(), image_file("m.png", mask), NULL);
        for (int i = 0; i < N_PIXELS; i++)
            g_assert_cmphex(g_ascii_strtoull(pt_attribute_get(dataset->truth, i) + 1, NULL, 16), ==,
                            mask->pixels[i] & 0xffffff);
    }
}

/* From the middle line of each of three strokes, of which the first two cross. */
static double
distance_to_stroke(int stroke, int pixel)
{
    static const int lines[][4] = {{10, 50, 140, 50}, {40, 10, 40, 90}, {80, 80, 120, 80}};
    const int *line = lines[stroke];
    int x = pixel % WIDTH, y = pixel / WIDTH;

    return hypot(x - CLAMP(x, line[0], line[2]), y - CLAMP(y, line[1], line[3]));
}

typedef struct {
    const char *name;
    guint32 ground; /* or PHOTOGRAPH */
    double opacity, softness;
    gboolean is_straight; /* so that a clear ground does not mix with the colour */
} Brush;

#define PHOTOGRAPH 1

static const char *
strokes_file(const Brush *brush, const PtImage *under)
{
    static const guint32 paints[] = {0xff2040f0, 0xfff0e020, 0xfff020d0};
    g_autoptr(PtImage) image = pt_image_new(WIDTH, HEIGHT);

    for (int i = 0; i < N_PIXELS; i++) {
        image->pixels[i] = brush->ground == PHOTOGRAPH ? under->pixels[i] : brush->ground;
        for (int stroke = 0; stroke < 3; stroke++) {
            double inside = (3.5 - distance_to_stroke(stroke, i)) / brush->softness + 0.5;
            double cover = brush->opacity * CLAMP(inside, 0, 1);

            if (brush->is_straight && cover > 0 && image->pixels[i] == 0)
                image->pixels[i] = paints[stroke] & 0xffffff;
            image->pixels[i] = mix(image->pixels[i], paints[stroke], cover);
        }
    }
    return image_file(brush->name, image);
}

static void
assert_strokes(const Brush *brush)
{
    g_autoptr(PtInput) input = pt_input_new(photograph());
    g_autoptr(PtDataset) plain = load(input->paths[0]);
    g_autoptr(GError) error = NULL;
    int n_central = 0, n_found = 0;

    input->strokes = g_strdup(strokes_file(brush, plain->image));

    g_autoptr(PtDataset) dataset = pt_input_load(input, NULL, &error);
    g_assert_no_error(error);

    const guint8 *strokes = g_bytes_get_data(dataset->markup.strokes, NULL);
    for (int i = 0; i < N_PIXELS; i++) {
        g_assert_cmpint(strokes[i], <=, 3);
        if (strokes[i] > 0)
            g_assert_cmpfloat(distance_to_stroke(strokes[i] - 1, i), <, 5.5);
        for (int stroke = 0; stroke < 3; stroke++) {
            n_central += distance_to_stroke(stroke, i) < 2;
            n_found += distance_to_stroke(stroke, i) < 2 && strokes[i] == stroke + 1;
        }
    }
    g_assert_cmpint(n_found, >, 0.9 * n_central);
}

static void
test_strokes(void)
{
    static const guint32 grounds[] = {0, 0x00ffffff, 0xffffffff, 0xff000000, PHOTOGRAPH};

    for (int kind = 0; kind < 6; kind++) {
        double opacity = kind % 2 ? 0.4 : 1, softness = (double[]){0.01, 1, 5}[kind / 2];

        for (gsize i = 0; i < G_N_ELEMENTS(grounds); i++) {
            g_test_message("kind %d on %08x", kind, grounds[i]);
            assert_strokes(&(Brush){"s.png", grounds[i], opacity, softness});
        }
        assert_strokes(&(Brush){"s.png", 0, opacity, softness, TRUE});
    }
    assert_strokes(&(Brush){"s.jpg", 0xffffffff, 1, 1});
    assert_strokes(&(Brush){"s.jpg", PHOTOGRAPH, 1, 1});
}

static void
test_an_unpainted_copy_is_refused(void)
{
    PtInput *input = pt_input_new(photograph());

    input->strokes = g_strdup(scene_file("copy.png", WIDTH, HEIGHT, 30));
    assert_input_refused(input, "copy.png: strokes must be");
}

int
main(int argc, char **argv)
{
    test_init(&argc, &argv);
    g_test_add_func("/masks/blurred-masks", test_blurred_masks);
    g_test_add_func("/masks/masks-in-alpha", test_masks_in_alpha);
    g_test_add_func("/masks/deep-masks", test_deep_masks);
    g_test_add_func("/masks/exact-masks-stay-exact", test_exact_masks_stay_exact);
    g_test_add_func("/masks/an-unpainted-copy-is-refused", test_an_unpainted_copy_is_refused);
    g_test_add_func("/masks/strokes", test_strokes);
    return test_run();
}
