/* All that strokes need to know of a photograph, whatever is painted on it. */
#pragma once

#include "model/superpixels.h"

/* A word is one of the picture's typical colours. */
#define PT_N_WORDS 128

typedef struct {
    int word;
    float count;
} PtWordCount;

typedef struct {
    float x, y; /* of its centre */
    int n_pixels;
    int n_on_frame; /* of its pixels, at the picture's edge */
    int n_words;
    const PtWordCount *words;
} PtPartCues;

/* Immutable. */
typedef struct {
    int width, height, n_pixels, n_parts;
    float scale; /* of lengths, against a picture whose longest side is 400 pixels */

    guint8 *words;   /* of the pixels */
    float *likeness; /* a row for each word, which sums to 1: how it spreads over those like it */
    PtEdges pixel_ties; /* to eight neighbours, weak across an edge in the picture */

    PtSuperpixels *superpixels;
    PtPartCues *parts;
    PtWordCount *word_counts; /* that the parts point into */
    PtEdges part_ties;
    PtGraph *steps; /* between parts that touch, as long as they look different */
} PtStrokeCues;

/* Through the dataset's cache. */
PtStrokeCues *pt_stroke_cues(const PtDataset *dataset);
void pt_stroke_cues_unref(PtStrokeCues *cues);

/* For each part, the shortest way by steps to one whose entry in @paints is @paint. */
float *pt_stroke_cues_distances(const PtStrokeCues *cues, const int *paints, int paint);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(PtStrokeCues, pt_stroke_cues_unref)
