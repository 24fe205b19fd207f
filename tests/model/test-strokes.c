#include "support/pictures.h"

#define WIDTH 120
#define HEIGHT 80

typedef struct {
    int left, right, y;
    guint32 rgba;
} Stroke;

static PtInput *
painted(const Stroke *strokes, int count)
{
    g_autoptr(GdkPixbuf) pixbuf = gdk_pixbuf_new(GDK_COLORSPACE_RGB, TRUE, 8, WIDTH, HEIGHT);
    PtInput *input = pt_input_new(scene_file("photo.png", WIDTH, HEIGHT, 25));

    gdk_pixbuf_fill(pixbuf, 0);
    for (int i = 0; i < count; i++)
        for (int x = strokes[i].left; x < strokes[i].right; x++)
            set_pixel(pixbuf, x, strokes[i].y, strokes[i].rgba);
    input->strokes = g_strdup(save_pixbuf(pixbuf, "strokes.png", "png"));
    input->truth = g_strdup(scene_file("mask.png", WIDTH, HEIGHT, 0));
    return input;
}

static PtRun *
run_painted(const Stroke *strokes, int count, const char *solver)
{
    g_autoptr(PtInput) input = painted(strokes, count);
    g_autoptr(PtDataset) dataset = pt_input_load(input, NULL, NULL);

    return run_solver(dataset, solver, 1);
}

/* The solver is made to cut the ground up, and the strokes put it together again. */
static void
test_a_stroke_decides_its_region(void)
{
    const Stroke strokes[] = {{5, 25, 60, 0x00ff00ff},
                              {50, 70, 8, 0x0000ffff},
                              {62, 82, 50, 0xff0000ff},
                              {5, 25, 61, 0x00ff0020}};
    g_autoptr(PtRun) run = run_painted(strokes, 4, "mmbo clusters=8 model.position=2");

    g_assert_cmpint(run->scores.communities, ==, 3);
    g_assert_cmpfloat(run->scores.agreement.purity, >, 0.97);
    g_assert_nonnull(run->markup.strokes);
}

static void
test_an_overshoot_is_forgiven(void)
{
    const Stroke strokes[] = {
        {5, 25, 60, 0x00ff00ff}, {50, 70, 8, 0x0000ffff}, {52, 99, 50, 0xff0000ff}};
    g_autoptr(PtRun) run = run_painted(strokes, 3, "leiden");

    g_assert_cmpfloat(run->scores.agreement.purity, >, 0.96);
}

static void
test_one_class_gathers_what_it_touches(void)
{
    const Stroke strokes[] = {{50, 70, 8, 0xff0000ff}, {62, 82, 50, 0xff0000ff}};
    g_autoptr(PtRun) run = run_painted(strokes, 2, "leiden");
    const int *labels = run->partition->labels;

    g_assert_cmpint(labels[0], ==, labels[60 * WIDTH + 72]);
    g_assert_cmpint(labels[0], !=, labels[60 * WIDTH + 5]);
}

static void
test_bad_strokes(void)
{
    PtInput *input = painted(NULL, 0), *opaque = pt_input_copy(input);

    assert_input_refused(input, "strokes.png: strokes must be");
    PT_SWAP(char *, opaque->strokes, opaque->truth);
    assert_input_refused(opaque, "transparent background");
}

int
main(int argc, char **argv)
{
    test_init(&argc, &argv);
    g_test_add_func("/strokes/a-stroke-decides-its-region", test_a_stroke_decides_its_region);
    g_test_add_func("/strokes/an-overshoot-is-forgiven", test_an_overshoot_is_forgiven);
    g_test_add_func("/strokes/one-class-gathers-what-it-touches",
                    test_one_class_gathers_what_it_touches);
    g_test_add_func("/strokes/bad-strokes", test_bad_strokes);
    return test_run();
}
