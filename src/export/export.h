/* All that files are written from: a run, a comparison, a sweep or some of the history. A front end
 * fills one in and hands it to an exporter, so the same results give the same files everywhere. It
 * holds or copies all its parts, and one thread at a time may use it. */
#pragma once

#include "core/comparison.h"
#include "engine/runs/colour-book.h"
#include "engine/sweep.h"
#include "render/view.h"
#include "store/store.h"

typedef enum {
    PT_SUBJECT_RUN,
    PT_SUBJECT_COMPARISON,
    PT_SUBJECT_SWEEP,
    PT_SUBJECT_HISTORY,
} PtSubject;

/* What a player shows of a run. */
typedef struct {
    PtNodeStyles *styles;
    int position;  /* among the run's steps */
    char *caption; /* NULL for the plain result */
} PtOnShow;

typedef struct {
    PtSubject subject;
    GPtrArray *runs;    /* a sweep has NULL for a cell with no result */
    PtDataset *dataset; /* may be NULL if only a table is to be written */
    PtColourBook *colours;
    GCancellable *cancellable; /* may be NULL; borrowed */

    /* How pictures look. */
    PtPositions
        *positions; /* NULL for the usual layout, which is then worked out if it is needed */
    PtViewState view;
    float width, height; /* of the canvas, if the view is not fitted */
    GArray *on_show;     /* of PtOnShow, for the run or each contender; empty for the results */

    /* What to cut out of a photograph: export/cut-out.h has the rule. */
    GBytes *selection; /* a byte for each working pixel, not 0 for a chosen one; may be NULL */
    int segment;       /* by its number, or −1 */
    gboolean crop;

    /* Of a comparison, whose runs stand in the order of their inputs and contenders. */
    GPtrArray *comparisons; /* one for each input */
    gboolean ranked;        /* over the inputs, by the measure */
    int pair[2];            /* of contenders, for the flow diagram */
    PtChartFunc chart;      /* for a PtStandings */

    /* Of a sweep. Run i is its cell first_cell + i × stride. */
    PtSweep *sweep;
    int first_cell, stride;

    PtMeasure measure; /* that a chart or a ranking shows */
    PtStore *store;    /* that the runs of the history are in */
} PtExport;

/* With no runs yet. @dataset may be NULL, and so may @colours, for a book of its own. */
PtExport *pt_export_new(PtSubject subject, PtDataset *dataset, PtColourBook *colours);
PtExport *pt_export_new_for_run(PtDataset *dataset, PtColourBook *colours, PtRun *run);
void pt_export_free(PtExport *export);

void pt_export_add_runs(PtExport *export, const GPtrArray *runs);

/* Sets the positions if the data needs some and has none yet. */
gboolean pt_export_lay_out(PtExport *export, GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(PtExport, pt_export_free)
