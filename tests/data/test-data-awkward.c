/* Files as cameras, microscopes and paint programs save them. */
#include "support/pictures.h"
#include "support/reading.h"

static const char *
awkward(const char *name)
{
    g_autofree char *path = g_build_filename("photographs", "awkward", name, NULL);

    return data_path(path);
}

static void
test_microscopes(void)
{
    static const char *const names[] = {"m100.png", "m100.tif", "f32.tif"};

    if (!awkward("cells.png"))
        return;
    for (gsize i = 0; i < G_N_ELEMENTS(names); i++) {
        g_autoptr(PtDataset) cells = load_labelled(awkward(names[i]), awkward("cells.png"), NULL);
        g_autoptr(PtRun) run = run_solver(cells, "mmbo clusters=2", 1);

        assert_notes(cells, "stretched");
        g_assert_cmpfloat(run->scores.agreement.nmi, >=, 0.9);
    }

    g_autoptr(PtDataset) stack = load(awkward("stack.tif"));
    assert_notes(stack, "5 pages, and the first");
}

static void
test_containers(void)
{
    static const char *const names[][2] = {
        {"big.tif"}, {"a.heic", "heif-gdk-pixbuf"}, {"a.avif", "libavif-gdk-pixbuf"}};
    g_autoptr(PtDataset) reference = awkward("ref.png") ? load(awkward("ref.png")) : NULL;

    for (gsize i = 0; reference && i < G_N_ELEMENTS(names); i++) {
        g_autoptr(PtInput) input = pt_input_new(awkward(names[i][0]));
        g_autoptr(GError) error = NULL;
        g_autoptr(PtDataset) dataset = pt_input_load(input, NULL, &error);
        double sum = 0;

        if (!dataset && names[i][1]) {
            assert_contains(error->message, names[i][1]);
            continue;
        }
        g_assert_no_error(error);
        g_assert_nonnull(dataset);
        g_assert_cmpint(dataset->n_nodes, ==, reference->n_nodes);
        for (int k = 0; k < 3 * dataset->n_nodes; k++)
            sum += ABS(pt_pixel_channel(dataset->image->pixels[k / 3], k % 3) -
                       pt_pixel_channel(reference->image->pixels[k / 3], k % 3));
        g_assert_cmpfloat(sum / (3 * dataset->n_nodes), <=, names[i][1] ? 8 : 0);
    }
}

static PtDataset *
load_marked(const char *mask, const char *strokes)
{
    g_autoptr(PtInput) input = pt_input_new(awkward("ref.png"));
    g_autoptr(GError) error = NULL;

    input->truth = g_strdup(awkward(mask));
    input->strokes = g_strdup(awkward(strokes));

    PtDataset *dataset = pt_input_load(input, NULL, &error);
    g_assert_no_error(error);
    return dataset;
}

static void
test_masks_and_strokes(void)
{
    static const char *const names[][2] = {{"mask.jpg", "s-red40.png"},
                                           {"mask-aa.png", "s-soft-premul.png"},
                                           {"mask-alpha.png", "s-white.png"},
                                           {"mask.png", "s-onphoto.png"}};
    g_autoptr(PtDataset) exact = awkward("ref.png") ? load_marked("mask.png", "s-hard.png") : NULL;

    for (gsize i = 0; exact && i < G_N_ELEMENTS(names); i++) {
        g_autoptr(PtDataset) dataset = load_marked(names[i][0], names[i][1]);
        const guint8 *hard = g_bytes_get_data(exact->markup.strokes, NULL);
        const guint8 *strokes = g_bytes_get_data(dataset->markup.strokes, NULL);
        int n_wrong = 0;

        g_assert_cmpint(dataset->truth->values->count, ==, 2);
        for (int node = 0; node < dataset->n_nodes; node++) {
            n_wrong += dataset->truth->codes[node] != exact->truth->codes[node];
            g_assert_cmpint(strokes[node], <=, 2);
            g_assert_true(hard[node] == 0 || strokes[node] == hard[node]);
        }
        g_assert_cmpint(n_wrong, <, dataset->n_nodes / 200);
    }
}

int
main(int argc, char **argv)
{
    test_init(&argc, &argv);
    g_test_add_func("/data-awkward/microscopes", test_microscopes);
    g_test_add_func("/data-awkward/containers", test_containers);
    g_test_add_func("/data-awkward/masks-and-strokes", test_masks_and_strokes);
    return test_run();
}
