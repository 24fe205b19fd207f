/* People's strokes on photographs of the GrabCut set, against the figures that the manual gives. */
#include "model/strokes.h"
#include "support/pictures.h"

#define OBJECT 255
#define UNSCORED 128

static const char *const names[] = {"124084", "181079",  "208001", "227092", "304074",   "37073",
                                    "65019",  "banana1", "book",   "flower", "memorial", "stone2"};

#define N_PHOTOGRAPHS ((int)G_N_ELEMENTS(names))

static const char *
path_of(const char *name, const char *ending)
{
    g_autofree char *path = g_strconcat("photographs/strokes/", name, ending, NULL);

    return data_path(path);
}

static PtDataset *
load_painted(const char *name, const char *strokes)
{
    g_autoptr(PtInput) input = pt_input_new(path_of(name, ".jpg"));

    input->strokes = g_strdup(path_of(name, strokes));
    return pt_input_load(input, NULL, NULL);
}

static guint8 *
load_mask(const char *name)
{
    g_autoptr(GdkPixbuf) pixbuf = gdk_pixbuf_new_from_file(path_of(name, "-mask.png"), NULL);
    gsize width = gdk_pixbuf_get_width(pixbuf), height = gdk_pixbuf_get_height(pixbuf);
    guint8 *mask = PT_NEW(guint8, width * height);

    for (gsize pixel = 0; pixel < width * height; pixel++)
        mask[pixel] =
            gdk_pixbuf_read_pixels(pixbuf)[pixel / width * gdk_pixbuf_get_rowstride(pixbuf) +
                                           pixel % width * gdk_pixbuf_get_n_channels(pixbuf)];
    return mask;
}

/* The paint that lies most on the object. */
static int
paint_of_object(const PtDataset *dataset, const guint8 *mask)
{
    const guint8 *strokes = g_bytes_get_data(dataset->markup.strokes, NULL);
    int counts[3] = {0};

    for (int pixel = 0; pixel < dataset->n_nodes; pixel++)
        counts[strokes[pixel]] +=
            mask[pt_image_middle_of(dataset->image, pixel, dataset->photograph)] == OBJECT;
    return counts[1] > counts[2] ? 1 : 2;
}

/* For each working pixel, whether it goes with @paint. */
static int *
find_object(const PtDataset *dataset, int paint)
{
    const guint8 *strokes = g_bytes_get_data(dataset->markup.strokes, NULL);
    g_autofree int *segments = PT_NEW0(int, dataset->n_nodes);
    int *labels = pt_follow_strokes(dataset, segments);
    int object = labels[(const guint8 *)memchr(strokes, paint, dataset->n_nodes) - strokes];

    for (int pixel = 0; pixel < dataset->n_nodes; pixel++)
        labels[pixel] = labels[pixel] == object;
    return labels;
}

/* The squared distance to the nearest pixel with @value, if there is one within @reach each way. */
static int
nearest(const PtImage *image, const int *values, int pixel, int value, int reach)
{
    int x = pixel % image->width, y = pixel / image->width, least = G_MAXINT;

    for (int row = MAX(y - reach, 0); row <= MIN(y + reach, image->height - 1); row++)
        for (int column = MAX(x - reach, 0); column <= MIN(x + reach, image->width - 1); column++)
            if (values[row * image->width + column] == value)
                least = MIN(least, (row - y) * (row - y) + (column - x) * (column - x));
    return least;
}

static int *
outline_of(const PtImage *image, const int *shape)
{
    int *outline = PT_NEW(int, pt_image_n_pixels(image));

    for (int pixel = 0; pixel < pt_image_n_pixels(image); pixel++)
        outline[pixel] = shape[pixel] && nearest(image, shape, pixel, FALSE, 1) == 1;
    return outline;
}

static double
share_within_two(const PtImage *image, const int *outline, const int *other)
{
    double near = 0, total = 0;

    for (int pixel = 0; pixel < pt_image_n_pixels(image); pixel++) {
        total += outline[pixel];
        near += outline[pixel] && nearest(image, other, pixel, TRUE, 2) <= 4;
    }
    return near / total;
}

/* The band that is not scored is split down its middle. */
static double
boundary_f(const PtImage *image, const int *found, const guint8 *mask)
{
    g_autofree int *values = PT_NEW(int, pt_image_n_pixels(image));
    g_autofree int *shape = PT_NEW(int, pt_image_n_pixels(image));

    for (int pixel = 0; pixel < pt_image_n_pixels(image); pixel++)
        values[pixel] = mask[pixel];
    for (int pixel = 0; pixel < pt_image_n_pixels(image); pixel++)
        shape[pixel] = mask[pixel] == UNSCORED ? nearest(image, values, pixel, OBJECT, 10) <=
                                                     nearest(image, values, pixel, 0, 10)
                                               : mask[pixel] == OBJECT;

    g_autofree int *ours = outline_of(image, found);
    g_autofree int *theirs = outline_of(image, shape);
    return 2 /
           (1 / share_within_two(image, ours, theirs) + 1 / share_within_two(image, theirs, ours));
}

static double
iou(const PtImage *image, const int *found, const guint8 *mask)
{
    double both = 0, either = 0;

    for (int pixel = 0; pixel < pt_image_n_pixels(image); pixel++) {
        both += found[pixel] && mask[pixel] == OBJECT;
        either += mask[pixel] == OBJECT || (found[pixel] && mask[pixel] == 0);
    }
    return both / either;
}

static void
assert_reaches(const char *strokes, double least_iou, double least_f)
{
    double mean_iou = 0, mean_f = 0;

    if (!path_of(names[0], ".jpg"))
        return;
    for (int i = 0; i < N_PHOTOGRAPHS; i++) {
        g_autoptr(PtDataset) dataset = load_painted(names[i], strokes);
        g_autofree guint8 *mask = load_mask(names[i]);
        g_autofree int *object = find_object(dataset, paint_of_object(dataset, mask));
        g_autofree int *found =
            pt_image_enlarge_labels(dataset->image, object, dataset->photograph);

        mean_iou += iou(dataset->photograph, found, mask) / N_PHOTOGRAPHS;
        mean_f += boundary_f(dataset->photograph, found, mask) / N_PHOTOGRAPHS;
    }
    g_test_message("IoU %.3f, boundary F %.3f", mean_iou, mean_f);
    g_assert_cmpfloat(mean_iou, >=, least_iou);
    g_assert_cmpfloat(mean_f, >=, least_f);
}

static void
test_four_strokes(void)
{
    assert_reaches("-strokes.png", 0.89, 0.74);
}

static void
test_thorough_strokes(void)
{
    assert_reaches("-strokes-more.png", 0.95, 0.74);
}

/* The pixel that is deepest inside an error, or −1 if no error is five pixels wide. */
static int
middle_of_worst(const PtImage *image, const int *wrong)
{
    int middle = -1, deepest = 8;

    for (int pixel = 0; pixel < pt_image_n_pixels(image); pixel++) {
        int depth = wrong[pixel] ? nearest(image, wrong, pixel, FALSE, 10) : 0;

        middle = depth > deepest ? pixel : middle;
        deepest = MAX(deepest, depth);
    }
    return middle;
}

/* After a short stroke on the worst error: the share of the picture that has gone wrong more than a
 * quarter of its longest side away. */
static double
distant_harm(const char *name)
{
    g_autoptr(PtDataset) dataset = load_painted(name, "-strokes.png");
    g_autofree guint8 *mask = load_mask(name);
    int paint = paint_of_object(dataset, mask), width = dataset->image->width, n_harmed = 0;
    g_autofree int *before = find_object(dataset, paint);
    g_autofree int *wrong = PT_NEW(int, dataset->n_nodes);

    for (int pixel = 0; pixel < dataset->n_nodes; pixel++)
        wrong[pixel] =
            before[pixel] !=
            (mask[pt_image_middle_of(dataset->image, pixel, dataset->photograph)] >= UNSCORED);

    int middle = middle_of_worst(dataset->image, wrong);
    if (middle < 0)
        return 0;

    guint8 *strokes = g_memdup2(g_bytes_get_data(dataset->markup.strokes, NULL), dataset->n_nodes);
    for (int pixel = 0; pixel < dataset->n_nodes; pixel++)
        if (wrong[pixel] && before[pixel] == before[middle] &&
            ABS(pixel % width - middle % width) < 20 && ABS(pixel / width - middle / width) < 2)
            strokes[pixel] = before[middle] ? 3 - paint : paint;

    g_autoptr(GBytes) bytes = g_bytes_new_take(strokes, dataset->n_nodes);
    g_autoptr(PtDataset) corrected = pt_dataset_with_markup(dataset, (PtMarkup){bytes});
    g_autofree int *after = find_object(corrected, paint);
    g_assert_cmpint(after[middle], !=, before[middle]);
    for (int pixel = 0; pixel < dataset->n_nodes; pixel++) {
        int across = pixel % width - middle % width, down = pixel / width - middle / width;

        n_harmed += !wrong[pixel] && after[pixel] != before[pixel] &&
                    hypot(across, down) > MAX(width, dataset->image->height) / 4.0;
    }
    return (double)n_harmed / dataset->n_nodes;
}

static void
test_corrections_stay_local(void)
{
    for (int i = 0; i < N_PHOTOGRAPHS && path_of(names[i], ".jpg"); i++) {
        double harm = distant_harm(names[i]);

        g_test_message("%s: %.2f%%", names[i], 100 * harm);
        g_assert_cmpfloat(harm, <, 0.005);
    }
}

int
main(int argc, char **argv)
{
    test_init(&argc, &argv);
    g_test_add_func("/data-strokes/four-strokes", test_four_strokes);
    g_test_add_func("/data-strokes/thorough-strokes", test_thorough_strokes);
    g_test_add_func("/data-strokes/corrections-stay-local", test_corrections_stay_local);
    return test_run();
}
