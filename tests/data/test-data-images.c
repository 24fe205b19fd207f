/* Photographs of the MSRC database and MNIST, against the figures that the manual promises. */
#include "support/pictures.h"

static PtDataset *
load_photograph(const char *name, const char *mask)
{
    const char *path = data_path(name);

    return path ? load_labelled(path, data_path(mask), "#000000") : NULL;
}

static void
assert_reaches(PtDataset *dataset, const char *solver, double ari, double nmi)
{
    for (int seed = 1; seed <= 5; seed++) {
        g_autoptr(PtRun) run = run_solver(dataset, solver, seed);

        g_test_message("%s, seed %d: ARI %.3f, NMI %.3f", solver, seed, run->scores.agreement.ari,
                       run->scores.agreement.nmi);
        g_assert_cmpfloat(run->scores.agreement.ari, >=, ari);
        g_assert_cmpfloat(run->scores.agreement.nmi, >=, nmi);
    }
}

static void
test_two_cows(void)
{
    g_autoptr(PtDataset) cows = load_photograph("images/twocows.png", "images/twocows_GT.bmp");

    if (!cows)
        return;
    assert_reaches(cows, "mmbo clusters=3", 0.8, 0);
    assert_reaches(cows, "leiden", 0.8, 0);
    assert_reaches(cows, "mmbo clusters=3 eigenvectors=3 model.colour=rgb model.sigma=50", 0.8, 0);
}

static void
test_mnist(void)
{
    const char *path = data_path("mnist/t10k-images-idx3-ubyte.gz");
    g_autoptr(PtDataset) mnist = path ? load(path) : NULL;

    if (!mnist)
        return;
    assert_reaches(mnist, "leiden-locale", 0, 0.84);
    assert_reaches(mnist, "mmbo clusters=10 model=knn", 0, 0.75);
    assert_reaches(mnist, "mmbo clusters=10 model=dense", 0, 0.58);
    assert_reaches(mnist, "mmbo clusters=10 model=knn known=0.1", 0, 0.88);
}

/* A random straight line of 30 to 70 pixels that stays inside the class. */
static void
paint_stroke(const PtDataset *dataset, int code, PtRandom *random, guint8 *strokes)
{
    int width = dataset->image->width, pixels[71];

    for (gboolean inside = FALSE; !inside;) {
        div_t from = div(pt_random_below(random, dataset->n_nodes), width);
        div_t to = div(pt_random_below(random, dataset->n_nodes), width);
        double length = hypot(to.rem - from.rem, to.quot - from.quot);

        inside = length >= 30 && length <= 70;
        for (int i = 0; i <= 70 && inside; i++) {
            pixels[i] = (from.quot + (to.quot - from.quot) * i / 70) * width + from.rem +
                        (to.rem - from.rem) * i / 70;
            inside = dataset->truth->codes[pixels[i]] == code;
        }
    }
    for (int i = 0; i <= 70; i++)
        strokes[pixels[i]] = code + 1;
}

static PtRun *
run_with_strokes(const PtDataset *dataset, guint8 *strokes, int seed)
{
    g_autoptr(GBytes) bytes = g_bytes_new_take(strokes, dataset->n_nodes);
    g_autoptr(PtDataset) painted = pt_dataset_with_markup(dataset, (PtMarkup){bytes});

    return run_solver(painted, "mmbo", seed);
}

static void
test_strokes(void)
{
    static const char *const names[][2] = {{"images/5_14_s.bmp", "images/5_14_s_HQGT.bmp"},
                                           {"images/4_13_s.bmp", "images/4_13_s_HQGT.bmp"},
                                           {"images/12_33_s.bmp", "images/12_33_s_HQGT.bmp"}};

    for (gsize i = 0; i < G_N_ELEMENTS(names); i++) {
        g_autoptr(PtDataset) dataset = load_photograph(names[i][0], names[i][1]);

        for (int seed = 1; dataset && seed <= 5; seed++) {
            guint8 *strokes = PT_NEW0(guint8, dataset->n_nodes);
            PtRandom random = pt_random_new(seed);

            for (int k = 0; k < 4 * dataset->truth->values->count; k++)
                paint_stroke(dataset, k / 4, &random, strokes);

            g_autoptr(PtRun) run = run_with_strokes(dataset, strokes, seed);
            g_test_message("%s, seed %d: %.3f right", names[i][0], seed,
                           run->scores.agreement.purity);
            g_assert_cmpint(run->scores.communities, ==, dataset->truth->values->count);
            g_assert_cmpfloat(
                MIN(run->scores.agreement.purity, run->scores.agreement.inverse_purity), >=, 0.9);
        }
    }
}

static void
test_strokes_tell_the_cows_apart(void)
{
    /* Left, right and height: the black cow, the brown one, grass twice, and water. */
    static const int lines[][4] = {{100, 140, 88, 1},
                                   {180, 240, 140, 2},
                                   {20, 120, 180, 3},
                                   {220, 300, 70, 3},
                                   {60, 260, 15, 4}};
    g_autoptr(PtDataset) cows = load_photograph("images/twocows.png", "images/twocows_GT.bmp");

    if (!cows)
        return;

    guint8 *strokes = PT_NEW0(guint8, cows->n_nodes);
    for (gsize i = 0; i < G_N_ELEMENTS(lines); i++)
        for (int x = lines[i][0]; x < lines[i][1]; x++)
            strokes[lines[i][2] * 320 + x] = lines[i][3];

    g_autoptr(PtRun) run = run_with_strokes(cows, strokes, 1);
    const int *labels = run->partition->labels;
    g_assert_cmpint(labels[72 * 320 + 75], ==, labels[100 * 320 + 165]);
    g_assert_cmpint(labels[122 * 320 + 250], ==, labels[155 * 320 + 175]);
    g_assert_cmpint(labels[72 * 320 + 75], !=, labels[122 * 320 + 250]);
    g_assert_cmpfloat(run->scores.agreement.purity, >, 0.93);
}

int
main(int argc, char **argv)
{
    test_init(&argc, &argv);
    g_test_add_func("/data-images/two-cows", test_two_cows);
    g_test_add_func("/data-images/mnist", test_mnist);
    g_test_add_func("/data-images/strokes", test_strokes);
    g_test_add_func("/data-images/strokes-tell-the-cows-apart", test_strokes_tell_the_cows_apart);
    return test_run();
}
