/* The colours of a GIF frame. */
#include "core/parallel.h"
#include "render/figures/quantise.h"
#include "support/support.h"

#define WIDTH 240
#define HEIGHT 200
#define N_PIXELS (WIDTH * HEIGHT)
#define N_THREADS 4

static guint32 *
quantised(const guint32 *pixels, int width, int height)
{
    g_autofree guint8 *indices = PT_NEW(guint8, width * height);
    guint32 *result = PT_NEW(guint32, width * height), palette[PT_PALETTE_SIZE];

    pt_quantise(pixels, width, height, indices, palette);
    for (int i = 0; i < width * height; i++)
        result[i] = palette[indices[i]];
    return result;
}

/* Two ramps of colour with some grain, in which no area is flat. */
static guint32 *
photograph_new(int seed)
{
    guint32 *pixels = PT_NEW(guint32, N_PIXELS);
    PtRandom random = pt_random_new(seed);

    for (int i = 0; i < N_PIXELS; i++)
        pixels[i] = (i % WIDTH) << 16 | (i / WIDTH) << 8 | (100 + pt_random_below(&random, 8));
    return pixels;
}

static void
test_flat_colours_are_exact(void)
{
    g_autofree guint32 *pixels = photograph_new(1);

    /* A margin, and in it 120 small squares whose colours differ by the least that they can. */
    for (int i = 0; i < N_PIXELS / 4; i++) {
        int x = i % WIDTH, y = i / WIDTH;
        gboolean in_square = y < 12 && x % 4 < 3 && y % 6 < 3;

        pixels[i] = 0xff000000 | (in_square ? 0x2178b8 + x / 4 + (y / 6 << 8) : 0xfdfefb);
    }

    g_autofree guint32 *result = quantised(pixels, WIDTH, HEIGHT);
    for (int i = 0; i < N_PIXELS / 4; i++)
        g_assert_cmphex(result[i], ==, pixels[i] & 0xffffff);
}

/* A grid of 16 × 16 colours is the obvious palette for the ramps. Rounding to steps of s adds a
 * squared error of (s² − 1) / 12, and the grain adds as much as steps of 8 would. */
static void
test_photograph_is_close(void)
{
    g_autofree guint32 *pixels = photograph_new(2);
    g_autofree guint32 *result = quantised(pixels, WIDTH, HEIGHT);
    double error = 0, on_grid = (pow(WIDTH / 16.0, 2) + pow(HEIGHT / 16.0, 2) + 64 - 3) / 12;

    for (int i = 0; i < N_PIXELS; i++)
        for (int channel = 0; channel < 3; channel++)
            error +=
                pow(pt_pixel_channel(result[i], channel) - pt_pixel_channel(pixels[i], channel), 2);
    g_assert_cmpfloat(error / N_PIXELS, <, 1.1 * on_grid);
}

static void
test_tiny_and_plain_pictures(void)
{
    static const guint32 few[] = {0x000000, 0xffffff, 0x102030, 0xff0000}, black[16] = {0};
    g_autofree guint32 *dot = quantised(few + 2, 1, 1), *column = quantised(few, 1, 4);
    g_autofree guint32 *square = quantised(black, 4, 4);

    g_assert_cmphex(dot[0], ==, few[2]);
    g_assert_cmpmem(column, sizeof few, few, sizeof few);
    g_assert_cmpmem(square, sizeof black, black, sizeof black);
}

static void
quantise_photograph(int first, int end, gpointer data)
{
    g_autofree guint32 *pixels = photograph_new(first);

    ((guint32 **)data)[first] = quantised(pixels, WIDTH, HEIGHT);
}

static void
test_threads_agree(void)
{
    guint32 *together[2 * N_THREADS], *alone[2 * N_THREADS];

    pt_parallel_for(2 * N_THREADS, 1, N_THREADS, quantise_photograph, together);
    for (int i = 0; i < 2 * N_THREADS; i++) {
        quantise_photograph(i, i + 1, alone);
        g_assert_cmpmem(together[i], sizeof(guint32[N_PIXELS]), alone[i],
                        sizeof(guint32[N_PIXELS]));
        g_free(together[i]);
        g_free(alone[i]);
    }
}

int
main(int argc, char **argv)
{
    test_init(&argc, &argv);
    g_test_add_func("/quantise/flat-colours-are-exact", test_flat_colours_are_exact);
    g_test_add_func("/quantise/photograph-is-close", test_photograph_is_close);
    g_test_add_func("/quantise/tiny-and-plain-pictures", test_tiny_and_plain_pictures);
    g_test_add_func("/quantise/threads-agree", test_threads_agree);
    return test_run();
}
