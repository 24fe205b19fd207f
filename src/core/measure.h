/* The figures by which runs are compared. */
#pragma once

#include "core/numbers.h"

typedef enum {
    PT_MEASURE_MODULARITY,
    PT_MEASURE_DENSITY,
    PT_MEASURE_NMI,
    PT_MEASURE_ARI,
    PT_MEASURE_PURITY,
    PT_MEASURE_INVERSE_PURITY,
    PT_MEASURE_COMMUNITIES,
    PT_MEASURE_SECONDS,
    PT_MEASURE_GAP,
    PT_N_MEASURES,
} PtMeasure;

/* As in JSON and CSV. */
const char *pt_measure_id(PtMeasure measure);
gboolean pt_measure_find(const char *id, PtMeasure *measure, GError **error);

const char *pt_measure_name(PtMeasure measure);

/* 1 if more is better, −1 if less is, and 0 if neither. */
int pt_measure_sense(PtMeasure measure);

PtNumberText pt_measure_format(PtMeasure measure, double value);
