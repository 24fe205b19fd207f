/* Several solvers' results on one dataset, scored alike. Immutable once it is shared. */
#pragma once

#include "core/colouring.h"
#include "core/measure.h"
#include "core/partition.h"
#include "core/statistics.h"

typedef struct {
    double x, y;
} PtPoint;

/* One solver or setting, with its repeats. */
typedef struct {
    char *name;
    char *caveats;                 /* "shared cores, out of time"; may be empty */
    PtPartition *partition;        /* of the first repeat, as is the progress */
    PtColouring *colouring;        /* of that partition */
    GArray *progress;              /* of PtPoint: seconds, and the comparison's objective */
    GArray *values[PT_N_MEASURES]; /* of doubles, one for each repeat */
    GBytes *stability; /* how well each node keeps its fellows over the repeats, to 255 */
} PtContender;

typedef struct {
    int count;
    PtContender *contenders;
    PtMeasure objective;
    char *model_note;   /* which graph the scores are on; NULL for the input's own */
    double *agreements; /* count × count, by NMI */
} PtComparison;

/* With empty contenders. */
PtComparison *pt_comparison_new(int count);
PtComparison *pt_comparison_ref(PtComparison *comparison);
void pt_comparison_unref(PtComparison *comparison);

PtSpread pt_contender_spread(const PtContender *contender, PtMeasure measure);

/* "0.6044", or with repeats "0.6044 ± 0.0002". */
char *pt_contender_format(const PtContender *contender, PtMeasure measure);

/* Whether any contender has a value. */
gboolean pt_comparison_has(const PtComparison *comparison, PtMeasure measure);
gboolean pt_comparison_is_best(const PtComparison *comparison, int index, PtMeasure measure);

/* For each node, 255 if its two communities are not each other's match, and otherwise 0. */
GBytes *pt_disagreement(const PtPartition *first, const PtPartition *second, int *n_disagreeing);

/* For each node, the mean Jaccard index of its community in the first of @partitions with its
 * community in each other one, out of 255. */
GBytes *pt_stability(const GPtrArray *partitions);

typedef struct {
    PtQuade quade;
    int n_inputs;  /* on which every contender has a value; the others are left out */
    double *ranks; /* each contender's weighted mean rank, where 1 is the best */
} PtRanking;

/* The Quade test over @comparisons, which have the same contenders, one for each input. */
PtRanking pt_rank_contenders(const GPtrArray *comparisons, PtMeasure measure);
void pt_ranking_clear(PtRanking *ranking);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(PtRanking, pt_ranking_clear)
G_DEFINE_AUTOPTR_CLEANUP_FUNC(PtComparison, pt_comparison_unref)
