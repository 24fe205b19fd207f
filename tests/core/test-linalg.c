/* Eigenpairs against spectra that are known in closed form, and k-means against planted points. */
#include "linalg/eigenpairs.h"
#include "linalg/kmeans.h"
#include "support/support.h"

#define TOLERANCE 1e-8

/* The Laplacian of equal, separate rings. Each has the eigenvalues 2 − 2cos(2πk/length). */
typedef struct {
    int n_rings, length;
    double sign;
    GCancellable *cancellable; /* cancelled when no products are left */
    int *products_left;
} Rings;

static void
apply_rings(const double *in, double *out, int width, gconstpointer data)
{
    const Rings *rings = data;

    for (int node = 0; node < rings->n_rings * rings->length; node++) {
        int first = node - node % rings->length;
        int next = first + (node + 1) % rings->length;
        int previous = first + (node + rings->length - 1) % rings->length;

        for (int k = 0; k < width; k++)
            out[node * width + k] = rings->sign * (2 * in[node * width + k] - in[next * width + k] -
                                                   in[previous * width + k]);
    }
    if (rings->products_left && g_atomic_int_dec_and_test(rings->products_left))
        g_cancellable_cancel(rings->cancellable);
}

static PtSymmetric
matrix_of(const Rings *rings)
{
    return (PtSymmetric){rings->n_rings * rings->length, 4, apply_rings, rings};
}

static void
assert_eigenpairs(Rings rings, int count)
{
    PtSymmetric matrix = matrix_of(&rings);
    g_autofree double *expected = PT_NEW(double, matrix.size);
    g_autofree double *vector = PT_NEW0(double, matrix.size);
    g_autofree double *image = PT_NEW0(double, matrix.size);
    g_auto(PtEigenpairs) pairs = {0};

    for (int i = 0; i < matrix.size; i++)
        expected[i] = rings.sign * (2 - 2 * cos(2 * G_PI * i / rings.length));
    qsort(expected, matrix.size, sizeof(double), pt_compare_doubles);
    g_assert_true(
        pt_eigenpairs_lowest(&matrix, count, TOLERANCE, &PT_EFFORT_UNLIMITED, &pairs, NULL));

    for (int k = 0; k < count; k++) {
        assert_close(pairs.values[k], expected[k], 4 * TOLERANCE);
        for (int i = 0; i < matrix.size; i++)
            vector[i] = pairs.vectors[i * count + k];
        apply_rings(vector, image, 1, &rings);
        for (int i = 0; i < matrix.size; i++)
            assert_close(image[i], expected[k] * vector[i], 4 * TOLERANCE);
        for (int other = 0; other <= k; other++) {
            double product = 0;

            for (int i = 0; i < matrix.size; i++)
                product += vector[i] * pairs.vectors[i * count + other];
            assert_close(product, other == k, 1e-6);
        }
    }
}

static void
test_small(void)
{
    assert_eigenpairs((Rings){1, 1, 1}, 1);
    assert_eigenpairs((Rings){2, 7, 1}, 14);
}

static void
test_one_pair(void)
{
    assert_eigenpairs((Rings){1, 450, 1}, 1);
    assert_eigenpairs((Rings){1, 450, -1}, 1);
}

static void
test_many_pairs(void)
{
    assert_eigenpairs((Rings){1, 600, 1}, 21);
    assert_eigenpairs((Rings){1, 601, -1}, 5);
}

static void
test_repeated_eigenvalues(void)
{
    assert_eigenpairs((Rings){30, 20, 1}, 40);
    assert_eigenpairs((Rings){200, 3, 1}, 10);
    assert_eigenpairs((Rings){500, 1, 1}, 10);
}

static void
test_any_number_of_threads(void)
{
    Rings rings = {3, 200, 1};
    PtSymmetric matrix = matrix_of(&rings);
    g_auto(PtEigenpairs) alone = {0};
    g_auto(PtEigenpairs) together = {0};

    g_assert_true(
        pt_eigenpairs_lowest(&matrix, 20, 1e-4, &(PtEffort){1, NULL, INFINITY}, &alone, NULL));
    g_assert_true(pt_eigenpairs_lowest(&matrix, 20, 1e-4, &PT_EFFORT_UNLIMITED, &together, NULL));
    g_assert_cmpmem(alone.vectors, sizeof(double) * 20 * matrix.size, together.vectors,
                    sizeof(double) * 20 * matrix.size);
}

/* Cancels after 1, 2, 4 … products, until the solve ends first. */
static void
test_cancel(void)
{
    for (int count = 1; count <= 10; count += 9) {
        gboolean found = FALSE;

        for (int n_products = 1; !found; n_products *= 2) {
            g_autoptr(GCancellable) cancellable = g_cancellable_new();
            g_autoptr(GError) error = NULL;
            g_auto(PtEigenpairs) pairs = {0};
            int left = n_products;
            Rings rings = {1, 450, 1, cancellable, &left};
            PtSymmetric matrix = matrix_of(&rings);

            found = pt_eigenpairs_lowest(&matrix, count, TOLERANCE,
                                         &(PtEffort){1, cancellable, INFINITY}, &pairs, &error);
            g_assert_no_error(error);
            g_assert_cmpint(left, >=, -1);
            if (found)
                assert_close(pairs.values[0], 0, 4 * TOLERANCE);
        }
    }
}

/* Runs inside ARPACK's loop, so the solve that it starts must wait, and can only give up. */
static void
apply_and_compete(const double *in, double *out, int width, gconstpointer data)
{
    const Rings *rings = data;
    PtSymmetric matrix = matrix_of(rings);
    g_auto(PtEigenpairs) pairs = {0};

    g_assert_false(pt_eigenpairs_lowest(&matrix, 1, TOLERANCE,
                                        &(PtEffort){1, NULL, pt_now() + 0.01}, &pairs, NULL));
    apply_rings(in, out, width, rings);
}

static void
test_give_up_waiting(void)
{
    Rings rings = {1, 450, 1};
    PtSymmetric matrix = {450, 4, apply_and_compete, &rings};
    g_auto(PtEigenpairs) pairs = {0};

    g_assert_true(pt_eigenpairs_lowest(&matrix, 1, 0.1, &PT_EFFORT_UNLIMITED, &pairs, NULL));
}

static void
test_kmeans_finds_planted_groups(void)
{
    enum {
        N_POINTS = 900,
        N_GROUPS = 9,
        STRIDE = 3
    };
    float rows[N_POINTS][STRIDE];
    int groups[N_POINTS];
    PtRandom random = pt_random_new(1);
    PtEffort effort = PT_EFFORT_UNLIMITED;

    for (int i = 0; i < N_POINTS; i++) {
        div_t cell = div(groups[i] = i % N_GROUPS, 3);

        rows[i][0] = (float)(10 * cell.quot + pt_random_uniform(&random));
        rows[i][1] = (float)(10 * cell.rem + pt_random_uniform(&random));
        rows[i][2] = (float)(1000 * pt_random_uniform(&random)); /* outside the view */
    }

    g_auto(PtKmeans) kmeans =
        pt_kmeans_new((PtPoints){rows[0], N_POINTS, 2, STRIDE}, N_GROUPS, &random, &effort);
    pt_kmeans_settle(&kmeans, 20);
    assert_close(pt_agreement(kmeans.labels, groups, N_POINTS).ari, 1, 1e-12);

    /* Two uniform coordinates, each of variance 1/12. */
    assert_close(pt_kmeans_inertia(&kmeans) / N_POINTS, 2.0 / 12, 0.02);
}

static void
test_kmeans_with_few_distinct_points(void)
{
    const float rows[] = {0.3F, 0.3F, 5, 0.3F, 5};
    PtRandom random = pt_random_new(1);
    PtEffort effort = PT_EFFORT_UNLIMITED;
    g_auto(PtKmeans) kmeans = pt_kmeans_new((PtPoints){rows, 5, 1, 1}, 4, &random, &effort);

    pt_kmeans_settle(&kmeans, 20);
    g_assert_cmpint(kmeans.n_centres, ==, 2);
    assert_close(pt_kmeans_inertia(&kmeans), 0, 1e-12);
}

int
main(int argc, char **argv)
{
    test_init(&argc, &argv);
    g_test_add_func("/eigenpairs/small", test_small);
    g_test_add_func("/eigenpairs/one-pair", test_one_pair);
    g_test_add_func("/eigenpairs/many-pairs", test_many_pairs);
    g_test_add_func("/eigenpairs/repeated-eigenvalues", test_repeated_eigenvalues);
    g_test_add_func("/eigenpairs/any-number-of-threads", test_any_number_of_threads);
    g_test_add_func("/eigenpairs/cancel", test_cancel);
    g_test_add_func("/eigenpairs/give-up-waiting", test_give_up_waiting);
    g_test_add_func("/kmeans/planted-groups", test_kmeans_finds_planted_groups);
    g_test_add_func("/kmeans/few-distinct-points", test_kmeans_with_few_distinct_points);
    return test_run();
}
