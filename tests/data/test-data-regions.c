/* The command `segment` against people's segmentations in BSDS500, by that benchmark's scores. */
#include "support/cli.h"
#include "support/pictures.h"

typedef struct {
    double covering, variation; /* of information, in bits */
} Score;

/* Numbers the colours of an image from 0. */
static int *
read_labels(const char *path, int *n_pixels)
{
    g_autoptr(GdkPixbuf) pixbuf = gdk_pixbuf_new_from_file(path, NULL);
    g_autoptr(GHashTable) numbers = g_hash_table_new(NULL, NULL);
    int width = gdk_pixbuf_get_width(pixbuf);

    *n_pixels = width * gdk_pixbuf_get_height(pixbuf);

    int *labels = PT_NEW(int, *n_pixels);
    for (int pixel = 0; pixel < *n_pixels; pixel++) {
        int offset = pixel / width * gdk_pixbuf_get_rowstride(pixbuf) +
                     pixel % width * gdk_pixbuf_get_n_channels(pixbuf);
        const guint8 *rgb = gdk_pixbuf_read_pixels(pixbuf) + offset;
        gpointer colour = GINT_TO_POINTER(rgb[0] << 16 | rgb[1] << 8 | rgb[2]);

        if (!g_hash_table_contains(numbers, colour))
            g_hash_table_insert(numbers, colour, GUINT_TO_POINTER(g_hash_table_size(numbers)));
        labels[pixel] = GPOINTER_TO_INT(g_hash_table_lookup(numbers, colour));
    }
    return labels;
}

static Score
score_against(const int *found, const int *truth, int n_pixels)
{
    int n_found = pt_ints_limit(found, n_pixels), n_true = pt_ints_limit(truth, n_pixels);
    g_autofree double *shared = PT_NEW0(double, n_found *n_true);
    g_autofree double *found_areas = PT_NEW0(double, n_found);
    g_autofree double *true_areas = PT_NEW0(double, n_true);
    Score score = {0};

    for (int pixel = 0; pixel < n_pixels; pixel++) {
        shared[found[pixel] * n_true + truth[pixel]] += 1.0 / n_pixels;
        found_areas[found[pixel]] += 1.0 / n_pixels;
        true_areas[truth[pixel]] += 1.0 / n_pixels;
    }
    for (int region = 0; region < n_true; region++) {
        double best = 0;

        for (int segment = 0; segment < n_found; segment++) {
            double both = shared[segment * n_true + region];

            best = MAX(best, both / (found_areas[segment] + true_areas[region] - both));
            if (both > 0)
                score.variation -=
                    both * log2(both * both / found_areas[segment] / true_areas[region]);
        }
        score.covering += true_areas[region] * best;
    }
    return score;
}

/* The mean over all who segmented the photograph @stem.jpg. */
static Score
score_photograph(const char *stem)
{
    g_autofree char *quoted = g_shell_quote(stem);
    g_autofree char *arguments =
        g_strdup_printf("segment %s.jpg --no-history --output found.png", quoted);
    int n_pixels, n_true_pixels;
    Score total = {0};

    cli_ok(arguments);

    g_autofree int *found = read_labels(scratch_path("found.png"), &n_pixels);
    for (int n_people = 0;; n_people++) {
        g_autofree char *path = g_strdup_printf("%s-truth-%d.png", stem, n_people + 1);

        if (!g_file_test(path, G_FILE_TEST_EXISTS))
            return (Score){total.covering / n_people, total.variation / n_people};

        g_autofree int *truth = read_labels(path, &n_true_pixels);
        g_assert_cmpint(n_pixels, ==, n_true_pixels);

        Score score = score_against(found, truth, n_pixels);
        total.covering += score.covering;
        total.variation += score.variation;
    }
}

static void
test_scores(void)
{
    Score score = score_against((int[]){0, 0, 0, 0}, (int[]){0, 0, 1, 1}, 4);

    assert_close(score.covering, 0.5, 1e-12);
    assert_close(score.variation, 1, 1e-12);
}

static void
test_berkeley(void)
{
    const char *folder = data_path("photographs/regions");
    g_autoptr(GDir) listing = folder ? g_dir_open(folder, 0, NULL) : NULL;
    Score total = {0};
    int count = 0;

    if (!folder)
        return;
    for (const char *name; (name = g_dir_read_name(listing));) {
        if (!g_str_has_suffix(name, ".jpg"))
            continue;

        g_autofree char *stem = g_strdup_printf("%s/%.*s", folder, (int)strlen(name) - 4, name);
        Score score = score_photograph(stem);

        total.covering += score.covering;
        total.variation += score.variation;
        count++;
    }
    g_test_message("Covering %.3f, VI %.3f", total.covering / count, total.variation / count);
    g_assert_cmpint(count, ==, 12);
    g_assert_cmpfloat(total.covering / count, >=, 0.60);
    g_assert_cmpfloat(total.variation / count, <=, 1.60);
}

/* The mask draws one generous outline round both cows, with much grass inside it. Each cow should
 * be a segment that stays within it and fills a third. */
static void
test_each_cow_is_a_segment(void)
{
    const char *path = data_path("images/twocows.png");

    if (!path)
        return;

    g_autoptr(PtDataset) cows = load_labelled(path, data_path("images/twocows_GT.bmp"), "#000000");
    g_autoptr(PtRun) run = run_solver(cows, "regions", 1);
    const int *labels = run->partition->labels, *classes = pt_dataset_classes(cows);
    int width = cows->image->width, on_cows[] = {85 * width + 130, 145 * width + 200};

    g_assert_cmpint(run->scores.communities, ==, 4);
    g_assert_cmpint(labels[on_cows[0]], !=, labels[on_cows[1]]);
    for (int cow = 0; cow < 2; cow++) {
        int n_found = 0, n_masked = 0, n_both = 0;

        for (int pixel = 0; pixel < cows->n_nodes; pixel++) {
            gboolean found = labels[pixel] == labels[on_cows[cow]];
            gboolean masked = classes[pixel] == classes[on_cows[cow]];

            n_found += found;
            n_masked += masked;
            n_both += found && masked;
        }
        g_assert_cmpint(n_both, >, n_found * 99 / 100);
        g_assert_cmpint(n_both, >, n_masked / 3);
    }
}

int
main(int argc, char **argv)
{
    test_init(&argc, &argv);
    g_test_add_func("/data/regions/scores", test_scores);
    g_test_add_func("/data/regions/berkeley", test_berkeley);
    g_test_add_func("/data/regions/each-cow-is-a-segment", test_each_cow_is_a_segment);
    return test_run();
}
