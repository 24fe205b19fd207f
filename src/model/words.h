/* Names each pixel by the nearest of a few typical values, its word. */
#pragma once

#include "core/features.h"
#include "linalg/effort.h"

typedef struct {
    int count;
    int *of_pixels;
    float *shares; /* count × count: how a word is spread over those like it; a row adds up to 1 */
} PtWords;

/* @values has a row for each pixel, and the words are learnt from a sample of them. Words that are
 * within about @softness of each other count as much the same. */
PtWords pt_words_learn(const PtFeatures *values, int max_count, int max_samples, double softness,
                       const PtEffort *effort);
void pt_words_clear(PtWords *words);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(PtWords, pt_words_clear)
