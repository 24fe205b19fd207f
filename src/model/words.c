#include "model/words.h"

#include <math.h>

#include "core/arrays.h"
#include "linalg/kmeans.h"

#define N_ROUNDS 10

static void
share_words(PtWords *words, const PtKmeans *kmeans, double softness)
{
    int count = words->count, dimensions = kmeans->points.dimensions;

    words->shares = PT_NEW(float, count *count);
    for (int word = 0; word < count; word++) {
        float *shares = words->shares + (gsize)word * count, total = 0;

        for (int other = 0; other < count; other++) {
            double squared = 0;

            for (int i = 0; i < dimensions; i++) {
                double difference = kmeans->centres[word * dimensions + i] -
                                    kmeans->centres[other * dimensions + i];
                squared += difference * difference;
            }
            squared /= softness * softness;

            /* Numbers too small for a float's usual form are slow to multiply. */
            shares[other] = squared < 36 ? (float)exp(-squared / 2) : 0;
            total += shares[other];
        }
        for (int other = 0; other < count; other++)
            shares[other] /= total;
    }
}

PtWords
pt_words_learn(const PtFeatures *values, int max_count, int max_samples, double softness,
               const PtEffort *effort)
{
    int n_samples = MIN(max_samples, values->n_rows), dimensions = values->n_columns;
    PtPoints all = {values->values, values->n_rows, dimensions, dimensions};
    PtRandom random = pt_random_new(1);
    g_autofree int *chosen = PT_NEW(int, n_samples);

    /* One from each stretch of pixels, at random so as not to beat with a pattern. */
    for (int i = 0; i < n_samples; i++)
        chosen[i] = (int)((gint64)i * all.count / n_samples) +
                    pt_random_below(&random, all.count / n_samples);

    g_autofree float *samples = pt_points_gather(all, chosen, n_samples);
    g_auto(PtKmeans) kmeans = pt_kmeans_new((PtPoints){samples, n_samples, dimensions, dimensions},
                                            max_count, &random, effort);
    PtWords words = {kmeans.n_centres, PT_NEW0(int, all.count)};

    pt_kmeans_settle(&kmeans, N_ROUNDS);
    pt_kmeans_assign(&kmeans, all, words.of_pixels);
    share_words(&words, &kmeans, softness);
    return words;
}

void
pt_words_clear(PtWords *words)
{
    g_clear_pointer(&words->of_pixels, g_free);
    g_clear_pointer(&words->shares, g_free);
}
