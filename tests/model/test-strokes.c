#include "model/strokes.h"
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

/* Its right and bottom lie just outside it. */
typedef struct {
    int left, top, right, bottom;
    guint32 value;
} Box;

static guint32
value_at(const Box *boxes, int x, int y)
{
    guint32 value = 0;

    for (const Box *box = boxes; box->right > 0; box++)
        if (x >= box->left && x < box->right && y >= box->top && y < box->bottom)
            value = box->value;
    return value;
}

/* The first box is the whole picture. Later ones lie on top, and an empty one ends them. */
static PtDataset *
picture_of(const Box *boxes)
{
    PtImage *image = pt_image_new(boxes->right, boxes->bottom);
    PtDataset *dataset = pt_dataset_new();
    PtRandom random = pt_random_new(1);

    for (int pixel = 0; pixel < pt_image_n_pixels(image); pixel++)
        image->pixels[pixel] =
            PT_OPAQUE | (value_at(boxes, pixel % image->width, pixel / image->width) +
                         0x010101 * pt_random_below(&random, 12));
    pt_dataset_take_photograph(dataset, image, 400);
    return dataset;
}

/* The solver is taken to have found the left and the right half. */
static int *
follow(const PtDataset *dataset, const Box *boxes, gboolean islands)
{
    int width = dataset->image->width, paints[256];
    guint8 *strokes = PT_NEW(guint8, dataset->n_nodes);
    g_autofree int *segments = PT_NEW(int, dataset->n_nodes);

    for (int pixel = 0; pixel < dataset->n_nodes; pixel++) {
        strokes[pixel] = value_at(boxes, pixel % width, pixel / width);
        segments[pixel] = pixel % width >= width / 2;
    }

    g_autoptr(GBytes) bytes = g_bytes_new_take(strokes, dataset->n_nodes);
    g_autoptr(PtDataset) marked = pt_dataset_with_markup(dataset, (PtMarkup){bytes, islands});
    int *labels = pt_follow_strokes(marked, segments);

    /* Each paint has one label, which no other has. */
    pt_ints_fill(paints, 256, -1);
    for (int pixel = 0; pixel < dataset->n_nodes; pixel++) {
        if (strokes[pixel] == 0 || paints[strokes[pixel]] == labels[pixel])
            continue;
        g_assert_cmpint(paints[strokes[pixel]], ==, -1);
        for (int paint = 1; paint < 256; paint++)
            g_assert_cmpint(paints[paint], !=, labels[pixel]);
        paints[strokes[pixel]] = labels[pixel];
    }
    return labels;
}

/* The labels must divide the picture exactly as the values of the @boxes do. */
static void
assert_follows(const PtDataset *dataset, const Box *strokes, gboolean islands, const Box *boxes)
{
    g_autofree int *labels = follow(dataset, strokes, islands);
    g_autofree int *expected = PT_NEW(int, dataset->n_nodes);
    int width = dataset->image->width;

    for (int pixel = 0; pixel < dataset->n_nodes; pixel++)
        expected[pixel] = (int)value_at(boxes, pixel % width, pixel / width);
    pt_ints_renumber(labels, dataset->n_nodes);
    pt_ints_renumber(expected, dataset->n_nodes);
    for (int pixel = 0; pixel < dataset->n_nodes; pixel++)
        g_assert_cmpint(labels[pixel], ==, expected[pixel]);
}

#define LAWN 0x30a030
#define BRICK 0xc03020
#define SKY 0x6080d0

static const Box twins[] = {
    {0, 0, 160, 100, LAWN}, {20, 30, 60, 70, BRICK}, {100, 30, 140, 70, BRICK}, {0}};

static void
test_islands_come_only_if_asked(void)
{
    g_autoptr(PtDataset) dataset = picture_of(twins);
    const Box strokes[] = {{25, 50, 55, 52, 7}, {20, 85, 140, 87, 200}, {0}};

    assert_follows(dataset, strokes, FALSE, (Box[]){{20, 30, 60, 70, 1}, {0}});
    assert_follows(dataset, strokes, TRUE,
                   (Box[]){{20, 30, 60, 70, 1}, {100, 30, 140, 70, 1}, {0}});
}

static void
test_one_colour_takes_the_thing_under_it(void)
{
    g_autoptr(PtDataset) dataset = picture_of(twins);
    const Box on_brick[] = {{25, 50, 55, 52, 3}, {0}}, on_lawn[] = {{5, 10, 40, 12, 3}, {0}};
    const Box right = {80, 0, 160, 100, 1};

    assert_follows(dataset, on_brick, FALSE, (Box[]){right, {20, 30, 60, 70, 2}, {0}});
    assert_follows(dataset, on_brick, TRUE,
                   (Box[]){right, {20, 30, 60, 70, 2}, {100, 30, 140, 70, 2}, {0}});

    g_autofree int *labels = follow(dataset, on_lawn, FALSE);
    for (int pixel = 0; pixel < dataset->n_nodes; pixel++)
        g_assert_cmpint(labels[pixel] == labels[0], ==,
                        value_at(twins, pixel % 160, pixel / 160) == LAWN);
}

static void
test_the_background_shows_through_a_gap(void)
{
    g_autoptr(PtDataset) ring = picture_of(
        (Box[]){{0, 0, 160, 100, LAWN}, {40, 15, 120, 85, BRICK}, {65, 35, 95, 65, LAWN}, {0}});

    assert_follows(ring, (Box[]){{50, 20, 52, 80, 1}, {10, 10, 12, 90, 2}, {0}}, FALSE,
                   (Box[]){{40, 15, 120, 85, 1}, {65, 35, 95, 65, 0}, {0}});
}

/* One blue box is added to the wall. The other, which also touches it, must stay out. */
static void
test_a_correction_stays_local(void)
{
    const Box wall = {20, 40, 220, 70, 1}, near = {20, 15, 50, 40, 1};
    g_autoptr(PtDataset) dataset = picture_of((Box[]){{0, 0, 240, 100, LAWN},
                                                      {20, 15, 50, 40, SKY},
                                                      {190, 0, 240, 40, SKY},
                                                      {20, 40, 220, 70, BRICK},
                                                      {0}});
    Box strokes[] = {{30, 55, 210, 57, 1}, {10, 85, 230, 87, 2}, {60, 10, 200, 12, 2}, {0}, {0}};

    assert_follows(dataset, strokes, FALSE, (Box[]){wall, {0}});
    strokes[3] = (Box){25, 22, 45, 32, 1};
    assert_follows(dataset, strokes, FALSE, (Box[]){wall, near, {0}});
}

static void
test_any_paint_on_any_picture(void)
{
    static const int sizes[][2] = {{1, 1}, {2, 1}, {1, 40}, {50, 2}, {3, 3}, {40, 30}};
    PtRandom random = pt_random_new(1);

    for (gsize i = 0; i < G_N_ELEMENTS(sizes); i++) {
        int width = sizes[i][0], height = sizes[i][1];
        g_autoptr(PtDataset) dataset =
            picture_of((Box[]){{0, 0, width, height, LAWN}, {0, 0, width, height / 2, SKY}, {0}});
        Box strokes[13] = {0};

        for (int count = 0; count < 12; count++) {
            int x = pt_random_below(&random, width), y = pt_random_below(&random, height);

            g_free(follow(dataset, strokes, count % 2));
            strokes[count] = (Box){x, y, x + 1 + count % 4, y + 1, 255 - count % 9};
        }
    }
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
    g_test_add_func("/strokes/islands-come-only-if-asked", test_islands_come_only_if_asked);
    g_test_add_func("/strokes/one-colour-takes-the-thing-under-it",
                    test_one_colour_takes_the_thing_under_it);
    g_test_add_func("/strokes/the-background-shows-through-a-gap",
                    test_the_background_shows_through_a_gap);
    g_test_add_func("/strokes/a-correction-stays-local", test_a_correction_stays_local);
    g_test_add_func("/strokes/any-paint-on-any-picture", test_any_paint_on_any_picture);
    g_test_add_func("/strokes/bad-strokes", test_bad_strokes);
    return test_run();
}
