/* Which colours each painted class has, place by place. What is near a place counts for far more
 * there than what is distant, so that a new stroke speaks for its own neighbourhood. */
#pragma once

#include "model/stroke-cues.h"

typedef struct {
    const PtStrokeCues *cues;
    int n_classes;
    int n_columns, n_rows; /* of a coarse grid of places */
    float spacing;

    /* For each class, place and word. */
    float *painted; /* the word's share of the strokes */
    float *costs;   /* 0 for the likeliest class */
} PtClassColours;

/* @paints has a class for each pixel, or −1. Every class must have some paint. */
PtClassColours pt_class_colours_new(const PtStrokeCues *cues, const int *paints, int n_classes);
void pt_class_colours_clear(PtClassColours *colours);

/* Learns from the class that each part has so far, too. That has @share of the say. */
void pt_class_colours_learn(PtClassColours *colours, const int *part_labels, float share);

float pt_class_colours_pixel_cost(const PtClassColours *colours, int label, int pixel);
float pt_class_colours_part_cost(const PtClassColours *colours, int label, int part);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(PtClassColours, pt_class_colours_clear)
