/* The figures by which runs are described and compared. Each is a row in measure.c, from which the
 * history, the JSON and every table take it. */
#pragma once

#include "core/numbers.h"
#include "core/partition.h"
#include "core/scores.h"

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

/* The measures that have a score function, and the number of communities. */
typedef struct {
    int communities;
    double modularity; /* at resolution 1 */
    double density;
    PtAgreement agreement;
} PtScores;

typedef struct {
    const char *id;        /* as in JSON and CSV */
    const char *name;      /* untranslated, as are the next two */
    const char *long_name; /* where there is room; may be NULL */
    const char *help;      /* may be NULL */
    int sense;             /* 1 if more is better, −1 if less is, and 0 if neither */
    gboolean needs_classes;
    gboolean in_lists; /* one of the few that a list of runs has room for */

    /* NULL for a fact about the run, such as its time. */
    double (*score)(const PtScoring *scoring);
    gsize offset; /* of that score in PtScores */

    PtNumberText (*format)(double value); /* NULL for four decimals */
} PtMeasureSpec;

const PtMeasureSpec *pt_measure(PtMeasure measure);
gboolean pt_measure_find(const char *id, PtMeasure *measure, GError **error);

/* Translated. */
const char *pt_measure_name(PtMeasure measure);
const char *pt_measure_long_name(PtMeasure measure);

PtNumberText pt_measure_format(PtMeasure measure, double value);

/* The columns of a list of runs, into @listed, which has room for all. Returns how many. */
int pt_list_measures(gboolean has_classes, PtMeasure *listed);

/* No communities, and NAN for every score. */
PtScores pt_scores_none(void);

/* @classes may be NULL. */
PtScores pt_scores(const PtGraph *graph, const PtPartition *partition, const int *classes);
PtScores pt_scores_from(const PtScoring *scoring, int n_communities);

/* NAN for a measure that PtScores does not hold. */
double pt_scores_get(const PtScores *scores, PtMeasure measure);

/* For a measure that has a score function. */
void pt_scores_set(PtScores *scores, PtMeasure measure, double value);
